// A Gaussian blur, in place. Four rows or four columns at a time are gathered into a line, blurred along it and put
// back. An entry of a line is two vectors: the 16-bit channels of its four pixels.

import { ceilInt, clamp, floorInt, nearestInt } from "../geometry/numbers";
import { Surface } from "../pixels/surface";
import { releaseScratch, scratchMark, take, takeScratch, takeSmall } from "../scratch";

const ENTRY_BYTES = 32;
/** Below this, boxes are too coarse, and the Gaussian itself is short. */
const BOX_SIGMA: f64 = 2;
/** A box's sum must fit 15 bits, so a wider blur is several rounds of this one. */
const ROUND_SIGMA: f64 = 64;
const LARGEST_SIGMA: f64 = 128;

export enum BlurEdge {
  Transparent,
  Mirror,
}

/** The blur along one axis. */
@unmanaged
class LineBlur {
  sigma: f64;
  rounds: i32;
  boxSize: i32;
  /** How far a pixel's colour spreads. */
  reach: i32;
  /** The Gaussian's 15-bit weights from its centre outwards, when there are no rounds. */
  weights: usize;

  /** https://drafts.fxtf.org/filter-effects-1/#feGaussianBlurElement */
  static of(requested: f64): LineBlur {
    const blur = take<LineBlur>();
    const sigma = clamp(requested, 0.0, LARGEST_SIGMA);
    blur.sigma = sigma;
    blur.rounds = sigma < BOX_SIGMA ? 0 : ceilInt((sigma * sigma) / (ROUND_SIGMA * ROUND_SIGMA));
    blur.boxSize = floorInt((sigma / sqrt<f64>(max(blur.rounds, 1))) * 0.75 * sqrt(2 * Math.PI) + 0.5);
    blur.reach = blur.rounds > 0 ? blur.rounds * 3 * (blur.boxSize >> 1) : sigma < 0.2 ? 0 : ceilInt(3 * sigma);
    return blur;
  }

  weighGaussian(): void {
    this.weights = takeSmall((this.reach + 1) << 1);
    const falloff = -0.5 / (this.sigma * this.sigma);
    let total: f64 = 1;
    for (let i = 1; i <= this.reach; i++) total += 2 * Math.exp(falloff * i * i);
    let rest = 32767;
    for (let i = 1; i <= this.reach; i++) {
      const weight = nearestInt((Math.exp(falloff * i * i) / total) * 32767);
      store<i16>(this.weights + (i << 1), weight);
      rest -= 2 * weight;
    }
    store<i16>(this.weights, rest);
  }

  /** `line` has `reach` entries before and after its `count`. Returns the result, which is in either buffer. */
  apply(line: usize, spare: usize, count: i32): usize {
    if (this.rounds === 0) {
      convolve(line, spare, count, this.weights, this.reach);
      return spare;
    }
    let length = count + 2 * this.reach;
    for (let pass = 0; pass < this.rounds * 3; pass++) {
      // Two even boxes lean opposite ways, so with one odd box they stay centred.
      const size = pass % 3 === 2 ? this.boxSize | 1 : this.boxSize;
      length -= size - 1;
      averageBoxes(line, spare, length, size);
      const blurred = spare;
      spare = line;
      line = blurred;
    }
    return line + ((length - count) >> 1) * ENTRY_BYTES;
  }
}

/** Each entry of `target` is the mean of the `size` entries of `source` from its own index on. */
function averageBoxes(source: usize, target: usize, count: i32, size: i32): void {
  const share = i16x8.splat(<i16>((32768 + (size >> 1)) / size));
  let low = i16x8.splat(0);
  let high = low;
  let leading = source;
  for (const end = source + (size - 1) * ENTRY_BYTES; leading < end; leading += ENTRY_BYTES) {
    low = i16x8.add(low, v128.load(leading));
    high = i16x8.add(high, v128.load(leading, 16));
  }
  for (let i = 0; i < count * ENTRY_BYTES; i += ENTRY_BYTES) {
    low = i16x8.add(low, v128.load(leading + i));
    high = i16x8.add(high, v128.load(leading + i, 16));
    v128.store(target + i, i16x8.q15mulr_sat_s(low, share));
    v128.store(target + i, i16x8.q15mulr_sat_s(high, share), 16);
    low = i16x8.sub(low, v128.load(source + i));
    high = i16x8.sub(high, v128.load(source + i, 16));
  }
}

/** Channels gain six bits while they are summed. */
function convolve(source: usize, target: usize, count: i32, weights: usize, reach: i32): void {
  for (let i = 0; i < count * ENTRY_BYTES; i += 16) {
    const center = source + reach * ENTRY_BYTES + i;
    let sums = i16x8.q15mulr_sat_s(i16x8.shl(v128.load(center), 6), v128.load16_splat(weights));
    for (let tap = 1; tap <= reach; tap++) {
      const pair = i16x8.add(v128.load(center - tap * ENTRY_BYTES), v128.load(center + tap * ENTRY_BYTES));
      sums = i16x8.add(sums, i16x8.q15mulr_sat_s(i16x8.shl(pair, 6), v128.load16_splat(weights + (tap << 1))));
    }
    v128.store(target + i, i16x8.shr_u(i16x8.add(sums, i16x8.splat(32)), 6));
  }
}

/** How many pixels away a blur can change a pixel. */
export function blurReach(sigma: f64): i32 {
  return LineBlur.of(sigma).reach;
}

export function blurSurface(surface: Surface, sigmaX: f64, sigmaY: f64, edge: BlurEdge): void {
  const corner = surface.at(surface.left, surface.top);
  blurLines(corner, surface.width, 4, surface.height, surface.stride, sigmaX, edge);
  blurLines(corner, surface.height, surface.stride, surface.width, 4, sigmaY, edge);
}

/** Blurs `lines` lines of `length` pixels. The steps are in bytes, along a line and from one line to the next. */
function blurLines(corner: usize, length: i32, step: i32, lines: i32, lineStep: i32, sigma: f64, edge: BlurEdge): void {
  const mark = scratchMark();
  const blur = LineBlur.of(sigma);
  const bytes = <i64>(length + 2 * blur.reach) * ENTRY_BYTES;
  const padded = takeScratch(bytes);
  const spare = takeScratch(bytes);
  if (blur.reach > 0 && length > 0 && spare !== 0) {
    if (blur.rounds === 0) blur.weighGaussian();
    const line = padded + blur.reach * ENTRY_BYTES;
    for (let i = 0; i < lines; i += 4) {
      const first = corner + i * lineStep;
      const lastLane = min(lines - 1 - i, 3);
      if (!gather(first, length, step, lineStep, lastLane, line)) continue;
      padLine(line, length, blur.reach, edge);
      scatter(blur.apply(padded, spare, length), first, length, step, lineStep, lastLane);
    }
  }
  releaseScratch(mark);
}

/** Returns whether any pixel shows. Lanes past `lastLane` repeat it. */
function gather(address: usize, length: i32, step: i32, lineStep: i32, lastLane: i32, line: usize): bool {
  const areAdjacent = lineStep === 4 && lastLane === 3;
  const second = min(1, lastLane) * lineStep;
  const third = min(2, lastLane) * lineStep;
  const fourth = lastLane * lineStep;
  let ink = i32x4.splat(0);
  for (const end = line + length * ENTRY_BYTES; line < end; line += ENTRY_BYTES, address += step) {
    let pixels = v128.load(address);
    if (!areAdjacent) {
      pixels = v128.load32_lane(address + second, pixels, 1);
      pixels = v128.load32_lane(address + third, pixels, 2);
      pixels = v128.load32_lane(address + fourth, pixels, 3);
    }
    ink = v128.or(ink, pixels);
    v128.store(line, i16x8.extend_low_i8x16_u(pixels));
    v128.store(line, i16x8.extend_high_i8x16_u(pixels), 16);
  }
  return v128.any_true(ink);
}

function scatter(line: usize, address: usize, length: i32, step: i32, lineStep: i32, lastLane: i32): void {
  const areAdjacent = lineStep === 4 && lastLane === 3;
  const second = min(1, lastLane) * lineStep;
  const third = min(2, lastLane) * lineStep;
  const fourth = lastLane * lineStep;
  for (const end = line + length * ENTRY_BYTES; line < end; line += ENTRY_BYTES, address += step) {
    const pixels = i8x16.narrow_i16x8_u(v128.load(line), v128.load(line, 16));
    if (areAdjacent) {
      v128.store(address, pixels);
    } else {
      v128.store32_lane(address, pixels, 0);
      v128.store32_lane(address + second, pixels, 1);
      v128.store32_lane(address + third, pixels, 2);
      v128.store32_lane(address + fourth, pixels, 3);
    }
  }
}

function padLine(line: usize, length: i32, reach: i32, edge: BlurEdge): void {
  const end = line + length * ENTRY_BYTES;
  if (edge === BlurEdge.Transparent) {
    memory.fill(line - reach * ENTRY_BYTES, 0, reach * ENTRY_BYTES);
    memory.fill(end, 0, reach * ENTRY_BYTES);
    return;
  }
  // Both ends grow together, so a line shorter than the reach reflects the other end's padding.
  for (let offset = 0; offset < reach * ENTRY_BYTES; offset += ENTRY_BYTES) {
    copyEntry(line - ENTRY_BYTES - offset, line + offset);
    copyEntry(end + offset, end - ENTRY_BYTES - offset);
  }
}

function copyEntry(target: usize, source: usize): void {
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
}
