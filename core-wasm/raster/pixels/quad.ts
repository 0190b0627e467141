/**
 * Arithmetic on a vector of four premultiplied pixels. A factor runs from 0 to 256, and fills both 16-bit halves of
 * its pixel's lane. Every kernel rounds this one way, so a pixel does not depend on which of them drew it.
 */
export class Quad {
  /** Red and blue are multiplied as the low bytes of 16-bit lanes, then green and alpha as the high ones. */
  @inline static scale(pixels: v128, factors: v128): v128 {
    const lowBytes = i16x8.splat(0xff);
    const redBlue = i16x8.shr_u(i16x8.mul(v128.and(pixels, lowBytes), factors), 8);
    const greenAlpha = i16x8.mul(i16x8.shr_u(pixels, 8), factors);
    return v128.or(redBlue, v128.andnot(greenAlpha, lowBytes));
  }

  /** `from` at factor 0 and `to` at 256, rounded. */
  @inline static mix(from: v128, to: v128, factors: v128): v128 {
    const lowBytes = i16x8.splat(0xff);
    const half = i16x8.splat(128);
    const rest = i16x8.sub(i16x8.splat(256), factors);
    const redBlue = i16x8.add(i16x8.mul(v128.and(from, lowBytes), rest), i16x8.mul(v128.and(to, lowBytes), factors));
    const greenAlpha = i16x8.add(i16x8.mul(i16x8.shr_u(from, 8), rest), i16x8.mul(i16x8.shr_u(to, 8), factors));
    return v128.or(i16x8.shr_u(i16x8.add(redBlue, half), 8), v128.andnot(i16x8.add(greenAlpha, half), lowBytes));
  }

  /** Each pixel's alpha, in both halves of its lane. */
  @inline static alphas(pixels: v128): v128 {
    return i8x16.swizzle(pixels, i8x16(3, -1, 3, -1, 7, -1, 7, -1, 11, -1, 11, -1, 15, -1, 15, -1));
  }

  /** The four bytes of coverage in the first lane, each in both halves of its pixel's lane. */
  @inline static spread(coverage: v128): v128 {
    return i8x16.swizzle(coverage, i8x16(0, -1, 0, -1, 1, -1, 1, -1, 2, -1, 2, -1, 3, -1, 3, -1));
  }

  /** For `mix`, which rounds: 0 stays 0, and 255 becomes 256. */
  @inline static nearestFactors(alphas: v128): v128 {
    return i16x8.add(alphas, i16x8.shr_u(alphas, 7));
  }

  @inline static isOpaque(pixels: v128): bool {
    return (i8x16.bitmask(i8x16.eq(pixels, i8x16.splat(-1))) & 0x8888) === 0x8888;
  }

  @inline static factors(alpha: i32): v128 {
    return i16x8.splat(<i16>(alpha + 1));
  }

  /** The factors by which what is under `source` shows through. */
  @inline static transparency(source: v128): v128 {
    return i16x8.sub(i16x8.splat(256), Quad.alphas(source));
  }

  @inline static add(source: v128, backdrop: v128, backdropFactors: v128): v128 {
    return i8x16.add_sat_u(source, Quad.scale(backdrop, backdropFactors));
  }

  @inline static over(source: v128, backdrop: v128): v128 {
    return Quad.add(source, backdrop, Quad.transparency(source));
  }

  /** Through the four bytes of coverage in the first lane. */
  @inline static overThrough(source: v128, coverage: v128, backdrop: v128): v128 {
    return Quad.over(Quad.scale(source, i16x8.add(Quad.spread(coverage), i16x8.splat(1))), backdrop);
  }

  @inline static premultiply(pixels: v128): v128 {
    const factors = i16x8.add(Quad.alphas(pixels), i16x8.splat(1));
    return Quad.scale(v128.or(pixels, i32x4.splat(0xff000000)), factors);
  }

  /** One channel of each pixel, as floats from 0 to 255. */
  @inline static channel(pixels: v128, index: i32): v128 {
    return f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, index << 3), i32x4.splat(0xff)));
  }

  /** From floats of 0 to 255. Adding 2^23 rounds each into its low byte, under bits that the shifts push out. */
  @inline static fromChannels(red: v128, green: v128, blue: v128, alpha: v128): v128 {
    const rounder = f32x4.splat(8388608);
    return v128.or(
      v128.or(v128.and(f32x4.add(red, rounder), i32x4.splat(0xff)), i32x4.shl(f32x4.add(green, rounder), 8)),
      v128.or(i32x4.shl(f32x4.add(blue, rounder), 16), i32x4.shl(f32x4.add(alpha, rounder), 24)),
    );
  }

  /** Stores the first `count` pixels, up to four. Another thread may own the pixels after them. */
  @inline static storeFirst(address: usize, pixels: v128, count: i32): void {
    if (count >= 4) {
      v128.store(address, pixels);
    } else if (count === 1) {
      v128.store32_lane(address, pixels, 0);
    } else {
      v128.store64_lane(address, pixels, 0);
      if (count === 3) v128.store32_lane(address, pixels, 2, 8);
    }
  }
}

/** Arithmetic on a vector whose lanes are four floats. */
export class Floats {
  @inline static clamp(values: v128, low: v128, high: v128): v128 {
    return f32x4.pmin(f32x4.pmax(values, low), high);
  }

  @inline static saturate(values: v128): v128 {
    return Floats.clamp(values, f32x4.splat(0), f32x4.splat(1));
  }

  @inline static multiplyAdd(a: v128, b: v128, c: v128): v128 {
    return f32x4.add(f32x4.mul(a, b), c);
  }

  @inline static squaredLength(x: v128, y: v128): v128 {
    return f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y));
  }

  /** The centres of four pixels from `x` on. */
  @inline static centersFrom(x: i32): v128 {
    return f32x4.add(f32x4.splat(<f32>x), f32x4(0.5, 1.5, 2.5, 3.5));
  }

  @inline static fromBytes(bytes: u32): v128 {
    return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(bytes))));
  }

  /** Rounds lanes of 0 to 255 into four bytes. */
  @inline static toBytes(values: v128): u32 {
    const rounded = f32x4.add(values, f32x4.splat(8388608));
    return i32x4.extract_lane(i8x16.swizzle(rounded, i8x16(0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)), 0);
  }
}

/** Scales a premultiplied colour by an alpha of 0 to 255, as `Quad.scale` does. */
export function fadeColor(color: u32, alpha: u32): u32 {
  const redBlue = (((color & 0xff00ff) * (alpha + 1)) >> 8) & 0xff00ff;
  return redBlue | ((((color >> 8) & 0xff00ff) * (alpha + 1)) & 0xff00ff00);
}

export function premultiplyColor(color: u32): u32 {
  return fadeColor(color | 0xff000000, color >> 24);
}
