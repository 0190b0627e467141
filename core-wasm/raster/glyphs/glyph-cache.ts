// Each thread's masks of the glyphs that it drew lately. They fill a ring, so the oldest give way one by one, and no
// thread ever waits for another.

import { FillRule } from "../../display-list/vocabulary";
import { Blitter } from "../blitter";
import { Affine } from "../geometry/affine";
import { PixelRect } from "../geometry/pixel-rect";
import { PathData } from "../paths/path-data";
import { CoverageMask } from "../pixels/coverage-mask";
import { Resource } from "../resources";
import { releaseScratch, scratchMark, takeSmall } from "../scratch";
import { Shape } from "../shapes/shape";
import { contrastTable } from "./text-contrast";

export const SUBPIXEL_POSITIONS = 4;
const RING_BYTES = 1 << 20;
const LARGEST_MASK_BYTES = 1 << 16;
const SET_BITS = 11;
const WAYS = 4;
const SLOT_BYTES = 32;

/** A glyph's coverage, placed relative to its origin. Its rows are padded to a multiple of four, without gaps. */
@unmanaged
export class GlyphMask {
  /** The glyph's serial, the bits of both scales, and its subpixel position and tone. */
  key: v128;
  /** Where its bytes start, counted from the ring's first use. */
  position: u64;
  left: i16;
  top: i16;
  width: i16;
  height: i16;

  @inline get coverage(): usize {
    return ring + (<usize>this.position & (RING_BYTES - 1));
  }
}

let slots: usize = 0;
let ring: usize = 0;
let head: u64 = RING_BYTES;

export function setUpGlyphCache(): void {
  slots = takeSmall((WAYS * SLOT_BYTES) << SET_BITS);
  ring = takeSmall(RING_BYTES);
}

/** The scales are in pixels to the em. The mask holds until the next call. Null if it is too large to keep. */
export function glyphMask(glyph: Resource, scaleX: f32, scaleY: f32, subpixel: i32, tone: i32): GlyphMask | null {
  const variant = tone * SUBPIXEL_POSITIONS + subpixel;
  const key = i32x4(glyph.serial, reinterpret<i32>(scaleX), reinterpret<i32>(scaleY), variant);
  const hash = <u32>((glyph.serial * 61 + variant) * 0x9e3779b1 + (reinterpret<i32>(scaleY) >> 12) * 0x85ebca6b);
  const set = slots + (hash >> (32 - SET_BITS)) * WAYS * SLOT_BYTES;
  let oldest = changetype<GlyphMask>(set);
  for (let way = 0; way < WAYS; way++) {
    const mask = changetype<GlyphMask>(set + way * SLOT_BYTES);
    if (!v128.any_true(v128.xor(mask.key, key)) && head - mask.position <= <u64>RING_BYTES) return mask;
    if (mask.position < oldest.position) oldest = mask;
  }
  const mark = scratchMark();
  const toMask = Affine.of(scaleX, 0, 0, scaleY, <f64>subpixel / SUBPIXEL_POSITIONS, 0);
  const isDrawn = drawMask(PathData.between(glyph.content, glyph.contentEnd), toMask, tone, oldest);
  releaseScratch(mark);
  if (!isDrawn) return null;
  oldest.key = key;
  return oldest;
}

function drawMask(outline: PathData, toMask: Affine, tone: i32, slot: GlyphMask): bool {
  const shape = Shape.filledPath(outline, FillRule.NonZero, toMask);
  const bounds = shape.bounds.isEmpty ? PixelRect.between(0, 0, 1, 1) : shape.bounds;
  if (!PixelRect.between(-1024, -1024, 1024, 1024).contains(bounds)) return false;
  const width = (bounds.width + 3) & ~3;
  const bytes = width * bounds.height;
  const exact = bytes <= LARGEST_MASK_BYTES ? CoverageMask.blank(bounds) : null;
  if (exact === null) return false;
  shape.cover(Blitter.capturing(exact));

  const room = RING_BYTES - (<i32>head & (RING_BYTES - 1));
  if (bytes > room) head += room;
  slot.position = head;
  head += bytes;
  slot.left = <i16>bounds.left;
  slot.top = <i16>bounds.top;
  slot.width = <i16>width;
  slot.height = <i16>bounds.height;
  const contrast = contrastTable(tone);
  let target = slot.coverage;
  for (let y = bounds.top; y < bounds.bottom; y++) {
    const row = exact.at(bounds.left, y);
    for (let x = 0; x < width; x++) store<u8>(target++, load<u8>(contrast + load<u8>(row + x)));
  }
  return true;
}
