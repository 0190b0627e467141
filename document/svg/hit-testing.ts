import { containsPoint } from "../../layers/geometry/rect";
import type { Element } from "../dom/element";
import { strokeWidthOf } from "./elements/pen";
import { geometryOf, SHAPES } from "./elements/shape-geometry";
import type { Site } from "./elements/site";
import { nestedViewportRectOf, usedSiteOf, type View, viewOf } from "./elements/viewports";
import { inverse, type Matrix, product, translation } from "./geometry/affine";
import { outset } from "./geometry/boxes";
import { distanceTo, windingAt } from "./geometry/path-measure";

type Point = readonly [x: number, y: number];

/** https://svgwg.org/svg2-draft/interact.html#hit-testing: the topmost element below the view's own. */
export function elementAt({ site, matrix }: View, outer: Point): Element | null {
  const point = unmapped(matrix, outer);
  return point && childAt(site, point);
}

function unmapped(matrix: Matrix, [x, y]: Point): Point | null {
  const back = inverse(matrix);
  const mapped = back && product(back, translation(x, y));
  return mapped && [mapped[4], mapped[5]];
}

function childAt(parent: Site, point: Point): Element | null {
  for (const child of parent.children().reverse()) {
    const hit = hitIn(child, point);
    if (hit) return hit;
  }
  return null;
}

function hitIn(site: Site, outer: Point): Element | null {
  const { placement, ownBox } = site.scene.graphicOf(site) ?? {};
  const point = placement && unmapped(placement, outer);
  if (!point || !ownBox) return null;
  if (site.name === "use") {
    const used = usedSiteOf(site);
    return used && hitIn(used, [point[0] - site.coordinate("x"), point[1] - site.coordinate("y")]) && site.element;
  }
  if (site.name === "svg" || site.name === "symbol") {
    const viewport = nestedViewportRectOf(site);
    return site.clipsOverflow && !containsPoint(viewport, ...point) ? null : elementAt(viewOf(site, viewport), point);
  }
  const isShape = SHAPES.includes(site.name);
  if (!isShape && site.name !== "text" && site.name !== "image") return childAt(site, point);
  const events = site.style.get("pointer-events");
  if (events === "none" || (!site.isVisible && /^(auto|visible)/.test(events))) return null;
  if (!isShape || events === "bounding-box") return containsPoint(ownBox, ...point) ? site.element : null;
  return containsPoint(outset(ownBox, strokeWidthOf(site)), ...point) && touchesShape(site, point)
    ? site.element
    : null;
}

/** https://svgwg.org/svg2-draft/interact.html#PointerEventsProp. A stroke counts as solid, with round ends. */
function touchesShape(site: Site, point: Point): boolean {
  const { style } = site;
  const events = style.get("pointer-events");
  const counts = (part: "fill" | "stroke"): boolean =>
    /auto|painted/.test(events)
      ? style.get(part).kind !== "none"
      : !events.endsWith(part === "fill" ? "stroke" : "fill");
  const path = geometryOf(site)?.path();
  if (!path) return false;
  const winding = counts("fill") ? windingAt(path, ...point) : 0;
  if (style.get("fill-rule") === "evenodd" ? winding % 2 : winding) return true;
  return counts("stroke") && distanceTo(path, ...point) <= strokeWidthOf(site) / 2;
}
