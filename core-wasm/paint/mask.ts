import { Blend, FillRule as ListFillRule, MaskChannel, Operator } from "../display-list/vocabulary";
import { Rect } from "../geometry/rect";
import { RoundedRect } from "../geometry/rounded-rect";
import { BoxGeometry } from "../render-layers/box-geometry";
import { needsPathMask, pathOf } from "../render-layers/clip-path";
import { RenderObject } from "../render-tree/render-object";
import { FillLayer, FillRule, MaskComposite, MaskMode } from "../style/style";
import { paintStencil } from "../svg/paint-svg";
import { hasStencil } from "../svg/stencil";
import { paintFillLayer } from "./backgrounds/fill-layer";
import { BLACK } from "./color";
import { GraphicsContext } from "./graphics-context";

/** https://drafts.fxtf.org/css-masking-1/#the-mask-image-rendering-model: paints the alpha that lets a layer show. */
export function paintMask(context: GraphicsContext, renderer: RenderObject): void {
  const geometry = BoxGeometry.of(renderer);
  const style = geometry.style;
  context.save();
  if (needsPathMask(style)) {
    const rule = style.clipPath!.fillRule === FillRule.Evenodd ? ListFillRule.EvenOdd : ListFillRule.NonZero;
    const path = pathOf(BoxGeometry.forClipPath(renderer));
    context.setColor(BLACK);
    if (style.hasMask || hasStencil(renderer)) context.clipPath(path, rule);
    else context.fillPath(path, rule);
  }
  const isStenciled = hasStencil(renderer) && style.hasMask;
  if (isStenciled) context.beginMask(Rect.snapped(geometry.borderBox));
  if (hasStencil(renderer)) paintStencil(context, renderer);
  if (isStenciled) context.endMask();
  const layers = style.maskLayers;
  for (let i = layers.length - 1; style.hasMask && i >= 0; i--) {
    const operator = i === layers.length - 1 ? Operator.SourceOver : operatorOf(layers[i].maskComposite);
    paintMaskLayer(context, geometry, layers[i], operator);
  }
  if (isStenciled) context.restore();
  context.restore();
}

function paintMaskLayer(context: GraphicsContext, geometry: BoxGeometry, layer: FillLayer, operator: Operator): void {
  const bounds = Rect.snapped(geometry.borderBox);
  const byLuminance = layer.maskMode === MaskMode.Luminance;
  if (operator !== Operator.SourceOver) context.beginGroup(bounds, 1, Blend.Normal, operator);
  if (byLuminance) context.beginMask(bounds, MaskChannel.Luminance);
  const area = new RoundedRect(Rect.snapped(geometry.rectOf(layer.clip)));
  paintFillLayer(context, geometry.style, layer, Rect.snapped(geometry.rectOf(layer.origin)), area);
  if (byLuminance) {
    context.endMask();
    context.setColor(BLACK);
    context.fillRect(bounds);
    context.restore();
  }
  if (operator !== Operator.SourceOver) context.restore();
}

function operatorOf(composite: MaskComposite): Operator {
  if (composite === MaskComposite.Subtract) return Operator.SourceOut;
  if (composite === MaskComposite.Intersect) return Operator.SourceIn;
  return composite === MaskComposite.Exclude ? Operator.Xor : Operator.SourceOver;
}
