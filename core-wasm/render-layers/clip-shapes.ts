import { LayoutRect } from "../geometry/layout-rect";
import { LayoutUnit } from "../geometry/layout-unit";
import { FAR, Rect } from "../geometry/rect";
import { RoundedRect } from "../geometry/rounded-rect";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind, RenderObject } from "../render-tree/render-object";
import { GeometryBox, Length, Overflow } from "../style/style";
import { hasStencil, stencilBoundsOf } from "../svg/stencil";
import { BoxGeometry } from "./box-geometry";
import { clipPathShapeOf, needsPathMask } from "./clip-path";
import { clipsOverflow, hasLiveContent } from "./layer-triggers";

/** https://drafts.fxtf.org/css-masking-1/#clip-property */
export function cssClipOf(renderer: RenderObject): RoundedRect | null {
  const clip = renderer.style.clip;
  if (!clip || !renderer.isAbsolute) return null;
  const box = BoxGeometry.of(renderer).borderBox;
  const left = offsetOr(clip.left, 0);
  const top = offsetOr(clip.top, 0);
  const width = max(0, offsetOr(clip.right, box.width) - left);
  const height = max(0, offsetOr(clip.bottom, box.height) - top);
  return new RoundedRect(Rect.snapped(new LayoutRect(box.x + left, box.y + top, width, height)));
}

function offsetOr(offset: Length, auto: LayoutUnit): LayoutUnit {
  return offset.isAuto ? auto : offset.resolve(0);
}

export function needsMask(renderer: RenderObject): bool {
  return renderer.style.hasMask || needsPathMask(renderer.style) || hasStencil(renderer);
}

/** A `clip-path` that is a rounded rectangle, or else the bounds of what the layer's mask can let through. */
export function shapeClipOf(renderer: RenderObject): RoundedRect | null {
  const style = renderer.style;
  if (!style.clipPath && !needsMask(renderer)) return null;
  const geometry = BoxGeometry.of(renderer);
  const shape = clipPathShapeOf(BoxGeometry.forClipPath(renderer));
  if (shape || !needsMask(renderer)) return shape;
  return new RoundedRect(style.hasMask ? Rect.snapped(geometry.borderBox) : stencilBoundsOf(renderer));
}

/** https://drafts.csswg.org/css-overflow-3/#overflow-clip-edge */
export function overflowClipOf(renderer: RenderObject): RoundedRect | null {
  if (hasLiveContent(renderer)) return BoxGeometry.of(renderer).shapeOf(GeometryBox.ContentBox);
  if (!renderer.isBox || renderer.kind === RenderKind.View) return null;
  const box = changetype<RenderBox>(renderer);
  if (!clipsOverflow(box)) return null;

  const geometry = BoxGeometry.of(box);
  if (box.isScrollContainer) return geometry.shapeOf(GeometryBox.PaddingBox);
  if (box.containsPaint || box.overflowX === box.overflowY) {
    const margin = box.style.overflowClipMargin;
    return geometry.shapeOf(margin.box).spread(margin.margin);
  }
  const band = Rect.snapped(geometry.rectOf(GeometryBox.PaddingBox));
  if (box.overflowX === Overflow.Visible) band.set(-FAR, band.top, FAR, band.bottom);
  else band.set(band.left, -FAR, band.right, FAR);
  return new RoundedRect(band);
}
