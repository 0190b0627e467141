import { BeginTiles } from "../../display-list/generated/operations";
import { ClipSide } from "../../display-list/vocabulary";
import { Affine } from "../geometry/affine";
import { Box } from "../geometry/box";
import { clamp, FAR, roundInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { ImagePattern } from "../paints/image-pattern";
import { Beyond, PatternAxis } from "../paints/pattern-axis";
import { Surface } from "../pixels/surface";
import { releaseScratch, scratchMark, takeCopy } from "../scratch";
import { Shape } from "../shapes/shape";
import { DrawState } from "./draw-state";
import { playNested } from "./player";

/** A tile up to this many pixels is drawn once and repeated as an image. A larger one is drawn at each place. */
const LARGEST_IMAGE_AREA: f64 = 256 * 256;
const LARGEST_IMAGE_SIDE = 4096;
const MOST_PLACES: f64 = 4096;

/** The tile's content runs from the operation's end to `contentEnd`. */
export function drawTiles(operation: BeginTiles, contentEnd: usize, state: DrawState): void {
  const tile = Box.from(operation.tile);
  const area = Shape.rect(Box.from(operation.area), state.transform, state.isAliased);
  const toUser = state.transform.inverse();
  if (tile.isEmpty || toUser === null || area.bounds.intersection(state.clip).isEmpty) return;
  const width = max(roundInt(tile.width * state.transform.scaleX), 1);
  const height = max(roundInt(tile.height * state.transform.scaleY), 1);
  if (<f64>width * height > LARGEST_IMAGE_AREA || max(width, height) > LARGEST_IMAGE_SIDE) {
    drawEachPlace(operation, contentEnd, state, area, toUser);
    return;
  }

  const image = Surface.blank(PixelRect.between(0, 0, width, height));
  const blitter = state.blitterWithin(area.bounds);
  if (image === null || blitter === null) return;
  const toImage = Affine.stretching(tile, Box.around(image));
  const inImage = takeCopy(state);
  inImage.drawApart(image, toImage);
  playNested(operation.end, contentEnd, inImage, toImage);
  const across = PatternAxis.of(width, operation.spacingX * toImage.a, Beyond.Repeat);
  const down = PatternAxis.of(height, operation.spacingY * toImage.d, Beyond.Repeat);
  blitter.shader = ImagePattern.of(image, toImage.times(toUser), across, down, false);
  area.cover(blitter);
}

function drawEachPlace(operation: BeginTiles, contentEnd: usize, state: DrawState, area: Shape, toUser: Affine): void {
  const tile = Box.from(operation.tile);
  const inArea = takeCopy(state);
  inArea.clip = state.clip.narrowed(area, ClipSide.Inside, state.isAliased);
  if (inArea.clip.isEmpty) return;
  const visible = toUser.mapBox(Box.around(inArea.clip).inflated(1));
  const stepX = tile.width + clamp<f64>(operation.spacingX, 0, FAR);
  const stepY = tile.height + clamp<f64>(operation.spacingY, 0, FAR);
  const firstColumn = floor((visible.left - tile.left) / stepX);
  const firstRow = floor((visible.top - tile.top) / stepY);
  const columns = ceil((visible.right - tile.left) / stepX) - firstColumn;
  const rows = ceil((visible.bottom - tile.top) / stepY) - firstRow;
  if (!(columns >= 1 && columns * rows <= MOST_PLACES)) return;
  for (let i = 0; i < columns * rows; i++) {
    const mark = scratchMark();
    const column = firstColumn + (i % <i32>columns);
    const row = firstRow + i / <i32>columns;
    const transform = snappedToPixels(state.transform.translated(column * stepX, row * stepY), tile);
    const inTile = takeCopy(inArea);
    inTile.clip = inArea.clip.narrowed(Shape.rect(tile, transform, false), ClipSide.Inside, false);
    if (!inTile.clip.isEmpty) playNested(operation.end, contentEnd, inTile, transform);
    releaseScratch(mark);
  }
}

/** Tiles that met inside a pixel would leave a seam there. */
function snappedToPixels(transform: Affine, tile: Box): Affine {
  if (!transform.isUpright) return transform;
  const exact = transform.mapBox(tile);
  return Affine.stretching(exact, Box.around(exact.nearestPixels())).times(transform);
}
