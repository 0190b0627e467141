import { IDL } from "../bindings/generated/idl";
import { defineGlobal } from "../bindings/host";
import { expose, extend } from "../bindings/interfaces";
import type * as core from "../host/core";
import type { Node } from "./nodes/node";
import { type LiveBoundaries, trackBoundaries } from "./ranges/live-ranges";
import { contains } from "./tree/relations";
import { NODE, wrap } from "./wrappers";

type Filter = ((node: Node) => number) | { acceptNode(node: Node): number } | null;

enum Verdict {
  Accept = 1,
  Reject,
  Skip,
}

const SHOW_ALL = 0xffffffff;
const JUDGE = Symbol("judge");

function lastDescendantOf(node: core.Node): core.Node {
  return node.lastChild ? lastDescendantOf(node.lastChild) : node;
}

function preceding(node: core.Node, root: core.Node): core.Node | null {
  return node === root ? null : node.previousSibling ? lastDescendantOf(node.previousSibling) : node.parent;
}

function followingSubtree(node: core.Node, root: core.Node): core.Node | null {
  return lastDescendantOf(node).following(root);
}

/** https://dom.spec.whatwg.org/#traversal */
class Traverser {
  readonly #root: Node;
  readonly #whatToShow: number;
  readonly #filter: Filter;

  constructor(root: Node, whatToShow: number, filter: Filter) {
    this.#root = root;
    this.#whatToShow = whatToShow;
    this.#filter = filter;
  }

  get root(): Node {
    return this.#root;
  }
  get whatToShow(): number {
    return this.#whatToShow;
  }
  get filter(): Filter {
    return this.#filter;
  }

  [JUDGE](node: core.Node): Verdict {
    const filter = this.#filter;
    if (!(this.#whatToShow & (1 << (node.type - 1)))) return Verdict.Skip;
    if (!filter) return Verdict.Accept;
    return Number(typeof filter === "function" ? filter(wrap(node)) : filter.acceptNode(wrap(node)));
  }
}

class TreeWalker extends Traverser {
  #current = this.root[NODE];

  get currentNode(): Node {
    return wrap(this.#current);
  }
  set currentNode(node: Node) {
    this.#current = node[NODE];
  }

  parentNode(): Node | null {
    for (let node = this.#current; node !== this.root[NODE] && node.parent; node = node.parent) {
      if (this[JUDGE](node.parent) === Verdict.Accept) return this.#moveTo(node.parent);
    }
    return null;
  }
  firstChild(): Node | null {
    return this.#moveTo(this.#firstShown(this.#current.firstChild, "firstChild", "nextSibling"));
  }
  lastChild(): Node | null {
    return this.#moveTo(this.#firstShown(this.#current.lastChild, "lastChild", "previousSibling"));
  }
  nextSibling(): Node | null {
    return this.#sibling("firstChild", "nextSibling");
  }
  previousSibling(): Node | null {
    return this.#sibling("lastChild", "previousSibling");
  }

  nextNode(): Node | null {
    const root = this.root[NODE];
    for (let node = this.#current.following(root); node; ) {
      const verdict = this[JUDGE](node);
      if (verdict === Verdict.Accept) return this.#moveTo(node);
      node = verdict === Verdict.Reject ? followingSubtree(node, root) : node.following(root);
    }
    return null;
  }

  previousNode(): Node | null {
    for (let node = this.#current; node !== this.root[NODE] && node.parent; node = node.parent) {
      const shown =
        this.#lastShown(node.previousSibling) ?? (this[JUDGE](node.parent) === Verdict.Accept ? node.parent : null);
      if (shown) return this.#moveTo(shown);
    }
    return null;
  }

  #moveTo(node: core.Node | null): Node | null {
    this.#current = node ?? this.#current;
    return wrap(node);
  }

  /** Among `first` and the siblings after it, looking into those that are skipped. */
  #firstShown(
    first: core.Node | null,
    down: "firstChild" | "lastChild",
    on: "nextSibling" | "previousSibling",
  ): core.Node | null {
    for (let node = first; node; node = node[on]) {
      const verdict = this[JUDGE](node);
      const shown =
        verdict === Verdict.Accept ? node : verdict === Verdict.Reject ? null : this.#firstShown(node[down], down, on);
      if (shown) return shown;
    }
    return null;
  }

  /** The last in tree order, among `last`, the siblings before it and all below them. */
  #lastShown(last: core.Node | null): core.Node | null {
    for (let node = last; node; node = node.previousSibling) {
      const verdict = this[JUDGE](node);
      const shown =
        verdict === Verdict.Reject
          ? null
          : (this.#lastShown(node.lastChild) ?? (verdict === Verdict.Accept ? node : null));
      if (shown) return shown;
    }
    return null;
  }

  #sibling(down: "firstChild" | "lastChild", on: "nextSibling" | "previousSibling"): Node | null {
    for (let node: core.Node | null = this.#current; node && node !== this.root[NODE]; node = node.parent) {
      if (node !== this.#current && this[JUDGE](node) === Verdict.Accept) return null;
      const shown = this.#firstShown(node[on], down, on);
      if (shown) return this.#moveTo(shown);
    }
    return null;
  }
}

class NodeIterator extends Traverser {
  #reference = this.root[NODE];
  #isBefore = true;

  /** https://dom.spec.whatwg.org/#nodeiterator-pre-removing-steps */
  readonly #boundaries: LiveBoundaries = trackBoundaries({
    points: [],
    beforeRemoval: (node) => {
      const root = this.root[NODE];
      if (contains(node, root) || !contains(node, this.#reference)) return;
      const next = this.#isBefore ? followingSubtree(node, root) : null;
      this.#isBefore = next !== null;
      this.#reference = next ?? preceding(node, root) ?? root;
    },
  });

  get referenceNode(): Node {
    return wrap(this.#reference);
  }
  get pointerBeforeReferenceNode(): boolean {
    return this.#isBefore;
  }

  nextNode(): Node | null {
    return this.#traverse(true);
  }
  previousNode(): Node | null {
    return this.#traverse(false);
  }

  #traverse(isForwards: boolean): Node | null {
    trackBoundaries(this.#boundaries);
    const step = (node: core.Node): core.Node | null =>
      isForwards ? node.following(this.root[NODE]) : preceding(node, this.root[NODE]);
    let node = this.#isBefore === isForwards ? this.#reference : step(this.#reference);
    while (node && this[JUDGE](node) !== Verdict.Accept) node = step(node);
    if (node) [this.#reference, this.#isBefore] = [node, !isForwards];
    return wrap(node);
  }
}

expose({ TreeWalker, NodeIterator });
defineGlobal("NodeFilter", Object.freeze({ ...IDL.NodeFilter.constants }));
extend(
  "Document",
  class {
    createTreeWalker(root: Node, whatToShow = SHOW_ALL, filter: Filter = null): TreeWalker {
      return new TreeWalker(root, whatToShow, filter);
    }
    createNodeIterator(root: Node, whatToShow = SHOW_ALL, filter: Filter = null): NodeIterator {
      return new NodeIterator(root, whatToShow, filter);
    }
  },
);
