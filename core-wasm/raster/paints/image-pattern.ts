import { Affine } from "../geometry/affine";
import { isWhole } from "../geometry/box";
import { ceilInt, clamp, FAR, nearestInt, roundInt } from "../geometry/numbers";
import { copySpan, fillSpan } from "../pixels/spans";
import { Surface } from "../pixels/surface";
import { take } from "../scratch";
import { Shader } from "./shader";

const MOST_SAMPLES_ACROSS = 4;

/** What lies beyond an image along one axis. */
export enum Beyond {
  Edge,
  Nothing,
  Repeat,
}

/** One axis of a pattern, in source pixels from the image's corner. */
@unmanaged
export class PatternAxis {
  size: i32;
  /** The size and the gap after it. */
  period: f64;
  beyond: Beyond;
  /** What `locate` found: two neighbouring pixels, and the second one's weight out of 256. */
  near: i32;
  far: i32;
  weight: i32;

  static of(size: i32, gap: f64, beyond: Beyond): PatternAxis {
    const axis = take<PatternAxis>();
    axis.size = size;
    axis.period = size + clamp(gap, 0.0, FAR);
    axis.beyond = beyond;
    return axis;
  }

  get isSeamless(): bool {
    return this.beyond === Beyond.Repeat && this.period === this.size;
  }

  get hasGaps(): bool {
    return this.beyond !== Beyond.Edge && !this.isSeamless;
  }

  /** Returns whether the image shows at `position`. */
  @inline locate(position: f64, isNearest: bool): bool {
    const size = this.size;
    if (this.beyond === Beyond.Repeat) position -= floor(position / this.period) * this.period;
    const shows = (position >= 0 && position < size) || !this.hasGaps;
    const inside = clamp<f64>(position, 0, size);
    const corner = isNearest ? floor(inside) : inside - 0.5;
    const near = nearestInt(floor(corner));
    const wraps = this.isSeamless;
    this.weight = nearestInt((corner - near) * 256);
    this.near = near < 0 ? (wraps ? size - 1 : 0) : min(near, size - 1);
    this.far = near + 1 < size ? near + 1 : wraps ? 0 : size - 1;
    return shows;
  }

  /** Where a whole position falls in its period. Outside 0 to `size`, nothing shows. */
  phaseOf(position: i32): i32 {
    if (this.beyond !== Beyond.Repeat) return position;
    const period = nearestInt(this.period);
    return ((position % period) + period) % period;
  }
}

/** An image under any transform, alone or repeated. */
@unmanaged
export class ImagePattern extends Shader {
  private source: Surface;
  private toSource: Affine;
  private across: PatternAxis;
  private down: PatternAxis;
  private isNearest: bool;
  /** A shrunk image takes several samples along each side of a pixel. */
  private samples: i32;

  /** `toSource` gives positions from the source's corner. */
  static of(source: Surface, toSource: Affine, across: PatternAxis, down: PatternAxis, isNearest: bool): ImagePattern {
    const pattern = take<ImagePattern>();
    pattern.source = source;
    pattern.toSource = toSource;
    pattern.across = across;
    pattern.down = down;
    pattern.isNearest = isNearest;
    pattern.samples = isNearest ? 1 : clamp(ceilInt(toSource.largestScale - 0.5), 1, MOST_SAMPLES_ACROSS);
    pattern.isOpaque = source.isOpaque && !across.hasGaps && !down.hasGaps;
    const copies = movesByWholePixels(toSource) && isWhole(across.period) && isWhole(down.period);
    pattern.shadeRow = copies && across.beyond !== Beyond.Edge ? shadeByCopying : shadeBySampling;
    return pattern;
  }

  copyRow(x: i32, y: i32, count: i32, row: usize): void {
    const source = this.source;
    const sourceY = this.down.phaseOf(y + roundInt(this.toSource.f));
    const repeats = this.across.beyond === Beyond.Repeat;
    const period = repeats ? nearestInt(this.across.period) : i32.MAX_VALUE;
    if (<u32>sourceY >= <u32>source.height) {
      fillSpan(row, count, 0);
      return;
    }
    let phase = this.across.phaseOf(x + roundInt(this.toSource.e));
    while (count > 0) {
      const shows = phase >= 0 && phase < source.width;
      const run = min(count, (phase < 0 ? 0 : shows ? source.width : period) - phase);
      if (shows) copySpan(row, source.at(source.left + phase, source.top + sourceY), run);
      else fillSpan(row, run, 0);
      phase = phase + run === period ? 0 : phase + run;
      row += run << 2;
      count -= run;
    }
  }

  sampleRow(x: i32, y: i32, count: i32, row: usize): void {
    const samples = this.samples;
    const step = 1.0 / samples;
    const share = i16x8.splat(<i16>min(32767, 32768 / (samples * samples)));
    for (const end = x + count; x < end; x++, row += 4) {
      let sums = i16x8.splat(0);
      for (let down = step * 0.5; down < 1; down += step) {
        for (let across = step * 0.5; across < 1; across += step) {
          sums = i16x8.add(sums, this.sample(x + across, y + down));
        }
      }
      const channels = i16x8.q15mulr_sat_s(sums, share);
      v128.store32_lane(row, i8x16.narrow_i16x8_u(channels, channels), 0);
    }
  }

  /** The first four 16-bit lanes hold the channels. On the way, the other four hold those of the lower row. */
  @inline private sample(x: f64, y: f64): v128 {
    const across = this.across;
    const down = this.down;
    if (!across.locate(this.toSource.mapX(x, y), this.isNearest)) return i16x8.splat(0);
    if (!down.locate(this.toSource.mapY(x, y), this.isNearest)) return i16x8.splat(0);
    const source = this.source;
    const upper = source.at(source.left, source.top + down.near);
    const lower = source.at(source.left, source.top + down.far);
    const near = v128.load32_lane(lower + (across.near << 2), v128.load32_zero(upper + (across.near << 2)), 1);
    const far = v128.load32_lane(lower + (across.far << 2), v128.load32_zero(upper + (across.far << 2)), 1);
    const rows = mixChannels(i16x8.extend_low_i8x16_u(near), i16x8.extend_low_i8x16_u(far), across.weight);
    return mixChannels(rows, v128.shuffle<i64>(rows, rows, 1, 1), down.weight);
  }
}

function mixChannels(from: v128, to: v128, weight: i32): v128 {
  const change = i16x8.mul(i16x8.sub(to, from), i16x8.splat(<i16>weight));
  return i16x8.shr_u(i16x8.add(i16x8.add(i16x8.shl(from, 8), change), i16x8.splat(128)), 8);
}

/** Whether each target pixel is one source pixel, across the widest screens. */
export function movesByWholePixels(toSource: Affine): bool {
  const distortion = abs(toSource.a - 1) + abs(toSource.b) + abs(toSource.c) + abs(toSource.d - 1);
  return distortion < 1e-6 && isWhole(toSource.e) && isWhole(toSource.f);
}

function shadeByCopying(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  changetype<ImagePattern>(shader).copyRow(x, y, count, row);
  return row;
}

function shadeBySampling(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  changetype<ImagePattern>(shader).sampleRow(x, y, count, row);
  return row;
}
