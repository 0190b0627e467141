import type { Size } from "../geometry/rect";
import { type AnimatedTarget, TRANSFORM_PROPERTIES } from "./animated-target";
import type { TimingFunction } from "./timing-function";
import type { TransformList } from "./transform-list";

/**
 * A distance from the transform origin that no point within `radius` of it ever passes, in CSS pixels. It may be far
 * too large, and is infinite for any transform but flat moves, turns and scales.
 */
export function sweepOf({ base, animations }: AnimatedTarget, box: Size, radius: number): number {
  const lists: TransformList[] = TRANSFORM_PROPERTIES.map((property) => base[property]);
  for (const animation of animations) {
    if (animation.property === "opacity") continue;
    const { timing, keyframes } = animation;
    if (overshoots(timing.easing) || keyframes.some(({ easing }) => overshoots(easing))) return Infinity;
    for (const { value } of keyframes) lists.push(value);
  }
  let [distance, growth] = [radius, 1];
  for (const step of lists.flat()) {
    if (step.type === "translate" && step.z === 0) {
      distance += Math.hypot(step.x + step.boxX * box.width, step.y + step.boxY * box.height);
    } else if (step.type === "scale") growth *= Math.max(Math.abs(step.x), Math.abs(step.y), 1);
    else if (step.type !== "rotate" || step.x !== 0 || step.y !== 0) return Infinity;
  }
  return distance * growth;
}

function overshoots(easing: TimingFunction): boolean {
  if (easing.type === "steps") return false;
  const outputs = easing.type === "linear" ? easing.points.map(([, output]) => output) : [easing.y1, easing.y2];
  return outputs.some((output) => output < 0 || output > 1);
}
