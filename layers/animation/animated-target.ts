import { mat4 } from "gl-matrix";
import type { Size } from "../geometry/rect";
import { interpolateNumber, type Keyframe, valueAt } from "./keyframes";
import { progressAt, type Timing } from "./timing";
import { interpolateLists, multiplyByList, type TransformList } from "./transform-list";

/** In the order in which they multiply. */
export const TRANSFORM_PROPERTIES = ["translate", "rotate", "scale", "transform"] as const;
export type TransformProperty = (typeof TRANSFORM_PROPERTIES)[number];

export type PropertyAnimation = { readonly timing: Timing } & (
  | { readonly property: "opacity"; readonly keyframes: readonly Keyframe<number>[] }
  | { readonly property: TransformProperty; readonly keyframes: readonly Keyframe<TransformList>[] }
);

/** All that the compositor animates on one element. */
export interface AnimatedTarget {
  /** The `target` of the element's transform and effect nodes. */
  readonly target: number;
  /** The values while no animation has an effect. */
  readonly base: { readonly opacity: number } & Readonly<Record<TransformProperty, TransformList>>;
  /** In composite order: a later one replaces an earlier one's value. */
  readonly animations: readonly PropertyAnimation[];
}

export function opacityAt({ base, animations }: AnimatedTarget, now: number): number {
  let opacity = base.opacity;
  for (const animation of animations) {
    if (animation.property !== "opacity") continue;
    const progress = progressAt(animation.timing, now);
    if (progress !== null) opacity = valueAt(animation.keyframes, progress, interpolateNumber);
  }
  return Math.min(Math.max(opacity, 0), 1);
}

function listAt({ base, animations }: AnimatedTarget, property: TransformProperty, now: number): TransformList {
  let list = base[property];
  for (const animation of animations) {
    if (animation.property !== property) continue;
    const progress = progressAt(animation.timing, now);
    if (progress !== null) list = valueAt(animation.keyframes, progress, interpolateLists);
  }
  return list;
}

/** In CSS pixels, about the transform origin. https://drafts.csswg.org/css-transforms-2/#ctm */
export function transformAt(out: mat4, target: AnimatedTarget, box: Size, now: number): mat4 {
  mat4.identity(out);
  for (const property of TRANSFORM_PROPERTIES) multiplyByList(out, listAt(target, property, now), box);
  return out;
}
