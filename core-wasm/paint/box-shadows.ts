// https://drafts.csswg.org/css-backgrounds-3/#box-shadow. The first shadow is on top; a blur radius is two deviations.

import { BoxGeometry } from "../render-layers/box-geometry";
import { reachOfBlur } from "../render-layers/ink-overflow";
import { GeometryBox } from "../style/style";
import { isTransparent } from "./color";
import { GraphicsContext } from "./graphics-context";

export function paintOuterShadows(context: GraphicsContext, geometry: BoxGeometry): void {
  const shadows = geometry.style.boxShadow;
  for (let i = shadows.length - 1; i >= 0; i--) {
    const shadow = shadows[i];
    if (shadow.isInset || isTransparent(shadow.color)) continue;
    if (shadow.x === 0 && shadow.y === 0 && shadow.blur === 0 && shadow.spread <= 0) continue;
    const box = geometry.shapeOf(GeometryBox.BorderBox);
    const shape = box.spread(shadow.spread).movedBy(shadow.x, shadow.y);
    if (!shape.rect.isEmpty) context.list.drawOuterShadow(box, shape, shadow.blur / 2, shadow.color);
  }
}

export function paintInsetShadows(context: GraphicsContext, geometry: BoxGeometry): void {
  const shadows = geometry.style.boxShadow;
  for (let i = shadows.length - 1; i >= 0; i--) {
    const shadow = shadows[i];
    if (!shadow.isInset || isTransparent(shadow.color)) continue;
    const box = geometry.shapeOf(GeometryBox.PaddingBox);
    const hole = box.spread(-shadow.spread).movedBy(shadow.x, shadow.y);
    // No shadow falls from an edge at which an inline box is cut.
    const reach = reachOfBlur(shadow.blur / 2);
    if (!geometry.hasLeftEdge) hole.rect.left = box.rect.left - reach;
    if (!geometry.hasRightEdge) hole.rect.right = box.rect.right + reach;
    if (hole.rect.isEmpty) {
      context.setColor(shadow.color);
      context.fill(box);
    } else {
      context.list.drawInsetShadow(box, hole, shadow.blur / 2, shadow.color);
    }
  }
}
