import { FilterKind } from "../../display-list/vocabulary";
import { BlurEdge } from "../filters/blur";
import { ColorMatrix } from "../filters/color-filters";
import { fillSpan } from "../pixels/spans";
import { Surface } from "../pixels/surface";
import { releaseScratch, scratchMark, takeSmall } from "../scratch";
import { applyFilters, drawQuads } from "./draw-quads";
import { Fields } from "./fields";
import { TargetField } from "./quad-list";
import { writeOut } from "./write-out";

/** Draws a rectangle of a target. It must be small: it is put together in scratch memory, within the cache. */
export function compositeBand(target: usize, x: i32, y: i32, width: i32, height: i32): void {
  const mark = scratchMark();
  const fields = Fields.at(target);
  // An odd number of cache lines, so that the pixels of a column do not all compete for one set of the cache.
  const stride = (((width + 15) >> 4) | 1) << 6;
  const pixels = (takeSmall(stride * height + 64) + 63) & ~63;
  if (fields.double(TargetField.Background) >= 0)
    fillSpan(pixels, (stride * height) >> 2, fields.int(TargetField.Background));
  const band = Surface.over(pixels, stride, x, y, width, height);
  drawQuads(Fields.at(fields.int(TargetField.Quads)), Fields.at(fields.int(TargetField.QuadsEnd)), band);
  writeOut(band, fields);
  releaseScratch(mark);
}

/** Filters a surface whose rows have no gaps. A blur finds either nothing or a mirror image beyond its edges. */
export function filterSurface(pixels: usize, width: i32, height: i32, filters: usize, count: i32, mirrors: bool): void {
  const mark = scratchMark();
  const surface = Surface.over(pixels, width << 2, 0, 0, width, height);
  applyFilters(Fields.at(filters), count, surface, mirrors ? BlurEdge.Mirror : BlurEdge.Transparent);
  releaseScratch(mark);
}

/** The address of three rows of four floats, as `ColorMatrix` has them. They last until the next call. */
export function colorMatrixOf(kind: FilterKind, amount: f32): usize {
  const mark = scratchMark();
  const matrix = ColorMatrix.of(kind, amount);
  releaseScratch(mark);
  return changetype<usize>(matrix);
}
