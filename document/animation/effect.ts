import { type Keyframe, valueAt } from "../../layers/animation/keyframes";
import { activeDuration, localTime, nextChange, progressAt, type Timing } from "../../layers/animation/timing";
import type { ComputedStyle } from "../style/computed/computed-style";
import { areEqualValues } from "../style/computed/style-group";
import { type AnimatedProperty, valueBetween } from "./animated-property";

/** In a keyframe that was not written: whatever the property would be without this effect. */
export const UNDERLYING = Symbol("underlying value");

/** What one animation or transition does to one property. */
export interface Effect {
  readonly property: AnimatedProperty;
  readonly keyframes: readonly Keyframe<unknown>[];
  readonly timing: Timing;
}

/** https://drafts.csswg.org/web-animations-1/#the-effect-stack: the effects are of one property, the lowest first. */
export function stackedValue(effects: readonly Effect[], base: ComputedStyle, now: number): unknown {
  let value = effects[0].property.valueIn(base);
  for (const { property, keyframes, timing } of effects) {
    const progress = progressAt(timing, now);
    if (progress === null) continue;
    const resolved = withUnderlying(keyframes, value);
    value = valueAt(resolved, progress, (from, to, at) => valueBetween(property, from, to, at, base));
  }
  return value;
}

export function withUnderlying(keyframes: readonly Keyframe<unknown>[], value: unknown): Keyframe<unknown>[] {
  return keyframes.map((keyframe) => (keyframe.value === UNDERLYING ? { ...keyframe, value } : keyframe));
}

/** Infinity if it is paused or never ends. */
export function endTime(timing: Timing): number {
  const { startTime, playbackRate, delay } = timing;
  if (startTime === null || playbackRate === 0) return Number.POSITIVE_INFINITY;
  return startTime + (delay + (playbackRate > 0 ? activeDuration(timing) : 0)) / playbackRate;
}

/**
 * When the effect's value next changes. A blinking light, or a slide that rests between moves, changes only now and
 * then, and the page sleeps until it does.
 */
export function nextValueChange({ keyframes, timing }: Effect, now: number): number {
  const next = nextChange(timing, now);
  const progress = progressAt(timing, now);
  if (next > now || progress === null) return next;
  const elapsed = (localTime(timing, now) - timing.delay) / timing.duration;
  const isForwards = Math.abs(progress - (elapsed % 1)) < 1e-9;
  if (progress === 0.5 || !isForwards || timing.playbackRate !== 1) return now;
  const index = keyframes.findLastIndex(({ offset }) => offset <= progress);
  const [from, to] = [keyframes[index], keyframes[index + 1]];
  if (!to || timing.easing.type !== "linear") return now;
  const steps = areEqualValues(from.value, to.value) ? 1 : from.easing.type === "steps" ? from.easing.count : 0;
  if (steps === 0) return now;
  const step = (to.offset - from.offset) / steps;
  return Math.min(endTime(timing), now + (step - ((progress - from.offset) % step)) * timing.duration);
}
