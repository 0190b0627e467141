import { progressAt, type Timing } from "../../layers/animation/timing";
import { ease, LINEAR } from "../../layers/animation/timing-function";
import { ALIASES } from "../css/properties/aliases";
import { LOGICAL_LONGHANDS } from "../css/properties/logical";
import { SHORTHANDS } from "../css/properties/shorthands/shorthands";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { Registry } from "../style/computed/registered-properties";
import { areEqualValues } from "../style/computed/style-group";
import { type AnimatedProperty, animatedProperty } from "./animated-property";
import type { Playback } from "./animation-events";
import { type Effect, endTime, stackedValue } from "./effect";
import { itemAt, physicalName } from "./style-request";

interface Transition extends Effect, Playback {
  readonly end: unknown;
  /** https://drafts.csswg.org/css-transitions-1/#reversing */
  readonly reversingAdjustedStart: unknown;
  readonly shorteningFactor: number;
  /** Holds any font or image of the value that it started from. */
  readonly before: ComputedStyle;
}

/** A change of an element's style, neither side of which has animations applied. */
export interface StyleChange {
  readonly before: ComputedStyle;
  readonly after: ComputedStyle;
  readonly registry: Registry;
  readonly now: number;
}

export function canTransition(style: ComputedStyle): boolean {
  return (
    style.get("transition-duration").some((time) => time > 0) || style.get("transition-delay").some((time) => time > 0)
  );
}

/** The names of the longhands that differ, and of the custom properties that may. */
function changedProperties({ before, after, registry }: StyleChange): string[] {
  const names: string[] = after.groups.flatMap(({ kind, values }, index) => {
    const old = before.groups[index].values;
    return old === values
      ? []
      : kind.longhands.flatMap(({ name, slot }) => (areEqualValues(old[slot], values[slot]) ? [] : name));
  });
  const hasSameVariables =
    before.variables.inherited === after.variables.inherited && before.variables.own === after.variables.own;
  return hasSameVariables ? names : [...names, ...registry.keys()];
}

/** https://drafts.csswg.org/css-transitions-1/#matching-transition-property-value. -1 if there is none. */
function matchingIndex(style: ComputedStyle, name: string): number {
  return style.get("transition-property").findLastIndex((written) => {
    const listed = ALIASES.get(written) ?? written;
    const longhands = listed === "all" ? [name] : (SHORTHANDS.get(listed)?.longhands ?? [listed]);
    return longhands.some(
      (each) => physicalName({ name: each, property: LOGICAL_LONGHANDS.get(each) }, style) === name,
    );
  });
}

/** The running transitions of one element. */
export class CssTransitions {
  private readonly running = new Map<string, Transition>();

  get effects(): (Effect & Playback)[] {
    return [...this.running.values()];
  }

  get heldStyles(): ComputedStyle[] {
    return [...this.running.values()].map(({ before }) => before);
  }

  dropFinished(now: number): void {
    for (const [name, { timing }] of this.running) if (endTime(timing) <= now) this.running.delete(name);
  }

  /** https://drafts.csswg.org/css-transitions-1/#starting */
  update(change: StyleChange): void {
    for (const name of new Set([...changedProperties(change), ...this.running.keys()])) {
      const index = matchingIndex(change.after, name);
      const property = index < 0 ? undefined : animatedProperty(name, change.registry);
      const next = property && this.nextTransition(property, index, change);
      if (next) this.running.set(name, next);
      else this.running.delete(name);
    }
  }

  private nextTransition(
    property: AnimatedProperty,
    index: number,
    { before, after, now }: StyleChange,
  ): Transition | undefined {
    const old = this.running.get(property.name);
    const end = property.valueIn(after);
    if (old && areEqualValues(old.end, end)) return old;
    const start = old ? stackedValue([old], before, now) : property.valueIn(before);
    const allowsDiscrete = itemAt(after.get("transition-behavior"), index) === "allow-discrete";
    const isBlendable = property.name !== "display" && property.between(start, end, 0.5, after) !== undefined;
    if (areEqualValues(start, end) || !(isBlendable || allowsDiscrete)) return undefined;

    const isReversal = old !== undefined && areEqualValues(old.reversingAdjustedStart, end);
    const shorteningFactor = isReversal ? shorteningFactorAfter(old, now) : 1;
    const timing = timingOf(after, index, shorteningFactor, now);
    if (endTime(timing) <= now) return undefined;
    const easing = itemAt(after.get("transition-timing-function"), index);
    const keyframes = [start, end].map((value, offset) => ({ offset, value, easing }));
    return {
      kind: "transition",
      name: property.name,
      property,
      keyframes,
      timing,
      end,
      before,
      shorteningFactor,
      reversingAdjustedStart: isReversal ? old.end : start,
    };
  }
}

/** Going back takes only as long as the part of the way that was covered. */
function shorteningFactorAfter({ keyframes, timing, shorteningFactor }: Transition, now: number): number {
  const covered = ease(keyframes[0].easing, progressAt(timing, now) ?? 1);
  return Math.min(1, Math.abs(covered * shorteningFactor + 1 - shorteningFactor));
}

function timingOf(style: ComputedStyle, index: number, shorteningFactor: number, now: number): Timing {
  const delay = itemAt(style.get("transition-delay"), index);
  return {
    startTime: now,
    holdTime: 0,
    playbackRate: 1,
    delay: delay < 0 ? delay * shorteningFactor : delay,
    duration: itemAt(style.get("transition-duration"), index) * shorteningFactor,
    iterations: 1,
    iterationStart: 0,
    direction: "normal",
    fill: "backwards",
    easing: LINEAR,
  };
}
