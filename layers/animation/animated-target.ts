import { mat4 } from "gl-matrix";
import { newMatrix } from "../geometry/matrix";
import type { Size } from "../geometry/rect";
import { interpolateNumber, type Keyframe, valueAt } from "./keyframes";
import { nextChange, progressAt, type Timing } from "./timing";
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

/** Whether its opacity, or any of its transform properties, is changing or waits to. */
export function isAnimating({ animations }: AnimatedTarget, what: "opacity" | "transform", now: number): boolean {
  for (const { property, timing } of animations) {
    if ((property === "opacity") === (what === "opacity") && nextChange(timing, now) < Infinity) return true;
  }
  return false;
}

const peakScales = new WeakMap<AnimatedTarget, number>();

/** The most that its keyframes enlarge it. */
export function peakScaleOf(target: AnimatedTarget): number {
  let peak = peakScales.get(target);
  if (peak === undefined) {
    peak = TRANSFORM_PROPERTIES.reduce(
      (product, property) => product * Math.max(...valuesOf(target, property).map(scaleOf)),
      1,
    );
    peakScales.set(target, peak);
  }
  return peak;
}

function valuesOf({ base, animations }: AnimatedTarget, property: TransformProperty): TransformList[] {
  const values = animations.flatMap((animation) =>
    animation.property === property ? animation.keyframes.map(({ value }) => value) : [],
  );
  return values.length > 0 ? values : [base[property]];
}

/** Lengths are taken in 3D, since a layer that is seen edge on at its keyframes may face the viewer in between. */
function scaleOf(list: TransformList): number {
  const [x, y] = mat4.getScaling([1, 1, 1], multiplyByList(newMatrix(), list, { width: 0, height: 0 }));
  return Math.max(x, y);
}
