import { PathVerb } from "../../../core-wasm/display-list/vocabulary";
import { type Rect, rect } from "../../../layers/geometry/rect";
import { IDENTITY, type Matrix } from "../../svg/geometry/affine";

export interface Ellipse {
  readonly x: number;
  readonly y: number;
  readonly radiusX: number;
  readonly radiusY: number;
  /** In radians, as are the angles along it. */
  readonly rotation: number;
}

/** A path in the encoding of display lists, which goes on growing between the times that it is drawn. */
export class PathBuilder {
  readonly floats: number[] = [];
  /** The current point. */
  x = 0;
  y = 0;
  #startX = 0;
  #startY = 0;
  #lastVerb = PathVerb.Close;
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  get isEmpty(): boolean {
    return this.floats.length === 0;
  }

  /** Holds the control points too. */
  get bounds(): Rect {
    return rect(this.#left, this.#top, this.#right, this.#bottom);
  }

  moveTo(x: number, y: number): void {
    this.#begin(PathVerb.Move, x, y);
    this.#startX = x;
    this.#startY = y;
  }

  lineTo(x: number, y: number): void {
    if (this.isEmpty) this.moveTo(x, y);
    else this.#begin(PathVerb.Line, x, y);
  }

  quadraticTo(controlX: number, controlY: number, x: number, y: number): void {
    if (this.isEmpty) this.moveTo(controlX, controlY);
    this.#begin(PathVerb.Quadratic, controlX, controlY);
    this.#addPoint(x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (this.isEmpty) this.moveTo(x1, y1);
    this.#begin(PathVerb.Cubic, x1, y1);
    this.#addPoint(x2, y2);
    this.#addPoint(x, y);
  }

  close(): void {
    if (this.#lastVerb === PathVerb.Close || this.#lastVerb === PathVerb.Move) return;
    this.floats.push(PathVerb.Close);
    this.#lastVerb = PathVerb.Close;
    this.x = this.#startX;
    this.y = this.#startY;
  }

  /** A line to the arc's start, and a cubic for each quarter turn or less. A positive sweep is clockwise. */
  arc({ x, y, radiusX, radiusY, rotation }: Ellipse, start: number, sweep: number): void {
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    const mapX = (u: number, v: number): number => x + cos * radiusX * u - sin * radiusY * v;
    const mapY = (u: number, v: number): number => y + sin * radiusX * u + cos * radiusY * v;
    const pieces = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9);
    const handle = (4 / 3) * Math.tan(sweep / pieces / 4);
    let [u, v] = [Math.cos(start), Math.sin(start)];
    this.lineTo(mapX(u, v), mapY(u, v));
    for (let piece = 1; piece <= pieces; piece++) {
      const [u1, v1] = [u - handle * v, v + handle * u];
      u = Math.cos(start + (sweep * piece) / pieces);
      v = Math.sin(start + (sweep * piece) / pieces);
      const [u2, v2] = [u + handle * v, v - handle * u];
      this.cubicTo(mapX(u1, v1), mapY(u1, v1), mapX(u2, v2), mapY(u2, v2), mapX(u, v), mapY(u, v));
    }
  }

  /** `floats` may be this path's own. */
  append(floats: readonly number[], [a, b, c, d, e, f]: Matrix = IDENTITY): this {
    for (let at = 0, end = floats.length; at < end; ) {
      const verb: PathVerb = floats[at++];
      if (verb === PathVerb.Close) this.close();
      for (let point = 0; verb !== PathVerb.Close && point < Math.max(verb, 1); point++, at += 2) {
        const x = a * floats[at] + c * floats[at + 1] + e;
        const y = b * floats[at] + d * floats[at + 1] + f;
        if (verb === PathVerb.Move) this.moveTo(x, y);
        else if (point === 0) this.#begin(verb, x, y);
        else this.#addPoint(x, y);
      }
    }
    return this;
  }

  #begin(verb: PathVerb, x: number, y: number): void {
    this.floats.push(verb);
    this.#lastVerb = verb;
    this.#addPoint(x, y);
  }

  #addPoint(x: number, y: number): void {
    this.floats.push(x, y);
    this.x = x;
    this.y = y;
    this.#left = Math.min(this.#left, x);
    this.#top = Math.min(this.#top, y);
    this.#right = Math.max(this.#right, x);
    this.#bottom = Math.max(this.#bottom, y);
  }
}
