import { ContentVisibility, Overflow, Style } from "../style/style";
import { adoptChildren } from "./anonymous-boxes";
import { createRenderer } from "./create-renderer";
import { Node } from "./node";
import { RenderBox } from "./render-box";
import { RenderObject } from "./render-object";
import { RenderView } from "./render-view";

/** https://drafts.csswg.org/css-display-3/#intro. It visits only what changed, and keeps every box that it can. */
export function attachDocument(document: Node, view: RenderView): void {
  document.renderer = view;
  attachChildren(document, view);
  propagateOverflow(view);
}

function attachChildren(node: Node, renderer: RenderObject): void {
  if (node.childBoxesChanged) {
    const children: RenderObject[] = [];
    if (renderer.style.contentVisibility !== ContentVisibility.Hidden) collectRenderers(node, renderer.style, children);
    adoptChildren(renderer, children);
  } else if (node.descendantChanged) {
    attachChangedDescendants(node);
  }
  node.childBoxesChanged = false;
  node.descendantChanged = false;
}

function attachChangedDescendants(node: Node): void {
  for (let child = node.firstChild; child; child = child!.nextSibling) {
    const renderer = child.renderer;
    if (renderer && !child.isReplaced) attachChildren(child, renderer);
    else if (child.isBoxless && child.descendantChanged) attachChangedDescendants(child);
    child.descendantChanged = false;
  }
}

function collectRenderers(node: Node, style: Style, renderers: RenderObject[]): void {
  for (let child = node.firstChild; child; child = child!.nextSibling) {
    if (child.isBoxless) {
      if (!child.isReplaced) collectRenderers(child, child.style!, renderers);
      child.childBoxesChanged = false;
      child.descendantChanged = false;
      continue;
    }
    if (!child.renderer) {
      child.renderer = createRenderer(child, style);
      child.childBoxesChanged = true;
    }
    const renderer = child.renderer;
    if (!renderer) continue;
    if (renderer.hasOwnStyle && !child.isReplaced) attachChildren(child, renderer);
    renderers.push(renderer);
  }
}

/** https://drafts.csswg.org/css-overflow-3/#overflow-propagation */
function propagateOverflow(view: RenderView): void {
  const root = view.rootElement;
  if (!root) return;
  const body = view.body;
  const rootIsVisible = root.style.overflowX === Overflow.Visible && root.style.overflowY === Overflow.Visible;
  const lender = body && rootIsVisible && !root.style.contain && !body.style.contain ? body : root;
  root.lendsOverflowToViewport = true;
  if (body) setLending(body, lender === body);
  view.viewportOverflowX = viewportOverflow(lender.style.overflowX);
  view.viewportOverflowY = viewportOverflow(lender.style.overflowY);
}

function setLending(body: RenderBox, lends: bool): void {
  if (body.lendsOverflowToViewport === lends) return;
  body.lendsOverflowToViewport = lends;
  body.markNeedsLayout();
}

function viewportOverflow(overflow: Overflow): Overflow {
  return overflow === Overflow.Visible ? Overflow.Auto : overflow === Overflow.Clip ? Overflow.Hidden : overflow;
}
