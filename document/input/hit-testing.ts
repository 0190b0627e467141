import type { Element } from "../dom/element";
import type { Node } from "../dom/node";
import type { Page } from "../page/page";
import { isOutermostSvg } from "../svg/presentation-attributes";
import { ancestryOf, pageElementOf } from "./ancestry";
import type { PageInput } from "./page-input";

/** In CSS pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Hit {
  /** What events go to. */
  readonly element: Element;
  /** What is really there: it may be text, generated content or a part of a control. */
  readonly node: Node;
}

/** What is topmost at a point of the viewport, after any changes that wait. The root element lies under all else. */
export function hitTest({ page, topLayer }: PageInput, point: Point): Hit | null {
  const root = page.document.documentElement;
  if (!root) return null;
  page.updateLayers();
  const { scale } = page.viewport;
  const box = page.attachment.nodeOf(page.tree.exports.nodeAtPoint(point.x * scale, point.y * scale)) ?? root;
  const node = shapeAt(page, box, point) ?? box;
  const element = pageElementOf(node) ?? root;
  if (!topLayer.isInert(element)) return { element, node };
  const live = topLayer.modal ?? ancestryOf(element).find((above) => !topLayer.isInert(above)) ?? root;
  return { element: live, node: live };
}

/** The core knows an `<svg>` only as a box. */
function shapeAt(page: Page, node: Node, point: Point): Element | null {
  if (!node.isElement() || !isOutermostSvg(node)) return null;
  const inner = pointIn(page, node, point);
  return inner && (page.drawings.engine?.elementAt(node, inner.x, inner.y) ?? null);
}

/** A point of the viewport, from the top left of an element's content box and through all transforms above it. */
export function pointIn(page: Page, element: Element, { x, y }: Point): Point | null {
  page.updateLayers();
  const { scale } = page.viewport;
  const address = element.mirror && page.tree.exports.pointInNode(element.mirror.id, x * scale, y * scale);
  if (!address) return null;
  const [localX, localY] = new Float32Array(page.tree.buffer, address, 2);
  return Number.isFinite(localX + localY) ? { x: localX / scale, y: localY / scale } : null;
}
