import { PathVerb } from "../../../core-wasm/display-list/vocabulary";
import { bezierAt, type Path, type Segment } from "./path";

/** A point of a path, and the direction there in radians. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

const STEPS_PER_CURVE = 32;

/** The path as straight lines. With `closesAll`, every subpath ends where it began, as it does when filled. */
function* edgesOf(path: Path, closesAll: boolean): Generator<[x: number, y: number, toX: number, toY: number]> {
  let [x, y, startX, startY] = [0, 0, 0, 0];
  for (const { verb, xs, ys } of path.segments()) {
    if (verb === PathVerb.Move) {
      if (closesAll) yield [x, y, startX, startY];
      [x, y, startX, startY] = [xs[0], ys[0], xs[0], ys[0]];
      continue;
    }
    const steps = xs.length > 2 ? STEPS_PER_CURVE : 1;
    for (let step = 1; step <= steps; step++) {
      const [toX, toY] = [bezierAt(xs, step / steps), bezierAt(ys, step / steps)];
      yield [x, y, toX, toY];
      [x, y] = [toX, toY];
    }
  }
  if (closesAll) yield [x, y, startX, startY];
}

export function windingAt(path: Path, pointX: number, pointY: number): number {
  let winding = 0;
  for (const [x, y, toX, toY] of edgesOf(path, true)) {
    const crosses = y <= pointY !== toY <= pointY && x + ((pointY - y) * (toX - x)) / (toY - y) > pointX;
    if (crosses) winding += Math.sign(toY - y);
  }
  return winding;
}

export function distanceTo(path: Path, pointX: number, pointY: number): number {
  let nearest = Infinity;
  for (const [x, y, toX, toY] of edgesOf(path, false)) {
    const [dx, dy] = [toX - x, toY - y];
    const along = Math.min(Math.max(((pointX - x) * dx + (pointY - y) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    nearest = Math.min(nearest, Math.hypot(x + along * dx - pointX, y + along * dy - pointY));
  }
  return nearest;
}

/** https://svgwg.org/svg2-draft/paths.html#DistanceAlongAPath */
export class PathMeasure {
  /** Straight pieces, each with the distance at which it starts. */
  readonly #pieces: (Pose & { readonly distance: number })[] = [];
  readonly length: number = 0;

  constructor(path: Path) {
    for (const [x, y, toX, toY] of edgesOf(path, false)) {
      this.#pieces.push({ x, y, angle: Math.atan2(toY - y, toX - x), distance: this.length });
      this.length += Math.hypot(toX - x, toY - y);
    }
  }

  /** Null beyond either end. */
  poseAt(distance: number): Pose | null {
    const piece = distance <= this.length && this.#pieces.findLast((candidate) => candidate.distance <= distance);
    if (!piece) return null;
    const { x, y, angle } = piece;
    const along = distance - piece.distance;
    return { x: x + along * Math.cos(angle), y: y + along * Math.sin(angle), angle };
  }
}

/** The direction from a segment's first point, or into its last. Undefined where it has no length. */
function directionOf({ xs, ys }: Segment, end: "start" | "end"): number | undefined {
  const last = xs.length - 1;
  for (let step = 1; step <= last; step++) {
    const [from, to] = end === "start" ? [0, step] : [last - step, last];
    if (xs[from] !== xs[to] || ys[from] !== ys[to]) return Math.atan2(ys[to] - ys[from], xs[to] - xs[from]);
  }
  return undefined;
}

/** https://svgwg.org/svg2-draft/painting.html#RenderingMarkers: each vertex, facing midway between its two sides. */
export function verticesOf(path: Path): Pose[] {
  const vertices: { x: number; y: number; into?: number; out?: number }[] = [];
  let subpathStart = 0;
  for (const segment of path.segments()) {
    const { verb, xs, ys } = segment;
    const previous = segment.continuesArc ? vertices.pop() : vertices.at(-1);
    if (verb === PathVerb.Move) subpathStart = vertices.length;
    else if (previous) previous.out = directionOf(segment, "start");
    const into = verb === PathVerb.Move ? undefined : (directionOf(segment, "end") ?? previous?.into);
    const out = verb === PathVerb.Close ? vertices[subpathStart].out : undefined;
    if (verb === PathVerb.Close) vertices[subpathStart].into = into;
    vertices.push({ x: xs[xs.length - 1], y: ys[ys.length - 1], into, out });
  }
  return vertices.map(({ x, y, out, into = out ?? 0 }) => {
    const turn = (out ?? into) - into;
    return { x, y, angle: into + turn / 2 + (Math.abs(turn) > Math.PI ? Math.PI : 0) };
  });
}
