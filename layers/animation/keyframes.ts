import { ease, type TimingFunction } from "./timing-function";

export interface Keyframe<Value> {
  readonly offset: number;
  readonly value: Value;
  /** From this keyframe to the next. */
  readonly easing: TimingFunction;
}

/**
 * The keyframes are of one property, in order, with one at 0 and one at 1.
 * https://drafts.csswg.org/web-animations-1/#the-effect-value-of-a-keyframe-animation-effect
 */
export function valueAt<Value>(
  keyframes: readonly Keyframe<Value>[],
  progress: number,
  interpolate: (from: Value, to: Value, progress: number) => Value,
): Value {
  const last = keyframes.length - 1;
  if (progress < 0 && keyframes[1].offset === 0) return keyframes[0].value;
  if (progress >= 1 && keyframes[last - 1].offset === 1) return keyframes[last].value;
  const index = segmentAt(keyframes, progress);
  const from = keyframes[index];
  const to = keyframes[index + 1];
  return interpolate(from.value, to.value, ease(from.easing, (progress - from.offset) / (to.offset - from.offset)));
}

/** The index of the keyframe that `progress` follows. */
export function segmentAt(keyframes: readonly Keyframe<unknown>[], progress: number): number {
  let index = 0;
  while (index < keyframes.length - 2 && keyframes[index + 1].offset <= progress) index++;
  return index;
}

export function interpolateNumber(from: number, to: number, progress: number): number {
  return from + (to - from) * progress;
}
