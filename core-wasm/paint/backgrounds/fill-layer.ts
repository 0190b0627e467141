import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { concreteSize, constrainedSize, Size } from "../../render-layers/replaced-geometry";
import { NaturalSize } from "../../render-tree/natural-size";
import { FillLayer, FillRepeat, FillSizeKind, Length, Style } from "../../style/style";
import { GraphicsContext } from "../graphics-context";
import { PaintImage, Tiling } from "./paint-image";

/** Where the tiles of a layer lie along one axis. */
class TileRun {
  start: f32 = 0;
  gap: f32 = 0;
  repeats: bool = false;

  constructor(public size: f32) {}
}

/** Paints the image of one layer of a background or a mask, placed in `origin`, over `area`. */
export function paintFillLayer(
  context: GraphicsContext,
  style: Style,
  layer: FillLayer,
  origin: Rect,
  area: RoundedRect,
): void {
  const image = PaintImage.of(layer.image, style);
  if (!image) return;
  const size = tileSizeOf(layer, image.naturalSize, new Size(origin.width, origin.height));
  if (!(size.width > 0 && size.height > 0)) return;
  const across = placeTiles(size.width, layer.repeat.x, layer.positionX, origin.left, origin.width);
  const down = placeTiles(size.height, layer.repeat.y, layer.positionY, origin.top, origin.height);
  const tiling = new Tiling(Rect.sized(across.start, down.start, across.size, down.size));
  tiling.repeat(across.repeats, down.repeats, across.gap, down.gap);
  image.paint(context, area, tiling);
}

/** https://drafts.csswg.org/css-backgrounds-3/#background-size */
function tileSizeOf(layer: FillLayer, natural: NaturalSize, room: Size): Size {
  const specified = layer.size;
  if ((natural.hasWidth && natural.width === 0) || (natural.hasHeight && natural.height === 0)) return new Size(0, 0);
  const size =
    specified.kind === FillSizeKind.Explicit
      ? concreteSize(natural, sizeOr(specified.width, room.width), sizeOr(specified.height, room.height), room)
      : wholePixels(constrainedSize(natural, room, specified.kind === FillSizeKind.Cover));

  const roundsX = layer.repeat.x === FillRepeat.Round;
  const roundsY = layer.repeat.y === FillRepeat.Round;
  if (!roundsX && !roundsY) return size;
  const scaleX: f32 = roundsX ? roundingScale(size.width, room.width) : 1;
  const scaleY: f32 = roundsY ? roundingScale(size.height, room.height) : 1;
  const isExplicit = specified.kind === FillSizeKind.Explicit;
  return new Size(
    size.width * (!roundsX && isExplicit && specified.width.isAuto ? scaleY : scaleX),
    size.height * (!roundsY && isExplicit && specified.height.isAuto ? scaleX : scaleY),
  );
}

function sizeOr(size: Length, basis: f32): f32 {
  return size.isAuto ? -1 : max<f32>(0, size.resolvePixels(basis));
}

function wholePixels(size: Size): Size {
  if (size.width === 0 && size.height === 0) return size;
  return new Size(max<f32>(1, roundHalfUp(size.width)), max<f32>(1, roundHalfUp(size.height)));
}

/** What makes a whole number of tiles fill the room. */
export function roundingScale(size: f32, room: f32): f32 {
  return room / max<f32>(1, roundHalfUp(room / size)) / size;
}

/** https://drafts.csswg.org/css-backgrounds-3/#background-repeat and #background-position */
function placeTiles(size: f32, repeat: FillRepeat, position: Length, start: f32, room: f32): TileRun {
  const run = new TileRun(size);
  const count = floor(room / size);
  if (repeat === FillRepeat.Space && count > 1) {
    run.start = start;
    run.gap = (room - count * size) / (count - 1);
    run.repeats = true;
    return run;
  }
  const exact = start + position.resolvePixels(room - size);
  run.start = roundHalfUp(exact);
  run.repeats = repeat === FillRepeat.Repeat || repeat === FillRepeat.Round;
  if (!run.repeats) run.size = max<f32>(1, roundHalfUp(exact + size) - run.start);
  return run;
}

function roundHalfUp(value: f32): f32 {
  return floor(value + 0.5);
}
