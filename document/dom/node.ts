import type { MirrorNode } from "../attachment/mirror";
import type { Document } from "./document";
import type { Element } from "./element";

/** The DOM's own numbers. */
export enum NodeType {
  Element = 1,
  Text = 3,
  ProcessingInstruction = 7,
  Comment = 8,
  Document = 9,
  DocumentType = 10,
  DocumentFragment = 11,
}

/** What a node owes the next frame. Each "descendant" bit is set on every flat-tree ancestor of a dirty node. */
export enum Dirty {
  /** Match selectors against this element again. */
  Style = 1 << 0,
  /** The same for everything below it too. */
  SubtreeStyle = 1 << 1,
  DescendantStyle = 1 << 2,
  /** The core's copy of this node is out of date: its style, text or replaced content. */
  Mirror = 1 << 3,
  /** The core's list of this node's children is out of date. */
  MirrorChildren = 1 << 4,
  DescendantMirror = 1 << 5,
  /** The same rules match, but its `style` attribute or its animations give other values. */
  Values = 1 << 6,
}

/** https://dom.spec.whatwg.org/#concept-node. Callers see to it that a mutation leaves a valid tree. */
export abstract class Node {
  // Only declared: V8 defines a field slowly in a class with this many subclasses, and assigns it quickly.
  declare readonly type: NodeType;
  declare parent: Node | null;
  declare firstChild: Node | null;
  declare lastChild: Node | null;
  declare previousSibling: Node | null;
  declare nextSibling: Node | null;
  /** Where a child of a shadow host appears in the flat tree. */
  declare assignedSlot: Element | null;
  declare dirty: number;
  /** Bits of `Dependency`. */
  declare dependencies: number;
  declare mirror: MirrorNode | null;
  /** What scripts know it as, once one has met it. */
  declare wrapper: object | null;
  declare document: Document;

  constructor(type: NodeType, document: Document | null) {
    this.type = type;
    this.parent = this.firstChild = this.lastChild = this.previousSibling = this.nextSibling = null;
    this.assignedSlot = this.mirror = this.wrapper = null;
    this.dirty = this.dependencies = 0;
    this.document = document ?? (this as Node as Document);
  }

  isElement(): this is Element {
    return this.type === NodeType.Element;
  }

  isText(): this is Text {
    return this.type === NodeType.Text;
  }

  /** https://dom.spec.whatwg.org/#concept-tree-root */
  get root(): Node {
    let root: Node = this;
    while (root.parent) root = root.parent;
    return root;
  }

  get parentElement(): Element | null {
    return this.parent?.isElement() ? this.parent : null;
  }

  get firstElementChild(): Element | null {
    const first = this.firstChild;
    return !first || first.isElement() ? first : first.nextElementSibling;
  }

  get nextElementSibling(): Element | null {
    for (let node = this.nextSibling; node; node = node.nextSibling) if (node.isElement()) return node;
    return null;
  }

  get previousElementSibling(): Element | null {
    for (let node = this.previousSibling; node; node = node.previousSibling) if (node.isElement()) return node;
    return null;
  }

  /** https://drafts.csswg.org/css-scoping-1/#flat-tree */
  get flatParent(): Node | null {
    return this.assignedSlot ?? (this.parent instanceof ShadowRoot ? this.parent.host : this.parent);
  }

  get textContent(): string {
    let text = "";
    for (let node = this.firstChild; node; node = node.following(this)) if (node.isText()) text += node.data;
    return text;
  }

  *children(): Generator<Node> {
    for (let child = this.firstChild; child; child = child.nextSibling) yield child;
  }

  *childElements(): Generator<Element> {
    for (let child = this.firstElementChild; child; child = child.nextElementSibling) yield child;
  }

  *descendantElements(): Generator<Element> {
    for (let node = this.firstChild; node; node = node.following(this)) if (node.isElement()) yield node;
  }

  /** The next node in tree order, within the subtree of `root`. */
  following(root: Node): Node | null {
    if (this.firstChild) return this.firstChild;
    for (let node: Node | null = this; node && node !== root; node = node.parent) {
      if (node.nextSibling) return node.nextSibling;
    }
    return null;
  }

  append<Child extends Node>(child: Child): Child {
    return this.insertBefore(child, null);
  }

  /** https://dom.spec.whatwg.org/#concept-node-insert */
  insertBefore<Child extends Node>(child: Child, reference: Node | null): Child {
    const next = reference === child ? child.nextSibling : reference;
    child.remove();
    child.parent = this;
    this.link(next ? next.previousSibling : this.lastChild, child);
    this.link(child, next);
    for (const observer of this.document.observers) observer.nodeInserted?.(child, this);
    return child;
  }

  /** https://dom.spec.whatwg.org/#concept-node-remove */
  remove(): void {
    const { parent, nextSibling } = this;
    if (!parent) return;
    parent.link(this.previousSibling, nextSibling);
    this.parent = this.previousSibling = this.nextSibling = this.assignedSlot = null;
    for (const observer of this.document.observers) observer.nodeRemoved?.(this, parent, nextSibling);
  }

  replaceChildren(...children: Node[]): void {
    while (this.lastChild) this.lastChild.remove();
    for (const child of children) this.append(child);
  }

  markStyleDirty(bit: Dirty.Style | Dirty.SubtreeStyle | Dirty.Values): void {
    this.markDirty(bit, Dirty.DescendantStyle);
  }

  markMirrorDirty(bit: Dirty.Mirror | Dirty.MirrorChildren): void {
    this.markDirty(bit, Dirty.DescendantMirror);
  }

  private markDirty(bit: Dirty, ancestorBit: Dirty): void {
    this.dirty |= bit;
    for (let node = this.flatParent; node && !(node.dirty & ancestorBit); node = node.flatParent) {
      node.dirty |= ancestorBit;
    }
  }

  private link(previous: Node | null, next: Node | null): void {
    if (previous) previous.nextSibling = next;
    else this.firstChild = next;
    if (next) next.previousSibling = previous;
    else this.lastChild = previous;
  }
}

abstract class CharacterData extends Node {
  constructor(
    type: NodeType,
    document: Document,
    private content: string,
  ) {
    super(type, document);
  }

  get data(): string {
    return this.content;
  }

  set data(data: string) {
    if (data === this.content) return;
    this.content = data;
    for (const observer of this.document.observers) observer.dataChanged?.(this);
  }
}

export class Text extends CharacterData {
  declare readonly type: NodeType.Text;

  constructor(document: Document, data: string) {
    super(NodeType.Text, document, data);
  }
}

export class Comment extends CharacterData {
  declare readonly type: NodeType.Comment;

  constructor(document: Document, data: string) {
    super(NodeType.Comment, document, data);
  }
}

export class ProcessingInstruction extends CharacterData {
  constructor(
    document: Document,
    readonly target: string,
    data: string,
  ) {
    super(NodeType.ProcessingInstruction, document, data);
  }
}

export class DocumentType extends Node {
  constructor(
    document: Document,
    readonly name: string,
    readonly publicId: string,
    readonly systemId: string,
  ) {
    super(NodeType.DocumentType, document);
  }
}

export class DocumentFragment extends Node {
  constructor(document: Document) {
    super(NodeType.DocumentFragment, document);
  }
}

/** https://dom.spec.whatwg.org/#concept-shadow-root */
export class ShadowRoot extends DocumentFragment {
  constructor(
    readonly host: Element,
    /** It holds the parts of a control, and the page cannot see it. */
    readonly isBuiltIn: boolean,
  ) {
    super(host.document);
  }
}
