import { PathVerb } from "../../../core-wasm/display-list/vocabulary";

/** A closed curve. */
export interface Contour {
  /** Pairs of x and y: the start, then each segment's control points and end. */
  readonly points: number[];
  /** For each segment, 1 for a line, 2 for a quadratic curve and 3 for a cubic one. */
  readonly degrees: number[];
}

export type Outline = readonly Contour[];

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** `[a, b, c, d, e, f]`, as in CSS's `matrix()`. */
export type Matrix = readonly [number, number, number, number, number, number];

const MITER_LIMIT = 4;

/** Applies `inner` first. */
export function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [p, q, r, s, x, y] = inner;
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, a * x + c * y + e, b * x + d * y + f];
}

/** Holds the control points too, so it may be a little large. */
export function boundsOf(outline: Outline): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { points } of outline) {
    for (let i = 0; i < points.length; i += 2) {
      bounds.left = Math.min(bounds.left, points[i]);
      bounds.right = Math.max(bounds.right, points[i]);
      bounds.top = Math.min(bounds.top, points[i + 1]);
      bounds.bottom = Math.max(bounds.bottom, points[i + 1]);
    }
  }
  return bounds;
}

const VERB_OF_DEGREE = [PathVerb.Move, PathVerb.Line, PathVerb.Quadratic, PathVerb.Cubic];

/** As display lists hold paths. */
export function toPath(outline: Outline): Float32Array {
  const path: number[] = [];
  for (const { points, degrees } of outline) {
    path.push(PathVerb.Move, points[0], points[1]);
    let index = 2;
    for (const degree of degrees) {
      path.push(VERB_OF_DEGREE[degree]);
      for (const end = index + 2 * degree; index < end; index++) path.push(points[index]);
    }
    path.push(PathVerb.Close);
  }
  return new Float32Array(path);
}

export function transform(outline: Outline, [a, b, c, d, e, f]: Matrix): void {
  for (const { points } of outline) {
    for (let i = 0; i < points.length; i += 2) {
      const x = points[i];
      const y = points[i + 1];
      points[i] = a * x + c * y + e;
      points[i + 1] = b * x + d * y + f;
    }
  }
}

/** Moves every edge outwards by `distance`. */
export function embolden(outline: Outline, distance: number): void {
  const orientation = Math.sign(outline.reduce((area, contour) => area + signedArea(contour.points), 0));
  for (const { points } of outline) {
    const original = points.slice();
    for (let i = 0; i < points.length; i += 2) {
      const [backX, backY] = directionToNeighbour(original, i, -2);
      const [onX, onY] = directionToNeighbour(original, i, 2);
      // The two edges' normals, added and scaled so that the point lands where the moved edges meet.
      const cosineTerm = Math.max(1 - backX * onX - backY * onY, 2 / MITER_LIMIT ** 2);
      points[i] += ((onY - backY) * orientation * distance) / cosineTerm;
      points[i + 1] += ((backX - onX) * orientation * distance) / cosineTerm;
    }
  }
}

function signedArea(points: readonly number[]): number {
  let area = 0;
  for (let i = 0; i < points.length; i += 2) {
    const next = (i + 2) % points.length;
    area += points[i] * points[next + 1] - points[next] * points[i + 1];
  }
  return area / 2;
}

/** A unit vector to the nearest point, in steps of `step`, that lies elsewhere. */
function directionToNeighbour(points: readonly number[], index: number, step: number): [number, number] {
  for (let offset = step; Math.abs(offset) < points.length; offset += step) {
    const other = (index + offset + points.length) % points.length;
    const dx = points[other] - points[index];
    const dy = points[other + 1] - points[index + 1];
    const length = Math.hypot(dx, dy);
    if (length > 0) return [dx / length, dy / length];
  }
  return [0, 0];
}

const CURVE_STEPS = 8;

/** The point at `t` of the segment whose `degree + 1` points start at `index`, by de Casteljau's algorithm. */
function pointOnSegment(points: readonly number[], index: number, degree: number, t: number): [number, number] {
  const work = points.slice(index, index + 2 * degree + 2);
  for (let remaining = degree; remaining > 0; remaining--) {
    for (let i = 0; i < 2 * remaining; i++) work[i] += (work[i + 2] - work[i]) * t;
  }
  return [work[0], work[1]];
}

/** How far left and right the outline reaches between two heights, or null if it keeps out of that band. */
export function extentInBand(outline: Outline, top: number, bottom: number): [left: number, right: number] | null {
  const crossings: number[] = [];
  for (const { points, degrees } of outline) {
    let [lastX, lastY] = points;
    let index = 0;
    for (const degree of degrees) {
      const steps = degree === 1 ? 1 : CURVE_STEPS;
      for (let step = 1; step <= steps; step++) {
        const [x, y] = pointOnSegment(points, index, degree, step / steps);
        if (y > top && y < bottom) crossings.push(x);
        for (const edge of [top, bottom]) {
          if (
            y !== lastY &&
            (lastY - edge) * (y - edge) <= 0 &&
            Math.max(y, lastY) > top &&
            Math.min(y, lastY) < bottom
          ) {
            crossings.push(lastX + ((x - lastX) * (edge - lastY)) / (y - lastY));
          }
        }
        [lastX, lastY] = [x, y];
      }
      index += 2 * degree;
    }
  }
  return crossings.length ? [Math.min(...crossings), Math.max(...crossings)] : null;
}
