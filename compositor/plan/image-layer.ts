import { mat3 } from "gl-matrix";
import { Sampling } from "../../core-wasm/display-list/vocabulary";
import { OPERATIONS } from "../../core-wasm/host/raster/display-list-table";
import type { ImageUseRecord } from "../../layers/commit/generated/records";
import type { DisplayList } from "../../layers/display-list";
import { type Homography, snapToPixels } from "../../layers/geometry/homography";
import {
  contains,
  heightOf,
  isEmpty,
  type Rect,
  rect,
  roundedOut,
  sameRect,
  widthOf,
} from "../../layers/geometry/rect";
import type { Texture } from "../../layers/tiles/texture";
import type { ImageCache } from "../resources/image-cache";
import type { Content, Placement } from "./placement";

const DRAW_IMAGE = Object.keys(OPERATIONS).indexOf("drawImage");
/** Bilinear sampling skips pixels beyond this. */
const MAX_REDUCTION = 2;

export interface PlacedImage {
  readonly texture: Texture;
  /** In the texture's pixels. */
  readonly area: Rect;
  readonly toScreen: Homography;
  readonly isAligned: boolean;
}

interface SoleImage {
  readonly use: ImageUseRecord;
  /** In fractions of the image. */
  readonly source: Rect;
  readonly destination: Rect;
}

/** The image, if drawing it smoothly is all that a list does. */
export function soleImageOf({ entries }: DisplayList): SoleImage | null {
  if (entries.length !== 1) return null;
  const { operations, images } = entries[0];
  if ((operations[0] & 0xff) !== DRAW_IMAGE || operations[0] >>> 8 !== operations.length) return null;
  const use = images.find(({ image }) => image === operations[1] >>> 0);
  if (!use || operations[10] !== Sampling.Smooth) return null;
  const floats = new Float32Array(operations.buffer, operations.byteOffset, operations.length);
  const rectAt = (at: number): Rect =>
    rect(floats[at], floats[at + 1], floats[at] + floats[at + 2], floats[at + 1] + floats[at + 3]);
  const [source, destination] = [rectAt(2), rectAt(6)];
  return isEmpty(source) || isEmpty(destination) ? null : { use, source, destination };
}

/** A layer that is one image is drawn from the image's own pixels: it needs no tiles, and is resampled only once. */
export function placeImageLayer(
  { layer, tiling }: Content & { kind: "layer" },
  placement: Placement,
  images: ImageCache,
): PlacedImage | "missing" | null {
  const sole = soleImageOf(layer.list);
  if (!sole) return null;
  const { use, source, destination } = sole;
  images.require(use, tiling.scale);
  const texture = images.textureOf(use.image);
  if (!texture) return "missing";

  const { width, height } = texture;
  const area = rect(source.left * width, source.top * height, source.right * width, source.bottom * height);
  const unitX = (widthOf(destination) * tiling.scale) / widthOf(area);
  const unitY = (heightOf(destination) * tiling.scale) / heightOf(area);
  if (Math.min(unitX, unitY) * MAX_REDUCTION < 1) return null;
  const x = destination.left * tiling.scale - area.left * unitX;
  const y = destination.top * tiling.scale - area.top * unitY;
  const toScreen = mat3.multiply([...placement.toScreen], placement.toScreen, [
    unitX,
    0,
    0,
    0,
    unitY,
    0,
    x,
    y,
    1,
  ]) as number[];
  const isWhole = sameRect(area, roundedOut(area)) && contains(rect(0, 0, width, height), area);
  return { texture, area, toScreen, isAligned: isWhole && snapToPixels(toScreen, 1e-3) };
}
