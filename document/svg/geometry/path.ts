import { PathVerb } from "../../../core-wasm/display-list/vocabulary";
import { NOWHERE, type Rect, rect } from "../../../layers/geometry/rect";
import type { Matrix } from "./affine";

/** A line or a curve, as the coordinates of its control points, from its start to its end. A move has only an end. */
export interface Segment {
  readonly verb: PathVerb;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** True for each piece of an arc but the first. */
  readonly continuesArc: boolean;
}

/** A path in the encoding of display lists. */
export class Path {
  readonly floats: number[] = [];
  /** The current point. */
  x = 0;
  y = 0;
  #startX = 0;
  #startY = 0;
  #isClosed = false;
  #arcJoints: Set<number> | null = null;
  #bounds: Rect | null = null;

  /** `coordinates` alternate between x and y. */
  static through(coordinates: readonly number[]): Path {
    const path = new Path();
    for (let i = 0; i + 1 < coordinates.length; i += 2) {
      path.add(i ? PathVerb.Line : PathVerb.Move, coordinates[i], coordinates[i + 1]);
    }
    return path;
  }

  get isEmpty(): boolean {
    return this.floats.length === 0;
  }

  /** Any verb but `Close`, with its points. */
  add(verb: PathVerb, ...coordinates: number[]): this {
    if (this.#isClosed && verb !== PathVerb.Move) this.floats.push(PathVerb.Move, this.x, this.y);
    this.floats.push(verb, ...coordinates);
    this.x = coordinates[coordinates.length - 2];
    this.y = coordinates[coordinates.length - 1];
    if (verb === PathVerb.Move) [this.#startX, this.#startY] = coordinates;
    this.#isClosed = false;
    return this;
  }

  close(): this {
    if (!this.#isClosed && !this.isEmpty) this.floats.push(PathVerb.Close);
    [this.x, this.y, this.#isClosed] = [this.#startX, this.#startY, true];
    return this;
  }

  /** Says that the next curve goes on with the same arc, so that no marker goes between them. */
  continueArc(): void {
    this.#arcJoints ??= new Set();
    this.#arcJoints.add(this.floats.length);
  }

  *segments(): Generator<Segment> {
    const { floats } = this;
    let [x, y, startX, startY] = [0, 0, 0, 0];
    for (let at = 0; at < floats.length; ) {
      const continuesArc = this.#arcJoints?.has(at) ?? false;
      const verb: PathVerb = floats[at++];
      const [xs, ys] = verb === PathVerb.Move ? [[], []] : [[x], [y]];
      for (let count = pointCount(verb); count > 0; count--) {
        xs.push(floats[at++]);
        ys.push(floats[at++]);
      }
      if (verb === PathVerb.Move) [startX, startY] = [xs[0], ys[0]];
      if (verb === PathVerb.Close) [xs[1], ys[1]] = [startX, startY];
      [x, y] = [xs[xs.length - 1], ys[ys.length - 1]];
      yield { verb, xs, ys, continuesArc };
    }
  }

  /** The tightest box around the finished path. */
  get bounds(): Rect {
    if (this.isEmpty) return NOWHERE;
    if (!this.#bounds) {
      const [[left, right], [top, bottom]] = [0, 1].map((axis) => extentOf(this.floats, axis));
      this.#bounds = rect(left, top, right, bottom);
    }
    return this.#bounds;
  }

  transformed([a, b, c, d, e, f]: Matrix): Path {
    const { floats } = this;
    const path = new Path();
    for (let at = 0; at < floats.length; ) {
      path.floats.push(floats[at]);
      for (let count = pointCount(floats[at++]); count > 0; count--, at += 2) {
        path.floats.push(a * floats[at] + c * floats[at + 1] + e, b * floats[at] + d * floats[at + 1] + f);
      }
    }
    return path;
  }
}

function pointCount(verb: PathVerb): number {
  return verb === PathVerb.Close ? 0 : Math.max(verb, 1);
}

/** One coordinate of a Bézier curve of any degree, by de Casteljau's method. */
export function bezierAt(values: readonly number[], t: number): number {
  const work = [...values];
  for (let count = work.length - 1; count > 0; count--) {
    for (let i = 0; i < count; i++) work[i] += (work[i + 1] - work[i]) * t;
  }
  return work[0];
}

function extentOf(floats: readonly number[], axis: number): [low: number, high: number] {
  let [low, high, from] = [Infinity, -Infinity, 0];
  const include = (value: number): void => {
    low = Math.min(low, value);
    high = Math.max(high, value);
  };
  const isOutside = (value: number): boolean => value < low || value > high;
  for (let at = 0; at < floats.length; at += 1 + 2 * pointCount(floats[at])) {
    const count = pointCount(floats[at]);
    if (count === 0) continue;
    const to = floats[at + 2 * count - 1 + axis];
    include(to);
    const [first, last] = [floats[at + 1 + axis], floats[at + 2 * count - 3 + axis]];
    if (count > 1 && (isOutside(first) || isOutside(last))) {
      const values = count === 2 ? [from, first, to] : [from, first, last, to];
      for (const t of turningPoints(values)) if (t > 0 && t < 1) include(bezierAt(values, t));
    }
    from = to;
  }
  return [low, high];
}

/** The roots of the derivative. Those that do not exist are NaN or infinite. */
function turningPoints([p0, p1, p2, p3]: readonly number[]): number[] {
  if (p3 === undefined) return [(p0 - p1) / (p0 - 2 * p1 + p2)];
  const [a, b, c] = [p3 - p0 + 3 * (p1 - p2), 2 * (p0 - 2 * p1 + p2), p1 - p0];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}
