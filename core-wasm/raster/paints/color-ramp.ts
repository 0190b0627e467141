import { StopItem } from "../../display-list/generated/operations";
import { GradientAlpha, GradientSpread } from "../../display-list/vocabulary";
import { clamp } from "../geometry/numbers";
import { Floats, premultiplyColor, Quad } from "../pixels/quad";
import { premultiplySpan } from "../pixels/spans";
import { take, takeScratch } from "../scratch";

const FARTHEST_OFFSET: f32 = 1e9;

/** From one stop to the next. Each word holds two 16-bit channels: red and blue, or green and alpha. */
@unmanaged
class Interval {
  redBlue: u32;
  greenAlpha: u32;
  redBlueChange: u32;
  greenAlphaChange: u32;
  start: f32;
  end: f32;
  /** The offset at which the change starts, and what brings the distance from there into 0 to 32,767. */
  anchor: f32;
  scale: f32;

  @inline plus(count: i32): Interval {
    return changetype<Interval>(changetype<usize>(this) + count * INTERVAL_BYTES);
  }

  setColors(from: u32, to: u32): void {
    const channels = i16x8.extend_low_i8x16_u(
      i8x16.swizzle(i32x4(from, to, 0, 0), i8x16(0, 2, 1, 3, 4, 6, 5, 7, 0, 0, 0, 0, 0, 0, 0, 0)),
    );
    v128.store(changetype<usize>(this), i16x8.sub(channels, v128.shuffle<i64>(i64x2.splat(0), channels, 0, 2)));
  }

  /** Writes colours, four to a vector, up to the first offset outside it. Returns how many, which may pass `count`. */
  shade(offsets: usize, count: i32, row: usize): i32 {
    const address = changetype<usize>(this);
    const redBlue = v128.load32_splat(address, offsetof<Interval>("redBlue"));
    const greenAlpha = v128.load32_splat(address, offsetof<Interval>("greenAlpha"));
    const redBlueChange = v128.load32_splat(address, offsetof<Interval>("redBlueChange"));
    const greenAlphaChange = v128.load32_splat(address, offsetof<Interval>("greenAlphaChange"));
    const start = v128.load32_splat(address, offsetof<Interval>("start"));
    const end = v128.load32_splat(address, offsetof<Interval>("end"));
    const anchor = v128.load32_splat(address, offsetof<Interval>("anchor"));
    const scale = v128.load32_splat(address, offsetof<Interval>("scale"));
    let done = 0;
    let inside: i32;
    do {
      const offset = v128.load(offsets + (done << 2));
      // Adding 2^23 leaves the nearest integer in the low half of each lane, which is then copied to the high one.
      const rounded = Floats.multiplyAdd(f32x4.sub(offset, anchor), scale, f32x4.splat(8388608));
      const along = i8x16.swizzle(rounded, i8x16(0, 1, 0, 1, 4, 5, 4, 5, 8, 9, 8, 9, 12, 13, 12, 13));
      const low = i16x8.add(redBlue, i16x8.q15mulr_sat_s(redBlueChange, along));
      const high = i16x8.add(greenAlpha, i16x8.q15mulr_sat_s(greenAlphaChange, along));
      Quad.storeFirst(row + (done << 2), v128.or(low, i16x8.shl(high, 8)), count - done);
      inside = i32x4.bitmask(v128.and(f32x4.ge(offset, start), f32x4.lt(offset, end)));
      done += 4;
    } while (inside === 15 && done < count);
    return done - 4 + ctz(~inside);
  }
}

const INTERVAL_BYTES = 32;

/** A gradient's colours by offset. They are computed, not looked up, so hard stops fall on the exact pixel. */
@unmanaged
export class ColorRamp {
  isOpaque: bool;
  private isStraight: bool;
  private spread: GradientSpread;
  private firstOffset: f32;
  private lastOffset: f32;
  /** Neighbouring pixels mostly share an interval, so each search starts from the last one found. */
  private current: Interval;

  /** Null without stops, or without room for them. */
  static of(stops: StopItem, count: i32, spread: GradientSpread, alpha: GradientAlpha): ColorRamp | null {
    const intervals = count > 0 ? takeScratch(<i64>(count + 1) * INTERVAL_BYTES) : 0;
    if (intervals === 0) return null;
    const ramp = take<ColorRamp>();
    ramp.current = changetype<Interval>(intervals);
    ramp.isStraight = alpha === GradientAlpha.Straight;
    ramp.addIntervals(stops, count);
    ramp.spread = ramp.lastOffset > ramp.firstOffset ? spread : GradientSpread.Pad;
    if (ramp.spread !== spread) ramp.makeAverage(stops, count);
    return ramp;
  }

  /** Writes the colours for a row of offsets. NaN is transparent. */
  shade(offsets: usize, count: i32, row: usize): void {
    if (this.spread !== GradientSpread.Pad) this.wrap(offsets, count);
    for (let done = 0; done < count; ) {
      const offset = load<f32>(offsets + (done << 2));
      if (isNaN(offset)) store<u32>(row + (done++ << 2), 0);
      else done += max(this.intervalAt(offset).shade(offsets + (done << 2), count - done, row + (done << 2)), 1);
    }
    if (this.isStraight && !this.isOpaque) premultiplySpan(row, count);
  }

  private addIntervals(stops: StopItem, count: i32): void {
    let offset = clamp(stops.offset, -FARTHEST_OFFSET, FARTHEST_OFFSET);
    let color = this.interpolated(stops.color);
    this.firstOffset = offset;
    this.isOpaque = true;
    for (let i = 0; i <= count; i++) {
      const stop = stops.plus(min(i, count - 1));
      const nextOffset = clamp(stop.offset, offset, FARTHEST_OFFSET);
      const nextColor = this.interpolated(stop.color);
      const interval = this.current.plus(i);
      interval.setColors(color, nextColor);
      interval.scale = nextOffset > offset ? <f32>32767 / max<f32>(nextOffset - offset, 1e-20) : 0;
      interval.anchor = offset;
      interval.start = i === 0 ? -f32.MAX_VALUE : offset;
      interval.end = i === count ? f32.MAX_VALUE : nextOffset;
      if (stop.color < 0xff000000) this.isOpaque = false;
      offset = nextOffset;
      color = nextColor;
    }
    this.lastOffset = offset;
  }

  private interpolated(color: u32): u32 {
    return this.isStraight ? color : premultiplyColor(color);
  }

  /** https://drafts.csswg.org/css-images-3/#find-the-average-color-of-a-gradient, for stops at one place. */
  private makeAverage(stops: StopItem, count: i32): void {
    let sum = f32x4.splat(0);
    for (let i = 0; i < count; i++) {
      const weight: f32 = count === 1 ? 1 : <f32>(i === 0 || i === count - 1 ? 0.5 : 1.0) / <f32>(count - 1);
      sum = Floats.multiplyAdd(Floats.fromBytes(this.interpolated(stops.plus(i).color)), f32x4.splat(weight), sum);
    }
    this.current.setColors(Floats.toBytes(sum), Floats.toBytes(sum));
    this.current.end = f32.MAX_VALUE;
  }

  private wrap(offsets: usize, count: i32): void {
    const reflects = this.spread === GradientSpread.Reflect;
    const first = f32x4.splat(this.firstOffset);
    const period = f32x4.splat((this.lastOffset - this.firstOffset) * (reflects ? 2 : 1));
    for (const end = offsets + (count << 2); offsets < end; offsets += 16) {
      const distance = f32x4.sub(v128.load(offsets), first);
      const periods = f32x4.div(distance, period);
      const rest = f32x4.sub(distance, f32x4.mul(reflects ? f32x4.nearest(periods) : f32x4.floor(periods), period));
      v128.store(offsets, f32x4.add(first, f32x4.abs(rest)));
    }
  }

  private intervalAt(offset: f32): Interval {
    offset = clamp(offset, -f32.MAX_VALUE, f32.MAX_VALUE / 2);
    let interval = this.current;
    while (offset < interval.start) interval = interval.plus(-1);
    while (offset >= interval.end) interval = interval.plus(1);
    this.current = interval;
    return interval;
  }
}
