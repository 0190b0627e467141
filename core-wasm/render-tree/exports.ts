import { inbox } from "../memory/inbox";
import { styleById } from "../style/style";
import { attachDocument } from "./attach";
import { dumpRenderTree } from "./dump";
import { forgetImage, PageImage, storeImage } from "./images";
import { NaturalSize } from "./natural-size";
import { Node } from "./node";
import { documentNode, forgetSubtree, nodeById, storeNode } from "./nodes";
import { renderView } from "./render-view";
import { changeFirstLineStyle, changeStyle, changeText, markImageUsersForPaint } from "./updates";

/** `kind` is a NodeKind. Ids are the host's and start at 1; 0 is the document, which is always there. */
export function createNode(id: i32, kind: i32): void {
  storeNode(new Node(id, kind));
}

/** Inserts or moves a node before `nextId`, or at the end when that is 0. */
export function insertNode(id: i32, parentId: i32, nextId: i32): void {
  nodeById(parentId).insertBefore(nodeById(id), nextId ? nodeById(nextId) : null);
}

/** Removes a node and all below it; their ids may then be used again. */
export function destroyNode(id: i32): void {
  const node = nodeById(id);
  node.remove();
  forgetSubtree(node);
}

export function setNodeStyle(id: i32, styleId: i32): void {
  changeStyle(nodeById(id), styleById(styleId));
}

/** A `styleId` of 0 is none. */
export function setFirstLineStyle(id: i32, styleId: i32): void {
  const node = nodeById(id);
  if (styleId) changeFirstLineStyle(node, styleById(styleId));
  else changeFirstLineStyle(node, null);
}

/** Takes `length` code units from the inbox. */
export function setNodeText(id: i32, length: i32): void {
  changeText(nodeById(id), inbox.text(length));
}

/** The natural size is in CSS pixels, and what is absent is negative. `imageId` is 0 for none. */
export function setReplacedContent(id: i32, imageId: i32, width: f32, height: f32, ratio: f32): void {
  const node = nodeById(id);
  node.imageId = imageId;
  node.naturalSize = inDevicePixels(width, height, ratio);
  markChanged(node);
}

/** Of a cell, a column or a column group. */
export function setTableSpans(id: i32, columns: i32, rows: i32): void {
  const node = nodeById(id);
  node.columnSpan = <u16>max(1, min(columns, 1000));
  node.rowSpan = <u16>max(0, min(rows, 65534));
  markChanged(node);
}

/** An image has loaded. Its natural size is in CSS pixels, and what is absent is negative. */
export function setImage(id: i32, width: f32, height: f32, ratio: f32, isVector: bool): void {
  storeImage(new PageImage(id, inDevicePixels(width, height, ratio), isVector));
  markImageUsersForPaint(renderView());
}

export function releaseImage(id: i32): void {
  forgetImage(id);
}

/** Comes before any natural size. A change of scale needs every style and size again. */
export function setDeviceScale(scale: f32): void {
  renderView().scale = scale;
}

export function setQuirks(isQuirksMode: bool, isLimitedQuirksMode: bool): void {
  renderView().isQuirksMode = isQuirksMode;
  renderView().hasLineHeightQuirks = isQuirksMode || isLimitedQuirksMode;
}

/** Stage 2: brings the RenderTree up to date with the nodes. */
export function attach(): void {
  attachDocument(documentNode(), renderView());
}

/** Returns a string of JSON: nested `{ class, node, rect, details, children }`. */
export function describeRenderTree(): usize {
  return changetype<usize>(dumpRenderTree(renderView()));
}

function inDevicePixels(width: f32, height: f32, ratio: f32): NaturalSize {
  const scale = renderView().scale;
  return new NaturalSize(width * scale, height * scale, ratio);
}

function markChanged(node: Node): void {
  const renderer = node.renderer;
  if (renderer) renderer.markStyleChanged();
}
