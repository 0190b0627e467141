import { PixelRect } from "../geometry/pixel-rect";
import { take, takeScratch } from "../scratch";
import { findCoverage } from "./coverage-rows";

/** A byte of coverage for each pixel of a rectangle. Each row knows a stretch that is fully covered. */
@unmanaged
export class CoverageMask extends PixelRect {
  origin: usize;
  stride: i32;
  /** Two i32 a row, indexed by y as `origin` is. */
  solidStretches: usize;

  /** Null if it does not fit in scratch memory. */
  static blank(bounds: PixelRect): CoverageMask | null {
    const stride = (bounds.width + 31) & ~15;
    const bytes = takeScratch(<i64>(stride + 8) * bounds.height);
    if (bytes === 0) return null;
    memory.fill(bytes, 0, stride * bounds.height);
    const mask = take<CoverageMask>();
    mask.setBounds(bounds);
    mask.origin = bytes - bounds.top * stride - bounds.left;
    mask.stride = stride;
    mask.solidStretches = bytes + stride * bounds.height - (bounds.top << 3);
    return mask;
  }

  @inline at(x: i32, y: i32): usize {
    return this.origin + y * this.stride + x;
  }

  @inline solidLeft(y: i32): i32 {
    return load<i32>(this.solidStretches + (y << 3));
  }

  @inline solidRight(y: i32): i32 {
    return load<i32>(this.solidStretches + (y << 3), 4);
  }

  /** Call it once a row is final. */
  findSolidStretch(y: i32): void {
    const row = this.at(this.left, y);
    const start = findCoverage(row, 0, this.width, true);
    store<i32>(this.solidStretches + (y << 3), this.left + start);
    store<i32>(this.solidStretches + (y << 3), this.left + findCoverage(row, start, this.width, false), 4);
  }
}
