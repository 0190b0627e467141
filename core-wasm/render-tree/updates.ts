import { BorderCollapse, ImageKind, Style, StyleChange } from "../style/style";
import { containsAbsoluteBoxes, containsFixedBoxes } from "./containing-block";
import { Node } from "./node";
import { NodeKind } from "./node-kind";
import { RenderKind, RenderObject } from "./render-object";
import { isAllWhiteSpace } from "./render-text";

/** Gives a node a new style, and marks only what the difference can affect. */
export function changeStyle(node: Node, style: Style): void {
  const old = node.style;
  if (old === style) return;
  const change = old ? style.differenceFrom(old) : StyleChange.Attach;
  node.style = style;

  if (change & StyleChange.Attach || (old !== null && changesBoxes(node, old, style))) {
    node.dropRenderer();
    dropDependentChildren(node);
    return;
  }
  const renderer = node.renderer;
  if (renderer) restyle(renderer, style, change);
  for (let child = node.firstChild; child; child = child!.nextSibling) {
    const text = child.kind === NodeKind.Text ? child.renderer : null;
    if (text) restyle(text, style, change);
  }
}

/** What attachment reads besides the properties that choose a box. */
function changesBoxes(node: Node, old: Style, style: Style): bool {
  if (old.order !== style.order || old.columnSpan !== style.columnSpan || old.originalDisplay !== style.originalDisplay)
    return true;
  return (
    node.firstChild !== null &&
    (old.whiteSpaceCollapse !== style.whiteSpaceCollapse || old.listStylePosition !== style.listStylePosition)
  );
}

/** Text has its parent's style, and the parent's box says where a marker hangs and whether a legend is one. */
function dropDependentChildren(node: Node): void {
  for (let child = node.firstChild; child; child = child!.nextSibling) {
    const kind = child.kind;
    if (kind === NodeKind.Text || kind === NodeKind.Marker || kind === NodeKind.Legend) child.renderer = null;
    if (child.isBoxless) dropDependentChildren(child);
  }
}

function restyle(renderer: RenderObject, style: Style, change: StyleChange): void {
  const contained = containedBoxesOf(renderer);
  renderer.style = style;
  if (change & ~StyleChange.Composite) renderer.needsPaint = true;
  renderer.markSubtreeNeedsPaint();
  if (change & (StyleChange.Layout | StyleChange.Text) || isInCollapsedTable(renderer)) renderer.markStyleChanged();
  else if (change & StyleChange.Overflow) renderer.markNeedsFinishing();
  if (contained !== containedBoxesOf(renderer)) markDescendantsNeedFinishing(renderer);

  for (let i = 0; i < renderer.children.length; i++) {
    const child = renderer.children[i];
    if (!child.isAnonymous) continue;
    const inherited = Style.anonymous(style, child.style.display);
    restyle(child, inherited, inherited.differenceFrom(child.style));
  }
}

/** There, layout decides which colour each border has. */
function isInCollapsedTable(renderer: RenderObject): bool {
  return (
    (renderer.isTablePart || renderer.kind === RenderKind.Table) &&
    renderer.style.borderCollapse === BorderCollapse.Collapse
  );
}

function containedBoxesOf(renderer: RenderObject): i32 {
  return <i32>containsAbsoluteBoxes(renderer) + <i32>containsFixedBoxes(renderer);
}

function markDescendantsNeedFinishing(renderer: RenderObject): void {
  if (renderer.isAbsolute) renderer.markNeedsFinishing();
  for (let i = 0; i < renderer.children.length; i++) markDescendantsNeedFinishing(renderer.children[i]);
}

export function changeFirstLineStyle(node: Node, style: Style | null): void {
  if (node.firstLineStyle === style) return;
  node.firstLineStyle = style;
  const renderer = node.renderer;
  if (!renderer) return;
  renderer.markStyleChanged();
  for (let i = 0; i < renderer.children.length; i++)
    if (renderer.children[i].isAnonymous) renderer.children[i].markStyleChanged();
}

export function changeText(node: Node, text: string): void {
  const renderer = node.renderer;
  // White space alone may get no place in the tree.
  if (isAllWhiteSpace(node.text) || isAllWhiteSpace(text)) node.dropRenderer();
  else if (renderer) {
    renderer.needsPaint = true;
    renderer.markNeedsLayout();
  }
  node.text = text;
}

/** An image has come or gone: whatever shows an image from its style is painted again. */
export function markImageUsersForPaint(renderer: RenderObject): void {
  const style = renderer.style;
  const showsImage = style.hasBackgroundImage || style.hasMask || style.borderImageSource.kind !== ImageKind.None;
  if (renderer.hasOwnStyle && (showsImage || renderer.kind === RenderKind.Replaced)) {
    renderer.needsPaint = true;
    renderer.markSubtreeNeedsPaint();
  }
  for (let i = 0; i < renderer.children.length; i++) markImageUsersForPaint(renderer.children[i]);
}
