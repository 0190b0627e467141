import { Path } from "../../display-list/path";
import { ClipSide } from "../../display-list/vocabulary";
import { toPixels } from "../../geometry/layout-unit";
import { RoundedRect } from "../../geometry/rounded-rect";
import { BoxGeometry } from "../../render-layers/box-geometry";
import { fragmentsOf } from "../../render-tree/bounds";
import { RenderObject } from "../../render-tree/render-object";
import { BorderStyle, GeometryBox, Style } from "../../style/style";
import { GraphicsContext } from "../graphics-context";
import { paintUniformBorder } from "./box-border";

/** https://drafts.csswg.org/css-ui-4/#outline-props */
export function paintOutline(context: GraphicsContext, renderer: RenderObject): void {
  const style = renderer.style;
  const shapes: RoundedRect[] = [];
  if (renderer.isBox) {
    shapes.push(outerEdgeOf(BoxGeometry.of(renderer)));
  } else {
    const fragments = fragmentsOf(renderer);
    for (let i = 0; i < fragments.length; i++) shapes.push(outerEdgeOf(BoxGeometry.ofFragment(fragments[i])));
  }
  if (shapes.length > 1 && style.outlineStyle === BorderStyle.Solid) {
    paintAroundUnion(context, shapes, style);
    return;
  }
  for (let i = 0; i < shapes.length; i++) {
    paintUniformBorder(context, shapes[i], widthOf(style), style.outlineStyle, style.outlineColor);
  }
}

/** A focus ring is at least two pixels wide, and straddles the edge. */
function widthOf(style: Style): f32 {
  const width = toPixels(style.outlineWidth);
  return style.outlineStyle === BorderStyle.Auto ? max<f32>(2, width) : width;
}

/** A negative offset stops at the middle of the box. */
function outerEdgeOf(geometry: BoxGeometry): RoundedRect {
  const style = geometry.style;
  const shape = geometry.shapeOf(GeometryBox.BorderBox);
  const offset = trunc(style.outlineOffset);
  const width = style.outlineStyle === BorderStyle.Auto ? floor(widthOf(style) / 2) : widthOf(style);
  const across = width + max(offset, -floor(shape.rect.width / 2));
  const down = width + max(offset, -floor(shape.rect.height / 2));
  const edges = shape.rect.clone().inset(-down, -across, -down, -across);
  const isPlainRing = style.outlineStyle === BorderStyle.Auto && !shape.isRounded;
  return isPlainRing ? RoundedRect.uniform(edges, 1.5 * widthOf(style)) : shape.withEdges(edges);
}

/** The fragments of an inline box share one outline where they touch. */
function paintAroundUnion(context: GraphicsContext, shapes: RoundedRect[], style: Style): void {
  const union = new Path();
  context.save();
  for (let i = 0; i < shapes.length; i++) {
    union.addRoundedRect(shapes[i]);
    context.clip(shapes[i].withEdges(shapes[i].rect.clone().inflate(-widthOf(style))), ClipSide.Outside);
  }
  context.setColor(style.outlineColor);
  context.fillPath(union);
  context.restore();
}
