// From the effects of styles to those of display lists.

import { Blend, Operator } from "../display-list/vocabulary";
import { Rect } from "../geometry/rect";
import { FilterStep } from "../render-layers/filters";
import { BlendMode } from "../style/style";
import { GraphicsContext } from "./graphics-context";

/** The two enums agree up to `plus-lighter`, which is an operator. */
export function blendOf(mode: BlendMode): Blend {
  return mode === BlendMode.PlusLighter ? Blend.Normal : <Blend>mode;
}

export function beginBlendedGroup(context: GraphicsContext, bounds: Rect, opacity: f32, mode: BlendMode): void {
  context.beginGroup(
    bounds,
    opacity,
    blendOf(mode),
    mode === BlendMode.PlusLighter ? Operator.Plus : Operator.SourceOver,
  );
}

/** To the group just begun. */
export function addFilters(context: GraphicsContext, steps: FilterStep[]): void {
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    context.list.addFilter(step.kind, step.amount, step.x, step.y, step.color);
  }
}
