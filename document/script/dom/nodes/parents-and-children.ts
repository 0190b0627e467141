import { extend } from "../../bindings/interfaces";
import { sameObject } from "../../bindings/same-object";
import * as core from "../../host/core";
import { liveElements, NodeList } from "../collections/node-lists";
import { elementById } from "../tree/lookups";
import { insert, preInsert, remove, replace, replaceAll } from "../tree/mutation";
import { elementsBelow, firstElementBelow } from "../tree/relations";
import { selectorTest } from "../tree/selectors";
import { ensureInsertable } from "../tree/validity";
import { NODE, nodeOf, wrap, wrapAll } from "../wrappers";
import { Node } from "./node";

const childrenOf = sameObject((node: core.Node) => liveElements(() => [...node.childElements()], false));

/** https://dom.spec.whatwg.org/#convert-nodes-into-a-node */
function asOneNode(values: readonly unknown[], { document }: core.Node): core.Node {
  const nodes = values.map((value) => nodeOf(value) ?? new core.Text(document, `${value}`));
  if (nodes.length === 1) return nodes[0];
  const fragment = new core.DocumentFragment(document);
  for (const node of nodes) preInsert(node, fragment, null);
  return fragment;
}

/** The nearest sibling that is not about to be moved. */
function steadySibling(
  node: core.Node,
  side: "previousSibling" | "nextSibling",
  moved: readonly unknown[],
): core.Node | null {
  let sibling = node[side];
  while (sibling?.wrapper && moved.includes(sibling.wrapper)) sibling = sibling[side];
  return sibling;
}

extend(
  "ParentNode",
  class extends Node {
    get children(): object {
      return childrenOf(this[NODE]);
    }
    get firstElementChild(): Node | null {
      return wrap(this[NODE].firstElementChild);
    }
    get lastElementChild(): Node | null {
      const last = this[NODE].lastChild;
      return wrap(last?.isElement() ? last : last?.previousElementSibling);
    }
    get childElementCount(): number {
      return childrenOf(this[NODE]).length;
    }

    append(...values: unknown[]): void {
      preInsert(asOneNode(values, this[NODE]), this[NODE], null);
    }
    prepend(...values: unknown[]): void {
      preInsert(asOneNode(values, this[NODE]), this[NODE], this[NODE].firstChild);
    }
    replaceChildren(...values: unknown[]): void {
      const node = asOneNode(values, this[NODE]);
      ensureInsertable(node, this[NODE], null, this[NODE].firstElementChild ?? undefined);
      replaceAll(node, this[NODE]);
    }

    querySelector(selectors: string): Node | null {
      const root = this[NODE];
      const isLoneId =
        root === root.document && root.document.mode !== "quirks" && /^#[A-Za-z_][\w-]*$/.test(selectors);
      return wrap(
        isLoneId ? elementById(root, selectors.slice(1)) : firstElementBelow(root, selectorTest(selectors, root)),
      );
    }
    querySelectorAll(selectors: string): NodeList {
      return new NodeList(wrapAll(elementsBelow(this[NODE], selectorTest(selectors, this[NODE]))));
    }
  },
);

extend(
  "NonElementParentNode",
  class extends Node {
    getElementById(id: string): Node | null {
      return wrap(elementById(this[NODE], id));
    }
  },
);

extend(
  "NonDocumentTypeChildNode",
  class extends Node {
    get previousElementSibling(): Node | null {
      return wrap(this[NODE].previousElementSibling);
    }
    get nextElementSibling(): Node | null {
      return wrap(this[NODE].nextElementSibling);
    }
  },
);

extend(
  "ChildNode",
  class extends Node {
    before(...values: unknown[]): void {
      const { parent } = this[NODE];
      const previous = steadySibling(this[NODE], "previousSibling", values);
      if (parent) preInsert(asOneNode(values, parent), parent, previous ? previous.nextSibling : parent.firstChild);
    }
    after(...values: unknown[]): void {
      const { parent } = this[NODE];
      const next = steadySibling(this[NODE], "nextSibling", values);
      if (parent) preInsert(asOneNode(values, parent), parent, next);
    }
    replaceWith(...values: unknown[]): void {
      const { parent } = this[NODE];
      if (!parent) return;
      const next = steadySibling(this[NODE], "nextSibling", values);
      const node = asOneNode(values, parent);
      if (this[NODE].parent === parent) replace(this[NODE], node, parent);
      else insert(node, parent, next);
    }
    remove(): void {
      remove(this[NODE]);
    }
  },
);
