// Curves become lines. A point is a vector of two doubles, x and y.

import { PathVerb } from "../../display-list/vocabulary";
import { Affine } from "../geometry/affine";
import { ceilInt, clamp, lengthOf } from "../geometry/numbers";
import { PathData, Segment } from "./path-data";

/** How far, in pixels, a line may stray from its curve. */
export const FLATNESS: f64 = 0.08;
const MOST_LINES_PER_CURVE = 512;

export class Point {
  @inline static x(point: v128): f64 {
    return f64x2.extract_lane(point, 0);
  }

  @inline static y(point: v128): f64 {
    return f64x2.extract_lane(point, 1);
  }

  @inline static of(x: f64, y: f64): v128 {
    return f64x2.replace_lane(f64x2.splat(x), 1, y);
  }

  @inline static times(point: v128, factor: f64): v128 {
    return f64x2.mul(point, f64x2.splat(factor));
  }

  @inline static between(from: v128, to: v128, fraction: f64): v128 {
    return f64x2.add(from, Point.times(f64x2.sub(to, from), fraction));
  }

  @inline static norm(point: v128): f64 {
    return lengthOf(Point.x(point), Point.y(point));
  }
}

function mappedPoint(segment: Segment, index: i32, transform: Affine): v128 {
  const x = segment.x(index);
  const y = segment.y(index);
  return Point.of(transform.mapX(x, y), transform.mapY(x, y));
}

/**
 * Gives a pen the path's outline. A pen has `moveTo`, `lineTo` for corners, `glideTo` for points inside a curve,
 * `close`, and `misses` to say that a curve's shape cannot matter.
 */
export function flattenPath<Pen>(path: PathData, transform: Affine, flatness: f64, pen: Pen): void {
  let start = Point.of(transform.e, transform.f);
  let current = start;
  pen.moveTo(transform.e, transform.f);
  for (let segment = path.first; segment !== path.end; segment = segment.next) {
    const verb = segment.verb;
    const end = verb === PathVerb.Close ? start : mappedPoint(segment, segment.pointCount - 1, transform);
    if (verb === PathVerb.Quadratic) {
      const control = mappedPoint(segment, 0, transform);
      flattenCubic(
        current,
        Point.between(current, control, 2.0 / 3),
        Point.between(end, control, 2.0 / 3),
        end,
        flatness,
        pen,
      );
    } else if (verb === PathVerb.Cubic) {
      flattenCubic(current, mappedPoint(segment, 0, transform), mappedPoint(segment, 1, transform), end, flatness, pen);
    } else if (verb === PathVerb.Line) {
      pen.lineTo(Point.x(end), Point.y(end));
    } else if (verb === PathVerb.Move) {
      pen.moveTo(Point.x(end), Point.y(end));
      start = end;
    } else {
      pen.close();
    }
    current = end;
  }
}

/** Takes equal steps, as many as the curve's second differences call for. */
export function flattenCubic<Pen>(p0: v128, p1: v128, p2: v128, p3: v128, flatness: f64, pen: Pen): void {
  const least = f64x2.pmin(f64x2.pmin(p0, p1), f64x2.pmin(p2, p3));
  const most = f64x2.pmax(f64x2.pmax(p0, p1), f64x2.pmax(p2, p3));
  if (!pen.misses(Point.x(least), Point.y(least), Point.x(most), Point.y(most))) {
    const startBend = f64x2.add(f64x2.sub(p0, p1), f64x2.sub(p2, p1));
    const endBend = f64x2.add(f64x2.sub(p1, p2), f64x2.sub(p3, p2));
    const bend = max(Point.norm(startBend), Point.norm(endBend));
    const lines = clamp(ceilInt(sqrt((0.75 * bend) / flatness)), 1, MOST_LINES_PER_CURVE);
    const linear = Point.times(f64x2.sub(p1, p0), 3);
    const quadratic = Point.times(startBend, 3);
    const cubic = f64x2.sub(endBend, startBend);
    const step = 1.0 / lines;
    for (let i = 1; i < lines; i++) {
      const t = i * step;
      const slope = f64x2.add(linear, Point.times(f64x2.add(quadratic, Point.times(cubic, t)), t));
      const point = f64x2.add(p0, Point.times(slope, t));
      pen.glideTo(Point.x(point), Point.y(point));
    }
  }
  pen.lineTo(Point.x(p3), Point.y(p3));
}
