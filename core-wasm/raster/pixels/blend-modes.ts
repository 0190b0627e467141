// A vector's lanes are one pixel's red, green, blue and alpha, from 0 to 1.

import { Blend } from "../../display-list/vocabulary";
import { Floats } from "./quad";

/** https://drafts.fxtf.org/compositing-1/#generalformula: writes the source that the operator then composites. */
export function mixWithBackdrop(target: usize, source: usize, backdrop: usize, count: i32, blend: Blend): void {
  const toUnit = f32x4.splat(1.0 / 255);
  for (let i = 0; i < count << 2; i += 4) {
    const under = f32x4.mul(Floats.fromBytes(load<u32>(backdrop + i)), toUnit);
    const color = blendedSource(f32x4.mul(Floats.fromBytes(load<u32>(source + i)), toUnit), under, blend);
    store<u32>(target + i, Floats.toBytes(times(Floats.saturate(color), 255)));
  }
}

function alphaOf(color: v128): f32 {
  return f32x4.extract_lane(color, 3);
}

function times(color: v128, factor: f32): v128 {
  return f32x4.mul(color, f32x4.splat(factor));
}

function complement(color: v128): v128 {
  return f32x4.sub(f32x4.splat(1), color);
}

/** https://drafts.fxtf.org/compositing-1/#blending, premultiplied. */
function blendedSource(source: v128, backdrop: v128, blend: Blend): v128 {
  const sourceAlpha = alphaOf(source);
  const backdropAlpha = alphaOf(backdrop);
  if (sourceAlpha === 0 || backdropAlpha === 0) return source;
  const straightBackdrop = Floats.saturate(f32x4.div(backdrop, f32x4.splat(backdropAlpha)));
  const straightSource = Floats.saturate(f32x4.div(source, f32x4.splat(sourceAlpha)));
  const mixed = f32x4.replace_lane(mix(straightBackdrop, straightSource, blend), 3, 1);
  return f32x4.add(times(source, 1 - backdropAlpha), times(mixed, sourceAlpha * backdropAlpha));
}

function mix(backdrop: v128, source: v128, blend: Blend): v128 {
  switch (blend) {
    case Blend.Multiply:
      return f32x4.mul(backdrop, source);
    case Blend.Screen:
      return screen(backdrop, source);
    case Blend.Overlay:
      return hardLight(source, backdrop);
    case Blend.Darken:
      return f32x4.pmin(backdrop, source);
    case Blend.Lighten:
      return f32x4.pmax(backdrop, source);
    case Blend.ColorDodge:
      return colorDodge(backdrop, source);
    case Blend.ColorBurn:
      return complement(colorDodge(complement(backdrop), complement(source)));
    case Blend.HardLight:
      return hardLight(backdrop, source);
    case Blend.SoftLight:
      return softLight(backdrop, source);
    case Blend.Difference:
      return f32x4.abs(f32x4.sub(backdrop, source));
    case Blend.Exclusion:
      return f32x4.sub(screen(backdrop, source), f32x4.mul(backdrop, source));
    case Blend.Hue:
      return withLuminosity(withSaturation(source, saturationOf(backdrop)), luminosityOf(backdrop));
    case Blend.Saturation:
      return withLuminosity(withSaturation(backdrop, saturationOf(source)), luminosityOf(backdrop));
    case Blend.Color:
      return withLuminosity(source, luminosityOf(backdrop));
    default:
      return withLuminosity(backdrop, luminosityOf(source));
  }
}

function screen(backdrop: v128, source: v128): v128 {
  return f32x4.sub(f32x4.add(backdrop, source), f32x4.mul(backdrop, source));
}

function hardLight(backdrop: v128, source: v128): v128 {
  const doubled = times(source, 2);
  const lightened = screen(backdrop, f32x4.sub(doubled, f32x4.splat(1)));
  return v128.bitselect(f32x4.mul(backdrop, doubled), lightened, f32x4.le(source, f32x4.splat(0.5)));
}

function colorDodge(backdrop: v128, source: v128): v128 {
  const dodged = f32x4.pmin(f32x4.splat(1), f32x4.div(backdrop, complement(source)));
  return v128.and(dodged, f32x4.gt(backdrop, f32x4.splat(0)));
}

function softLight(backdrop: v128, source: v128): v128 {
  const linear = Floats.multiplyAdd(backdrop, f32x4.splat(16), f32x4.splat(-12));
  const cubic = f32x4.mul(Floats.multiplyAdd(linear, backdrop, f32x4.splat(4)), backdrop);
  const lightest = v128.bitselect(cubic, f32x4.sqrt(backdrop), f32x4.le(backdrop, f32x4.splat(0.25)));
  const darkening = f32x4.mul(backdrop, complement(backdrop));
  const range = v128.bitselect(darkening, f32x4.sub(lightest, backdrop), f32x4.le(source, f32x4.splat(0.5)));
  return Floats.multiplyAdd(f32x4.sub(times(source, 2), f32x4.splat(1)), range, backdrop);
}

function lowestOf(color: v128): f32 {
  return min(min(f32x4.extract_lane(color, 0), f32x4.extract_lane(color, 1)), f32x4.extract_lane(color, 2));
}

function highestOf(color: v128): f32 {
  return -lowestOf(f32x4.neg(color));
}

function saturationOf(color: v128): f32 {
  return highestOf(color) - lowestOf(color);
}

function luminosityOf(color: v128): f32 {
  const weighted = f32x4.mul(color, f32x4(0.3, 0.59, 0.11, 0));
  return f32x4.extract_lane(weighted, 0) + f32x4.extract_lane(weighted, 1) + f32x4.extract_lane(weighted, 2);
}

function withSaturation(color: v128, saturation: f32): v128 {
  const range = saturationOf(color);
  return times(f32x4.sub(color, f32x4.splat(lowestOf(color))), range > 0 ? saturation / range : 0);
}

/** SetLum and ClipColor of https://drafts.fxtf.org/compositing-1/#blendingnonseparable */
function withLuminosity(color: v128, luminosity: f32): v128 {
  const tint = f32x4.sub(color, f32x4.splat(luminosityOf(color)));
  let strength: f32 = 1;
  if (luminosity + lowestOf(tint) < 0) strength = luminosity / -lowestOf(tint);
  else if (luminosity + highestOf(tint) > 1 && highestOf(tint) > 0) strength = (1 - luminosity) / highestOf(tint);
  return f32x4.add(f32x4.splat(luminosity), times(tint, strength));
}
