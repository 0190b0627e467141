import { RectField } from "../../display-list/fields";
import { SetImagePattern } from "../../display-list/generated/operations";
import { Sampling } from "../../display-list/vocabulary";
import { Affine } from "../geometry/affine";
import { Box, isWhole } from "../geometry/box";
import { roundInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { Surface } from "../pixels/surface";
import { findImage } from "../resources";
import { ImagePattern, movesByWholePixels } from "./image-pattern";
import { Beyond, PatternAxis } from "./pattern-axis";
import { ScaledImage } from "./scaled-image";
import { Shader, SurfaceShader } from "./shader";

/** The part of an image, in its pixels, that fractions of its size name. */
export function sourceBox(image: Surface, fractions: RectField): Box {
  const box = Affine.scaling(image.width, image.height).mapBox(Box.from(fractions));
  box.setEdges(snapped(box.left), snapped(box.top), snapped(box.right), snapped(box.bottom));
  return box;
}

/** Undoes the rounding that a whole number of pixels suffered as a fraction. */
function snapped(position: f64): f64 {
  return isWhole(position) ? nearest(position) : position;
}

/** The cheapest shader that shows `source` once within `bounds`. Its edge pixels go on beyond it. */
export function imageShader(source: Surface, toSource: Affine, sampling: Sampling, bounds: PixelRect): Shader | null {
  if (source.isEmpty) return null;
  const isNearest = sampling === Sampling.Nearest;
  if (movesByWholePixels(toSource)) {
    const moved = source.moved(-roundInt(toSource.e), -roundInt(toSource.f));
    if (moved.contains(bounds)) return SurfaceShader.showing(moved);
  }
  if (toSource.isUpright) return ScaledImage.of(source, toSource, isNearest, bounds);
  const across = PatternAxis.of(source.width, 0, Beyond.Edge);
  const down = PatternAxis.of(source.height, 0, Beyond.Edge);
  const fromCorner = Affine.of(1, 0, 0, 1, -source.left, -source.top).times(toSource);
  return ImagePattern.of(source, fromCorner, across, down, isNearest);
}

export function imagePattern(paint: SetImagePattern, toPaint: Affine): Shader | null {
  const image = findImage(paint.image);
  if (image === null) return null;
  const source = image.cropped(sourceBox(image, paint.source).enclosingPixels());
  const tile = Box.from(paint.tile);
  if (source.isEmpty || tile.isEmpty) return null;
  const toSource = Affine.stretching(tile, Box.between(0, 0, source.width, source.height));
  const across = PatternAxis.of(source.width, paint.spacingX * toSource.a, beyond(paint.repeatX));
  const down = PatternAxis.of(source.height, paint.spacingY * toSource.d, beyond(paint.repeatY));
  return ImagePattern.of(source, toSource.times(toPaint), across, down, paint.sampling === Sampling.Nearest);
}

function beyond(repeats: bool): Beyond {
  return repeats ? Beyond.Repeat : Beyond.Nothing;
}
