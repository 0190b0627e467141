// Source-over kernels for runs of premultiplied pixels. Each may read a vector past a run's end, but writes only
// the run. Alphas and the bytes of masks go from 0 to 255.

import { Quad } from "./quad";

const OPAQUE: u32 = 0xff000000;

export function fillSpan(target: usize, count: i32, color: u32): void {
  const pixels = i32x4.splat(color);
  for (; count >= 16; count -= 16, target += 64) {
    v128.store(target, pixels);
    v128.store(target, pixels, 16);
    v128.store(target, pixels, 32);
    v128.store(target, pixels, 48);
  }
  for (; count > 0; count -= 4, target += 16) Quad.storeFirst(target, pixels, count);
}

export function copySpan(target: usize, source: usize, count: i32): void {
  if (count >= 64) {
    memory.copy(target, source, count << 2);
    return;
  }
  for (; count > 0; count -= 4, target += 16, source += 16) Quad.storeFirst(target, v128.load(source), count);
}

export function blendColorSpan(target: usize, count: i32, color: u32): void {
  if (color >= OPAQUE) {
    fillSpan(target, count, color);
    return;
  }
  const source = i32x4.splat(color);
  const transparency = i16x8.splat(<i16>(256 - (color >> 24)));
  for (; count >= 16; count -= 16, target += 64) {
    v128.store(target, i8x16.add_sat_u(source, Quad.scale(v128.load(target), transparency)));
    v128.store(target, i8x16.add_sat_u(source, Quad.scale(v128.load(target, 16), transparency)), 16);
    v128.store(target, i8x16.add_sat_u(source, Quad.scale(v128.load(target, 32), transparency)), 32);
    v128.store(target, i8x16.add_sat_u(source, Quad.scale(v128.load(target, 48), transparency)), 48);
  }
  for (; count > 0; count -= 4, target += 16) {
    Quad.storeFirst(target, i8x16.add_sat_u(source, Quad.scale(v128.load(target), transparency)), count);
  }
}

export function blendMaskedColorSpan(target: usize, mask: usize, count: i32, color: u32): void {
  const source = i32x4.splat(color);
  for (; count > 0; count -= 4, target += 16, mask += 4) {
    if (load<u32>(mask) === 0) continue;
    const covered = Quad.scale(source, Quad.coverageFactors(v128.load32_zero(mask)));
    Quad.storeFirst(target, Quad.over(covered, v128.load(target)), count);
  }
}

/** A whole mask at once, without branches. Its width is a multiple of four, and its rows have no gaps. */
export function blendMaskedColorBlock(
  target: usize,
  stride: i32,
  mask: usize,
  width: i32,
  height: i32,
  color: u32,
): void {
  const source = i32x4.splat(color);
  for (let column = 0; column < width; column += 4) {
    let address = target + (column << 2);
    const end = mask + width * height;
    for (let coverage = mask + column; coverage < end; coverage += width, address += stride) {
      const covered = Quad.scale(source, Quad.coverageFactors(v128.load32_zero(coverage)));
      v128.store(address, Quad.over(covered, v128.load(address)));
    }
  }
}

export function blendSpan(target: usize, source: usize, count: i32, alpha: i32): void {
  if (alpha < 255) {
    blendFadedSpan(target, source, count, alpha);
    return;
  }
  // Layers are mostly clear or opaque, and neither needs what is under it.
  for (; count >= 16; count -= 16, target += 64, source += 64) {
    const a = v128.load(source);
    const b = v128.load(source, 16);
    const c = v128.load(source, 32);
    const d = v128.load(source, 48);
    if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) continue;
    if (v128.any_true(v128.andnot(i32x4.splat(OPAQUE), v128.and(v128.and(a, b), v128.and(c, d))))) {
      v128.store(target, Quad.over(a, v128.load(target)));
      v128.store(target, Quad.over(b, v128.load(target, 16)), 16);
      v128.store(target, Quad.over(c, v128.load(target, 32)), 32);
      v128.store(target, Quad.over(d, v128.load(target, 48)), 48);
    } else {
      v128.store(target, a);
      v128.store(target, b, 16);
      v128.store(target, c, 32);
      v128.store(target, d, 48);
    }
  }
  for (; count > 0; count -= 4, target += 16, source += 16) {
    Quad.storeFirst(target, Quad.over(v128.load(source), v128.load(target)), count);
  }
}

function blendFadedSpan(target: usize, source: usize, count: i32, alpha: i32): void {
  const factors = Quad.factors(alpha);
  for (; count >= 8; count -= 8, target += 32, source += 32) {
    const a = v128.load(source);
    const b = v128.load(source, 16);
    if (!v128.any_true(v128.or(a, b))) continue;
    v128.store(target, Quad.over(Quad.scale(a, factors), v128.load(target)));
    v128.store(target, Quad.over(Quad.scale(b, factors), v128.load(target, 16)), 16);
  }
  for (; count > 0; count -= 4, target += 16, source += 16) {
    Quad.storeFirst(target, Quad.over(Quad.scale(v128.load(source), factors), v128.load(target)), count);
  }
}

export function blendMaskedSpan(target: usize, source: usize, mask: usize, count: i32): void {
  for (; count > 0; count -= 4, target += 16, source += 16, mask += 4) {
    if (load<u32>(mask) === 0) continue;
    const covered = Quad.scale(v128.load(source), Quad.coverageFactors(v128.load32_zero(mask)));
    Quad.storeFirst(target, Quad.over(covered, v128.load(target)), count);
  }
}

export function fadeSpan(target: usize, source: usize, count: i32, alpha: i32): void {
  const factors = Quad.factors(alpha);
  for (; count > 0; count -= 4, target += 16, source += 16) {
    Quad.storeFirst(target, Quad.scale(v128.load(source), factors), count);
  }
}

export function premultiplySpan(pixels: usize, count: i32): void {
  for (; count > 0; count -= 4, pixels += 16) Quad.storeFirst(pixels, Quad.premultiply(v128.load(pixels)), count);
}

/** Scales each pixel by the alpha, or by the luminance, of the pixel of `mask` at the same place. */
export function maskSpan(pixels: usize, mask: usize, count: i32, byLuminance: bool): void {
  for (; count > 0; count -= 4, pixels += 16, mask += 16) {
    const masking = byLuminance ? luminanceAsAlpha(v128.load(mask)) : v128.load(mask);
    const factors = i16x8.add(Quad.alphas(masking), i16x8.splat(1));
    Quad.storeFirst(pixels, Quad.scale(v128.load(pixels), factors), count);
  }
}

/** https://drafts.fxtf.org/css-masking-1/#MaskValues, with weights out of 2^15. */
function luminanceAsAlpha(pixels: v128): v128 {
  const redBlue = i32x4.dot_i16x8_s(v128.and(pixels, i16x8.splat(0xff)), i32x4.splat(6963 | (2363 << 16)));
  const green = i32x4.dot_i16x8_s(i16x8.shr_u(pixels, 8), i32x4.splat(23442));
  return i32x4.shl(i32x4.add(i32x4.add(redBlue, green), i32x4.splat(1 << 14)), 9);
}
