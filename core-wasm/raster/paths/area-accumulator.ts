// Exact area coverage. Each edge adds, to the cells that it crosses, how much the coverage changes from the pixel on
// their left. A row's running sum is then its coverage, and only the strips that edges touched need summing: what
// lies between them is one solid span. Cells are integers that depend on the edge alone, so a pixel gets the same
// value wherever the window around it starts.

import { FillRule } from "../../display-list/vocabulary";
import { Blitter } from "../blitter";
import { clamp, Doubles, FAR, nearestInt, roundInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { Floats, fadeColor, Quad } from "../pixels/quad";
import { blendColorSpan } from "../pixels/spans";
import { take, takeSmall } from "../scratch";

/** A strip is eight cells, one vector, and a row's strips are the bits of a u64. */
export const WINDOW_SIZE = 512;
const FULL = 256;
/** In pixels. An upright edge is taken to lean this much, which spares it a case of its own. */
const SHORTEST_RUN: f32 = 1.0 / 1024;

/** Both are all zero between shapes. */
let cells: usize = 0;
let touchedStrips: usize = 0;

export function setUpAccumulator(): void {
  cells = takeSmall((WINDOW_SIZE + 8) * WINDOW_SIZE * 2);
  touchedStrips = takeSmall(WINDOW_SIZE * 8);
}

/** Collects outlines in raster space, for one window of a blitter's bounds at a time. */
@unmanaged
export class AreaAccumulator extends PixelRect {
  private penX: f64;
  private penY: f64;
  private startX: f64;
  private startY: f64;
  private blitter: Blitter;
  private rule: FillRule;
  private rowBytes: i32;
  private coverage: usize;

  /** Add the same outlines for as long as `nextWindow` is true. */
  static filling(blitter: Blitter, rule: FillRule): AreaAccumulator {
    const area = take<AreaAccumulator>();
    area.blitter = blitter;
    area.rule = rule;
    area.coverage = takeSmall(WINDOW_SIZE);
    area.setEdges(blitter.right, blitter.top, blitter.right, blitter.top);
    area.penX = area.penY = area.startX = area.startY = 0;
    return area;
  }

  /** Paints the window that was collected, and moves on. Returns false after the last. */
  nextWindow(): bool {
    this.close();
    const isPlainColor = this.blitter.isPlainColor;
    for (let y = this.top; y < this.bottom; y++) {
      if (isPlainColor) this.sweepRowInColor(y);
      else this.sweepRow(y);
    }
    const bounds = this.blitter;
    const startsRow = this.right === bounds.right;
    const left = startsRow ? bounds.left : this.right;
    const top = startsRow ? this.bottom : this.top;
    this.setEdges(left, top, min(left + WINDOW_SIZE, bounds.right), min(top + WINDOW_SIZE, bounds.bottom));
    // A spare strip takes what an edge adds beyond the last column.
    this.rowBytes = ((this.width + 15) & ~7) << 1;
    return !this.isEmpty;
  }

  moveTo(x: f64, y: f64): void {
    this.close();
    this.startX = this.penX = clamp(x, -FAR, FAR);
    this.startY = this.penY = clamp(y, -FAR, FAR);
  }

  lineTo(x: f64, y: f64): void {
    const fromX = this.penX;
    const fromY = this.penY;
    this.penX = x = clamp(x, -FAR, FAR);
    this.penY = y = clamp(y, -FAR, FAR);
    if (fromY < y) this.addEdge(fromX, fromY, x, y, 1);
    else if (fromY > y) this.addEdge(x, y, fromX, fromY, -1);
  }

  @inline glideTo(x: f64, y: f64): void {
    this.lineTo(x, y);
  }

  close(): void {
    this.lineTo(this.startX, this.startY);
  }

  /** Whether a curve within these edges may be replaced by any other between its ends. */
  misses(left: f64, top: f64, right: f64, bottom: f64): bool {
    return right < this.left - 1 || bottom < this.top - 1 || left > this.right + 1 || top > this.bottom + 1;
  }

  private addEdge(x0: f64, y0: f64, x1: f64, y1: f64, winding: i32): void {
    const windowTop = <f64>this.top;
    const windowBottom = <f64>this.bottom;
    if (y1 <= windowTop || y0 >= windowBottom || (x0 >= this.right && x1 >= this.right)) return;
    const slope = (x1 - x0) / (y1 - y0);
    if (!isFinite(slope)) return;
    if (this.blitter.isAliased) {
      this.addAliasedEdge(x0, y0, slope, y1, winding);
      return;
    }
    const end = y1 < windowBottom ? y1 : windowBottom;
    let y = y0 > windowTop ? y0 : windowTop;
    if (x0 < this.left - 1 && x1 < this.left - 1) {
      this.addEdgeOnLeft(nearestInt(y * FULL) - this.top * FULL, nearestInt(end * FULL) - this.top * FULL, winding);
      return;
    }
    let x = x0 + (y - y0) * slope;
    let level = nearestInt(y * FULL);
    let rowBottom = floor(y) + 1;
    let row = nearestInt(rowBottom) - 1 - this.top;
    do {
      y = Doubles.least(rowBottom, end);
      const nextX = x0 + (y - y0) * slope;
      const nextLevel = nearestInt(y * FULL);
      this.addCrossing(row++, Doubles.least(x, nextX), <f32>abs(nextX - x), (nextLevel - level) * winding);
      x = nextX;
      level = nextLevel;
      rowBottom += 1;
    } while (y < end);
  }

  /** Of an edge that is left of the window, only the height counts. Levels are in `FULL`ths of a row, from its top. */
  private addEdgeOnLeft(level: i32, endLevel: i32, winding: i32): void {
    for (let row = level / FULL; level < endLevel; row++) {
      const nextLevel = min((row + 1) * FULL, endLevel);
      const firstCell = cells + row * this.rowBytes;
      store<i16>(firstCell, load<i16>(firstCell) + (nextLevel - level) * winding);
      store<u8>(touchedStrips + (row << 3), load<u8>(touchedStrips + (row << 3)) | 1);
      level = nextLevel;
    }
  }

  /** A pixel is inside if its centre is, so of two shapes that share an edge just one gets it. */
  private addAliasedEdge(x0: f64, y0: f64, slope: f64, y1: f64, winding: i32): void {
    for (let y = max(roundInt(y0), this.top); y < min(roundInt(y1), this.bottom); y++) {
      this.addCrossing(y - this.top, floor(x0 + (y + 0.5 - y0) * slope + 0.5), 0, winding * FULL);
    }
  }

  /**
   * The part of an edge within one row, whose signed height is out of `FULL`. The lanes are four cells: how far each
   * one's right side lies past `left`, and from that the mean, along the edge, of how much of it lies right of the edge.
   */
  @inline private addCrossing(row: i32, left: f64, run: f32, height: i32): void {
    const leftCell = floor(left);
    const origin = nearestInt(leftCell) - this.left;
    const first = max(origin, 0);
    const width = this.width;
    if (first >= width) return;
    const zero = f32x4.splat(0);
    const runs = f32x4.pmax(f32x4.splat(SHORTEST_RUN), f32x4.splat(run));
    const perArea = f32x4.div(f32x4.convert_i32x4_s(i32x4.splat(height)), runs);
    const fraction = f32x4.splat(<f32>(left - leftCell));
    const rowCells = cells + row * this.rowBytes;
    let column = first;
    let totals = i32x4.splat(0);
    let isCrossed: bool;
    do {
      const sides = i32x4.add(i32x4.splat(column - origin), i32x4(1, 2, 3, 4));
      const distances = f32x4.sub(f32x4.convert_i32x4_s(sides), fraction);
      const wholly = f32x4.pmin(runs, f32x4.pmax(zero, f32x4.sub(distances, f32x4.splat(1))));
      const partly = f32x4.pmin(runs, distances);
      const meanShare = f32x4.sub(distances, f32x4.mul(f32x4.add(wholly, partly), f32x4.splat(0.5)));
      const area = Floats.multiplyAdd(f32x4.sub(partly, wholly), meanShare, wholly);
      const before = totals;
      // Adding 1.5 × 2^23 leaves the nearest integer in the low 16 bits.
      totals = Floats.multiplyAdd(area, perArea, f32x4.splat(12582912));
      const changes = i32x4.sub(totals, v128.shuffle<i32>(before, totals, 3, 4, 5, 6));
      const packed = i8x16.swizzle(changes, i8x16(0, 1, 4, 5, 8, 9, 12, 13, 0, 0, 0, 0, 0, 0, 0, 0));
      const address = rowCells + (column << 1);
      v128.store64_lane(address, i16x8.add(v128.load64_zero(address), packed), 0);
      column += 4;
      isCrossed = i16x8.extract_lane_s(totals, 6) === height;
    } while (!isCrossed && column < width);
    const last = clamp(origin + nearestInt(floor(left - leftCell + run + SHORTEST_RUN * 2)) + 1, first, width - 1);
    const strips = ((<u64>2) << (last >> 3)) - ((<u64>1) << (first >> 3));
    store<u64>(touchedStrips + (row << 3), load<u64>(touchedStrips + (row << 3)) | strips);
  }

  /** Hands the blitter each run of touched strips, and each gap between two runs. */
  private sweepRow(y: i32): void {
    let strips = this.takeStrips(y);
    const rowCells = cells + (y - this.top) * this.rowBytes;
    let winding = i16x8.splat(0);
    let column = 0;
    while (strips !== 0) {
      const start = (<i32>ctz(strips)) << 3;
      this.coverGap(y, column, start, winding);
      // Adding the lowest bit carries through its run of ones, to the first strip that is untouched.
      const carried = strips + (strips & -strips);
      strips &= carried;
      column = (<i32>ctz(carried)) << 3;
      for (let i = start; i < column; i += 8) {
        const sums = Strip.take(rowCells + (i << 1), winding);
        v128.store64_lane(this.coverage + i, this.coverageOf(sums), 0);
        winding = Strip.last(sums);
      }
      this.blitter.coverMask(this.left + start, y, min(column, this.width) - start, this.coverage + start);
    }
    this.coverGap(y, column, this.width, winding);
  }

  /** The same pixels as `sweepRow` gives for a plain colour, blended straight from the sums. */
  private sweepRowInColor(y: i32): void {
    let strips = this.takeStrips(y);
    if (strips === 0) return;
    const rowCells = cells + (y - this.top) * this.rowBytes;
    const pixels = this.blitter.surface.at(this.left, y);
    const color = this.blitter.color;
    const source = i32x4.splat(color);
    const width = this.width;
    let winding = i16x8.splat(0);
    do {
      const column = (<i32>ctz(strips)) << 3;
      const sums = Strip.take(rowCells + (column << 1), winding);
      const coverage = this.coverageOf(sums);
      const address = pixels + (column << 2);
      const first = Quad.overThrough(source, coverage, v128.load(address));
      const second = Quad.overThrough(source, i64x2.shr_u(coverage, 32), v128.load(address, 16));
      Quad.storeFirst(address, first, width - column);
      if (width - column > 4) Quad.storeFirst(address + 16, second, width - column - 4);
      winding = Strip.last(sums);
      strips &= strips - 1;
      const gap = min((<i32>ctz(strips)) << 3, width) - column - 8;
      const alpha = i8x16.extract_lane_u(coverage, 7);
      if (min(gap, alpha) > 0) blendColorSpan(address + 32, gap, fadeColor(color, alpha));
    } while (strips !== 0);
  }

  /** Which strips of a row are touched. It also clears the spare one. */
  @inline private takeStrips(y: i32): u64 {
    const row = y - this.top;
    const strips = load<u64>(touchedStrips + (row << 3));
    store<u64>(touchedStrips + (row << 3), 0);
    v128.store(cells + (row + 1) * this.rowBytes - 16, i16x8.splat(0));
    return strips;
  }

  @inline private coverGap(y: i32, start: i32, end: i32, winding: v128): void {
    const alpha = i8x16.extract_lane_u(this.coverageOf(winding), 0);
    if (alpha !== 0) this.blitter.coverSpan(this.left + start, y, end - start, alpha);
  }

  /** From eight 16-bit windings to eight bytes. */
  @inline private coverageOf(windings: v128): v128 {
    let magnitudes = i16x8.abs(windings);
    if (this.rule === FillRule.EvenOdd) {
      const phase = v128.and(magnitudes, i16x8.splat(<i16>(2 * FULL - 1)));
      magnitudes = i16x8.min_s(phase, i16x8.sub(i16x8.splat(<i16>(2 * FULL)), phase));
    }
    return i8x16.narrow_i16x8_u(magnitudes, magnitudes);
  }
}

/** The lanes are eight cells. */
class Strip {
  /** Clears the cells, and gives each one plus all before it: first within each half, then across the two. */
  @inline static take(address: usize, winding: v128): v128 {
    const changes = v128.load(address);
    v128.store(address, i16x8.splat(0));
    const pairs = i16x8.add(changes, i64x2.shl(changes, 16));
    const halves = i16x8.add(pairs, i64x2.shl(pairs, 32));
    const carried = i8x16.swizzle(halves, i8x16(-1, -1, -1, -1, -1, -1, -1, -1, 6, 7, 6, 7, 6, 7, 6, 7));
    return i16x8.add(i16x8.add(halves, carried), winding);
  }

  @inline static last(sums: v128): v128 {
    return v128.shuffle<i16>(sums, sums, 7, 7, 7, 7, 7, 7, 7, 7);
  }
}
