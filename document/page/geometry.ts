import type { TreeModule } from "../../core-wasm/host/tree-module";
import { isEmpty, NOWHERE, type Rect, rect, union } from "../../layers/geometry/rect";
import type { Element } from "../dom/element";
import type { Node } from "../dom/node";
import { outermostSvgOf } from "../svg/presentation-attributes";
import type { CoreCollector } from "./core-collector";
import type { Drawings } from "./drawings";
import type { Viewport } from "./viewport";

/** As scripts have rectangles, in CSS pixels. */
export interface ClientRect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Edges {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** The rectangle is the border box in the page, with nothing transformed or scrolled. */
export interface BoxMetrics extends ClientRect {
  readonly isInline: boolean;
  readonly border: Edges;
  readonly padding: Edges;
  readonly margin: Edges;
  readonly scrollWidth: number;
  readonly scrollHeight: number;
  readonly scrollLeft: number;
  readonly scrollTop: number;
}

export interface GeometryHost {
  readonly tree: TreeModule;
  readonly viewport: Viewport;
  readonly collector: CoreCollector;
  readonly drawings: Drawings;
  /** Runs stages 1 to 4, on what is dirty. */
  updateLayers(): void;
  onChange(): void;
}

type Question = "clientRectsOfNode" | "clipBoundsOfNode" | "boxMetricsOfNode";

/** https://drafts.csswg.org/cssom-view/: where things are, after any changes that wait. Null names the viewport. */
export class Geometry {
  constructor(private readonly host: GeometryHost) {}

  /** In the viewport, one for each fragment. */
  clientRects(node: Node): ClientRect[] {
    return this.rects("clientRectsOfNode", node).map(bySize);
  }

  /** https://drafts.csswg.org/cssom-view/#element-get-the-bounding-box */
  boundingRect(node: Node): ClientRect {
    return bySize(this.bounds(node));
  }

  /** What the clips of its ancestors leave of the bounding box, or null. Touching a clip's edge counts. */
  visibleRect(element: Element): ClientRect | null {
    const [clip] = this.rects("clipBoundsOfNode", element);
    if (!clip || isEmpty(clip)) return null;
    const own = this.bounds(element);
    const [left, top] = [Math.max(own.left, clip.left), Math.max(own.top, clip.top)];
    const [right, bottom] = [Math.min(own.right, clip.right), Math.min(own.bottom, clip.bottom)];
    return right < left || bottom < top ? null : bySize(rect(left, top, right, bottom));
  }

  /** Null when it has no box. */
  metrics(element: Element | null): BoxMetrics | null {
    const answer = this.ask("boxMetricsOfNode", element);
    if (answer.length === 0) return null;
    const [isInline, x, y, width, height] = answer;
    const [border, padding, margin] = [5, 9, 13].map((at) => edgesOf(answer.slice(at)));
    const [scrollWidth, scrollHeight, scrollLeft, scrollTop] = answer.slice(17);
    const scrolling = { scrollWidth, scrollHeight, scrollLeft, scrollTop };
    return { isInline: isInline !== 0, x, y, width, height, border, padding, margin, ...scrolling };
  }

  viewportMetrics(): BoxMetrics {
    return this.metrics(null) as BoxMetrics;
  }

  /** https://drafts.csswg.org/cssom-view/#dom-htmlelement-offsetparent */
  offsetParent(element: Element): Element | null {
    const { body } = element.document;
    if (element === body || !this.metrics(element)) return null;
    const position = element.style?.get("position");
    if (position === "fixed") return null;
    for (let above = element.flatParent; above?.isElement(); above = above.flatParent) {
      if (above === body || (position === "static" && /^(td|th|table)$/.test(above.htmlName))) return above;
      if (above.mirror && this.host.tree.exports.nodeContainsAbsoluteBoxes(above.mirror.id)) return above;
    }
    return null;
  }

  /** https://drafts.csswg.org/cssom-view/#dom-htmlelement-offsettop: from the offset parent's padding edge. */
  offsetRect(element: Element): ClientRect {
    const own = this.metrics(element);
    if (!own) return bySize(NOWHERE);
    const { width, height } = own;
    if (element === element.document.body) return { x: 0, y: 0, width, height };
    const parent = this.offsetParent(element);
    const isStaticBody = parent === element.document.body && parent?.style?.get("position") === "static";
    const origin = parent && !isStaticBody ? this.metrics(parent) : null;
    if (!origin) return { x: own.x, y: own.y, width, height };
    return { x: own.x - origin.x - origin.border.left, y: own.y - origin.y - origin.border.top, width, height };
  }

  /** Goes as far as it can. Returns whether it moved. */
  scrollTo(element: Element | null, x: number, y: number, isSmooth = false): boolean {
    const before = this.metrics(element);
    if (!before) return false;
    const { scale } = this.host.viewport;
    this.host.tree.exports.setScrollOffset(element?.mirror?.id ?? 0, x * scale, y * scale, isSmooth);
    const after = this.metrics(element);
    const hasMoved = after?.scrollLeft !== before.scrollLeft || after.scrollTop !== before.scrollTop;
    if (hasMoved) this.host.onChange();
    return hasMoved;
  }

  private bounds(node: Node): Rect {
    const rects = this.rects("clientRectsOfNode", node);
    return rects.every(isEmpty) ? (rects[0] ?? NOWHERE) : rects.reduce(union);
  }

  /** Of an element within an `<svg>`, whose own transforms are taken to be a move and a scale. */
  private rectsInDrawing(element: Element, svg: Element): Rect[] {
    const [outer, box] = [this.boundingRect(svg), this.metrics(svg)];
    const inner = this.host.drawings.engine?.boundsOf(element);
    if (!box || !inner) return [];
    const mapX = (x: number): number =>
      outer.x + (box.border.left + box.padding.left + x) * (outer.width / box.width || 1);
    const mapY = (y: number): number =>
      outer.y + (box.border.top + box.padding.top + y) * (outer.height / box.height || 1);
    return [rect(mapX(inner.left), mapY(inner.top), mapX(inner.right), mapY(inner.bottom))];
  }

  private rects(question: Question, node: Node): Rect[] {
    const svg = outermostSvgOf(node.parentElement);
    if (svg && node.isElement())
      return question === "clientRectsOfNode" ? this.rectsInDrawing(node, svg) : this.rects(question, svg);
    const edges = this.ask(question, node);
    return Array.from({ length: edges.length / 4 }, (_, i) =>
      rect(edges[4 * i], edges[4 * i + 1], edges[4 * i + 2], edges[4 * i + 3]),
    );
  }

  private ask(question: Question, node: Node | null): number[] {
    this.host.updateLayers();
    // A script may change and measure the page many times between two frames.
    this.host.collector.collectIfDue();
    if (node && !node.mirror) return [];
    const { tree, viewport } = this.host;
    const address = tree.exports[question](node?.mirror?.id ?? 0);
    const [length] = new Int32Array(tree.buffer, address, 1);
    return Array.from(new Float32Array(tree.buffer, address + 4, length), (pixels) => pixels / viewport.scale);
  }
}

function bySize({ left, top, right, bottom }: Rect): ClientRect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function edgesOf([top, right, bottom, left]: number[]): Edges {
  return { top, right, bottom, left };
}
