import { InlineContent } from "../layout/inline/inline-content";
import { ColumnSpan, Display, Style } from "../style/style";
import { wrapTableParts } from "./anonymous-tables";
import { createBox } from "./create-renderer";
import { NodeKind } from "./node-kind";
import { RenderBlock } from "./render-block";
import { RenderBox } from "./render-box";
import { Placement, RenderKind, RenderObject } from "./render-object";
import { isCollapsibleSpace, isWhiteSpace } from "./render-text";

/** Gives a box the boxes of its node's children, wrapped in the anonymous ones that its kind needs. */
export function adoptChildren(parent: RenderObject, renderers: RenderObject[]): void {
  releaseChildren(parent);
  if (parent.hasNodeKind(NodeKind.Fieldset) && parent.isBlockContainer) hoistLegend(renderers);
  let children = wrapTableParts(parent, renderers);
  if (parent.kind === RenderKind.Flex || parent.kind === RenderKind.Grid) children = makeItems(parent, children);
  else if (parent.kind === RenderKind.Columns) children = makeColumnRows(parent, children);
  else if (parent.isBlockContainer) children = makeBlockChildren(changetype<RenderBlock>(parent), children);

  for (let i = 0; i < children.length; i++) children[i].parent = parent;
  parent.children = StaticArray.fromArray(children);
  parent.needsPaint = true;
  if (parent.isBox) changetype<RenderBox>(parent).markContentChanged();
  else parent.markNeedsLayout();
}

function releaseChildren(parent: RenderObject): void {
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    if (child.parent === parent) child.parent = null;
  }
}

export function wrapInAnonymousBox(parent: RenderObject, display: Display, content: RenderObject[]): RenderBox {
  const box = createBox(null, Style.anonymous(parent.style, display));
  if (display === Display.InlineTable) box.placement = Placement.Inline;
  adoptChildren(box, content);
  return box;
}

/** https://drafts.csswg.org/css2/#anonymous-block-level */
function makeBlockChildren(block: RenderBlock, renderers: RenderObject[]): RenderObject[] {
  const hasBlocks = renderers.some((renderer: RenderObject): bool => breaksLines(renderer));
  if (!hasBlocks && makesLines(renderers)) {
    if (!block.inlineContent) block.inlineContent = new InlineContent();
    return renderers;
  }

  block.inlineContent = null;
  const children: RenderObject[] = [];
  let start = 0;
  for (let end = 0; end <= renderers.length; end++) {
    if (end < renderers.length && !breaksLines(renderers[end])) continue;
    if (end > start) appendRun(block, renderers.slice(start, end), children);
    if (end < renderers.length) children.push(renderers[end]);
    start = end + 1;
  }
  return children;
}

function appendRun(block: RenderBlock, run: RenderObject[], children: RenderObject[]): void {
  if (makesLines(run)) children.push(wrapInAnonymousBox(block, Display.Block, run));
  else for (let i = 0; i < run.length; i++) if (run[i].isBox) children.push(run[i]);
}

function breaksLines(renderer: RenderObject): bool {
  return !renderer.isInlineLevel && !renderer.isFloating && !renderer.isAbsolute;
}

function makesLines(run: RenderObject[]): bool {
  return run.some((renderer: RenderObject): bool => renderer.isInlineLevel && !isCollapsibleSpace(renderer));
}

/** https://drafts.csswg.org/css-flexbox-1/#flex-items, in order-modified document order. */
function makeItems(container: RenderObject, renderers: RenderObject[]): RenderObject[] {
  const items: RenderObject[] = [];
  for (let start = 0; start < renderers.length; ) {
    if (renderers[start].isBox) {
      const item = renderers[start++];
      if (!item.isAbsolute) item.placement = Placement.Block;
      items.push(item);
      continue;
    }
    let end = start;
    while (end < renderers.length && !renderers[end].isBox) end++;
    const text = renderers.slice(start, end);
    const isBlank = text.every((renderer: RenderObject): bool => isWhiteSpace(renderer));
    if (!isBlank) items.push(wrapInAnonymousBox(container, Display.Block, text));
    start = end;
  }
  sortByOrder(items);
  return items;
}

/** https://drafts.csswg.org/css-multicol-1/#column-span */
function makeColumnRows(container: RenderObject, renderers: RenderObject[]): RenderObject[] {
  const children: RenderObject[] = [];
  let start = 0;
  for (let end = 0; end <= renderers.length; end++) {
    const isLast = end === renderers.length;
    if (
      !isLast &&
      !(renderers[end].placement === Placement.Block && renderers[end].style.columnSpan === ColumnSpan.All)
    )
      continue;
    if (end > start) children.push(wrapInAnonymousBox(container, Display.Block, renderers.slice(start, end)));
    if (!isLast) children.push(renderers[end]);
    start = end + 1;
  }
  return children;
}

/** By insertion: it is stable, and costs nothing where `order` is not used. */
function sortByOrder(items: RenderObject[]): void {
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    let at = i;
    for (; at > 0 && orderOf(items[at - 1]) > orderOf(item); at--) items[at] = items[at - 1];
    items[at] = item;
  }
}

function orderOf(item: RenderObject): i32 {
  return item.isAbsolute ? 0 : item.style.order;
}

/** https://html.spec.whatwg.org/multipage/rendering.html#rendered-legend */
function hoistLegend(renderers: RenderObject[]): void {
  let isFound = false;
  for (let i = 0; i < renderers.length; i++) {
    const legend = renderers[i];
    if (!legend.hasNodeKind(NodeKind.Legend) || !legend.isBox || legend.isFloating || legend.isAbsolute) continue;
    legend.placement = isFound ? Placement.Block : Placement.Legend;
    if (!isFound) renderers.unshift(renderers.splice(i, 1)[0]);
    isFound = true;
  }
}
