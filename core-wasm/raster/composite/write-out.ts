// Copies a finished band into a frame buffer. A display's memory may be uncached, so it is written and never read.

import { Quad } from "../pixels/quad";
import { Surface } from "../pixels/surface";
import { Fields } from "./fields";
import { TargetField } from "./quad-list";

export function writeOut(band: Surface, target: Fields): void {
  const stepX = target.int(TargetField.StepX);
  const stepY = target.int(TargetField.StepY);
  const corner = target.int(TargetField.Origin) + band.left * stepX + band.top * stepY;
  const swaps = target.int(TargetField.SwapsRedAndBlue) !== 0;
  // Lines run forwards through the frame buffer, whichever way that takes them through the band.
  const isLevel = abs(stepX) === 4;
  const length = isLevel ? band.width : band.height;
  const isReversed = (isLevel ? stepX : stepY) < 0;
  const along = isLevel ? 4 : band.stride;
  let from = <i32>band.at(band.left, band.top) + (isReversed ? (length - 1) * along : 0);
  let to = corner - (isReversed ? (length - 1) << 2 : 0);
  for (let lines = isLevel ? band.height : band.width; lines > 0; lines--) {
    if (stepX !== 4) gatherLine(to, from, length, isReversed ? -along : along, swaps);
    else if (swaps) swapLine(to, from, length);
    else memory.copy(to, from, length << 2);
    from += isLevel ? band.stride : 4;
    to += isLevel ? stepY : stepX;
  }
}

function swapped(pixels: v128): v128 {
  return i8x16.swizzle(pixels, i8x16(2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15));
}

function swapLine(to: usize, from: usize, count: i32): void {
  if (count >= 16) {
    do {
      v128.store(to, inline.always(swapped(v128.load(from))));
      v128.store(to, inline.always(swapped(v128.load(from, 16))), 16);
      v128.store(to, inline.always(swapped(v128.load(from, 32))), 32);
      v128.store(to, inline.always(swapped(v128.load(from, 48))), 48);
      to += 64;
      from += 64;
      count -= 16;
    } while (count >= 16);
  }
  for (; count > 0; count -= 4, to += 16, from += 16) Quad.storeFirst(to, swapped(v128.load(from)), count);
}

/** Lanes past the end of the line repeat its first pixel. */
function gatherLine(to: usize, from: usize, count: i32, step: i32, swaps: bool): void {
  for (; count > 0; count -= 4, to += 16, from += step << 2) {
    let pixels = v128.load32_splat(from);
    if (count > 1) pixels = v128.load32_lane(from + step, pixels, 1);
    if (count > 2) pixels = v128.load32_lane(from + 2 * step, pixels, 2);
    if (count > 3) pixels = v128.load32_lane(from + 3 * step, pixels, 3);
    Quad.storeFirst(to, swaps ? inline.always(swapped(pixels)) : pixels, count);
  }
}
