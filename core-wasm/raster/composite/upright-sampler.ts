import { clamp, nearestInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { Quad } from "../pixels/quad";
import { take, takeSmall } from "../scratch";
import { Fields } from "./fields";
import { QuadField } from "./quad-list";

/** How four neighbouring pixels are made from five neighbouring texels. */
@unmanaged
class Columns {
  /** Picks the bytes of each pixel's left texel out of the four that start at `offset`. */
  picks: v128;
  factors: v128;
  offset: v128;
}

/**
 * Bilinear samples of a texture that is only moved and enlarged, as zooming photographs and tickers are. Each row of
 * texels is stretched once, and serves the rows of pixels on both sides of it.
 */
@unmanaged
export class UprightSampler {
  private quad: Fields;
  private left: i32;
  private rowBytes: i32;
  private columns: usize;
  /** An even and an odd row of texels at the target's width, each after a vector that holds its number. */
  private stretched: usize;

  static suits(quad: Fields): bool {
    const map = quad.from(QuadField.ToTexture);
    const keepsAxes = map.double(1) === 0 && map.double(2) === 0 && map.double(3) === 0 && map.double(5) === 0;
    return keepsAxes && map.double(8) === 1 && map.double(0) > 0 && map.double(0) < 1.0001;
  }

  static of(quad: Fields, area: PixelRect): UprightSampler {
    const sampler = take<UprightSampler>();
    sampler.quad = quad;
    sampler.left = area.left;
    sampler.rowBytes = ((area.width + 3) & ~3) << 2;
    sampler.columns = takeSmall((sampler.rowBytes >> 4) * <i32>offsetof<Columns>());
    sampler.stretched = takeSmall((sampler.rowBytes + 32) << 1);
    store<i32>(sampler.slotOf(0), -1);
    store<i32>(sampler.slotOf(1), -1);
    sampler.weighColumns();
    return sampler;
  }

  sample(left: i32, right: i32, y: i32, row: usize): void {
    const lastY = <f64>(this.quad.int(QuadField.TextureHeight) - 1);
    const position = nearestInt(clamp(this.quad.from(QuadField.ToTexture).rowStart(1, y) - 0.5, 0.0, lastY) * 256);
    let upper = this.stretchedRow(position >> 8) + ((left - this.left) << 2);
    let lower = this.stretchedRow((position + 255) >> 8) + ((left - this.left) << 2);
    const factors = i16x8.splat(<i16>(position & 255));
    let count = right - left;
    for (; count >= 8; count -= 8, row += 32, upper += 32, lower += 32) {
      v128.store(row, Quad.mix(v128.load(upper), v128.load(lower), factors));
      v128.store(row, Quad.mix(v128.load(upper, 16), v128.load(lower, 16), factors), 16);
    }
    for (; count > 0; count -= 4, row += 16, upper += 16, lower += 16) {
      Quad.storeFirst(row, Quad.mix(v128.load(upper), v128.load(lower), factors), count);
    }
  }

  private weighColumns(): void {
    const map = this.quad.from(QuadField.ToTexture);
    const step = map.double(0);
    const start = map.double(6) + 0.5 * step - 0.5;
    const lastX = <f64>(this.quad.int(QuadField.TextureWidth) - 1);
    let columns = this.columns;
    for (let x = this.left; x < this.left + (this.rowBytes >> 2); x += 4, columns += offsetof<Columns>()) {
      const first = nearestInt(clamp(start + x * step, 0.0, lastX) * 256) & ~255;
      store<i32>(columns, first >> 6, offsetof<Columns>("offset"));
      for (let lane = 0; lane < 4; lane++) {
        const position = nearestInt(clamp(start + (x + lane) * step, 0.0, lastX) * 256) - first;
        const texel = min(position >> 8, 3);
        store<i32>(columns + (lane << 2), 0x03020100 + texel * 0x04040404, offsetof<Columns>("picks"));
        store<i32>(columns + (lane << 2), (position - (texel << 8)) * 0x10001, offsetof<Columns>("factors"));
      }
    }
  }

  @inline private slotOf(y: i32): usize {
    return this.stretched + (y & 1) * (this.rowBytes + 32);
  }

  private stretchedRow(y: i32): usize {
    const slot = this.slotOf(y);
    if (load<i32>(slot) === y) return slot + 16;
    store<i32>(slot, y);
    const texels = <usize>(this.quad.int(QuadField.Pixels) + ((y * this.quad.int(QuadField.TextureWidth)) << 2));
    let columns = this.columns;
    for (let row = slot, end = slot + this.rowBytes; row < end; row += 16, columns += offsetof<Columns>()) {
      const first = texels + load<i32>(columns, offsetof<Columns>("offset"));
      const picks = changetype<Columns>(columns).picks;
      const lefts = i8x16.swizzle(v128.load(first), picks);
      const rights = i8x16.swizzle(v128.load(first, 4), picks);
      v128.store(row, Quad.mix(lefts, rights, changetype<Columns>(columns).factors), 16);
    }
    return slot + 16;
  }
}
