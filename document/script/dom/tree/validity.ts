import { MAX_NESTING } from "../../../dom/limits";
import { DOMException } from "../../bindings/dom-exception";
import * as core from "../../host/core";
import { isCharacterData, parentOrHost } from "./relations";

function refuse(message: string): never {
  throw new DOMException(message, "HierarchyRequestError");
}

export function ensureChildOf(parent: core.Node, child: core.Node): void {
  if (child.parent !== parent) throw new DOMException("The node is not a child of this one", "NotFoundError");
}

function ensureNestable(node: core.Node, parent: core.Node): void {
  let depth = 0;
  for (let above: core.Node | null = parent; above; above = parentOrHost(above)) {
    if (above === node) refuse("The new child contains the parent");
    if (++depth > MAX_NESTING) refuse(`The new child would pass the limit of ${MAX_NESTING} levels of nesting`);
  }
}

/** https://dom.spec.whatwg.org/#concept-node-ensure-pre-insertion-validity. `replaced` is about to leave. */
export function ensureInsertable(
  node: core.Node,
  parent: core.Node,
  child: core.Node | null,
  replaced?: core.Node,
): void {
  const isDocument = parent instanceof core.Document;
  if (!(parent.isElement() || isDocument || parent instanceof core.DocumentFragment))
    refuse("This node cannot have children");
  ensureNestable(node, parent);
  if (child) ensureChildOf(parent, child);
  const isAllowed = node.isElement() || isCharacterData(node) || node instanceof core.DocumentFragment;
  if (!isAllowed && !(isDocument && node instanceof core.DocumentType))
    refuse("A node of this type cannot be a child here");
  if (!isDocument) return;
  const added = node instanceof core.DocumentFragment ? [...node.children()] : [node];
  const children = [...[...parent.children()].filter((other) => other !== replaced), ...added];
  if (added.some((each) => each.isText())) refuse("A document cannot hold text");
  if (children.filter((each) => each.isElement()).length > 1) refuse("A document has only one element");
  if (children.filter((each) => each instanceof core.DocumentType).length > 1)
    refuse("A document has only one doctype");
}
