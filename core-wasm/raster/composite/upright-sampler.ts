import { clamp, nearestInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { Floats, Quad } from "../pixels/quad";
import { take, takeSmall } from "../scratch";
import { Fields } from "./fields";
import { QuadField } from "./quad-list";
import { Texels } from "./texels";

/** How four neighbouring pixels are made from a row of texels. */
@unmanaged
class Columns {
  /** The byte offset of each pixel's left texel. */
  offsets: v128;
  /** When enlarging, all four lie within one vector, and this picks their bytes out of it. */
  picks: v128;
  factors: v128;
}

/**
 * Bilinear samples of a texture that is only moved and scaled, as zooming photographs and tickers are. Each row of
 * texels is stretched once, and serves the rows of pixels on both sides of it.
 */
@unmanaged
export class UprightSampler {
  private quad: Fields;
  private left: i32;
  private rowBytes: i32;
  private enlarges: bool;
  private columns: usize;
  /** An even and an odd row of texels at the target's width, each after a vector that holds its number. */
  private stretched: usize;

  static suits(quad: Fields): bool {
    const map = quad.from(QuadField.ToTexture);
    return (
      map.double(1) === 0 && map.double(2) === 0 && map.double(3) === 0 && map.double(5) === 0 && map.double(8) === 1
    );
  }

  static of(quad: Fields, area: PixelRect): UprightSampler {
    const sampler = take<UprightSampler>();
    const step = quad.double(QuadField.ToTexture);
    sampler.quad = quad;
    sampler.left = area.left;
    sampler.rowBytes = ((area.width + 3) & ~3) << 2;
    sampler.enlarges = step > 0 && step < 1.0001;
    sampler.columns = takeSmall((sampler.rowBytes >> 4) * <i32>offsetof<Columns>());
    sampler.stretched = takeSmall((sampler.rowBytes + 32) << 1);
    store<i32>(sampler.slotOf(0), -1);
    store<i32>(sampler.slotOf(1), -1);
    sampler.weighColumns();
    return sampler;
  }

  /** The pixels from `left` to `right`, and up to three more. */
  sample(left: i32, right: i32, y: i32, row: usize): void {
    const lastY = <f64>(this.quad.int(QuadField.TextureHeight) - 1);
    const position = nearestInt(clamp(this.quad.from(QuadField.ToTexture).rowStart(1, y) - 0.5, 0.0, lastY) * 256);
    let upper = this.stretchedRow(position >> 8) + ((left - this.left) << 2);
    let lower = this.stretchedRow((position + 255) >> 8) + ((left - this.left) << 2);
    const end = row + ((right - left) << 2);
    if (upper === lower) {
      memory.copy(row, upper, end - row);
      return;
    }
    const factors = i16x8.splat(<i16>(position & 255));
    do {
      v128.store(row, Quad.mix(v128.load(upper), v128.load(lower), factors));
      row += 16;
      upper += 16;
      lower += 16;
    } while (row < end);
  }

  /** The lanes are four neighbouring pixels, and positions are in 256ths of a texel. */
  private weighColumns(): void {
    const map = this.quad.from(QuadField.ToTexture);
    const steps = f32x4.splat(<f32>(map.double(0) * 256));
    const starts = f32x4.splat(<f32>(map.double(6) * 256 - 128));
    const last = f32x4.splat(<f32>((this.quad.int(QuadField.TextureWidth) - 1) << 8));
    const reach = i32x4.splat(this.enlarges ? 3 : 1 << 24);
    let centers = Floats.centersFrom(this.left);
    let columns = this.columns;
    const end = columns + (this.rowBytes >> 4) * offsetof<Columns>();
    do {
      const positions = Texels.positions(Floats.multiplyAdd(centers, steps, starts), last);
      const first = i32x4.splat(i32x4.extract_lane(positions, 0) >> 8);
      // Rounding may put the fourth pixel just on a fifth texel, which is the fourth's neighbour at full weight.
      const texels = i32x4.min_s(i32x4.shr_u(positions, 8), i32x4.add(first, reach));
      const factors = i32x4.sub(positions, i32x4.shl(texels, 8));
      const picks = i32x4.mul(i32x4.sub(texels, first), i32x4.splat(0x04040404));
      changetype<Columns>(columns).offsets = i32x4.shl(texels, 2);
      changetype<Columns>(columns).picks = i32x4.add(picks, i32x4.splat(0x03020100));
      changetype<Columns>(columns).factors = v128.shuffle<i16>(factors, factors, 0, 0, 2, 2, 4, 4, 6, 6);
      centers = f32x4.add(centers, f32x4.splat(4));
      columns += offsetof<Columns>();
    } while (columns < end);
  }

  @inline private slotOf(y: i32): usize {
    return this.stretched + (y & 1) * (this.rowBytes + 32);
  }

  private stretchedRow(y: i32): usize {
    const row = this.slotOf(y) + 16;
    if (load<i32>(row - 16) === y) return row;
    store<i32>(row - 16, y);
    const texels = <usize>(this.quad.int(QuadField.Pixels) + ((y * this.quad.int(QuadField.TextureWidth)) << 2));
    if (this.enlarges) enlargeRow(texels, this.columns, row, row + this.rowBytes);
    else gatherRow(texels, this.columns, row, row + this.rowBytes);
    return row;
  }
}

function enlargeRow(texels: usize, columns: usize, row: usize, end: usize): void {
  do {
    const first = texels + load<usize>(columns);
    const picks = changetype<Columns>(columns).picks;
    const lefts = i8x16.swizzle(v128.load(first), picks);
    const rights = i8x16.swizzle(v128.load(first, 4), picks);
    v128.store(row, Quad.mix(lefts, rights, changetype<Columns>(columns).factors));
    row += 16;
    columns += offsetof<Columns>();
  } while (row < end);
}

function gatherRow(texels: usize, columns: usize, row: usize, end: usize): void {
  do {
    const pairsA = Texels.pairs(texels + load<usize>(columns), texels + load<usize>(columns, 4));
    const pairsB = Texels.pairs(texels + load<usize>(columns, 8), texels + load<usize>(columns, 12));
    const factors = changetype<Columns>(columns).factors;
    v128.store(row, Quad.mix(Texels.lefts(pairsA, pairsB), Texels.rights(pairsA, pairsB), factors));
    row += 16;
    columns += offsetof<Columns>();
  } while (row < end);
}
