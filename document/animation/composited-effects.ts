import type { AnimatedTarget, PropertyAnimation } from "../../layers/animation/animated-target";
import type { ComputedStyle } from "../style/computed/computed-style";
import { isTransformProperty } from "./animated-property";
import { type Effect, stackedValue, withUnderlying } from "./effect";
import { toTransformList } from "./transform-lists";

/** The compositor animates the four transform properties as one matrix. */
export type LayerAspect = "transform" | "opacity";

export function aspectOf({ property }: Effect): LayerAspect | undefined {
  if (property.name === "opacity") return "opacity";
  return isTransformProperty(property.name) ? "transform" : undefined;
}

/** The compositor does not stack values, so a missing keyframe takes the value under it when its effect begins. */
function propertyAnimation(effect: Effect, lower: readonly Effect[], style: ComputedStyle): PropertyAnimation {
  const { property, keyframes, timing } = effect;
  const under = lower.filter((other) => other.property === property);
  const start = (timing.startTime ?? 0) + timing.delay;
  const underlying = under.length > 0 ? stackedValue(under, style, start) : property.valueIn(style);
  return { property: property.name, keyframes: withUnderlying(keyframes, underlying), timing } as PropertyAnimation;
}

/** `style` has none of `effects` applied. */
export function describeTarget(target: number, effects: readonly Effect[], style: ComputedStyle): AnimatedTarget {
  return {
    target,
    base: {
      opacity: style.get("opacity"),
      translate: toTransformList(style.get("translate")),
      rotate: toTransformList(style.get("rotate")),
      scale: toTransformList(style.get("scale")),
      transform: toTransformList(style.get("transform")),
    },
    animations: effects.map((effect, index) => propertyAnimation(effect, effects.slice(0, index), style)),
  };
}
