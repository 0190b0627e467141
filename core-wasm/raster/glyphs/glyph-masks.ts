import { FillRule } from "../../display-list/vocabulary";
import { Blitter } from "../blitter";
import { Affine } from "../geometry/affine";
import { PixelRect } from "../geometry/pixel-rect";
import { PathData } from "../paths/path-data";
import { CoverageMask } from "../pixels/coverage-mask";
import { CachedMask, LARGEST_MASK_BYTES } from "../pixels/mask-cache";
import { Resource } from "../resources";
import { releaseScratch, scratchMark } from "../scratch";
import { Shape } from "../shapes/shape";
import { contrastTable } from "./text-contrast";

export const SUBPIXEL_POSITIONS = 4;

/** The scales are in pixels to the em. The mask holds until the next call. Null if it is too large to keep. */
export function glyphMask(glyph: Resource, scaleX: f32, scaleY: f32, subpixel: i32, tone: i32): CachedMask | null {
  const key = i32x4(
    glyph.serial,
    reinterpret<i32>(scaleX),
    reinterpret<i32>(scaleY),
    tone * SUBPIXEL_POSITIONS + subpixel,
  );
  const slot = CachedMask.slotFor(key);
  if (slot.has(key)) return slot;
  const mark = scratchMark();
  const exact = exactCoverage(glyph, Affine.of(scaleX, 0, 0, scaleY, <f64>subpixel / SUBPIXEL_POSITIONS, 0));
  if (exact !== null) {
    slot.claim(key, exact);
    writeWithContrast(exact, contrastTable(tone), slot);
  }
  releaseScratch(mark);
  return exact === null ? null : slot;
}

function exactCoverage(glyph: Resource, toMask: Affine): CoverageMask | null {
  const shape = Shape.filledPath(PathData.between(glyph.content, glyph.contentEnd), FillRule.NonZero, toMask);
  const bounds = shape.bounds.isEmpty ? PixelRect.between(0, 0, 1, 1) : shape.bounds;
  if (!PixelRect.between(-1024, -1024, 1024, 1024).contains(bounds)) return null;
  if ((bounds.width + 3) * bounds.height > LARGEST_MASK_BYTES) return null;
  const exact = CoverageMask.blank(bounds);
  if (exact !== null && !shape.bounds.isEmpty) shape.cover(Blitter.capturing(exact));
  return exact;
}

function writeWithContrast(exact: CoverageMask, contrast: usize, mask: CachedMask): void {
  let target = mask.coverage;
  for (let y = exact.top; y < exact.bottom; y++) {
    const row = exact.at(exact.left, y);
    for (let x = 0; x < mask.width; x++) store<u8>(target++, load<u8>(contrast + load<u8>(row + x)));
  }
}
