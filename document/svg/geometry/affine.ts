import type { Matrix } from "../../../core-wasm/host/generated/display-list-writer";
import { heightOf, type Rect, rect, widthOf } from "../../../layers/geometry/rect";

export type { Matrix };

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
export const RADIANS_PER_DEGREE = Math.PI / 180;

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number = x): Matrix => [x, 0, 0, y, 0, 0];

export function rotation(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [cos, sin, -sin, cos, 0, 0];
}

/** In the order of a transform list: the last applies first. */
export function product(...matrices: Matrix[]): Matrix {
  return matrices.reduce((m, n) => [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    m[0] * n[4] + m[2] * n[5] + m[4],
    m[1] * n[4] + m[3] * n[5] + m[5],
  ]);
}

export function about(x: number, y: number, matrix: Matrix): Matrix {
  return product(translation(x, y), matrix, translation(-x, -y));
}

/** Null for a matrix that flattens the plane. */
export function inverse([a, b, c, d, e, f]: Matrix): Matrix | null {
  const scale = 1 / (a * d - b * c);
  if (!Number.isFinite(scale) || scale === 0) return null;
  return [d * scale, -b * scale, -c * scale, a * scale, (c * f - d * e) * scale, (b * e - a * f) * scale];
}

export function isIdentity(matrix: Matrix): boolean {
  return matrix.every((value, index) => value === IDENTITY[index]);
}

export function largestScale([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}

/** Takes the unit square to `box`. */
export function unitSquareTo(box: Rect): Matrix {
  return [widthOf(box), 0, 0, heightOf(box), box.left, box.top];
}

/** The bounds of the mapped rectangle. */
export function mapRect([a, b, c, d, e, f]: Matrix, { left, top, right, bottom }: Rect): Rect {
  return rect(
    e + Math.min(a * left, a * right) + Math.min(c * top, c * bottom),
    f + Math.min(b * left, b * right) + Math.min(d * top, d * bottom),
    e + Math.max(a * left, a * right) + Math.max(c * top, c * bottom),
    f + Math.max(b * left, b * right) + Math.max(d * top, d * bottom),
  );
}
