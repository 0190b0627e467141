import { type Keyframe, segmentAt } from "./keyframes";
import { activeDuration, localTime, nextChange, playsForwards, progressAt, type Timing } from "./timing";

/**
 * The view's time at which an animation's value next changes. A slide show holds still between its fades, and a
 * blinking light between its steps, so neither needs frames then.
 */
export function nextValueChange(timing: Timing, keyframes: readonly Keyframe<unknown>[], now: number): number {
  const next = nextChange(timing, now);
  const progress = next === now && isUneased(timing) ? progressAt(timing, now) : null;
  if (progress === null || timing.playbackRate < 0) return next;

  const index = segmentAt(keyframes, progress);
  const [from, to] = [keyframes[index], keyframes[index + 1]];
  const isHeld = JSON.stringify(from.value) === JSON.stringify(to.value);
  if (!isHeld && from.easing.type !== "steps") return now;
  const step = (to.offset - from.offset) / (!isHeld && from.easing.type === "steps" ? from.easing.count : 1);
  const intoStep = (progress - from.offset) % step;

  const activeTime = localTime(timing, now) - timing.delay;
  const isForwards = playsForwards(timing.direction, Math.floor(timing.iterationStart + activeTime / timing.duration));
  const rest = Math.min(
    (isForwards ? step - intoStep : intoStep) * timing.duration,
    activeDuration(timing) - activeTime,
  );
  return progress < 1 && rest > 0 ? now + rest / timing.playbackRate : now;
}

function isUneased({ easing }: Timing): boolean {
  return easing.type === "linear" && easing.points.every(([input, output]) => input === output);
}
