import { heightOf, type Rect, widthOf } from "../../../layers/geometry/rect";
import type { Element } from "../../dom/element";
import { ellipsePath, rectPath } from "../geometry/arcs";
import { sized } from "../geometry/boxes";
import { Path } from "../geometry/path";
import { parsePathData } from "../syntax/path-data";
import { parseNumbers } from "../syntax/scanner";
import type { Site } from "./site";

export const SHAPES = ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"];

export interface Geometry {
  readonly box: Rect;
  /** Where it is `box` with rounded corners, for which the rasterizer has kernels of its own. */
  readonly radii?: readonly [x: number, y: number];
  path(): Path;
}

/** So that a change of style, or another `<use>`, does not parse a path again. */
const parsedPaths = new WeakMap<Element, { readonly data: string; readonly path: Path }>();

/** https://svgwg.org/svg2-draft/shapes.html. Null for one that is not drawn. */
export function geometryOf(site: Site): Geometry | null {
  if (site.name === "rect") return rectOf(site);
  if (site.name === "circle" || site.name === "ellipse") return ellipseOf(site);
  const path = pathOf(site);
  return path.isEmpty ? null : { box: path.bounds, path: () => path };
}

function pathOf(site: Site): Path {
  if (site.name === "line") {
    return Path.through(
      ["x1", "y1", "x2", "y2"].map((name) => site.length(name, name[0] === "x" ? "width" : "height") ?? 0),
    );
  }
  if (site.name !== "path") {
    const path = Path.through(parseNumbers(site.attribute("points")));
    return site.name === "polygon" ? path.close() : path;
  }
  const data = site.attribute("d") ?? "";
  const known = parsedPaths.get(site.element);
  if (known?.data === data) return known.path;
  const path = parsePathData(data);
  parsedPaths.set(site.element, { data, path });
  return path;
}

/** One that is `auto` takes the other's value. */
function radiiOf(site: Site): [x: number, y: number] {
  const [x, y] = [site.resolve(site.style.get("rx"), "width"), site.resolve(site.style.get("ry"), "height")];
  return [x ?? y ?? 0, y ?? x ?? 0];
}

function rectOf(site: Site): Geometry | null {
  const [width, height] = [site.size("width"), site.size("height")];
  if (!width || !height) return null;
  const box = sized(site.coordinate("x"), site.coordinate("y"), width, height);
  const [x, y] = radiiOf(site);
  const radii = x && y ? ([Math.min(x, widthOf(box) / 2), Math.min(y, heightOf(box) / 2)] as const) : ([0, 0] as const);
  return { box, radii, path: () => rectPath(box, ...radii) };
}

function ellipseOf(site: Site): Geometry | null {
  const radius = site.resolve(site.style.get("r"), "diagonal") ?? 0;
  const [x, y] = site.name === "circle" ? [radius, radius] : radiiOf(site);
  if (x <= 0 || y <= 0) return null;
  const box = sized(site.coordinate("cx") - x, site.coordinate("cy") - y, 2 * x, 2 * y);
  return { box, radii: [x, y], path: () => ellipsePath(box) };
}
