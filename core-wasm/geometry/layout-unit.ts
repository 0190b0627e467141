/** A length in 1/64 of a device pixel. */
export type LayoutUnit = i32;

export const UNITS_PER_PIXEL: i32 = 64;

/** About four million pixels: eight such lengths add up without overflow. Stands for "no maximum" too. */
export const MAX_UNIT: LayoutUnit = (1 << 28) - 1;

/** In place of a size that is not known, or not imposed. */
export const INDEFINITE: LayoutUnit = i32.MIN_VALUE;

export function clampUnit(units: f64): LayoutUnit {
  return <LayoutUnit>max<f64>(-MAX_UNIT, min<f64>(MAX_UNIT, units));
}

/** Truncates, as Chromium does. */
export function fromPixels(pixels: f32): LayoutUnit {
  return clampUnit(<f64>pixels * UNITS_PER_PIXEL);
}

export function fromPixelsRoundedUp(pixels: f32): LayoutUnit {
  return clampUnit(ceil<f64>(<f64>pixels * UNITS_PER_PIXEL));
}

export function toPixels(units: LayoutUnit): f32 {
  return <f32>units / <f32>UNITS_PER_PIXEL;
}

/** The nearest pixel edge; a half goes up. */
export function snapToPixel(units: LayoutUnit): i32 {
  return (units + 32) >> 6;
}

export function floorToPixel(units: LayoutUnit): i32 {
  return units >> 6;
}

export function ceilToPixel(units: LayoutUnit): i32 {
  return (units + 63) >> 6;
}
