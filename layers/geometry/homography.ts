import { mat3, type mat4 } from "gl-matrix";
import { isEmpty, NOWHERE, type Rect, rect } from "./rect";

/** A map from one plane to another, perhaps in perspective: 3×3, column by column. */
export type Homography = readonly number[];

/** a, b and c, for the side of a line on which a·x + b·y + c is positive. */
export type HalfPlane = readonly [a: number, b: number, c: number];

export type Point = readonly [x: number, y: number];

export const IDENTITY: Homography = [1, 0, 0, 0, 1, 0, 0, 0, 1];

const EPSILON = 1e-6;
/** Nearer to the eye than this, a point would land too far away to matter. */
const NEAREST_W = 1e-5;

/** What `matrix` does to the plane z = 0, for coordinates that are first multiplied by `unit` and moved by x and y. */
export function homographyOf(matrix: mat4, x = 0, y = 0, unitX = 1, unitY = unitX): number[] {
  const map = [
    matrix[0] * unitX,
    matrix[1] * unitX,
    matrix[3] * unitX,
    matrix[4] * unitY,
    matrix[5] * unitY,
    matrix[7] * unitY,
    matrix[0] * x + matrix[4] * y + matrix[12],
    matrix[1] * x + matrix[5] * y + matrix[13],
    matrix[3] * x + matrix[7] * y + matrix[15],
  ];
  // Perspective only scales a plane that faces the viewer.
  const w = map[8];
  return map[2] === 0 && map[5] === 0 && w > 0 && w !== 1 ? map.map((cell) => cell / w) : map;
}

/** Null for a plane that is seen edge on. */
export function inverseOf(map: Homography): Homography | null {
  const inverse = map.slice();
  if (!mat3.invert(inverse, map)) return null;
  // Rounding error must not hide that it is affine or upright, since either is far quicker to draw.
  if (isAffine(map)) inverse[8] = 1;
  if (keepsAxes(map)) inverse[1] = inverse[3] = 0;
  let sum = 0;
  for (let index = 0; index < 9; index++) sum += inverse[index];
  return Math.abs(sum) < 1e30 ? inverse : null;
}

export function isAffine(map: Homography): boolean {
  return map[2] === 0 && map[5] === 0 && map[8] === 1;
}

/** Whether it only scales, mirrors and moves. */
export function keepsAxes(map: Homography): boolean {
  return isAffine(map) && Math.abs(map[1]) < EPSILON && Math.abs(map[3]) < EPSILON;
}

export function isTranslation(map: Homography): boolean {
  return keepsAxes(map) && Math.abs(map[0] - 1) < EPSILON && Math.abs(map[4] - 1) < EPSILON;
}

/** Makes a translation exact and whole, in place, if that moves it by no more than `tolerance`. */
export function snapToPixels(map: number[], tolerance: number): boolean {
  const x = Math.round(map[6]);
  const y = Math.round(map[7]);
  if (!isTranslation(map) || Math.abs(map[6] - x) > tolerance || Math.abs(map[7] - y) > tolerance) return false;
  map[0] = map[4] = 1;
  map[1] = map[3] = 0;
  map[6] = x;
  map[7] = y;
  return true;
}

export function mapPoint(map: Homography, x: number, y: number): Point {
  const w = map[2] * x + map[5] * y + map[8];
  return [(map[0] * x + map[3] * y + map[6]) / w, (map[1] * x + map[4] * y + map[7]) / w];
}

export function cornersOf({ left, top, right, bottom }: Rect): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function sideOf(half: HalfPlane, point: Point): number {
  return half[0] * point[0] + half[1] * point[1] + half[2];
}

/** The part of a convex polygon that lies in a half-plane. */
export function cutPolygon(polygon: readonly Point[], half: HalfPlane): Point[] {
  const kept: Point[] = [];
  polygon.forEach((from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    const [start, end] = [sideOf(half, from), sideOf(half, to)];
    if (start >= 0) kept.push(from);
    if (start < 0 === end < 0) return;
    const along = start / (start - end);
    kept.push([from[0] + (to[0] - from[0]) * along, from[1] + (to[1] - from[1]) * along]);
  });
  return kept;
}

/** The image of the part of `area` that is in front of the eye. */
export function mapOutline(map: Homography, area: Rect): Point[] {
  return cutPolygon(cornersOf(area), [map[2], map[5], map[8] - NEAREST_W]).map(([x, y]) => mapPoint(map, x, y));
}

export function boundsOf(polygon: readonly Point[]): Rect {
  if (polygon.length === 0) return NOWHERE;
  const [xs, ys] = [polygon.map(([x]) => x), polygon.map(([, y]) => y)];
  return rect(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
}

/** The bounds of the image of `area`. */
export function mapRect(map: Homography, area: Rect): Rect {
  if (isEmpty(area)) return NOWHERE;
  if (!isAffine(map)) return boundsOf(mapOutline(map, area));
  const halfWidth = (area.right - area.left) / 2;
  const halfHeight = (area.bottom - area.top) / 2;
  const x = map[0] * (area.left + halfWidth) + map[3] * (area.top + halfHeight) + map[6];
  const y = map[1] * (area.left + halfWidth) + map[4] * (area.top + halfHeight) + map[7];
  const reachX = Math.abs(map[0]) * halfWidth + Math.abs(map[3]) * halfHeight;
  const reachY = Math.abs(map[1]) * halfWidth + Math.abs(map[4]) * halfHeight;
  return rect(x - reachX, y - reachY, x + reachX, y + reachY);
}

/** Where steps of 1 along x, and then along y, lead from a point: the Jacobian, column by column. */
export function stepsAt(map: Homography, x: number, y: number): number[] {
  const w = map[2] * x + map[5] * y + map[8];
  const [toX, toY] = mapPoint(map, x, y);
  return [map[0] - toX * map[2], map[1] - toY * map[2], map[3] - toX * map[5], map[4] - toY * map[5]].map((d) => d / w);
}

/** The length of the longer of two steps. */
export function longerStep(ax: number, ay: number, bx: number, by: number): number {
  return Math.sqrt(Math.max(ax * ax + ay * ay, bx * bx + by * by));
}

export function sameNumbers(a: readonly number[] | null, b: readonly number[] | null): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
