import { LayoutRect } from "./layout-rect";
import { LayoutUnit, snapToPixel, toPixels } from "./layout-unit";

/** Further out than any box, yet small enough for a float to hold each pixel edge. */
export const FAR: f32 = 8388608;

/** A rectangle in device pixels. Methods change it in place, and return it. */
export class Rect {
  constructor(
    public left: f32 = 0,
    public top: f32 = 0,
    public right: f32 = 0,
    public bottom: f32 = 0,
  ) {}

  static sized(x: f32, y: f32, width: f32, height: f32): Rect {
    return new Rect(x, y, x + width, y + height);
  }

  static everything(): Rect {
    return new Rect(-FAR, -FAR, FAR, FAR);
  }

  static exact(rect: LayoutRect): Rect {
    return new Rect(toPixels(rect.x), toPixels(rect.y), toPixels(rect.right), toPixels(rect.bottom));
  }

  /** Each edge goes to the nearest pixel edge. */
  static snapped(rect: LayoutRect): Rect {
    const x = <f32>snapToPixel(rect.x);
    const y = <f32>snapToPixel(rect.y);
    return Rect.sized(x, y, snapSize(rect.x, rect.width), snapSize(rect.y, rect.height));
  }

  get width(): f32 {
    return this.right - this.left;
  }

  get height(): f32 {
    return this.bottom - this.top;
  }

  get area(): f32 {
    return this.isEmpty ? 0 : this.width * this.height;
  }

  get isEmpty(): bool {
    return !(this.right > this.left && this.bottom > this.top);
  }

  equals(other: Rect): bool {
    return (
      this.left === other.left && this.top === other.top && this.right === other.right && this.bottom === other.bottom
    );
  }

  overlaps(other: Rect): bool {
    return (
      max(this.left, other.left) < min(this.right, other.right) &&
      max(this.top, other.top) < min(this.bottom, other.bottom)
    );
  }

  contains(other: Rect): bool {
    return this.left <= other.left && this.top <= other.top && this.right >= other.right && this.bottom >= other.bottom;
  }

  containsPoint(x: f32, y: f32): bool {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  clone(): Rect {
    return new Rect(this.left, this.top, this.right, this.bottom);
  }

  set(left: f32, top: f32, right: f32, bottom: f32): Rect {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  copy(other: Rect): Rect {
    return this.set(other.left, other.top, other.right, other.bottom);
  }

  clear(): Rect {
    return this.set(0, 0, 0, 0);
  }

  coverEverything(): Rect {
    return this.set(-FAR, -FAR, FAR, FAR);
  }

  moveBy(x: f32, y: f32): Rect {
    return this.set(this.left + x, this.top + y, this.right + x, this.bottom + y);
  }

  inflate(distance: f32): Rect {
    return this.inset(-distance, -distance, -distance, -distance);
  }

  inset(top: f32, right: f32, bottom: f32, left: f32): Rect {
    return this.set(this.left + left, this.top + top, this.right - right, this.bottom - bottom);
  }

  intersect(other: Rect): Rect {
    this.set(
      max(this.left, other.left),
      max(this.top, other.top),
      min(this.right, other.right),
      min(this.bottom, other.bottom),
    );
    return this.isEmpty ? this.clear() : this;
  }

  /** An empty rectangle adds nothing. */
  unite(other: Rect): Rect {
    return this.include(other.left, other.top, other.right, other.bottom);
  }

  include(left: f32, top: f32, right: f32, bottom: f32): Rect {
    if (!(right > left && bottom > top)) return this;
    if (this.isEmpty) return this.set(left, top, right, bottom);
    return this.set(min(this.left, left), min(this.top, top), max(this.right, right), max(this.bottom, bottom));
  }

  /** Grows to whole pixels. */
  roundOut(): Rect {
    return this.set(floor(this.left), floor(this.top), ceil(this.right), ceil(this.bottom));
  }

  /** Shrinks to whole pixels. */
  roundIn(): Rect {
    return this.set(ceil(this.left), ceil(this.top), floor(this.right), floor(this.bottom));
  }

  toString(): string {
    return `[${this.left},${this.top},${this.width},${this.height}]`;
  }
}

/** As in Chromium, what is thicker than 1/16 of a pixel does not vanish. */
function snapSize(start: LayoutUnit, size: LayoutUnit): f32 {
  const snapped = snapToPixel(start + size) - snapToPixel(start);
  return snapped === 0 && size > 4 ? 1 : <f32>snapped;
}
