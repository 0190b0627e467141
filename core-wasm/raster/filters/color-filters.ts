// https://drafts.fxtf.org/filter-effects-1/#ShorthandEquivalents

import { FilterKind } from "../../display-list/vocabulary";
import { clamp } from "../geometry/numbers";
import { Floats, Quad } from "../pixels/quad";
import { take } from "../scratch";

/** Each row gives one straight channel: its lanes weigh red, green and blue, and the last is added. */
@unmanaged
export class ColorMatrix {
  private red: v128;
  private green: v128;
  private blue: v128;

  /** For any kind but blurs, shadows and opacity. */
  static of(kind: FilterKind, requested: f32): ColorMatrix {
    const amount = clamp<f32>(requested, 0, 1e6);
    const fraction = min<f32>(amount, 1);
    switch (kind) {
      case FilterKind.Brightness:
        return ColorMatrix.linear(amount, 0);
      case FilterKind.Contrast:
        return ColorMatrix.linear(amount, 0.5 - 0.5 * amount);
      case FilterKind.Invert:
        return ColorMatrix.linear(1 - 2 * fraction, fraction);
      case FilterKind.Grayscale:
        return ColorMatrix.gray(f32x4(0.2126, 0.7152, 0.0722, 0)).towardsIdentity(1 - fraction);
      case FilterKind.Saturate:
        return ColorMatrix.gray(f32x4(0.213, 0.715, 0.072, 0)).towardsIdentity(amount);
      case FilterKind.Sepia:
        return ColorMatrix.sepia().towardsIdentity(1 - fraction);
      default:
        return ColorMatrix.hueRotation(clamp<f64>(requested, -1e9, 1e9) * (Math.PI / 180));
    }
  }

  private static rows(red: v128, green: v128, blue: v128): ColorMatrix {
    const matrix = take<ColorMatrix>();
    matrix.red = red;
    matrix.green = green;
    matrix.blue = blue;
    return matrix;
  }

  private static linear(slope: f32, intercept: f32): ColorMatrix {
    return ColorMatrix.rows(
      f32x4(slope, 0, 0, intercept),
      f32x4(0, slope, 0, intercept),
      f32x4(0, 0, slope, intercept),
    );
  }

  private static gray(weights: v128): ColorMatrix {
    return ColorMatrix.rows(weights, weights, weights);
  }

  private static sepia(): ColorMatrix {
    return ColorMatrix.rows(
      f32x4(0.393, 0.769, 0.189, 0),
      f32x4(0.349, 0.686, 0.168, 0),
      f32x4(0.272, 0.534, 0.131, 0),
    );
  }

  /** https://drafts.fxtf.org/filter-effects-1/#feColorMatrixElement */
  private static hueRotation(radians: f64): ColorMatrix {
    const matrix = ColorMatrix.of(FilterKind.Saturate, 0).towardsIdentity(<f32>Math.cos(radians));
    const sine = f32x4.splat(<f32>Math.sin(radians));
    return ColorMatrix.rows(
      Floats.multiplyAdd(f32x4(-0.213, -0.715, 0.928, 0), sine, matrix.red),
      Floats.multiplyAdd(f32x4(0.143, 0.14, -0.283, 0), sine, matrix.green),
      Floats.multiplyAdd(f32x4(-0.787, 0.715, 0.072, 0), sine, matrix.blue),
    );
  }

  /** Works on premultiplied pixels, a channel to a vector: what is added scales with alpha, and alpha is the limit. */
  apply(pixels: usize, count: i32): void {
    const address = changetype<usize>(this);
    for (; count > 0; count -= 4, pixels += 16) {
      const quad = v128.load(pixels);
      const red = Quad.channel(quad, 0);
      const green = Quad.channel(quad, 1);
      const blue = Quad.channel(quad, 2);
      const alpha = Quad.channel(quad, 3);
      const filtered = Quad.fromChannels(
        ColorMatrix.weigh(address, red, green, blue, alpha),
        ColorMatrix.weigh(address + 16, red, green, blue, alpha),
        ColorMatrix.weigh(address + 32, red, green, blue, alpha),
        alpha,
      );
      Quad.storeFirst(pixels, filtered, count);
    }
  }

  @inline private static weigh(row: usize, red: v128, green: v128, blue: v128, alpha: v128): v128 {
    let sum = f32x4.mul(red, v128.load32_splat(row));
    sum = Floats.multiplyAdd(green, v128.load32_splat(row, 4), sum);
    sum = Floats.multiplyAdd(blue, v128.load32_splat(row, 8), sum);
    return Floats.clamp(Floats.multiplyAdd(alpha, v128.load32_splat(row, 12), sum), f32x4.splat(0), alpha);
  }

  private towardsIdentity(fraction: f32): ColorMatrix {
    const identity = ColorMatrix.linear(fraction, 0);
    const rest = f32x4.splat(1 - fraction);
    return ColorMatrix.rows(
      Floats.multiplyAdd(this.red, rest, identity.red),
      Floats.multiplyAdd(this.green, rest, identity.green),
      Floats.multiplyAdd(this.blue, rest, identity.blue),
    );
  }
}
