import { isFiniteSum, requireRadius } from "../arguments";
import type { PathBuilder } from "./path-builder";

type Radius = number | { readonly x?: number; readonly y?: number };

const TURN = 2 * Math.PI;
/** For each count of radii, which of them each corner takes, clockwise from the top left. */
const CORNER_RADII = [
  [0, 0, 0, 0],
  [0, 1, 0, 1],
  [0, 1, 2, 1],
  [0, 1, 2, 3],
];

/** https://html.spec.whatwg.org/multipage/canvas.html#building-paths */
export abstract class CanvasPath {
  /** The path to add to, in the space of the coordinates that come now. */
  protected abstract currentPath(): PathBuilder;

  closePath(): void {
    this.currentPath().close();
  }

  moveTo(x: number, y: number): void {
    if (isFiniteSum(x + y)) this.currentPath().moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    if (isFiniteSum(x + y)) this.currentPath().lineTo(x, y);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    if (isFiniteSum(controlX + controlY + x + y)) this.currentPath().quadraticTo(controlX, controlY, x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (isFiniteSum(x1 + y1 + x2 + y2 + x + y)) this.currentPath().cubicTo(x1, y1, x2, y2, x, y);
  }

  /** https://html.spec.whatwg.org/multipage/canvas.html#dom-context-2d-arcto */
  arcTo(cornerX: number, cornerY: number, x: number, y: number, radius: number): void {
    if (!isFiniteSum(cornerX + cornerY + x + y + radius)) return;
    const path = this.currentPath();
    if (path.isEmpty) path.moveTo(cornerX, cornerY);
    requireRadius(radius);
    const [inX, inY, outX, outY] = [cornerX - path.x, cornerY - path.y, x - cornerX, y - cornerY];
    const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    if (radius === 0 || Math.abs(Math.sin(turn)) < 1e-6) {
      path.lineTo(cornerX, cornerY);
      return;
    }
    const heading = Math.atan2(inY, inX);
    const start = heading - (Math.sign(turn) * Math.PI) / 2;
    const setback = radius * Math.tan(Math.abs(turn) / 2);
    const centerX = cornerX - setback * Math.cos(heading) - radius * Math.cos(start);
    const centerY = cornerY - setback * Math.sin(heading) - radius * Math.sin(start);
    path.arc({ x: centerX, y: centerY, radiusX: radius, radiusY: radius, rotation: 0 }, start, turn);
  }

  arc(x: number, y: number, radius: number, start: number, end: number, isCounterclockwise = false): void {
    this.ellipse(x, y, radius, radius, 0, start, end, isCounterclockwise);
  }

  /** https://html.spec.whatwg.org/multipage/canvas.html#dom-context-2d-ellipse */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    start: number,
    end: number,
    isCounterclockwise = false,
  ): void {
    if (!isFiniteSum(x + y + radiusX + radiusY + rotation + start + end)) return;
    requireRadius(Math.min(radiusX, radiusY));
    const direction = isCounterclockwise ? -1 : 1;
    const ahead = (end - start) * direction;
    // An end that lies whole turns behind the start gives a full ellipse, as pages expect of browsers.
    const sweep = ahead >= 0 ? Math.min(ahead, TURN) : TURN - (-ahead % TURN);
    this.currentPath().arc({ x, y, radiusX, radiusY, rotation }, start, sweep * direction);
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (!isFiniteSum(x + y + width + height)) return;
    const path = this.currentPath();
    path.moveTo(x, y);
    path.lineTo(x + width, y);
    path.lineTo(x + width, y + height);
    path.lineTo(x, y + height);
    path.close();
  }

  /** https://html.spec.whatwg.org/multipage/canvas.html#dom-context-2d-roundrect */
  roundRect(x: number, y: number, width: number, height: number, radii: Radius | Iterable<Radius> = 0): void {
    if (!isFiniteSum(x + y + width + height)) return;
    const corners = cornerRadii(typeof radii === "object" && Symbol.iterator in radii ? [...radii] : [radii]);
    if (!corners) return;
    const [a, b, c, d] = corners;
    const [across, down] = [Math.max(a.x + b.x, c.x + d.x), Math.max(a.y + d.y, b.y + c.y)];
    const scale = Math.min(1, across ? Math.abs(width) / across : 1, down ? Math.abs(height) / down : 1);
    // Negative sizes mirror the shape, and so do negative radii.
    const [scaleX, scaleY] = [width < 0 ? -scale : scale, height < 0 ? -scale : scale];
    const path = this.currentPath();
    path.moveTo(x + a.x * scaleX, y);
    for (const corner of [1, 2, 3, 0]) {
      const [radiusX, radiusY] = [corners[corner].x * scaleX, corners[corner].y * scaleY];
      const centerX = corner % 3 === 0 ? x + radiusX : x + width - radiusX;
      const centerY = corner < 2 ? y + radiusY : y + height - radiusY;
      path.arc({ x: centerX, y: centerY, radiusX, radiusY, rotation: 0 }, ((corner - 2) * TURN) / 4, TURN / 4);
    }
    path.close();
    path.moveTo(x, y);
  }
}

/** Null if one is not finite. */
function cornerRadii(radii: readonly Radius[]): { x: number; y: number }[] | null {
  const choices = CORNER_RADII[radii.length - 1];
  if (!choices) throw new RangeError(`A rounded rectangle takes one to four radii, not ${radii.length}`);
  const pairs = radii.map((radius) =>
    typeof radius === "object" ? { x: radius.x ?? 0, y: radius.y ?? 0 } : { x: radius, y: radius },
  );
  for (const { x, y } of pairs) {
    if (!isFiniteSum(x + y)) return null;
    if (x < 0 || y < 0) throw new RangeError(`The radius ${Math.min(x, y)} is negative`);
  }
  return choices.map((index) => pairs[index]);
}
