import { DOMException } from "../../bindings/dom-exception";
import { expose } from "../../bindings/interfaces";
import { sameObject } from "../../bindings/same-object";
import type { EventState, PathEntry } from "../../events/event";
import { EVENT_PATH, EventTarget } from "../../events/event-target";
import * as core from "../../host/core";
import { NodeList } from "../collections/node-lists";
import { eventPathOf } from "../event-path";
import { AttributeNode } from "../tree/attribute-node";
import { areEqual, clone } from "../tree/copying";
import { untilChanged } from "../tree/lookups";
import { preInsert, remove, replace, replaceAllWithText, replaceData } from "../tree/mutation";
import { qualify, XMLNS_NAMESPACE } from "../tree/names";
import { compareOrder, contains, isCharacterData, isConnected, outermostRootOf } from "../tree/relations";
import { ensureChildOf } from "../tree/validity";
import { NODE, wrap, wrapAll } from "../wrappers";

enum Position {
  Disconnected = 1,
  Preceding = 2,
  Following = 4,
  Contains = 8,
  ContainedBy = 16,
  ImplementationSpecific = 32,
}

const FIXED_NAMES: Readonly<Record<number, string>> = {
  3: "#text",
  8: "#comment",
  9: "#document",
  11: "#document-fragment",
};

const childNodesOf = sameObject((node: core.Node) => new NodeList(untilChanged(() => wrapAll(node.children()), false)));
let lastRootSerial = 0;
/** Gives nodes of different trees an order that holds. */
const serialOfRoot = sameObject<core.Node, number>(() => ++lastRootSerial);

/** https://dom.spec.whatwg.org/#interface-node */
export class Node extends EventTarget {
  declare readonly [NODE]: core.Node;

  /** Only for what a page constructs, such as a custom element. `wrap` makes all other wrappers, and runs no constructor. */
  constructor(node?: core.Node) {
    if (!(node instanceof core.Node)) throw new TypeError("Illegal constructor");
    super();
    this[NODE] = node;
    node.wrapper = node.wrapper ? Object.setPrototypeOf(node.wrapper, new.target.prototype) : this;
    // biome-ignore lint/correctness/noConstructorReturn: an element that is upgraded stays the object that it was.
    return node.wrapper as this;
  }

  get nodeType(): number {
    return this[NODE].type;
  }
  get nodeName(): string {
    return nameOf(this[NODE]);
  }
  get baseURI(): string {
    return this[NODE].document.baseUrl;
  }
  get isConnected(): boolean {
    return isConnected(this[NODE]);
  }
  get ownerDocument(): Node | null {
    const node = this[NODE];
    return node.document === node ? null : wrap(node.document);
  }
  get parentNode(): Node | null {
    return wrap(this[NODE].parent);
  }
  get parentElement(): Node | null {
    return wrap(this[NODE].parentElement);
  }
  get childNodes(): NodeList {
    return childNodesOf(this[NODE]);
  }
  get firstChild(): Node | null {
    return wrap(this[NODE].firstChild);
  }
  get lastChild(): Node | null {
    return wrap(this[NODE].lastChild);
  }
  get previousSibling(): Node | null {
    return wrap(this[NODE].previousSibling);
  }
  get nextSibling(): Node | null {
    return wrap(this[NODE].nextSibling);
  }

  get nodeValue(): string | null {
    return valueIn(this[NODE]);
  }
  set nodeValue(value: string | null) {
    setValueIn(this[NODE], value ?? "");
  }
  get textContent(): string | null {
    const node = this[NODE];
    return holdsText(node) ? node.textContent : valueIn(node);
  }
  set textContent(text: string | null) {
    const node = this[NODE];
    if (holdsText(node)) replaceAllWithText(text ?? "", node);
    else setValueIn(node, text ?? "");
  }

  getRootNode(options?: { composed?: boolean }): Node {
    return wrap(options?.composed ? outermostRootOf(this[NODE]) : this[NODE].root);
  }
  hasChildNodes(): boolean {
    return this[NODE].firstChild !== null;
  }
  contains(other: Node | null): boolean {
    return contains(this[NODE], other?.[NODE] ?? null);
  }
  isSameNode(other: Node | null): boolean {
    return this[NODE] === other?.[NODE];
  }
  isEqualNode(other: Node | null): boolean {
    return other !== null && areEqual(this[NODE], other[NODE]);
  }

  compareDocumentPosition(other: Node): number {
    const [own, theirs] = [this[NODE], other[NODE]];
    if (own === theirs) return 0;
    const apart = serialOfRoot(theirs.root) - serialOfRoot(own.root);
    const side = (apart || compareOrder(theirs, own)) < 0 ? Position.Preceding : Position.Following;
    if (apart) return side | Position.Disconnected | Position.ImplementationSpecific;
    return side | (contains(theirs, own) ? Position.Contains : contains(own, theirs) ? Position.ContainedBy : 0);
  }

  lookupNamespaceURI(prefix: string | null): string | null {
    const node = this[NODE];
    const first = node.isElement() ? node : node === node.document ? node.firstElementChild : node.parentElement;
    for (let element = first; element; element = element.parentElement) {
      if (element.namespace && element.prefix === (prefix ?? "")) return element.namespace;
      const declared = element.getAttribute(prefix || "xmlns", XMLNS_NAMESPACE);
      if (declared !== null) return declared || null;
    }
    return null;
  }

  isDefaultNamespace(namespace: string | null): boolean {
    return this.lookupNamespaceURI(null) === (namespace || null);
  }

  cloneNode(isDeep = false): Node {
    const node = this[NODE];
    if (node instanceof core.ShadowRoot) throw new DOMException("A shadow root cannot be cloned", "NotSupportedError");
    return wrap(clone(node, node.document, isDeep));
  }

  normalize(): void {
    const root = this[NODE];
    for (let node = root.firstChild; node; ) {
      while (node.isText() && node.nextSibling?.isText()) {
        replaceData(node, node.data.length, 0, node.nextSibling.data);
        remove(node.nextSibling);
      }
      const next = node.following(root);
      if (node.isText() && node.data === "") remove(node);
      node = next;
    }
  }

  appendChild(node: Node): Node {
    preInsert(node[NODE], this[NODE], null);
    return node;
  }
  insertBefore(node: Node, child: Node | null): Node {
    preInsert(node[NODE], this[NODE], child?.[NODE] ?? null);
    return node;
  }
  replaceChild(node: Node, child: Node): Node {
    replace(child[NODE], node[NODE], this[NODE]);
    return child;
  }
  removeChild(child: Node): Node {
    ensureChildOf(this[NODE], child[NODE]);
    remove(child[NODE]);
    return child;
  }

  override [EVENT_PATH](event: EventState): PathEntry[] {
    return eventPathOf(this[NODE], event);
  }
}

export function nameOf(node: core.Node): string {
  if (node.isElement()) {
    const name = qualify(node.prefix, node.localName);
    return node.htmlName && node.document.isHtml ? name.toUpperCase() : name;
  }
  if (node instanceof AttributeNode) return qualify(node.attribute.prefix, node.attribute.name);
  return (
    FIXED_NAMES[node.type] ??
    (node instanceof core.DocumentType ? node.name : (node as core.ProcessingInstruction).target)
  );
}

function holdsText(node: core.Node): boolean {
  return node.isElement() || node instanceof core.DocumentFragment;
}

function valueIn(node: core.Node): string | null {
  return isCharacterData(node) ? node.data : node instanceof AttributeNode ? node.attribute.value : null;
}

function setValueIn(node: core.Node, value: string): void {
  if (isCharacterData(node)) replaceData(node, 0, node.data.length, value);
  else if (node instanceof AttributeNode) node.setValue(value);
}

expose({ Node });
