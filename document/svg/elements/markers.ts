import { type Matrix, product, RADIANS_PER_DEGREE, rotation, scaling, translation } from "../geometry/affine";
import { sized } from "../geometry/boxes";
import type { Path } from "../geometry/path";
import { type Pose, verticesOf } from "../geometry/path-measure";
import { type Graphic, stacked, transformed } from "../graphics/graphic";
import { strokeWidthOf } from "./pen";
import type { Site } from "./site";
import { viewOf, viewportContentOf } from "./viewports";

const DEFAULT_SIZE = 3;
const RADIANS_PER: Readonly<Record<string, number>> = { rad: 1, grad: Math.PI / 200, turn: 2 * Math.PI };

/** https://svgwg.org/svg2-draft/painting.html#Markers */
export function markersOf(shape: Site, path: Path): Graphic | null {
  const [start, middle, end] = (["start", "mid", "end"] as const).map((place) => markerOf(shape, place));
  if (!start && !middle && !end) return null;
  const vertices = verticesOf(path);
  return stacked([
    start?.(vertices[0]),
    ...(middle ? vertices.slice(1, -1).map(middle) : []),
    end?.(vertices[vertices.length - 1]),
  ]);
}

/** Gives a function that places the marker. */
function markerOf(shape: Site, place: "start" | "mid" | "end"): ((vertex: Pose) => Graphic) | null {
  const marker = shape.resource(shape.style.get(`marker-${place}`), "marker");
  if (!marker) return null;
  const viewport = sized(
    0,
    0,
    marker.length("markerWidth", "width") ?? DEFAULT_SIZE,
    marker.length("markerHeight", "height") ?? DEFAULT_SIZE,
  );
  const content = viewportContentOf(marker.with({ context: shape }), viewport);
  if (!content) return null;
  const view = viewOf(marker, viewport).matrix;
  const [, , , , x, y] = product(
    view,
    translation(marker.length("refX", "width") ?? 0, marker.length("refY", "height") ?? 0),
  );
  const scale = marker.attribute("markerUnits") === "userSpaceOnUse" ? 1 : strokeWidthOf(shape);
  const toVertex = product(scaling(scale), translation(-x, -y));
  const orient = marker.attribute("orient") ?? "";
  return ({ x, y, angle }) =>
    transformed(content, product(translation(x, y), turnOf(orient, angle, place === "start"), toVertex));
}

function turnOf(orient: string, pathAngle: number, isStart: boolean): Matrix {
  if (orient === "auto") return rotation(pathAngle);
  if (orient === "auto-start-reverse") return rotation(isStart ? pathAngle + Math.PI : pathAngle);
  const unit = RADIANS_PER[/grad|rad|turn/.exec(orient)?.[0] ?? ""] ?? RADIANS_PER_DEGREE;
  return rotation((Number.parseFloat(orient) || 0) * unit);
}
