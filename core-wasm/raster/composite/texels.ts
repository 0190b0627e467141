/** Adding it to a float of 0 to 2^23 leaves the nearest integer in the low bits. */
const ROUNDER: f32 = 8388608;

/** Vectors of texels. */
export class Texels {
  /** The order of the operands turns NaN into 0. */
  @inline static positions(floats: v128, last: v128): v128 {
    const clamped = f32x4.pmin(last, f32x4.pmax(f32x4.splat(0), floats));
    return i32x4.sub(f32x4.add(clamped, f32x4.splat(ROUNDER)), f32x4.splat(ROUNDER));
  }

  /** Two texels, each with its right neighbour. */
  @inline static pairs(first: usize, second: usize): v128 {
    return v128.shuffle<i64>(v128.load64_zero(first), v128.load64_zero(second), 0, 2);
  }

  @inline static lefts(pairsA: v128, pairsB: v128): v128 {
    return v128.shuffle<i32>(pairsA, pairsB, 0, 2, 4, 6);
  }

  @inline static rights(pairsA: v128, pairsB: v128): v128 {
    return v128.shuffle<i32>(pairsA, pairsB, 1, 3, 5, 7);
  }

  /** A lane of `fractions` has the one across in its low byte and the one down in its high byte. Weights sum to 256. */
  @inline static weigh(topLeft: v128, topRight: v128, bottomLeft: v128, bottomRight: v128, fractions: v128): v128 {
    const across = v128.shuffle<i16>(fractions, fractions, 0, 0, 2, 2, 4, 4, 6, 6);
    const down = i16x8.shr_u(v128.shuffle<i16>(fractions, fractions, 1, 1, 3, 3, 5, 5, 7, 7), 8);
    // Made from a register, as a constant in a branch would be loaded piece by piece each time.
    const ones = i16x8.eq(across, across);
    const half = i16x8.shr_u(ones, 9);
    const both = i16x8.shr_u(i16x8.add(i16x8.mul(across, down), half), 8);
    const right = i16x8.sub(across, both);
    const below = i16x8.sub(down, both);
    const lowBytes = i16x8.shr_u(ones, 8);
    const own = i16x8.sub(i16x8.sub(i16x8.sub(lowBytes, ones), across), below);
    const redBlue = i16x8.add(
      i16x8.add(i16x8.mul(v128.and(topLeft, lowBytes), own), i16x8.mul(v128.and(topRight, lowBytes), right)),
      i16x8.add(i16x8.mul(v128.and(bottomLeft, lowBytes), below), i16x8.mul(v128.and(bottomRight, lowBytes), both)),
    );
    const greenAlpha = i16x8.add(
      i16x8.add(i16x8.mul(i16x8.shr_u(topLeft, 8), own), i16x8.mul(i16x8.shr_u(topRight, 8), right)),
      i16x8.add(i16x8.mul(i16x8.shr_u(bottomLeft, 8), below), i16x8.mul(i16x8.shr_u(bottomRight, 8), both)),
    );
    return v128.or(i16x8.shr_u(i16x8.add(redBlue, half), 8), v128.andnot(i16x8.add(greenAlpha, half), lowBytes));
  }
}
