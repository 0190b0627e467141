import type { Keyframe } from "../../layers/animation/keyframes";
import { localTime, type Timing } from "../../layers/animation/timing";
import { LINEAR, type TimingFunction } from "../../layers/animation/timing-function";
import type { Keyframe as KeyframeRule } from "../css/rules/rules";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { StyleComputer } from "../style/computed/style-computer";
import { type AnimatedProperty, animatedProperty } from "./animated-property";
import { type Effect, UNDERLYING } from "./effect";
import { computeWith, importantProperties, itemAt, physicalName, type StyleRequest } from "./style-request";

interface Track {
  readonly property: AnimatedProperty;
  readonly keyframes: Keyframe<unknown>[];
}

/** https://drafts.csswg.org/css-animations-1/#animations: one name in an element's `animation-name`. */
export class CssAnimation {
  /** The styles that the keyframes' values come from, which hold their fonts and images. */
  keyframeStyles: ComputedStyle[] = [];
  private tracks: readonly Track[] = [];
  private trackInputs: readonly unknown[] = [];
  private timing: Timing;

  constructor(
    readonly name: string,
    style: ComputedStyle,
    index: number,
    now: number,
  ) {
    this.timing = timingOf(style, index, 0, now);
  }

  get effects(): Effect[] {
    return this.tracks.map((track) => ({ ...track, timing: this.timing }));
  }

  /** Follows a change of the `animation-*` properties, and keeps its own time. */
  retime(style: ComputedStyle, index: number, now: number): void {
    const { startTime } = this.timing;
    const timing = timingOf(style, index, localTime(this.timing, now), now);
    this.timing = startTime !== null && timing.startTime !== null ? { ...timing, startTime } : timing;
  }

  postpone(milliseconds: number): void {
    if (this.timing.startTime !== null)
      this.timing = { ...this.timing, startTime: this.timing.startTime + milliseconds };
  }

  /** Computes the keyframes for the element, unless nothing that they can depend on has changed. */
  resolveKeyframes(
    rules: readonly KeyframeRule[],
    index: number,
    request: StyleRequest,
    computer: StyleComputer,
  ): void {
    const { width, height } = computer.environment.viewport;
    const { base, parent, blocks } = request;
    const inputs = [rules, index, base, parent, blocks, parent && computer.root, computer.registry, width, height];
    if (inputs.every((input, position) => input === this.trackInputs[position])) return;
    this.trackInputs = inputs;
    this.keyframeStyles = rules.map(({ block }) => computeWith(computer, request, block.declarations.normal));
    this.tracks = this.collectTracks(rules, itemAt(base.get("animation-timing-function"), index), request, computer);
  }

  /** https://drafts.csswg.org/css-animations-2/#keyframe-processing */
  private collectTracks(
    rules: readonly KeyframeRule[],
    defaultEasing: TimingFunction,
    request: StyleRequest,
    computer: StyleComputer,
  ): Track[] {
    const overridden = importantProperties(request);
    const tracks = new Map<string, Track>();
    for (const [position, { offsets, block }] of rules.entries()) {
      const style = this.keyframeStyles[position];
      const names = block.declarations.normal.map((declaration) => physicalName(declaration, request.base));
      const easing = names.includes("animation-timing-function")
        ? style.get("animation-timing-function")[0]
        : defaultEasing;
      for (const name of names) {
        const property = overridden.has(name) ? undefined : animatedProperty(name, computer.registry);
        if (!property) continue;
        const others = tracks.get(name)?.keyframes.filter(({ offset }) => !offsets.includes(offset)) ?? [];
        const value = property.valueIn(style);
        tracks.set(name, { property, keyframes: [...others, ...offsets.map((offset) => ({ offset, value, easing }))] });
      }
    }
    for (const { keyframes } of tracks.values()) {
      for (const offset of [0, 1]) {
        if (!keyframes.some((keyframe) => keyframe.offset === offset))
          keyframes.push({ offset, value: UNDERLYING, easing: defaultEasing });
      }
      keyframes.sort((a, b) => a.offset - b.offset);
    }
    return [...tracks.values()];
  }
}

function timingOf(style: ComputedStyle, index: number, ownTime: number, now: number): Timing {
  const isPaused = itemAt(style.get("animation-play-state"), index) === "paused";
  return {
    startTime: isPaused ? null : now - ownTime,
    holdTime: isPaused ? ownTime : 0,
    playbackRate: 1,
    delay: itemAt(style.get("animation-delay"), index),
    duration: itemAt(style.get("animation-duration"), index),
    iterations: itemAt(style.get("animation-iteration-count"), index),
    iterationStart: 0,
    direction: itemAt(style.get("animation-direction"), index),
    fill: itemAt(style.get("animation-fill-mode"), index),
    easing: LINEAR,
  };
}
