// Upright images. A target pixel averages the source under it, over at least one source pixel: that is bilinear
// interpolation when enlarging, and an area average when shrinking. Weights sum to 256.

import { Affine } from "../geometry/affine";
import { ceilInt, clamp, floorInt, nearestInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { Quad } from "../pixels/quad";
import { Surface } from "../pixels/surface";
import { take, takeScratch } from "../scratch";
import { Shader } from "./shader";

/** Which source pixels, along one axis, make up each target pixel. */
@unmanaged
class AxisFilter {
  /** The source pixels that the latest `aim` found. */
  first: i32;
  count: i32;
  scale: f64;
  private shift: f64;
  private low: f64;
  private high: f64;
  private isNearest: bool;
  private start: f64;
  private end: f64;

  static of(scale: f64, shift: f64, low: i32, high: i32, isNearest: bool): AxisFilter {
    const filter = take<AxisFilter>();
    filter.scale = scale;
    filter.shift = shift;
    filter.low = low;
    filter.high = high;
    filter.isNearest = isNearest;
    return filter;
  }

  get mostTaps(): i32 {
    return this.isNearest ? 1 : ceilInt(clamp(abs(this.scale), 1.0, this.high - this.low)) + 1;
  }

  aim(target: i32): void {
    const center = (target + 0.5) * this.scale + this.shift;
    const reach = max(abs(this.scale), 1.0) * 0.5;
    this.start = clamp(this.isNearest ? floor(center) : center - reach, this.low, this.high - 1);
    this.end = clamp(this.isNearest ? this.start : center + reach, this.start + 1, this.high);
    this.first = floorInt(this.start);
    this.count = min(ceilInt(this.end) - this.first, this.mostTaps);
  }

  /** Differences of rounded sums, so that the weights add up exactly. */
  weight(tap: i32): i32 {
    return this.weightBefore(tap + 1) - this.weightBefore(tap);
  }

  private weightBefore(tap: i32): i32 {
    if (tap >= this.count) return 256;
    return nearestInt(clamp((this.first + tap - this.start) / (this.end - this.start), 0.0, 1.0) * 256);
  }
}

@unmanaged
export class ScaledImage extends Shader {
  private source: Surface;
  private rows: AxisFilter;
  private bounds: PixelRect;
  /** For each target column and three more, its first source column. */
  private firstColumns: usize;
  /** For each target column, `pairs` vectors that each weigh the channels of two source pixels. */
  private columnWeights: usize;
  private pairs: i32;
  /** When shrinking: one row of the source's width, and the weights of the rows that are averaged into it. */
  private averagedRow: usize;
  private rowWeights: usize;
  /** When enlarging: an even and an odd source row at the target's width, each after a vector that holds its y. */
  private stretchedRows: usize;

  /** `toSource` is upright. Null if the tables do not fit. */
  static of(source: Surface, toSource: Affine, isNearest: bool, bounds: PixelRect): ScaledImage | null {
    const image = take<ScaledImage>();
    const columns = AxisFilter.of(toSource.a, toSource.e, source.left, source.right, isNearest);
    image.rows = AxisFilter.of(toSource.d, toSource.f, source.top, source.bottom, isNearest);
    image.source = source;
    image.bounds = bounds;
    image.isOpaque = source.isOpaque;
    image.pairs = (columns.mostTaps + 1) >> 1;
    image.firstColumns = takeScratch((bounds.width + 3) << 2);
    image.columnWeights = takeScratch((<i64>(bounds.width + 3) * image.pairs) << 4);
    image.averagedRow = takeScratch((<i64>(source.width + image.pairs * 2 + 8)) << 2);
    image.rowWeights = takeScratch((<i64>image.rows.mostTaps) << 1);
    image.stretchedRows = takeScratch((bounds.width + 8) << 3);
    if (!(image.firstColumns && image.columnWeights && image.averagedRow && image.rowWeights && image.stretchedRows)) {
      return null;
    }
    image.weighColumns(columns);
    for (let parity = 0; parity < 2; parity++) store<i32>(image.stretchedRowSlot(parity), i32.MIN_VALUE);
    image.shadeRow = image.rows.mostTaps <= 2 && image.pairs === 1 ? shadeEnlarged : shadeShrunk;
    return image;
  }

  /** Columns first, since many target rows share each source row. */
  enlarge(x: i32, y: i32, count: i32, row: usize): usize {
    const rows = this.rows;
    rows.aim(y);
    const offset = (x - this.bounds.left) << 2;
    const upper = this.stretchedRow(rows.first) + offset;
    if (rows.count === 1) return upper;
    const lower = this.stretchedRow(rows.first + 1) + offset;
    const factors = i16x8.splat(<i16>rows.weight(1));
    let i = 0;
    do {
      Quad.storeFirst(row + i, Quad.mix(v128.load(upper + i), v128.load(lower + i), factors), count);
      i += 16;
      count -= 4;
    } while (count > 0);
    return row;
  }

  /** Rows first, since that takes four pixels at a time. */
  shrink(x: i32, y: i32, count: i32, row: usize): usize {
    const column = x - this.bounds.left;
    const oneEnd = load<i32>(this.firstColumns + (column << 2));
    const otherEnd = load<i32>(this.firstColumns + ((column + count - 1) << 2));
    const rowOrigin = this.averagedRow - (this.source.left << 2);
    this.averageRows(
      y,
      min(oneEnd, otherEnd),
      min(max(oneEnd, otherEnd) + this.pairs * 2, this.source.right),
      rowOrigin,
    );
    this.resampleColumns(rowOrigin, column, count, row);
    return row;
  }

  private weighColumns(columns: AxisFilter): void {
    let weights = this.columnWeights;
    for (let i = 0; i < this.bounds.width + 3; i++) {
      columns.aim(this.bounds.left + i);
      store<i32>(this.firstColumns + (i << 2), columns.first);
      for (let tap = 0; tap < this.pairs * 2; tap++, weights += 8) {
        v128.store64_lane(weights, i16x8.splat(<i16>columns.weight(tap)), 0);
      }
    }
  }

  private stretchedRowSlot(y: i32): usize {
    return this.stretchedRows + (y & 1) * ((this.bounds.width + 8) << 2);
  }

  private stretchedRow(y: i32): usize {
    const slot = this.stretchedRowSlot(y);
    if (load<i32>(slot) !== y) this.resampleColumns(this.source.at(0, y), 0, this.bounds.width, slot + 16);
    store<i32>(slot, y);
    return slot + 16;
  }

  private averageRows(y: i32, left: i32, right: i32, rowOrigin: usize): void {
    const rows = this.rows;
    rows.aim(y);
    const weights = this.rowWeights;
    const weightsEnd = weights + (rows.count << 1);
    for (let tap = 0; tap < rows.count; tap++) store<i16>(weights + (tap << 1), rows.weight(tap));
    const stride = this.source.stride;
    const firstRow = this.source.at(0, rows.first);
    let x = left << 2;
    // Eight pixels at a time, two to a vector.
    do {
      let a = i16x8.splat(128);
      let b = a;
      let c = a;
      let d = a;
      let address = firstRow + x;
      let weight = weights;
      do {
        const factors = v128.load16_splat(weight);
        a = i16x8.add(a, i16x8.mul(v128.load8x8_u(address), factors));
        b = i16x8.add(b, i16x8.mul(v128.load8x8_u(address, 8), factors));
        c = i16x8.add(c, i16x8.mul(v128.load8x8_u(address, 16), factors));
        d = i16x8.add(d, i16x8.mul(v128.load8x8_u(address, 24), factors));
        weight += 2;
        address += stride;
      } while (weight < weightsEnd);
      v128.store(rowOrigin + x, i8x16.narrow_i16x8_u(i16x8.shr_u(a, 8), i16x8.shr_u(b, 8)));
      v128.store(rowOrigin + x, i8x16.narrow_i16x8_u(i16x8.shr_u(c, 8), i16x8.shr_u(d, 8)), 16);
      x += 32;
    } while (x < right << 2);
  }

  /** Four pixels at a time. Until the end, each has a vector that holds the channels of two neighbouring source pixels. */
  private resampleColumns(rowOrigin: usize, column: i32, count: i32, row: usize): void {
    const weightBytes = this.pairs << 4;
    let weights = this.columnWeights + column * weightBytes;
    let firstColumn = this.firstColumns + (column << 2);
    do {
      const first = rowOrigin + (load<i32>(firstColumn) << 2);
      const second = rowOrigin + (load<i32>(firstColumn, 4) << 2);
      const third = rowOrigin + (load<i32>(firstColumn, 8) << 2);
      const fourth = rowOrigin + (load<i32>(firstColumn, 12) << 2);
      let a = i16x8.splat(64);
      let b = a;
      let c = a;
      let d = a;
      let offset = 0;
      do {
        a = i16x8.add(a, i16x8.mul(v128.load8x8_u(first + offset), v128.load(weights)));
        b = i16x8.add(b, i16x8.mul(v128.load8x8_u(second + offset), v128.load(weights + weightBytes)));
        c = i16x8.add(c, i16x8.mul(v128.load8x8_u(third + offset), v128.load(weights + 2 * weightBytes)));
        d = i16x8.add(d, i16x8.mul(v128.load8x8_u(fourth + offset), v128.load(weights + 3 * weightBytes)));
        offset += 8;
        weights += 16;
      } while (offset << 1 < weightBytes);
      Quad.storeFirst(row, i8x16.narrow_i16x8_u(inline.always(sumHalves(a, b)), inline.always(sumHalves(c, d))), count);
      weights += 3 * weightBytes;
      firstColumn += 16;
      row += 16;
      count -= 4;
    } while (count > 0);
  }
}

function sumHalves(a: v128, b: v128): v128 {
  return i16x8.shr_u(i16x8.add(v128.shuffle<i64>(a, b, 0, 2), v128.shuffle<i64>(a, b, 1, 3)), 8);
}

function shadeEnlarged(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  return changetype<ScaledImage>(shader).enlarge(x, y, count, row);
}

function shadeShrunk(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  return changetype<ScaledImage>(shader).shrink(x, y, count, row);
}
