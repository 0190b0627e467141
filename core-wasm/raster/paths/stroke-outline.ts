import { SetStroke } from "../../display-list/generated/operations";
import { StrokeCap, StrokeJoin } from "../../display-list/vocabulary";
import { Affine } from "../geometry/affine";
import { clamp } from "../geometry/numbers";
import { take } from "../scratch";
import { AreaAccumulator } from "./area-accumulator";
import { FLATNESS, Point } from "./flatten";
import { Polyline, Vertex } from "./polyline";

/** An arc is halved at most this often. */
const ARC_DEPTH = 7;

/**
 * https://svgwg.org/svg2-draft/painting.html#StrokeShape
 * Traces around polylines in user space: along the left side, then along the left side of the reverse.
 */
@unmanaged
export class StrokeOutline {
  private area: AreaAccumulator;
  private transform: Affine;
  private pen: SetStroke;
  private radius: f64;
  /** In raster pixels, along either axis and under any skew. */
  private reach: f64;
  /** The cosine of the widest turn that one line may stand for in an arc. */
  private flatCosine: f64;
  private isStarting: bool;

  static into(area: AreaAccumulator, transform: Affine, pen: SetStroke): StrokeOutline {
    const outline = take<StrokeOutline>();
    outline.area = area;
    outline.transform = transform;
    outline.pen = pen;
    outline.radius = pen.width * 0.5;
    outline.reach = strokeReach(pen) * transform.largestScale * Math.SQRT2;
    outline.flatCosine = clamp(1 - (4 * FLATNESS) / (outline.radius * transform.largestScale), 0.7, 1.0);
    return outline;
  }

  /** A lone vertex gets caps, as though it ran along `direction`. */
  addOpen(line: Polyline, direction: v128): void {
    if (line.count === 1) this.addRun(line, 0, 0, direction);
    // Only the runs of edges near the window are traced, since a chart's line crosses many tiles. A run has one more
    // edge at each end, so that every part of its outline that shows is exactly that of the whole line.
    let first = -1;
    for (let i = 1; i < line.count; i++) {
      if (!this.missesWindow(line.at(i - 1).point, line.at(i).point)) {
        if (first < 0) first = max(i - 2, 0);
      } else if (first >= 0) {
        this.addRun(line, first, i, direction);
        first = -1;
      }
    }
    if (first >= 0) this.addRun(line, first, line.count - 1, direction);
  }

  addClosed(line: Polyline): void {
    this.traceClosedSide(line, 0, 1);
    this.traceClosedSide(line, line.count - 1, -1);
  }

  private missesWindow(from: v128, to: v128): bool {
    const start = this.toRaster(from);
    const end = this.toRaster(to);
    const least = f64x2.sub(f64x2.pmin(start, end), f64x2.splat(this.reach));
    const most = f64x2.add(f64x2.pmax(start, end), f64x2.splat(this.reach));
    return this.area.misses(Point.x(least), Point.y(least), Point.x(most), Point.y(most));
  }

  private addRun(line: Polyline, first: i32, last: i32, direction: v128): void {
    this.isStarting = true;
    this.traceOpenSide(line, first, 1, last - first, direction);
    this.traceOpenSide(line, last, -1, last - first, f64x2.neg(direction));
  }

  private traceOpenSide(line: Polyline, first: i32, step: i32, edgeCount: i32, direction: v128): void {
    let vertex = line.at(first);
    let length: f64 = 0;
    for (let i = 1; i <= edgeCount; i++) {
      const next = line.at(first + i * step);
      const edge = f64x2.sub(next.point, vertex.point);
      const nextLength = Point.norm(edge);
      const nextDirection = Point.times(edge, 1 / nextLength);
      if (i === 1) this.emit(vertex.point, leftOf(nextDirection));
      else this.join(vertex, direction, nextDirection, min(length, nextLength));
      vertex = next;
      direction = nextDirection;
      length = nextLength;
    }
    this.cap(vertex.point, direction);
  }

  private traceClosedSide(line: Polyline, first: i32, step: i32): void {
    this.isStarting = true;
    let vertex = line.at(line.count - 1 - first);
    let direction = f64x2.splat(0);
    let length: f64 = 0;
    for (let i = 0; i <= line.count; i++) {
      const next = line.at(i === line.count ? first : first + i * step);
      const edge = f64x2.sub(next.point, vertex.point);
      const nextLength = Point.norm(edge);
      const nextDirection = Point.times(edge, 1 / nextLength);
      if (i > 0) this.join(vertex, direction, nextDirection, min(length, nextLength));
      vertex = next;
      direction = nextDirection;
      length = nextLength;
    }
  }

  /** https://svgwg.org/svg2-draft/painting.html#TermLineJoinShape */
  private join(vertex: Vertex, before: v128, after: v128, shorterEdge: f64): void {
    const from = leftOf(before);
    const to = leftOf(after);
    const cosine = dot(before, after);
    const sine = dot(from, after);
    const isInner = sine > 0;
    const join = vertex.isSmooth ? StrokeJoin.Round : this.pen.join;
    const limit = <f64>this.pen.miterLimit;
    // Where the two sides meet at one point, no area is counted twice.
    const meets = isInner
      ? this.radius * sine <= shorterEdge * 0.5 * (1 + cosine)
      : join === StrokeJoin.Miter
        ? limit * limit * (1 + cosine) >= 2
        : cosine >= this.flatCosine && (join === StrokeJoin.Round || cosine > 0.999);
    if (meets && cosine > -1) {
      this.emit(vertex.point, Point.times(f64x2.add(from, to), 1 / (1 + cosine)));
      return;
    }
    this.emit(vertex.point, from);
    if (isInner) this.emit(vertex.point, f64x2.splat(0));
    if (!isInner && join === StrokeJoin.Round)
      this.arcThrough(vertex.point, from, unit(f64x2.sub(before, after), from), to);
    else this.emit(vertex.point, to);
  }

  /** https://svgwg.org/svg2-draft/painting.html#TermCapShape */
  private cap(point: v128, direction: v128): void {
    const left = leftOf(direction);
    const right = f64x2.neg(left);
    this.emit(point, left);
    if (this.pen.cap === StrokeCap.Round) {
      this.arcThrough(point, left, direction, right);
      return;
    }
    if (this.pen.cap === StrokeCap.Square) {
      this.emit(point, f64x2.add(left, direction));
      this.emit(point, f64x2.add(right, direction));
    }
    this.emit(point, right);
  }

  private arcThrough(center: v128, from: v128, middle: v128, to: v128): void {
    this.arc(center, from, middle, ARC_DEPTH);
    this.arc(center, middle, to, ARC_DEPTH);
  }

  /** Between unit vectors at most a quarter turn apart. */
  private arc(center: v128, from: v128, to: v128, depth: i32): void {
    if (depth > 0 && dot(from, to) < this.flatCosine) {
      const middle = unit(f64x2.add(from, to), from);
      this.arc(center, from, middle, depth - 1);
      this.arc(center, middle, to, depth - 1);
    } else {
      this.emit(center, to);
    }
  }

  /** The offset is in radii of the pen. */
  private emit(center: v128, offset: v128): void {
    const point = this.toRaster(f64x2.add(center, Point.times(offset, this.radius)));
    if (this.isStarting) this.area.moveTo(Point.x(point), Point.y(point));
    else this.area.lineTo(Point.x(point), Point.y(point));
    this.isStarting = false;
  }

  @inline private toRaster(point: v128): v128 {
    const transform = this.transform;
    return Point.of(transform.mapX(Point.x(point), Point.y(point)), transform.mapY(Point.x(point), Point.y(point)));
  }
}

/** How far beyond its path a stroke can reach. */
export function strokeReach(pen: SetStroke): f64 {
  const miter = pen.join === StrokeJoin.Miter ? clamp<f64>(pen.miterLimit, 1, 1e6) : 1.1;
  return pen.width * 0.5 * max(miter, pen.cap === StrokeCap.Square ? Math.SQRT2 : 1.0);
}

function leftOf(direction: v128): v128 {
  return Point.of(Point.y(direction), -Point.x(direction));
}

function dot(a: v128, b: v128): f64 {
  const products = f64x2.mul(a, b);
  return Point.x(products) + Point.y(products);
}

function unit(vector: v128, fallback: v128): v128 {
  const length = Point.norm(vector);
  return length > 1e-9 ? Point.times(vector, 1 / length) : fallback;
}
