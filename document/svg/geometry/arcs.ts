import { PathVerb } from "../../../core-wasm/display-list/vocabulary";
import { heightOf, type Rect, widthOf } from "../../../layers/geometry/rect";
import { Path } from "./path";

export interface Arc {
  readonly radiusX: number;
  readonly radiusY: number;
  /** Of the ellipse's x axis, in radians. */
  readonly tilt: number;
  readonly isLarge: boolean;
  readonly isClockwise: boolean;
}

/** https://svgwg.org/svg2-draft/implnote.html#ArcImplementationNotes: from the current point, as cubics. */
export function addArc(path: Path, arc: Arc, x: number, y: number): void {
  if (path.x === x && path.y === y) return;
  const [cos, sin] = [Math.cos(arc.tilt), Math.sin(arc.tilt)];
  const [halfX, halfY] = [(path.x - x) / 2, (path.y - y) / 2];
  // In the space where the ellipse is a unit circle and the chord's middle is the origin.
  let u = (cos * halfX + sin * halfY) / Math.abs(arc.radiusX);
  let v = (cos * halfY - sin * halfX) / Math.abs(arc.radiusY);
  const halfChord = Math.hypot(u, v);
  if (!(halfChord > 1e-9 && halfChord < 1e9)) {
    path.add(PathVerb.Line, x, y);
    return;
  }
  const growth = Math.max(1, halfChord);
  [u, v] = [u / growth, v / growth];
  const [radiusX, radiusY] = [Math.abs(arc.radiusX) * growth, Math.abs(arc.radiusY) * growth];
  const reach = Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1)) * (arc.isLarge === arc.isClockwise ? -1 : 1);
  const [centerU, centerV] = [reach * v, -reach * u];
  const start = Math.atan2(v - centerV, u - centerU);
  const smallSweep = 2 * Math.asin(Math.min(1, halfChord));
  const sweep = (arc.isLarge ? 2 * Math.PI - smallSweep : smallSweep) * (arc.isClockwise ? 1 : -1);

  const [middleX, middleY] = [x + halfX, y + halfY];
  /** The point at `angle`, moved along its tangent. */
  const pointAt = (angle: number, along: number): [number, number] => {
    const across = (centerU + Math.cos(angle) - along * Math.sin(angle)) * radiusX;
    const down = (centerV + Math.sin(angle) + along * Math.cos(angle)) * radiusY;
    return [middleX + cos * across - sin * down, middleY + sin * across + cos * down];
  };
  const pieces = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-3));
  const step = sweep / pieces;
  const handle = (4 / 3) * Math.tan(step / 4);
  for (let piece = 1; piece <= pieces; piece++) {
    const angle = start + piece * step;
    if (piece > 1) path.continueArc();
    const end = piece === pieces ? [x, y] : pointAt(angle, 0);
    path.add(PathVerb.Cubic, ...pointAt(angle - step, handle), ...pointAt(angle, -handle), ...end);
  }
}

const quarter = (radiusX: number, radiusY: number): Arc => ({
  radiusX,
  radiusY,
  tilt: 0,
  isLarge: false,
  isClockwise: true,
});

/** Clockwise from the rightmost point, which is where dashes start. */
export function ellipsePath(box: Rect): Path {
  const arc = quarter(widthOf(box) / 2, heightOf(box) / 2);
  const [x, y] = [box.left + arc.radiusX, box.top + arc.radiusY];
  const path = Path.through([box.right, y]);
  addArc(path, arc, x, box.bottom);
  addArc(path, arc, box.left, y);
  addArc(path, arc, x, box.top);
  addArc(path, arc, box.right, y);
  return path.close();
}

/** https://svgwg.org/svg2-draft/shapes.html#RectElement */
export function rectPath({ left, top, right, bottom }: Rect, radiusX = 0, radiusY = 0): Path {
  if (radiusX === 0 || radiusY === 0) return Path.through([left, top, right, top, right, bottom, left, bottom]).close();
  const arc = quarter(radiusX, radiusY);
  const path = Path.through([left + radiusX, top]);
  addArc(path.add(PathVerb.Line, right - radiusX, top), arc, right, top + radiusY);
  addArc(path.add(PathVerb.Line, right, bottom - radiusY), arc, right - radiusX, bottom);
  addArc(path.add(PathVerb.Line, left + radiusX, bottom), arc, left, bottom - radiusY);
  addArc(path.add(PathVerb.Line, left, top + radiusY), arc, left + radiusX, top);
  return path.close();
}
