import { toPixels } from "../../geometry/layout-unit";
import { RoundedRect, Side } from "../../geometry/rounded-rect";
import { BoxGeometry } from "../../render-layers/box-geometry";
import { BorderStyle, GeometryBox } from "../../style/style";
import { GraphicsContext } from "../graphics-context";
import { BorderPainter } from "./border-painter";
import { BorderSide } from "./border-side";

export function paintBorder(context: GraphicsContext, geometry: BoxGeometry): void {
  const border = geometry.border;
  if (!(border.top | border.right | border.bottom | border.left)) return;
  const style = geometry.style;
  const sides = [
    new BorderSide(Side.Top, toPixels(border.top), style.borderTopStyle, style.borderTopColor),
    new BorderSide(Side.Right, toPixels(border.right), style.borderRightStyle, style.borderRightColor),
    new BorderSide(Side.Bottom, toPixels(border.bottom), style.borderBottomStyle, style.borderBottomColor),
    new BorderSide(Side.Left, toPixels(border.left), style.borderLeftStyle, style.borderLeftColor),
  ];
  new BorderPainter(context, geometry.shapeOf(GeometryBox.BorderBox), sides).paint();
}

/** Just inside `outer`. */
export function paintUniformBorder(
  context: GraphicsContext,
  outer: RoundedRect,
  width: f32,
  style: BorderStyle,
  color: u32,
): void {
  const sides: BorderSide[] = [];
  for (let side = Side.Top; side <= Side.Left; side++) sides.push(new BorderSide(side, width, style, color));
  new BorderPainter(context, outer, sides).paint();
}
