import { Floats } from "../pixels/quad";
import { Fields } from "./fields";
import { QuadField } from "./quad-list";
import { Texels } from "./texels";

/**
 * Bilinear samples of a texture under any homography, for the pixels from `left` to `right` and up to three more.
 * The lanes are four neighbouring pixels. `places` has room for eight bytes a pixel.
 */
export function sampleTurned(quad: Fields, left: i32, right: i32, y: i32, row: usize, places: usize): void {
  const end = places + (((right - left + 3) >> 2) << 5);
  findPlaces(quad, left, y, places, end);
  const nextRow = quad.int(QuadField.TextureHeight) > 1 ? quad.int(QuadField.TextureWidth) << 2 : 0;
  do {
    const first = load<usize>(places);
    const second = load<usize>(places, 4);
    const third = load<usize>(places, 8);
    const fourth = load<usize>(places, 12);
    const upperA = Texels.pairs(first, second);
    const upperB = Texels.pairs(third, fourth);
    const lowerA = Texels.pairs(first + nextRow, second + nextRow);
    const lowerB = Texels.pairs(third + nextRow, fourth + nextRow);
    const topLeft = Texels.lefts(upperA, upperB);
    const topRight = Texels.rights(upperA, upperB);
    const bottomLeft = Texels.lefts(lowerA, lowerB);
    const bottomRight = Texels.rights(lowerA, lowerB);
    // Most of a box is one colour.
    const differences = v128.or(
      v128.xor(topLeft, topRight),
      v128.or(v128.xor(upperA, lowerA), v128.xor(upperB, lowerB)),
    );
    if (v128.any_true(differences))
      v128.store(row, Texels.weigh(topLeft, topRight, bottomLeft, bottomRight, v128.load(places, 16)));
    else v128.store(row, topLeft);
    row += 16;
    places += 32;
  } while (places < end);
}

/** For each four pixels: the addresses of their top left texels, then their fractions across and down, in 256ths. */
function findPlaces(quad: Fields, left: i32, y: i32, first: usize, end: usize): void {
  const map = quad.from(QuadField.ToTexture);
  const texture = i32x4.splat(quad.int(QuadField.Pixels));
  const width = quad.int(QuadField.TextureWidth);
  const strides = i32x4.splat(width << 2);
  const lastX = f32x4.splat(<f32>((width - 1) << 8));
  // Just short of the last row, so that there is always one below to read.
  const lastY = f32x4.splat(<f32>max(((quad.int(QuadField.TextureHeight) - 1) << 8) - 1, 0));

  const startW = map.rowStart(2, y);
  const stepW = map.double(2);
  const isAffine = startW === 1 && stepW === 0;
  const startsX = f32x4.splat(<f32>(map.rowStart(0, y) * 256 - startW * 128));
  const startsY = f32x4.splat(<f32>(map.rowStart(1, y) * 256 - startW * 128));
  const stepsX = f32x4.splat(<f32>(map.double(0) * 256 - stepW * 128));
  const stepsY = f32x4.splat(<f32>(map.double(1) * 256 - stepW * 128));

  let centers = Floats.centersFrom(left);
  let places = first;
  do {
    let floatX = Floats.multiplyAdd(centers, stepsX, startsX);
    let floatY = Floats.multiplyAdd(centers, stepsY, startsY);
    if (!isAffine) {
      const w = Floats.multiplyAdd(centers, f32x4.splat(<f32>stepW), f32x4.splat(<f32>startW));
      floatX = f32x4.div(floatX, w);
      floatY = f32x4.div(floatY, w);
    }
    const across = Texels.positions(floatX, lastX);
    const down = Texels.positions(floatY, lastY);
    const offsets = i32x4.add(i32x4.mul(i32x4.shr_u(down, 8), strides), i32x4.shl(i32x4.shr_u(across, 8), 2));
    v128.store(places, i32x4.add(texture, offsets));
    v128.store(places, v128.or(i32x4.shr_u(i32x4.shl(across, 24), 24), i32x4.shl(down, 24)), 16);
    centers = f32x4.add(centers, f32x4.splat(4));
    places += 32;
  } while (places < end);
}
