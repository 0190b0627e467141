import { ease, type TimingFunction } from "./timing-function";

/** When an animation plays, in milliseconds. https://drafts.csswg.org/web-animations-1/#timing-model */
export interface Timing {
  /** The view's time at which the animation's own time was 0. Null while it is paused. */
  readonly startTime: number | null;
  /** Its own time while it is paused. */
  readonly holdTime: number;
  readonly playbackRate: number;
  readonly delay: number;
  readonly duration: number;
  readonly iterations: number;
  readonly iterationStart: number;
  readonly direction: "normal" | "reverse" | "alternate" | "alternate-reverse";
  readonly fill: "none" | "forwards" | "backwards" | "both";
  /** Of a whole iteration. A CSS animation eases each keyframe instead. */
  readonly easing: TimingFunction;
}

export type Phase = "before" | "active" | "after";

export function localTime(timing: Timing, now: number): number {
  return timing.startTime === null ? timing.holdTime : (now - timing.startTime) * timing.playbackRate;
}

/** https://drafts.csswg.org/web-animations-1/#active-duration */
export function activeDuration({ duration, iterations }: Timing): number {
  return duration === 0 || iterations === 0 ? 0 : duration * iterations;
}

/** https://drafts.csswg.org/web-animations-1/#animation-effect-phases-and-states */
export function phaseAt(timing: Timing, now: number): Phase {
  const time = localTime(timing, now);
  const start = Math.max(timing.delay, 0);
  const end = Math.max(timing.delay + activeDuration(timing), 0);
  if (time < start || (timing.playbackRate < 0 && time === start)) return "before";
  return time > end || (timing.playbackRate >= 0 && time === end) ? "after" : "active";
}

/** https://drafts.csswg.org/web-animations-1/#calculating-the-transformed-progress. Null when it has no effect. */
export function progressAt(timing: Timing, now: number): number | null {
  const phase = phaseAt(timing, now);
  const fills = timing.fill === "both" || timing.fill === (phase === "before" ? "backwards" : "forwards");
  if (phase !== "active" && !fills) return null;

  const length = activeDuration(timing);
  const activeTime = Math.min(Math.max(localTime(timing, now) - timing.delay, 0), length);
  const atEnd = phase !== "before" && activeTime === length;
  const overall = timing.iterationStart + (atEnd ? timing.iterations : activeTime / timing.duration || 0);
  let progress = Number.isFinite(overall) ? overall % 1 : timing.iterationStart % 1;
  let iteration = Math.floor(overall);
  if (progress === 0 && atEnd && timing.iterations !== 0) [progress, iteration] = [1, iteration - 1];

  const forwards = playsForwards(timing.direction, iteration);
  return ease(timing.easing, forwards ? progress : 1 - progress, phase === (forwards ? "before" : "after"));
}

export function playsForwards(direction: Timing["direction"], iteration: number): boolean {
  if (direction === "normal" || direction === "reverse") return direction === "normal";
  return !Number.isFinite(iteration) || (iteration % 2 === 0) === (direction === "alternate");
}

/** The view's time at which the progress next changes: `now` while it runs, and infinity if it never will. */
export function nextChange(timing: Timing, now: number): number {
  if (timing.startTime === null || timing.playbackRate === 0) return Infinity;
  const phase = phaseAt(timing, now);
  if (phase === "active") return now;
  if ((phase === "before") !== timing.playbackRate > 0) return Infinity;
  const boundary = timing.delay + (phase === "before" ? 0 : activeDuration(timing));
  return timing.startTime + boundary / timing.playbackRate;
}
