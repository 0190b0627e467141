// Source-over kernels for runs of premultiplied pixels. Each may read a vector past a run's end, but writes only
// the run. Alphas and the bytes of masks go from 0 to 255.
//
// Hot loops test at their end: V8 lifts vector constants out of a loop only if its body is sure to run.

import { Quad } from "./quad";

const OPAQUE: u32 = 0xff000000;

export function fillSpan(target: usize, count: i32, color: u32): void {
  fillRows(target, 0, count, 1, color);
}

/** A row's first and last vectors overlap the aligned ones between them, so no store spans two cache lines twice. */
export function fillRows(target: usize, stride: i32, count: i32, rows: i32, color: u32): void {
  if (count <= 0 || rows <= 0) return;
  const pixels = i32x4.splat(color);
  do {
    Quad.storeFirst(target, pixels, count);
    if (count > 4) {
      const last = target + ((count - 4) << 2);
      let address = (target + 16) & ~15;
      for (; address + 48 < last; address += 64) {
        v128.store(address, pixels);
        v128.store(address, pixels, 16);
        v128.store(address, pixels, 32);
        v128.store(address, pixels, 48);
      }
      for (; address < last; address += 16) v128.store(address, pixels);
      v128.store(last, pixels);
    }
    target += stride;
  } while (--rows > 0);
}

export function copySpan(target: usize, source: usize, count: i32): void {
  for (; count >= 16; count -= 16, target += 64, source += 64) {
    v128.store(target, v128.load(source));
    v128.store(target, v128.load(source, 16), 16);
    v128.store(target, v128.load(source, 32), 32);
    v128.store(target, v128.load(source, 48), 48);
  }
  for (; count > 0; count -= 4, target += 16, source += 16) Quad.storeFirst(target, v128.load(source), count);
}

export function blendColorSpan(target: usize, count: i32, color: u32): void {
  blendColorRows(target, 0, count, 1, color);
}

/** As in `fillRows`. The vectors at a row's ends are read first and written last, so overlaps are blended once. */
export function blendColorRows(target: usize, stride: i32, count: i32, rows: i32, color: u32): void {
  if (color >= OPAQUE || count <= 0 || rows <= 0) {
    fillRows(target, stride, count, rows, color);
    return;
  }
  const source = i32x4.splat(color);
  const transparency = i16x8.splat(<i16>(256 - (color >> 24)));
  do {
    const first = Quad.add(source, v128.load(target), transparency);
    if (count > 4) {
      const last = target + ((count - 4) << 2);
      const final = Quad.add(source, v128.load(last), transparency);
      let address = (target + 16) & ~15;
      for (; address + 48 < last; address += 64) {
        v128.store(address, Quad.add(source, v128.load(address), transparency));
        v128.store(address, Quad.add(source, v128.load(address, 16), transparency), 16);
        v128.store(address, Quad.add(source, v128.load(address, 32), transparency), 32);
        v128.store(address, Quad.add(source, v128.load(address, 48), transparency), 48);
      }
      for (; address < last; address += 16) v128.store(address, Quad.add(source, v128.load(address), transparency));
      v128.store(last, final);
    }
    Quad.storeFirst(target, first, count);
    target += stride;
  } while (--rows > 0);
}

/** `count` is above 0. */
export function blendMaskedColorSpan(target: usize, mask: usize, count: i32, color: u32): void {
  const source = i32x4.splat(color);
  do {
    Quad.storeFirst(target, Quad.overThrough(source, v128.load32_zero(mask), v128.load(target)), count);
    target += 16;
    mask += 4;
    count -= 4;
  } while (count > 0);
}

/** A whole mask at once. It is not empty, its width is a multiple of four, and its rows have no gaps. */
export function blendMaskedColorBlock(
  target: usize,
  stride: i32,
  mask: usize,
  width: i32,
  height: i32,
  color: u32,
): void {
  const source = i32x4.splat(color);
  const end = mask + width * height;
  const lastColumn = mask + width;
  do {
    let address = target;
    let coverage = mask;
    do {
      v128.store(address, Quad.overThrough(source, v128.load32_zero(coverage), v128.load(address)));
      coverage += width;
      address += stride;
    } while (coverage < end);
    target += 16;
    mask += 4;
  } while (mask < lastColumn);
}

export function blendSpan(target: usize, source: usize, count: i32, alpha: i32): void {
  if (count <= 0) return;
  if (alpha < 255) blendFadedSpan(target, source, count, alpha);
  else blendRows(target, 0, source, 0, count, 1);
}

/** Neither `count` nor `rows` is 0. */
export function blendRows(target: usize, stride: i32, source: usize, sourceStride: i32, count: i32, rows: i32): void {
  const blockBytes = (count & ~15) << 2;
  do {
    let from = source;
    let to = target;
    for (const end = from + blockBytes; from < end; from += 64, to += 64) {
      const a = v128.load(from);
      const b = v128.load(from, 16);
      const c = v128.load(from, 32);
      const d = v128.load(from, 48);
      // Layers are mostly clear or opaque, and neither needs what is under it. The first pixel says which to test for.
      const first = load<u32>(from);
      if (first === 0) {
        if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) continue;
      } else if (first >= OPAQUE && Quad.isOpaque(v128.and(v128.and(a, b), v128.and(c, d)))) {
        v128.store(to, a);
        v128.store(to, b, 16);
        v128.store(to, c, 32);
        v128.store(to, d, 48);
        continue;
      }
      v128.store(to, Quad.over(a, v128.load(to)));
      v128.store(to, Quad.over(b, v128.load(to, 16)), 16);
      v128.store(to, Quad.over(c, v128.load(to, 32)), 32);
      v128.store(to, Quad.over(d, v128.load(to, 48)), 48);
    }
    for (let rest = count & 15; rest > 0; rest -= 4, from += 16, to += 16) {
      Quad.storeFirst(to, Quad.over(v128.load(from), v128.load(to)), rest);
    }
    target += stride;
    source += sourceStride;
  } while (--rows > 0);
}

function blendFadedSpan(target: usize, source: usize, count: i32, alpha: i32): void {
  const factors = Quad.factors(alpha);
  do {
    Quad.storeFirst(target, Quad.over(Quad.scale(v128.load(source), factors), v128.load(target)), count);
    target += 16;
    source += 16;
    count -= 4;
  } while (count > 0);
}

export function blendMaskedSpan(target: usize, source: usize, mask: usize, count: i32): void {
  if (count <= 0) return;
  do {
    Quad.storeFirst(target, Quad.overThrough(v128.load(source), v128.load32_zero(mask), v128.load(target)), count);
    target += 16;
    source += 16;
    mask += 4;
    count -= 4;
  } while (count > 0);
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
