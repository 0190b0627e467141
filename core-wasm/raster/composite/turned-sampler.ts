import { Floats, Quad } from "../pixels/quad";
import { Fields } from "./fields";
import { QuadField } from "./quad-list";

/** Adding it to a float of 0 to 2^23 leaves the nearest integer in the low bits. */
const ROUNDER: f32 = 8388608;

/**
 * Bilinear samples of a texture under any homography, for the pixels from `left` to `right`. The lanes are four
 * neighbouring pixels, and positions are in 256ths of a texel.
 */
export function sampleTurned(quad: Fields, left: i32, right: i32, y: i32, row: usize): void {
  const map = quad.from(QuadField.ToTexture);
  const texture = <usize>quad.int(QuadField.Pixels);
  const width = quad.int(QuadField.TextureWidth);
  const height = quad.int(QuadField.TextureHeight);
  const nextRow = height > 1 ? width << 2 : 0;
  // Just short of the last row, so that there is always one below to read.
  const lastY = f32x4.splat(<f32>max(((height - 1) << 8) - 1, 0));
  const lastX = f32x4.splat(<f32>((width - 1) << 8));
  const widths = i32x4.splat(width);

  const startW = map.rowStart(2, y);
  const stepW = map.double(2);
  const isAffine = startW === 1 && stepW === 0;
  const startsW = f32x4.splat(<f32>startW);
  const stepsW = f32x4.splat(<f32>stepW);
  const startsX = f32x4.splat(<f32>(map.rowStart(0, y) * 256 - startW * 128));
  const startsY = f32x4.splat(<f32>(map.rowStart(1, y) * 256 - startW * 128));
  const stepsX = f32x4.splat(<f32>(map.double(0) * 256 - stepW * 128));
  const stepsY = f32x4.splat(<f32>(map.double(1) * 256 - stepW * 128));

  let centers = Floats.centersFrom(left);
  for (let count = right - left; count > 0; count -= 4, row += 16) {
    let floatX = Floats.multiplyAdd(centers, stepsX, startsX);
    let floatY = Floats.multiplyAdd(centers, stepsY, startsY);
    if (!isAffine) {
      const w = Floats.multiplyAdd(centers, stepsW, startsW);
      floatX = f32x4.div(floatX, w);
      floatY = f32x4.div(floatY, w);
    }
    centers = f32x4.add(centers, f32x4.splat(4));
    const x = inline.always(toPositions(floatX, lastX));
    const y = inline.always(toPositions(floatY, lastY));
    const texels = i32x4.add(i32x4.mul(i32x4.shr_u(y, 8), widths), i32x4.shr_u(x, 8));
    const first = texture + (i32x4.extract_lane(texels, 0) << 2);
    const second = texture + (i32x4.extract_lane(texels, 1) << 2);
    const third = texture + (i32x4.extract_lane(texels, 2) << 2);
    const fourth = texture + (i32x4.extract_lane(texels, 3) << 2);
    const upperA = v128.load64_lane(second, v128.load64_zero(first), 1);
    const upperB = v128.load64_lane(fourth, v128.load64_zero(third), 1);
    const lowerA = v128.load64_lane(second + nextRow, v128.load64_zero(first + nextRow), 1);
    const lowerB = v128.load64_lane(fourth + nextRow, v128.load64_zero(third + nextRow), 1);

    const across = inline.always(fractionsOf(x));
    const upper = inline.always(mixPairs(upperA, upperB, across));
    const lower = inline.always(mixPairs(lowerA, lowerB, across));
    Quad.storeFirst(row, Quad.mix(upper, lower, inline.always(fractionsOf(y))), count);
  }
}

/** The order of the operands turns NaN into 0. */
function toPositions(floats: v128, last: v128): v128 {
  const clamped = f32x4.pmin(last, f32x4.pmax(f32x4.splat(0), floats));
  return i32x4.sub(f32x4.add(clamped, f32x4.splat(ROUNDER)), f32x4.splat(ROUNDER));
}

function fractionsOf(positions: v128): v128 {
  return i8x16.swizzle(positions, i8x16(0, -1, 0, -1, 4, -1, 4, -1, 8, -1, 8, -1, 12, -1, 12, -1));
}

/** Each vector holds two pairs of neighbouring texels. */
function mixPairs(a: v128, b: v128, factors: v128): v128 {
  return Quad.mix(v128.shuffle<i32>(a, b, 0, 2, 4, 6), v128.shuffle<i32>(a, b, 1, 3, 5, 7), factors);
}
