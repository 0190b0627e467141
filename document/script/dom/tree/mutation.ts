import { noteInterestIn } from "../../events/listeners";
import * as core from "../../host/core";
import { enqueueCallback, noteConnected } from "../custom-elements/reactions";
import { hasMutationObservers, recordChildren, recordData, recordRemoval } from "../mutation-observers/records";
import { rangesAfterInsertion, rangesAfterReplacingData, rangesBeforeRemoval } from "../ranges/live-ranges";
import { noteSlotsMayChange } from "../shadow/slot-changes";
import { page } from "../wrappers";
import { stepsOf } from "./element-steps";
import { forgetId, inertDocument, versions } from "./lookups";
import { makeRoomFor, noteParsedNode } from "./node-count";
import { type CharacterData, forEachThroughShadows, isInPage } from "./relations";
import { ensureInsertable } from "./validity";

/** https://dom.spec.whatwg.org/#concept-node-pre-insert */
export function preInsert(node: core.Node, parent: core.Node, child: core.Node | null): void {
  ensureInsertable(node, parent, child);
  insert(node, parent, child === node ? node.nextSibling : child);
}

/** https://dom.spec.whatwg.org/#concept-node-insert */
export function insert(node: core.Node, parent: core.Node, child: core.Node | null): void {
  const nodes = insertUnrecorded(node, parent, child);
  if (nodes.length > 0) recordChildren(parent, nodes, [], nodes[0].previousSibling, child);
}

/** https://dom.spec.whatwg.org/#concept-node-remove */
export function remove(node: core.Node): void {
  const { parent, previousSibling, nextSibling } = node;
  if (!parent) return;
  removeUnrecorded([node], parent);
  recordChildren(parent, [], [node], previousSibling, nextSibling);
}

/** https://dom.spec.whatwg.org/#concept-node-replace */
export function replace(child: core.Node, node: core.Node, parent: core.Node): void {
  ensureInsertable(node, parent, child, child);
  if (node === child) return;
  remove(node);
  const { previousSibling, nextSibling } = child;
  removeUnrecorded([child], parent);
  recordChildren(parent, insertUnrecorded(node, parent, nextSibling), [child], previousSibling, nextSibling);
}

/** https://dom.spec.whatwg.org/#concept-node-replace-all */
export function replaceAll(node: core.Node | null, parent: core.Node): void {
  const removed = [...parent.children()];
  removeUnrecorded(removed, parent);
  const added = node ? insertUnrecorded(node, parent, null) : [];
  if (added.length + removed.length > 0) recordChildren(parent, added, removed, null, null);
}

/** https://dom.spec.whatwg.org/#string-replace-all */
export function replaceAllWithText(text: string, parent: core.Node): void {
  const only = parent.firstChild === parent.lastChild ? parent.firstChild : null;
  // No script can tell a text node that it has never seen from a new one, and keeping it keeps its box.
  if (text && only?.isText() && !only.wrapper && !hasMutationObservers()) replaceData(only, 0, only.data.length, text);
  else replaceAll(text ? new core.Text(parent.document, text) : null, parent);
}

/** https://dom.spec.whatwg.org/#concept-cd-replace. The offset is within the data. */
export function replaceData(node: CharacterData, offset: number, count: number, data: string): void {
  const old = node.data;
  recordData(node, old);
  node.data = old.slice(0, offset) + data + old.slice(offset + count);
  rangesAfterReplacingData(node, offset, Math.min(count, old.length - offset), data.length);
  if (node.parent?.isElement()) stepsOf(node.parent)?.childrenChanged?.(node.parent);
}

/** https://dom.spec.whatwg.org/#concept-node-adopt */
export function adopt(node: core.Node, document: core.Document): void {
  remove(node);
  const old = node.document;
  if (old === document) return;
  forEachThroughShadows(node, (each) => {
    each.document = document;
    if (!each.isElement()) return;
    enqueueCallback(each, "adoptedCallback", old, document);
    if (document === page.document) stepsOf(each)?.adopted?.(each);
  });
}

export function contentOf(template: core.Element): core.DocumentFragment {
  template.templateContent ??= new core.DocumentFragment(inertDocument);
  adopt(template.templateContent, inertDocument);
  return template.templateContent;
}

/** For a node that the document's parser has put in place. */
export function noteParsed(node: core.Node, parent: core.Node): void {
  noteParsedNode();
  if (isInPage(parent)) forEachThroughShadows(node, connect);
  childrenChanged(parent);
  recordChildren(parent, [node], [], node.previousSibling, node.nextSibling);
}

function insertUnrecorded(node: core.Node, parent: core.Node, child: core.Node | null): core.Node[] {
  const isFragment = node instanceof core.DocumentFragment;
  const nodes = isFragment ? [...node.children()] : [node];
  const isShown = isInPage(parent);
  if (isShown) makeRoomFor(node);
  if (isFragment) replaceAll(null, node);
  for (const each of nodes) {
    adopt(each, parent.document);
    parent.insertBefore(each, child);
    rangesAfterInsertion(each);
    if (isShown) forEachThroughShadows(each, connect);
  }
  childrenChanged(parent);
  return nodes;
}

function removeUnrecorded(nodes: readonly core.Node[], parent: core.Node): void {
  if (nodes.length === 0) return;
  const wasShown = isInPage(parent);
  for (const node of nodes) {
    rangesBeforeRemoval(node);
    node.remove();
    recordRemoval(node, parent);
    if (wasShown) forEachThroughShadows(node, disconnect);
  }
  childrenChanged(parent);
}

function connect(node: core.Node): void {
  if (!node.isElement()) return;
  forgetId(node.id);
  for (const { name } of node.attributes) if (name.startsWith("on")) noteInterestIn(name.slice(2));
  stepsOf(node)?.connected?.(node);
  noteConnected(node);
}

function disconnect(node: core.Node): void {
  if (!node.isElement()) return;
  forgetId(node.id);
  stepsOf(node)?.disconnected?.(node);
  enqueueCallback(node, "disconnectedCallback");
}

function childrenChanged(parent: core.Node): void {
  versions.children++;
  if (!parent.isElement()) return;
  noteSlotsMayChange(parent.shadowRoot);
  stepsOf(parent)?.childrenChanged?.(parent);
}
