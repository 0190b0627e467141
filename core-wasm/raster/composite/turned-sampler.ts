import { ceilInt, clamp, floorInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { Floats } from "../pixels/quad";
import { Fields } from "./fields";
import { QuadField } from "./quad-list";
import { Texels } from "./texels";

/** More would not stay in the cache. */
const MOST_TEXELS_WARMED = 0x8000;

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

/**
 * Reads a word from each cache line of the texels under `area`, in order, since a walk at an angle would wait for each
 * line in turn. WebAssembly has no prefetch, so the result must be stored, lest the reads be optimized away.
 */
export function warmTexels(quad: Fields, area: PixelRect): i32 {
  const map = quad.from(QuadField.ToTexture);
  const width = quad.int(QuadField.TextureWidth);
  const height = quad.int(QuadField.TextureHeight);
  const left = clamp(floorInt(extremeOf(map, 0, area, -1)), 0, width);
  const right = clamp(ceilInt(extremeOf(map, 0, area, 1)), 0, width);
  const top = clamp(floorInt(extremeOf(map, 1, area, -1)), 0, height);
  const bottom = clamp(ceilInt(extremeOf(map, 1, area, 1)), 0, height);
  if ((right - left) * (bottom - top) > MOST_TEXELS_WARMED) return 0;
  let sum = 0;
  let row = quad.int(QuadField.Pixels) + ((top * width + left) << 2);
  for (let y = top; y < bottom; y++, row += width << 2) {
    for (let line = row & ~63; line < row + ((right - left) << 2); line += 64) sum += load<i32>(line);
  }
  return sum;
}

/** The lowest or highest value of a coordinate over `area`, with no regard to perspective. */
function extremeOf(map: Fields, row: i32, area: PixelRect, sign: f64): f64 {
  const x = map.double(row) * sign > 0 ? area.right : area.left;
  return map.double(row) * x + map.rowStart(row, map.double(3 + row) * sign > 0 ? area.bottom : area.top);
}
