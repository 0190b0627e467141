import { MatrixField } from "../../display-list/fields";
import { take } from "../scratch";
import { Box } from "./box";
import { lengthOf } from "./numbers";

/** The sine of a half turn, computed in single precision, is below this. */
const NEGLIGIBLE_SKEW: f64 = 1e-6;

/** The matrix of CSS's `matrix()`. One never changes, so states share them. */
@unmanaged
export class Affine {
  a: f64;
  b: f64;
  c: f64;
  d: f64;
  e: f64;
  f: f64;

  static of(a: f64, b: f64, c: f64, d: f64, e: f64, f: f64): Affine {
    const matrix = take<Affine>();
    matrix.a = a;
    matrix.b = b;
    matrix.c = c;
    matrix.d = d;
    matrix.e = e;
    matrix.f = f;
    return matrix;
  }

  static from(field: MatrixField): Affine {
    return Affine.of(field.a, field.b, field.c, field.d, field.e, field.f);
  }

  static scaling(x: f64, y: f64): Affine {
    return Affine.of(x, 0, 0, y, 0, 0);
  }

  /** The map that stretches one box over another. */
  static stretching(from: Box, to: Box): Affine {
    const x = to.width / from.width;
    const y = to.height / from.height;
    return Affine.of(x, 0, 0, y, to.left - from.left * x, to.top - from.top * y);
  }

  /** Whether it only scales, flips and moves. */
  get isUpright(): bool {
    return abs(this.b) + abs(this.c) <= (abs(this.a) + abs(this.d)) * NEGLIGIBLE_SKEW;
  }

  /** The length of the unit along x once it is mapped. */
  get scaleX(): f64 {
    return lengthOf(this.a, this.b);
  }

  get scaleY(): f64 {
    return lengthOf(this.c, this.d);
  }

  get largestScale(): f64 {
    return max(this.scaleX, this.scaleY);
  }

  @inline mapX(x: f64, y: f64): f64 {
    return this.a * x + this.c * y + this.e;
  }

  @inline mapY(x: f64, y: f64): f64 {
    return this.b * x + this.d * y + this.f;
  }

  /** The upright box around the mapped one. */
  mapBox(box: Box): Box {
    const x = (box.left + box.right) * 0.5;
    const y = (box.top + box.bottom) * 0.5;
    const reachX = (abs(this.a) * box.width + abs(this.c) * box.height) * 0.5;
    const reachY = (abs(this.b) * box.width + abs(this.d) * box.height) * 0.5;
    const centerX = this.mapX(x, y);
    const centerY = this.mapY(x, y);
    return Box.between(centerX - reachX, centerY - reachY, centerX + reachX, centerY + reachY);
  }

  /** Applies `inner` first. */
  times(inner: Affine): Affine {
    return Affine.of(
      this.a * inner.a + this.c * inner.b,
      this.b * inner.a + this.d * inner.b,
      this.a * inner.c + this.c * inner.d,
      this.b * inner.c + this.d * inner.d,
      this.mapX(inner.e, inner.f),
      this.mapY(inner.e, inner.f),
    );
  }

  translated(x: f64, y: f64): Affine {
    return Affine.of(this.a, this.b, this.c, this.d, this.mapX(x, y), this.mapY(x, y));
  }

  inverse(): Affine | null {
    const scale = 1 / (this.a * this.d - this.b * this.c);
    const e = (this.c * this.f - this.d * this.e) * scale;
    const f = (this.b * this.e - this.a * this.f) * scale;
    if (scale === 0 || !isFinite(scale + e + f)) return null;
    return Affine.of(this.d * scale, -this.b * scale, -this.c * scale, this.a * scale, e, f);
  }
}
