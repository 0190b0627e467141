import { clamp, FAR, nearestInt } from "../geometry/numbers";
import { Floats } from "../pixels/quad";
import { take, takeSmall } from "../scratch";

/** The most pixels that one `locate` takes. */
export const RUN_PIXELS = 128;
/** Adding it to a float within ±2^22 leaves the nearest integer in the low bits. */
const ROUNDER: f32 = 12582912;

/** What lies beyond an image along one axis. */
export enum Beyond {
  Edge,
  Nothing,
  Repeat,
}

/** Where four neighbouring pixels fall along one axis. */
@unmanaged
export class Taps {
  /** The byte offsets of the source pixels on either side, and the factors for mixing them. */
  near: v128;
  far: v128;
  factors: v128;
  /** All ones where the image shows. */
  shows: v128;

  @inline static gather(corner: usize, rows: v128, columns: v128): v128 {
    const offsets = i32x4.add(rows, columns);
    let pixels = v128.load32_zero(corner + i32x4.extract_lane(offsets, 0));
    pixels = v128.load32_lane(corner + i32x4.extract_lane(offsets, 1), pixels, 1);
    pixels = v128.load32_lane(corner + i32x4.extract_lane(offsets, 2), pixels, 2);
    return v128.load32_lane(corner + i32x4.extract_lane(offsets, 3), pixels, 3);
  }

  @inline get next(): Taps {
    return changetype<Taps>(changetype<usize>(this) + offsetof<Taps>());
  }
}

/** One axis of a pattern, in source pixels from the image's corner. */
@unmanaged
export class PatternAxis {
  size: i32;
  /** The size and the gap after it. */
  period: f64;
  beyond: Beyond;
  private taps: Taps;

  static of(size: i32, gap: f64, beyond: Beyond): PatternAxis {
    const axis = take<PatternAxis>();
    axis.size = size;
    axis.period = size + clamp(gap, 0.0, FAR);
    axis.beyond = beyond;
    axis.taps = changetype<Taps>(takeSmall((RUN_PIXELS >> 2) * <i32>offsetof<Taps>()));
    return axis;
  }

  get isSeamless(): bool {
    return this.beyond === Beyond.Repeat && this.period === this.size;
  }

  get hasGaps(): bool {
    return this.beyond !== Beyond.Edge && !this.isSeamless;
  }

  /** For `count` pixels from `x` on, where pixel 0 falls at `start`. A source pixel is `pitch` bytes from the next. */
  locate(start: f64, step: f64, x: i32, count: i32, pitch: i32, isNearest: bool): Taps {
    const repeats = this.beyond === Beyond.Repeat;
    const starts = f32x4.splat(<f32>(repeats ? start - floor(start / this.period) * this.period : start));
    const steps = f32x4.splat(<f32>step);
    const period = f32x4.splat(repeats ? <f32>this.period : 0);
    const frequency = f32x4.splat(<f32>(1 / this.period));
    const size = f32x4.splat(<f32>this.size);
    const last = i32x4.splat(this.size - 1);
    const zero = i32x4.splat(0);
    const beforeFirst = this.isSeamless ? last : zero;
    const afterLast = this.isSeamless ? zero : last;
    const alwaysShows = i32x4.splat(this.hasGaps ? 0 : -1);
    const pitches = i32x4.splat(pitch);
    const rounder = f32x4.splat(ROUNDER);
    let columns = f32x4.add(f32x4.splat(<f32>x), f32x4(0, 1, 2, 3));
    let taps = this.taps;
    do {
      const unwrapped = Floats.multiplyAdd(columns, steps, starts);
      const position = f32x4.sub(unwrapped, f32x4.mul(f32x4.floor(f32x4.mul(unwrapped, frequency)), period));
      // The order of the operands turns NaN into 0.
      const inside = f32x4.pmin(size, f32x4.pmax(zero, position));
      const corner = isNearest ? f32x4.floor(inside) : f32x4.sub(inside, f32x4.splat(0.5));
      const whole = f32x4.floor(corner);
      const near = i32x4.min_s(i32x4.sub(f32x4.add(whole, rounder), rounder), last);
      const far = v128.bitselect(afterLast, i32x4.add(near, i32x4.splat(1)), i32x4.eq(near, last));
      const weights = Floats.multiplyAdd(f32x4.sub(corner, whole), f32x4.splat(256), rounder);
      taps.near = i32x4.mul(v128.bitselect(beforeFirst, near, i32x4.shr_s(near, 31)), pitches);
      taps.far = i32x4.mul(far, pitches);
      taps.factors = i8x16.swizzle(weights, i8x16(0, 1, 0, 1, 4, 5, 4, 5, 8, 9, 8, 9, 12, 13, 12, 13));
      taps.shows = v128.or(alwaysShows, v128.and(f32x4.ge(position, zero), f32x4.lt(position, size)));
      columns = f32x4.add(columns, f32x4.splat(4));
      taps = taps.next;
      count -= 4;
    } while (count > 0);
    return this.taps;
  }

  /** Where a whole position falls in its period. Outside 0 to `size`, nothing shows. */
  phaseOf(position: i32): i32 {
    if (this.beyond !== Beyond.Repeat) return position;
    const period = nearestInt(this.period);
    return ((position % period) + period) % period;
  }
}
