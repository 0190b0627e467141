import { RectField } from "../../display-list/fields";
import { take } from "../scratch";
import { ceilInt, clamp, FAR, floorInt, roundInt } from "./numbers";
import { PixelRect } from "./pixel-rect";

/** Edges this close to a pixel's count as on it, since floats reach here through a scale. */
const EDGE_TOLERANCE: f64 = 1.0 / 512;

/** An upright rectangle with finite, fractional edges. */
@unmanaged
export class Box {
  left: f64;
  top: f64;
  right: f64;
  bottom: f64;

  static between(left: f64, top: f64, right: f64, bottom: f64): Box {
    const box = take<Box>();
    box.setEdges(left, top, right, bottom);
    return box;
  }

  static from(rect: RectField): Box {
    return Box.between(rect.x, rect.y, <f64>rect.x + rect.width, <f64>rect.y + rect.height);
  }

  static around(pixels: PixelRect): Box {
    return Box.between(pixels.left, pixels.top, pixels.right, pixels.bottom);
  }

  @inline get width(): f64 {
    return this.right - this.left;
  }

  @inline get height(): f64 {
    return this.bottom - this.top;
  }

  @inline get isEmpty(): bool {
    return this.right <= this.left || this.bottom <= this.top;
  }

  get isPixelAligned(): bool {
    return isWhole(this.left) && isWhole(this.top) && isWhole(this.right) && isWhole(this.bottom);
  }

  setEdges(left: f64, top: f64, right: f64, bottom: f64): void {
    this.left = clamp(left, -FAR, FAR);
    this.top = clamp(top, -FAR, FAR);
    this.right = clamp(right, -FAR, FAR);
    this.bottom = clamp(bottom, -FAR, FAR);
  }

  inflated(amount: f64): Box {
    return Box.between(this.left - amount, this.top - amount, this.right + amount, this.bottom + amount);
  }

  enclosingPixels(): PixelRect {
    return PixelRect.between(
      floorInt(this.left + EDGE_TOLERANCE),
      floorInt(this.top + EDGE_TOLERANCE),
      ceilInt(this.right - EDGE_TOLERANCE),
      ceilInt(this.bottom - EDGE_TOLERANCE),
    );
  }

  nearestPixels(): PixelRect {
    return PixelRect.between(roundInt(this.left), roundInt(this.top), roundInt(this.right), roundInt(this.bottom));
  }
}

export function isWhole(value: f64): bool {
  return abs(value - nearest(value)) < EDGE_TOLERANCE;
}
