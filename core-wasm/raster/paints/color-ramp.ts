import { StopItem } from "../../display-list/generated/operations";
import { GradientAlpha, GradientSpread } from "../../display-list/vocabulary";
import { clamp } from "../geometry/numbers";
import { Floats, premultiplyColor, Quad } from "../pixels/quad";
import { premultiplySpan } from "../pixels/spans";
import { take, takeScratch } from "../scratch";

const FARTHEST_OFFSET: f32 = 1e9;

/** From one stop to the next. The vectors' lanes are red, green, blue and alpha, from 0 to 255. */
@unmanaged
class Interval {
  color: v128;
  slope: v128;
  /** The offset at which the colour is `color`. */
  anchor: f32;
  start: f32;
  end: f32;

  @inline plus(count: i32): Interval {
    return changetype<Interval>(changetype<usize>(this) + count * INTERVAL_BYTES);
  }
}

const INTERVAL_BYTES = 48;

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
    if (ramp.spread !== spread) ramp.makeAverage(count);
    return ramp;
  }

  /** Writes the colours for a row of offsets. NaN is transparent. */
  shade(offsets: usize, count: i32, row: usize): void {
    if (this.spread !== GradientSpread.Pad) this.wrap(offsets, count);
    for (let done = 0; done < count; ) {
      done += this.shadeWithinInterval(offsets + (done << 2), count - done, row + (done << 2));
      for (const end = min(done + 4, count); done < end; done++) {
        store<u32>(row + (done << 2), this.colorAt(load<f32>(offsets + (done << 2))));
      }
    }
    if (this.isStraight && !this.isOpaque) premultiplySpan(row, count);
  }

  private addIntervals(stops: StopItem, count: i32): void {
    let offset = clamp(stops.offset, -FARTHEST_OFFSET, FARTHEST_OFFSET);
    let color = this.channelsOf(stops.color);
    this.firstOffset = offset;
    this.isOpaque = true;
    for (let i = 0; i <= count; i++) {
      const stop = stops.plus(min(i, count - 1));
      const nextOffset = clamp(stop.offset, offset, FARTHEST_OFFSET);
      const nextColor = this.channelsOf(stop.color);
      const interval = this.current.plus(i);
      interval.color = color;
      interval.slope = f32x4.div(f32x4.sub(nextColor, color), f32x4.splat(max<f32>(nextOffset - offset, 1e-20)));
      interval.anchor = offset;
      interval.start = i === 0 ? -f32.MAX_VALUE : offset;
      interval.end = i === count ? f32.MAX_VALUE : nextOffset;
      if (stop.color < 0xff000000) this.isOpaque = false;
      offset = nextOffset;
      color = nextColor;
    }
    this.lastOffset = offset;
  }

  private channelsOf(color: u32): v128 {
    return Floats.fromBytes(this.isStraight ? color : premultiplyColor(color));
  }

  /** https://drafts.csswg.org/css-images-3/#find-the-average-color-of-a-gradient, for stops at one place. */
  private makeAverage(stopCount: i32): void {
    const only = this.current;
    let sum = f32x4.splat(0);
    for (let i = 1; i < stopCount; i++) sum = f32x4.add(sum, f32x4.add(only.plus(i).color, only.plus(i + 1).color));
    if (stopCount > 1) only.color = f32x4.div(sum, f32x4.splat(<f32>(stopCount - 1) * 2));
    only.end = f32.MAX_VALUE;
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

  /** Four pixels at a time, a channel to a vector, while all four are in the current interval. Returns how many. */
  private shadeWithinInterval(offsets: usize, count: i32, row: usize): i32 {
    const interval = this.current;
    const address = changetype<usize>(interval);
    const start = f32x4.splat(interval.start);
    const end = f32x4.splat(interval.end);
    const anchor = f32x4.splat(interval.anchor);
    let done = 0;
    for (; done + 4 <= count; done += 4) {
      const offset = v128.load(offsets + (done << 2));
      if (i32x4.bitmask(v128.and(f32x4.ge(offset, start), f32x4.lt(offset, end))) !== 15) break;
      const along = f32x4.sub(offset, anchor);
      const red = Floats.multiplyAdd(along, v128.load32_splat(address, 16), v128.load32_splat(address, 0));
      const green = Floats.multiplyAdd(along, v128.load32_splat(address, 20), v128.load32_splat(address, 4));
      const blue = Floats.multiplyAdd(along, v128.load32_splat(address, 24), v128.load32_splat(address, 8));
      const alpha = Floats.multiplyAdd(along, v128.load32_splat(address, 28), v128.load32_splat(address, 12));
      v128.store(row + (done << 2), Quad.fromChannels(red, green, blue, alpha));
    }
    return done;
  }

  private colorAt(offset: f32): u32 {
    if (isNaN(offset)) return 0;
    offset = clamp(offset, -f32.MAX_VALUE, f32.MAX_VALUE / 2);
    let interval = this.current;
    while (offset < interval.start) interval = interval.plus(-1);
    while (offset >= interval.end) interval = interval.plus(1);
    this.current = interval;
    return Floats.toBytes(Floats.multiplyAdd(f32x4.splat(offset - interval.anchor), interval.slope, interval.color));
  }
}
