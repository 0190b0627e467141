import { FillGlyphs, StrokeGlyphs } from "../../display-list/generated/operations";
import { FillRule } from "../../display-list/vocabulary";
import { Affine } from "../geometry/affine";
import { roundInt } from "../geometry/numbers";
import { glyphMask, SUBPIXEL_POSITIONS } from "../glyphs/glyph-masks";
import { MIDDLE_TONE, toneOf } from "../glyphs/text-contrast";
import { PathData } from "../paths/path-data";
import { ResourceKind } from "../protocol";
import { findGlyph, Resource } from "../resources";
import { releaseScratch, scratchMark } from "../scratch";
import { Shape } from "../shapes/shape";
import { DrawState } from "./draw-state";
import { playNested } from "./player";

/** In pixels to the em. Larger glyphs are filled as paths. */
const LARGEST_CACHED_SIZE: f64 = 256;
/** No glyph's ink lies more ems than this from its origin. */
const FARTHEST_INK: f64 = 12;

export function fillGlyphs(run: FillGlyphs, state: DrawState): void {
  const blitter = state.paintingBlitterWithin(state.clip);
  if (blitter === null) return;
  const toRaster = state.transform.translated(run.x, run.y);
  const scaleX = <f32>(toRaster.a * run.size);
  const scaleY = <f32>(toRaster.d * run.size);
  const size = toRaster.largestScale * abs(run.size);
  const usesMasks = toRaster.isUpright && size <= LARGEST_CACHED_SIZE;
  const tone = state.paint === null ? toneOf(state.color) : MIDDLE_TONE;
  const left = blitter.left - FARTHEST_INK * size;
  const right = blitter.right + FARTHEST_INK * size;

  for (let i = 0, count = run.glyphCount; i < count; i++) {
    const item = run.firstGlyph.plus(i);
    const x = toRaster.mapX(item.x, item.y);
    const glyph = x > left && x < right ? findGlyph(item.id) : null;
    if (glyph === null) continue;
    const exactY = toRaster.mapY(item.x, item.y);
    const row = roundInt(exactY);
    const position = roundInt(x * SUBPIXEL_POSITIONS);
    const isOutline = glyph.kind === ResourceKind.OutlineGlyph;
    const mask =
      usesMasks && isOutline ? glyphMask(glyph, scaleX, scaleY, position & (SUBPIXEL_POSITIONS - 1), tone) : null;
    if (mask !== null) blitter.coverCached(mask, position >> ctz(SUBPIXEL_POSITIONS), row);
    // Upright text keeps its baseline on a pixel's edge, which keeps it crisp.
    else drawUncachedGlyph(glyph, toRaster, run.size, x, toRaster.isUpright ? row : exactY, state);
  }
}

function drawUncachedGlyph(glyph: Resource, toRaster: Affine, size: f64, x: f64, y: f64, state: DrawState): void {
  const mark = scratchMark();
  const fromEms = Affine.of(toRaster.a * size, toRaster.b * size, toRaster.c * size, toRaster.d * size, x, y);
  if (glyph.kind === ResourceKind.ColorGlyph) playNested(glyph.content, glyph.contentEnd, state, fromEms);
  else state.fill(Shape.filledPath(PathData.between(glyph.content, glyph.contentEnd), FillRule.NonZero, fromEms));
  releaseScratch(mark);
}

export function strokeGlyphs(run: StrokeGlyphs, state: DrawState): void {
  const pen = state.pen;
  if (pen === null) return;
  for (let i = 0; i < run.glyphCount; i++) {
    const item = run.firstGlyph.plus(i);
    const glyph = findGlyph(item.id);
    if (glyph === null || glyph.kind !== ResourceKind.OutlineGlyph) continue;
    const mark = scratchMark();
    const fromEms = Affine.of(run.size, 0, 0, run.size, <f64>run.x + item.x, <f64>run.y + item.y);
    state.fill(Shape.strokedPath(PathData.between(glyph.content, glyph.contentEnd), fromEms, pen, state.transform));
    releaseScratch(mark);
  }
}
