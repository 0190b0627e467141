// https://drafts.csswg.org/css-backgrounds-3/#border-image-process

import { LayoutUnit, toPixels } from "../../geometry/layout-unit";
import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { BoxGeometry } from "../../render-layers/box-geometry";
import { borderImageAreaOf } from "../../render-layers/ink-overflow";
import { concreteSize, Size } from "../../render-layers/replaced-geometry";
import { renderView } from "../../render-tree/render-view";
import { BorderImageRepeat, Length } from "../../style/style";
import { roundingScale } from "../backgrounds/fill-layer";
import { PaintImage, Tiling } from "../backgrounds/paint-image";
import { GraphicsContext } from "../graphics-context";

/** One of the three stretches into which an axis is cut. */
class Stretch {
  /** The first tile, and the space between tiles. */
  tileStart: f32 = 0;
  tileSize: f32 = 0;
  gap: f32 = 0;

  constructor(
    /** In the image's own pixels. */
    readonly sourceStart: f32,
    readonly sourceSize: f32,
    readonly start: f32,
    readonly size: f32,
  ) {}

  get isEmpty(): bool {
    return !(this.sourceSize > 0 && this.size > 0);
  }

  get scale(): f32 {
    return this.size / this.sourceSize;
  }

  /** Returns false when no tile fits. */
  placeTiles(repeat: BorderImageRepeat, scale: f32): bool {
    let size = repeat === BorderImageRepeat.Stretch ? this.size : this.sourceSize * scale;
    if (repeat === BorderImageRepeat.Round) size *= roundingScale(size, this.size);
    const count = floor(this.size / size);
    this.tileSize = size;
    this.gap = repeat === BorderImageRepeat.Space ? (this.size - count * size) / (count + 1) : 0;
    this.tileStart = this.start + (repeat === BorderImageRepeat.Repeat ? (this.size - size) / 2 : this.gap);
    return repeat !== BorderImageRepeat.Space || count > 0;
  }
}

/** Returns false where there is no image to paint, so that the border styles apply. */
export function paintBorderImage(context: GraphicsContext, geometry: BoxGeometry): bool {
  const style = geometry.style;
  const image = PaintImage.of(style.borderImageSource, style);
  if (!image) return false;
  const area = borderImageAreaOf(geometry);
  const size = concreteSize(image.naturalSize, -1, -1, new Size(area.width, area.height));
  const slices = slicesOf(geometry, size);
  const widths = widthsOf(geometry, area, slices);
  const columns = cut(size.width, slices.left, slices.right, area.left, area.right, widths.left, widths.right);
  const rows = cut(size.height, slices.top, slices.bottom, area.top, area.bottom, widths.top, widths.bottom);

  for (let part = 0; part < 9; part++) {
    const across = columns[part % 3];
    const down = rows[part / 3];
    if (across.isEmpty || down.isEmpty || (part === 4 && !style.borderImageSlice.fills)) continue;
    const repeatX = across === columns[1] ? style.borderImageRepeat.x : BorderImageRepeat.Stretch;
    const repeatY = down === rows[1] ? style.borderImageRepeat.y : BorderImageRepeat.Stretch;
    if (!across.placeTiles(repeatX, scaleAcross(rows, down)) || !down.placeTiles(repeatY, scaleAcross(columns, across)))
      continue;
    const tiling = new Tiling(Rect.sized(across.tileStart, down.tileStart, across.tileSize, down.tileSize));
    tiling.repeat(true, true, across.gap, down.gap);
    tiling.source = Rect.sized(
      across.sourceStart / size.width,
      down.sourceStart / size.height,
      across.sourceSize / size.width,
      down.sourceSize / size.height,
    );
    image.paint(context, new RoundedRect(Rect.sized(across.start, down.start, across.size, down.size)), tiling);
  }
  return true;
}

/** An edge keeps its shape; the middle is scaled like the first edge that shows. */
function scaleAcross(stretches: Stretch[], own: Stretch): f32 {
  if (own !== stretches[1]) return own.scale;
  return !stretches[0].isEmpty ? stretches[0].scale : !stretches[2].isEmpty ? stretches[2].scale : 1;
}

function cut(source: f32, sliceBefore: f32, sliceAfter: f32, start: f32, end: f32, before: f32, after: f32): Stretch[] {
  return [
    new Stretch(0, sliceBefore, start, before),
    new Stretch(sliceBefore, source - sliceBefore - sliceAfter, start + before, end - start - before - after),
    new Stretch(source - sliceAfter, sliceAfter, end - after, after),
  ];
}

/** Four distances, one from each edge. */
class Insets {
  constructor(
    readonly top: f32,
    readonly right: f32,
    readonly bottom: f32,
    readonly left: f32,
  ) {}
}

function slicesOf(geometry: BoxGeometry, size: Size): Insets {
  const slice = geometry.style.borderImageSlice;
  return new Insets(
    sliceOf(slice.top, size.height),
    sliceOf(slice.right, size.width),
    sliceOf(slice.bottom, size.height),
    sliceOf(slice.left, size.width),
  );
}

function sliceOf(slice: Length, size: f32): f32 {
  return min(size, slice.isNumber ? slice.value * renderView().scale : slice.resolvePixels(size));
}

/** https://drafts.csswg.org/css-backgrounds-3/#border-image-width, on whole pixels. */
function widthsOf(geometry: BoxGeometry, area: Rect, slices: Insets): Insets {
  const width = geometry.style.borderImageWidth;
  const border = geometry.border;
  const top = widthOf(width.top, border.top, slices.top, area.height);
  const right = widthOf(width.right, border.right, slices.right, area.width);
  const bottom = widthOf(width.bottom, border.bottom, slices.bottom, area.height);
  const left = widthOf(width.left, border.left, slices.left, area.width);
  const fit = min<f32>(1, min(area.width / max<f32>(1, left + right), area.height / max<f32>(1, top + bottom)));
  // Opposite widths round opposite ways, so that two that meet neither overlap nor part.
  return new Insets(floor(top * fit + 0.5), ceil(right * fit - 0.5), ceil(bottom * fit - 0.5), floor(left * fit + 0.5));
}

function widthOf(width: Length, border: LayoutUnit, slice: f32, basis: f32): f32 {
  if (width.isAuto) return slice;
  return width.isNumber ? width.value * toPixels(border) : width.resolvePixels(basis);
}
