// Exact area coverage. Each edge adds, to the cells that it crosses, how much the coverage changes from the pixel on
// their left. A row's running sum is then its coverage, and only the strips that edges touched need summing: what
// lies between them is one solid span. Cells are integers that depend on the edge alone, so a pixel gets the same
// value wherever the window around it starts.

import { FillRule } from "../../display-list/vocabulary";
import { Blitter } from "../blitter";
import { clamp, FAR, nearestInt, roundInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { take, takeSmall } from "../scratch";

/** A strip is eight cells, one vector, and a row's strips are the bits of a u64. */
export const WINDOW_SIZE = 512;
const FULL = 256;

/** Both are all zero between shapes. */
let cells: usize = 0;
let touchedStrips: usize = 0;

export function setUpAccumulator(): void {
  cells = takeSmall(WINDOW_SIZE * WINDOW_SIZE * 2);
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
    for (let y = this.top; y < this.bottom; y++) this.sweepRow(y);
    const bounds = this.blitter;
    const startsRow = this.right === bounds.right;
    const left = startsRow ? bounds.left : this.right;
    const top = startsRow ? this.bottom : this.top;
    this.setEdges(left, top, min(left + WINDOW_SIZE, bounds.right), min(top + WINDOW_SIZE, bounds.bottom));
    this.rowBytes = ((this.width + 7) & ~7) << 1;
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
    if (y1 <= windowTop || y0 >= windowBottom || y0 === y1 || (x0 >= this.right && x1 >= this.right)) return;
    const slope = (x1 - x0) / (y1 - y0);
    if (this.blitter.isAliased) {
      // A pixel is inside if its centre is, so of two shapes that share an edge just one gets it.
      for (let y = max(roundInt(y0), this.top); y < min(roundInt(y1), this.bottom); y++) {
        const x = floor(x0 + (y + 0.5 - y0) * slope + 0.5);
        this.addCrossing(y - this.top, x, x, winding * FULL);
      }
      return;
    }
    const end = y1 < windowBottom ? y1 : windowBottom;
    let y = y0 > windowTop ? y0 : windowTop;
    let x = x0 + (y - y0) * slope;
    let level = nearestInt(y * FULL);
    let rowBottom = floor(y) + 1;
    for (let row = nearestInt(rowBottom) - 1 - this.top; y < end; row++, rowBottom += 1) {
      y = rowBottom < end ? rowBottom : end;
      const nextX = x0 + (y - y0) * slope;
      const nextLevel = nearestInt(y * FULL);
      const height = (nextLevel - level) * winding;
      if (slope > 0) this.addCrossing(row, x, nextX, height);
      else this.addCrossing(row, nextX, x, height);
      x = nextX;
      level = nextLevel;
    }
  }

  /** The part of an edge within one row, from `left` to `right`, whose signed height is out of `FULL`. */
  @inline private addCrossing(row: i32, left: f64, right: f64, height: i32): void {
    const width = this.width;
    let cellRight = floor(left) + 1;
    let column = nearestInt(cellRight) - 1 - this.left;
    if (column >= width) return;
    if (column < 0) {
      column = 0;
      cellRight = this.left + 1;
    }
    const firstColumn = column;
    const rowCells = cells + row * this.rowBytes;
    let covered = 0;
    if (right - left > 1e-6 && right > floor(left) + 1) {
      const perArea = height / (right - left);
      for (; cellRight - 1 < right && column < width; cellRight += 1, column++) {
        const total = nearestInt((areaUpTo(cellRight - left) - areaUpTo(cellRight - right)) * perArea);
        addToCell(rowCells, column, total - covered);
        covered = total;
      }
    } else if (cellRight - 1 <= left) {
      covered = nearestInt((cellRight - (left + right) * 0.5) * height);
      addToCell(rowCells, column++, covered);
    }
    if (column < width) addToCell(rowCells, column, height - covered);
    const strips = ((<u64>2) << (min(column, width - 1) >> 3)) - ((<u64>1) << (firstColumn >> 3));
    store<u64>(touchedStrips + (row << 3), load<u64>(touchedStrips + (row << 3)) | strips);
  }

  private sweepRow(y: i32): void {
    const row = y - this.top;
    let strips = load<u64>(touchedStrips + (row << 3));
    if (strips === 0) return;
    store<u64>(touchedStrips + (row << 3), 0);
    const rowCells = cells + row * this.rowBytes;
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
        const sums = i16x8.add(runningSums(v128.load(rowCells + (i << 1))), winding);
        v128.store(rowCells + (i << 1), i16x8.splat(0));
        v128.store64_lane(this.coverage + i, this.coverageOf(sums), 0);
        winding = i16x8.splat(i16x8.extract_lane_s(sums, 7));
      }
      this.blitter.coverMask(this.left + start, y, min(column, this.width) - start, this.coverage + start);
    }
    this.coverGap(y, column, this.width, winding);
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

function addToCell(rowCells: usize, column: i32, change: i32): void {
  store<i16>(rowCells + (column << 1), load<i16>(rowCells + (column << 1)) + change);
}

/** The integral of how much of a pixel lies right of a point, as the point moves `distance` left of its right edge. */
function areaUpTo(distance: f64): f64 {
  return distance <= 0 ? 0 : distance < 1 ? distance * distance * 0.5 : distance - 0.5;
}

/** Each 16-bit lane plus all before it: first within each half, then the low half's total into the high one. */
function runningSums(changes: v128): v128 {
  const pairs = i16x8.add(changes, i64x2.shl(changes, 16));
  const halves = i16x8.add(pairs, i64x2.shl(pairs, 32));
  return i16x8.add(halves, i8x16.swizzle(halves, i8x16(-1, -1, -1, -1, -1, -1, -1, -1, 6, 7, 6, 7, 6, 7, 6, 7)));
}
