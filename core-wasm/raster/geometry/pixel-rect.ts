import { take } from "../scratch";

/** Whole pixels; the right and bottom edges lie outside. */
@unmanaged
export class PixelRect {
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;

  static between(left: i32, top: i32, right: i32, bottom: i32): PixelRect {
    const rect = take<PixelRect>();
    rect.setEdges(left, top, right, bottom);
    return rect;
  }

  @inline get width(): i32 {
    return this.right - this.left;
  }

  @inline get height(): i32 {
    return this.bottom - this.top;
  }

  @inline get isEmpty(): bool {
    return this.right <= this.left || this.bottom <= this.top;
  }

  @inline setEdges(left: i32, top: i32, right: i32, bottom: i32): void {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  @inline setBounds(other: PixelRect): void {
    this.setEdges(other.left, other.top, other.right, other.bottom);
  }

  contains(other: PixelRect): bool {
    return this.left <= other.left && this.top <= other.top && this.right >= other.right && this.bottom >= other.bottom;
  }

  intersection(other: PixelRect): PixelRect {
    return PixelRect.between(
      max(this.left, other.left),
      max(this.top, other.top),
      min(this.right, other.right),
      min(this.bottom, other.bottom),
    );
  }

  inflated(x: i32, y: i32): PixelRect {
    return PixelRect.between(this.left - x, this.top - y, this.right + x, this.bottom + y);
  }
}
