import { NOWHERE, type Rect } from "../../layers/geometry/rect";
import type { Element } from "../dom/element";
import { geometryOf, SHAPES } from "./elements/shape-geometry";
import type { Site } from "./elements/site";
import { transformOf } from "./elements/transforms";
import { nestedViewportRectOf, type View, viewOf } from "./elements/viewports";
import { type Matrix, product } from "./geometry/affine";
import type { Path } from "./geometry/path";
import { measureText } from "./text/text";

/** What scripts can ask about an element of a drawing. */
export interface Measurement {
  /** Its bounding box, in its own user space. */
  readonly box: Rect;
  /** From there to CSS pixels in the content box of the outermost `<svg>`. An `<svg>`'s includes its viewBox. */
  readonly toRoot: Matrix;
  readonly path: Path | null;
  readonly textLength: number;
}

/** `element` is that of `root`, or lies below it. Null if it has no style. */
export function measure(root: View, element: Element): Measurement | null {
  if (!element.isRendered) return null;
  const chain: Element[] = [];
  for (let link: Element | null = element; link && link !== root.site.element; link = link.parentElement)
    chain.unshift(link);
  let { site, matrix } = root;
  for (const link of chain) {
    site = site.child(link);
    matrix = product(matrix, site.scene.graphicOf(site)?.placement ?? transformOf(site, NOWHERE));
    if (site.name === "text") return { ...measureText(site, element), toRoot: matrix, path: null };
    if (site.name !== "svg") continue;
    const view = viewOf(site, nestedViewportRectOf(site));
    [site, matrix] = [view.site, product(matrix, view.matrix)];
  }
  const path = SHAPES.includes(site.name) ? (geometryOf(site)?.path() ?? null) : null;
  return { box: boxOf(site) ?? NOWHERE, toRoot: matrix, path, textLength: 0 };
}

function boxOf(site: Site): Rect | undefined {
  return site.name === "svg" ? site.scene.contentOf(site)?.box : site.scene.graphicOf(site)?.ownBox;
}
