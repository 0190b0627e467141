import { PixelRect } from "../geometry/pixel-rect";
import { TileContent } from "../protocol";
import { take, takeScratch } from "../scratch";
import { copySpan, fillSpan } from "./spans";

/** Nothing that is drawn into is wider or taller, which bounds every row of working memory. */
export const MAX_SURFACE_SIZE = 4096;

/** Premultiplied pixels, addressed by their place in raster space. */
@unmanaged
export class Surface extends PixelRect {
  /** Where pixel 0, 0 would be. Addresses wrap, so it need not be in memory. */
  origin: usize;
  stride: i32;
  isOpaque: bool;

  static over(pixels: usize, stride: i32, x: i32, y: i32, width: i32, height: i32): Surface {
    const surface = take<Surface>();
    surface.setEdges(x, y, x + width, y + height);
    surface.origin = pixels - y * stride - (x << 2);
    surface.stride = stride;
    surface.isOpaque = false;
    return surface;
  }

  /** A clear surface in scratch memory, or null if it is empty or does not fit. */
  static blank(bounds: PixelRect): Surface | null {
    if (bounds.isEmpty || max(bounds.width, bounds.height) > MAX_SURFACE_SIZE) return null;
    const stride = ((bounds.width + 3) & ~3) << 2;
    const pixels = takeScratch(stride * bounds.height);
    if (pixels === 0) return null;
    memory.fill(pixels, 0, stride * bounds.height);
    return Surface.over(pixels, stride, bounds.left, bounds.top, bounds.width, bounds.height);
  }

  @inline at(x: i32, y: i32): usize {
    return this.origin + y * this.stride + (x << 2);
  }

  /** The same pixels, within `bounds` alone. */
  cropped(bounds: PixelRect): Surface {
    const kept = this.intersection(bounds);
    const part = Surface.over(this.at(kept.left, kept.top), this.stride, kept.left, kept.top, kept.width, kept.height);
    part.isOpaque = this.isOpaque;
    return part;
  }

  /** The same pixels, at another place. */
  moved(x: i32, y: i32): Surface {
    const first = this.at(this.left, this.top);
    const moved = Surface.over(first, this.stride, this.left + x, this.top + y, this.width, this.height);
    moved.isOpaque = this.isOpaque;
    return moved;
  }

  clear(): void {
    for (let y = this.top; y < this.bottom; y++) fillSpan(this.at(this.left, y), this.width, 0);
  }

  /** Copies the pixels that both surfaces have. */
  copyFrom(source: Surface): void {
    const shared = this.intersection(source);
    for (let y = shared.top; y < shared.bottom; y++) {
      copySpan(this.at(shared.left, y), source.at(shared.left, y), shared.width);
    }
  }

  classify(): TileContent {
    const first = i32x4.splat(load<u32>(this.at(this.left, this.top)));
    const isInRow = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(this.width & 3));
    let differences = i32x4.splat(0);
    let commonBits = first;
    for (let y = this.top; y < this.bottom; y++) {
      let address = this.at(this.left, y);
      for (const end = address + ((this.width & ~3) << 2); address < end; address += 16) {
        differences = v128.or(differences, v128.xor(v128.load(address), first));
        commonBits = v128.and(commonBits, v128.load(address));
      }
      const rest = v128.bitselect(v128.load(address), first, isInRow);
      differences = v128.or(differences, v128.xor(rest, first));
      commonBits = v128.and(commonBits, rest);
      const isTranslucent = v128.any_true(v128.andnot(i32x4.splat(0xff000000), commonBits));
      if (isTranslucent && v128.any_true(differences)) return TileContent.Translucent;
    }
    if (v128.any_true(differences)) return TileContent.Opaque;
    return v128.any_true(first) ? TileContent.OneColor : TileContent.Empty;
  }
}
