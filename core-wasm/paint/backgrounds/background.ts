import { toPixels } from "../../geometry/layout-unit";
import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { BoxGeometry } from "../../render-layers/box-geometry";
import { paintStateOf } from "../../render-layers/paint-state";
import { RenderBox } from "../../render-tree/render-box";
import { RenderObject } from "../../render-tree/render-object";
import { renderView } from "../../render-tree/render-view";
import { BlendMode, BorderStyle, FillAttachment, FillLayer, GeometryBox, ImageKind, Style } from "../../style/style";
import { isOpaque, isTransparent } from "../color";
import { beginBlendedGroup } from "../effects";
import { GraphicsContext } from "../graphics-context";
import { paintTextMask } from "../text/text";
import { paintFillLayer } from "./fill-layer";

/** https://drafts.csswg.org/css-backgrounds-3/#backgrounds */
export class Background {
  /** Where to paint, in place of the boxes that `background-clip` names. */
  area: RoundedRect | null = null;
  /** The border is painted over it next. */
  hidesUnderBorder: bool = false;

  constructor(
    /** The object whose background this is. */
    private readonly source: RenderObject,
    private readonly clipBoxes: BoxGeometry,
    private readonly originBoxes: BoxGeometry,
  ) {}

  paint(context: GraphicsContext): void {
    const style = this.source.style;
    const layers = style.backgroundLayers;
    const isolates = blends(layers);
    if (isolates) context.beginGroup(this.paintingArea(GeometryBox.BorderBox).rect);
    for (let i = layers.length - 1; i >= 0; i--) {
      this.paintLayer(context, layers[i], i === layers.length - 1 ? style.backgroundColor : 0);
    }
    if (isolates) context.restore();
  }

  private paintLayer(context: GraphicsContext, layer: FillLayer, color: u32): void {
    const hasImage = layer.image.kind !== ImageKind.None;
    if (!hasImage && isTransparent(color)) return;
    const area = this.paintingArea(layer.clip);
    const showsThroughText = layer.clip === GeometryBox.Text && !this.area;
    if (showsThroughText) {
      context.beginMask(area.rect);
      paintTextMask(context, this.source, area.rect);
      context.endMask();
    }
    if (!isTransparent(color)) {
      context.setColor(color);
      context.fill(area);
    }
    if (hasImage) {
      if (layer.blendMode !== BlendMode.Normal) beginBlendedGroup(context, area.rect, 1, layer.blendMode);
      paintFillLayer(context, this.source.style, layer, this.positioningArea(layer), area);
      if (layer.blendMode !== BlendMode.Normal) context.restore();
    }
    if (showsThroughText) context.restore();
  }

  /** https://drafts.csswg.org/css-backgrounds-3/#background-painting-area */
  private paintingArea(clip: GeometryBox): RoundedRect {
    const area = this.area;
    if (area) return area;
    const geometry = this.clipBoxes;
    const shape = geometry.shapeOf(clip === GeometryBox.Text ? GeometryBox.BorderBox : clip);
    if (clip !== GeometryBox.BorderBox || !shape.isRounded || !this.hidesUnderBorder) return shape;
    if (!hasOpaqueBorder(geometry.style)) return shape;
    // Two smoothed edges at the same place would let the background show as a fringe.
    const border = geometry.border;
    const rect = shape.rect.clone();
    rect.inset(
      toPixels(border.top) / 2,
      toPixels(border.right) / 2,
      toPixels(border.bottom) / 2,
      toPixels(border.left) / 2,
    );
    return shape.withEdges(rect);
  }

  /** https://drafts.csswg.org/css-backgrounds-3/#background-positioning-area */
  private positioningArea(layer: FillLayer): Rect {
    const source = this.source;
    if (layer.attachment === FillAttachment.Fixed && !isTransformed(source)) {
      return Rect.snapped(renderView().decoratedBox());
    }
    const rect = this.originBoxes.rectOf(layer.origin);
    if (layer.attachment === FillAttachment.Local && source.isBox && changetype<RenderBox>(source).isScrollContainer) {
      const box = changetype<RenderBox>(source);
      const port = box.paddingBox();
      rect.width += max(0, box.scrollableOverflow.right - port.right);
      rect.height += max(0, box.scrollableOverflow.bottom - port.bottom);
    }
    return Rect.snapped(rect);
  }
}

function blends(layers: FillLayer[]): bool {
  for (let i = 0; i < layers.length; i++) if (layers[i].blendMode !== BlendMode.Normal) return true;
  return false;
}

/** https://drafts.csswg.org/css-transforms-1/#transform-rendering: a fixed background then scrolls. */
function isTransformed(renderer: RenderObject): bool {
  for (let layer = paintStateOf(renderer).layer; layer.parent; layer = layer.parent!) if (layer.transform) return true;
  return false;
}

function hasOpaqueBorder(style: Style): bool {
  return (
    style.borderImageSource.kind === ImageKind.None &&
    covers(style.borderTopWidth, style.borderTopStyle, style.borderTopColor) &&
    covers(style.borderRightWidth, style.borderRightStyle, style.borderRightColor) &&
    covers(style.borderBottomWidth, style.borderBottomStyle, style.borderBottomColor) &&
    covers(style.borderLeftWidth, style.borderLeftStyle, style.borderLeftColor)
  );
}

function covers(width: i32, style: BorderStyle, color: u32): bool {
  return width > 0 && style === BorderStyle.Solid && isOpaque(color);
}
