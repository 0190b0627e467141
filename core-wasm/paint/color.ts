// A colour is 0xAABBGGRR, not premultiplied.

export const BLACK: u32 = 0xff000000;

export function isOpaque(color: u32): bool {
  return color >>> 24 === 0xff;
}

export function isTransparent(color: u32): bool {
  return color >>> 24 === 0;
}

function channelsOf(color: u32): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(color))));
}

function colorOf(channels: v128): u32 {
  const whole = i32x4.trunc_sat_f32x4_s(channels);
  const halves = i16x8.narrow_i32x4_s(whole, whole);
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(halves, halves), 0);
}

function withAlphaOf(color: u32, source: u32): u32 {
  return (color & ~BLACK) | (source & BLACK);
}

/** Interpolates as premultiplied colours do. */
export function mix(from: u32, to: u32, progress: f32): u32 {
  const fromWeight = <f32>(from >>> 24) * (1 - progress);
  const toWeight = <f32>(to >>> 24) * progress;
  const alpha = fromWeight + toWeight;
  if (alpha === 0) return 0;
  const start = channelsOf(from);
  const mixed = f32x4.add(start, f32x4.mul(f32x4.sub(channelsOf(to), start), f32x4.splat(toWeight / alpha)));
  return colorOf(f32x4.nearest(f32x4.replace_lane(mixed, 3, alpha)));
}

/** Moves the brightest channel by a third of the range, and the others in proportion. */
function shade(color: u32, direction: f32): u32 {
  const brightest = <f32>max(color & 0xff, max((color >>> 8) & 0xff, (color >>> 16) & 0xff)) / 255;
  const target = max<f32>(0, min<f32>(1, brightest + direction * 0.33)) * 255.999;
  if (brightest === 0) return withAlphaOf(colorOf(f32x4.splat(target)), color);
  return withAlphaOf(colorOf(f32x4.mul(channelsOf(color), f32x4.splat(target / (brightest * 255)))), color);
}

export function darker(color: u32): u32 {
  return shade(color, -1);
}

export function lighter(color: u32): u32 {
  return shade(color, 1);
}

/** https://www.w3.org/TR/WCAG21/#dfn-relative-luminance */
export function luminanceOf(color: u32): f32 {
  return 0.2126 * linearOf(color) + 0.7152 * linearOf(color >>> 8) + 0.0722 * linearOf(color >>> 16);
}

function linearOf(lowByte: u32): f32 {
  const value = <f32>(lowByte & 0xff) / 255;
  return value <= 0.04045 ? value / 12.92 : Mathf.pow((value + 0.055) / 1.055, 2.4);
}
