/** Far beyond any layer, yet sums of a few such coordinates fit an i32. */
export const FAR: f64 = 0x8000000;

/** Gives `low` for NaN, which is how the rasterizer makes any float safe. */
export function clamp<T>(value: T, low: T, high: T): T {
  return value > low ? (value < high ? value : high) : low;
}

export class Doubles {
  /** One instruction, without the branches of a comparison or the care that `min` takes over NaN. */
  @inline static least(a: f64, b: f64): f64 {
    return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
  }
}

/** For magnitudes below 2^31; ties go to even. Adding 1.5 × 2^52 leaves the integer in the low bits. */
export function nearestInt(value: f64): i32 {
  return <i32>reinterpret<i64>(value + 6755399441055744.0);
}

export function floorInt(value: f64): i32 {
  return nearestInt(floor(clamp(value, -FAR, FAR)));
}

export function ceilInt(value: f64): i32 {
  return nearestInt(ceil(clamp(value, -FAR, FAR)));
}

export function roundInt(value: f64): i32 {
  return floorInt(value + 0.5);
}

/** From 0 to 1 into 0 to 255. */
export function toAlpha(fraction: f64): i32 {
  return nearestInt(clamp(fraction, 0.0, 1.0) * 255);
}

export function lengthOf(x: f64, y: f64): f64 {
  return sqrt(x * x + y * y);
}
