import { hashMemory } from "../memory/hash";
import { FAR, Rect } from "./rect";

/** The indices of the cells that a 2D transform uses: x' = A x + C y + E and y' = B x + D y + F. */
const A = 0;
const B = 1;
const C = 4;
const D = 5;
const E = 12;
const F = 13;
const CELLS_OUTSIDE_2D: StaticArray<i32> = [2, 3, 6, 7, 8, 9, 10, 11, 14, 15];

const product = new StaticArray<f64>(16);

/**
 * https://drafts.csswg.org/css-transforms-2/#mathematical-description: 4 by 4, stored by columns. Methods change it in
 * place, and multiply on the right, so calls read in the order of a `transform` list.
 */
export class Matrix {
  private readonly cells: StaticArray<f64> = new StaticArray<f64>(16);

  constructor() {
    this.reset();
  }

  at(index: i32): f64 {
    return unchecked(this.cells[index]);
  }

  put(index: i32, value: f64): Matrix {
    store<f64>(changetype<usize>(this.cells) + ((<usize>index) << 3), value);
    return this;
  }

  get translationX(): f32 {
    return <f32>this.at(E);
  }

  get translationY(): f32 {
    return <f32>this.at(F);
  }

  get is2d(): bool {
    for (let i = 0; i < CELLS_OUTSIDE_2D.length; i++) {
      const index = CELLS_OUTSIDE_2D[i];
      if (this.at(index) !== identityAt(index)) return false;
    }
    return true;
  }

  /** Whether the plane z = 0 is mapped without perspective. */
  get isAffine(): bool {
    return this.at(3) === 0 && this.at(7) === 0 && this.at(15) === 1;
  }

  /** Of the plane z = 0, like the next one. */
  get isAxisAligned(): bool {
    return this.at(B) === 0 && this.at(C) === 0 && this.isAffine;
  }

  get isTranslation(): bool {
    return this.at(A) === 1 && this.at(D) === 1 && this.isAxisAligned;
  }

  get isIdentity(): bool {
    return this.at(E) === 0 && this.at(F) === 0 && this.isTranslation;
  }

  /** https://drafts.csswg.org/css-transforms-2/#backface-visibility-property: whether its inverse turns z round. */
  get showsBack(): bool {
    return this.minor(2, 2) * this.determinant < 0;
  }

  get determinant(): f64 {
    let sum: f64 = 0;
    for (let row = 0; row < 4; row++) sum += (row & 1 ? -this.at(row) : this.at(row)) * this.minor(0, row);
    return sum;
  }

  /** The most that it stretches a length along x or y. */
  get largestScale(): f32 {
    const alongX = this.at(A) * this.at(A) + this.at(B) * this.at(B);
    return <f32>sqrt(max(alongX, this.at(C) * this.at(C) + this.at(D) * this.at(D)));
  }

  addToHash(hash: u64): u64 {
    return hashMemory(hash, changetype<usize>(this.cells), 128);
  }

  reset(): Matrix {
    for (let i = 0; i < 16; i++) this.put(i, identityAt(i));
    return this;
  }

  copy(other: Matrix): Matrix {
    memory.copy(changetype<usize>(this.cells), changetype<usize>(other.cells), 128);
    return this;
  }

  multiply(other: Matrix): Matrix {
    for (let i = 0; i < 16; i++) {
      let sum: f64 = 0;
      for (let k = 0; k < 4; k++) sum += this.at((k << 2) + (i & 3)) * other.at((i & 12) + k);
      product[i] = sum;
    }
    memory.copy(changetype<usize>(this.cells), changetype<usize>(product), 128);
    return this;
  }

  translate(x: f64, y: f64, z: f64 = 0): Matrix {
    for (let row = 0; row < 4; row++) {
      this.put(12 + row, this.at(row) * x + this.at(4 + row) * y + this.at(8 + row) * z + this.at(12 + row));
    }
    return this;
  }

  scale(x: f64, y: f64, z: f64 = 1): Matrix {
    for (let i = 0; i < 12; i++) this.put(i, this.at(i) * (i < 4 ? x : i < 8 ? y : z));
    return this;
  }

  /** About an axis of any length; about none, it does nothing. */
  rotate(axisX: f64, axisY: f64, axisZ: f64, degrees: f64): Matrix {
    const length = sqrt(axisX * axisX + axisY * axisY + axisZ * axisZ);
    if (length === 0) return this;
    const x = axisX / length;
    const y = axisY / length;
    const z = axisZ / length;
    const sin = sineOf(degrees);
    const cos = sineOf(degrees + 90);
    const rest = 1 - cos;
    operand.reset();
    operand.setColumn(0, 1 - (1 - x * x) * rest, x * y * rest + z * sin, x * z * rest - y * sin);
    operand.setColumn(1, x * y * rest - z * sin, 1 - (1 - y * y) * rest, y * z * rest + x * sin);
    operand.setColumn(2, x * z * rest + y * sin, y * z * rest - x * sin, 1 - (1 - z * z) * rest);
    return this.multiply(operand);
  }

  skew(degreesX: f64, degreesY: f64): Matrix {
    return this.multiply(operand.reset().put(C, tangentOf(degreesX)).put(B, tangentOf(degreesY)));
  }

  perspective(distance: f64): Matrix {
    return this.multiply(operand.reset().put(11, -1 / distance));
  }

  /** Drops z, from what it takes and from what it gives. */
  flatten(): Matrix {
    for (let i = 0; i < 4; i++) this.put(8 + i, 0).put((i << 2) + 2, 0);
    return this.put(10, 1);
  }

  /** Inverts the 2D part and drops the rest. Returns false, and changes nothing, when that is singular. */
  invert2d(): bool {
    const a = this.at(A);
    const b = this.at(B);
    const c = this.at(C);
    const d = this.at(D);
    const e = this.at(E);
    const f = this.at(F);
    const determinant = a * d - b * c;
    if (determinant === 0) return false;
    this.reset();
    this.setColumn(0, d / determinant, -b / determinant, 0);
    this.setColumn(1, -c / determinant, a / determinant, 0);
    this.translate(-e, -f);
    return true;
  }

  /** Makes `rect` the bounds of its own image, which are boundless where it reaches behind the eye. */
  mapRect(rect: Rect): Rect {
    if (rect.isEmpty) return rect;
    if (this.isTranslation) return rect.moveBy(this.translationX, this.translationY);
    let left = <f64>FAR;
    let top = <f64>FAR;
    let right = <f64>-FAR;
    let bottom = <f64>-FAR;
    for (let corner = 0; corner < 4; corner++) {
      const x = <f64>(corner & 1 ? rect.right : rect.left);
      const y = <f64>(corner & 2 ? rect.bottom : rect.top);
      const w = this.at(3) * x + this.at(7) * y + this.at(15);
      if (!(w > 0)) return rect.coverEverything();
      const mappedX = (this.at(A) * x + this.at(C) * y + this.at(E)) / w;
      const mappedY = (this.at(B) * x + this.at(D) * y + this.at(F)) / w;
      left = min(left, mappedX);
      top = min(top, mappedY);
      right = max(right, mappedX);
      bottom = max(bottom, mappedY);
    }
    return rect.set(max(-FAR, <f32>left), max(-FAR, <f32>top), min(FAR, <f32>right), min(FAR, <f32>bottom));
  }

  /** The determinant of what is left without one column and one row. */
  private minor(column: i32, row: i32): f64 {
    let sum: f64 = 0;
    for (let shift = 0; shift < 3; shift++) {
      let falling: f64 = 1;
      let rising: f64 = 1;
      for (let i = 0; i < 3; i++) {
        const first = (i + i32(i >= column)) << 2;
        const down = (shift + i) % 3;
        const up = (shift + 3 - i) % 3;
        falling *= this.at(first + down + i32(down >= row));
        rising *= this.at(first + up + i32(up >= row));
      }
      sum += falling - rising;
    }
    return sum;
  }

  private setColumn(column: i32, x: f64, y: f64, z: f64): void {
    const first = column << 2;
    this.put(first, x);
    this.put(first + 1, y);
    this.put(first + 2, z);
  }
}

const operand = new Matrix();

function identityAt(index: i32): f64 {
  return index % 5 === 0 ? 1 : 0;
}

/** Exact at right angles, so that a quarter turn keeps edges on pixels. */
export function sineOf(degrees: f64): f64 {
  const sine = Math.sin((degrees * Math.PI) / 180);
  return degrees % 90 === 0 ? nearest(sine) : sine;
}

function tangentOf(degrees: f64): f64 {
  return Math.tan((degrees * Math.PI) / 180);
}
