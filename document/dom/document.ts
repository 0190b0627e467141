import { resolveUrl } from "../loading/urls";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { ControlState, Element, ElementState } from "./element";
import { Node, NodeType } from "./node";
import { SlotAssigner } from "./shadow-tree";

export type DocumentMode = "no-quirks" | "limited-quirks" | "quirks";

/** Told of each mutation, right after it. */
export interface DocumentObserver {
  nodeInserted?(node: Node, parent: Node): void;
  nodeRemoved?(node: Node, parent: Node, nextSibling: Node | null): void;
  dataChanged?(node: Node): void;
  attributeChanged?(element: Element, name: string, oldValue: string | null): void;
  controlChanged?(control: Element, name: keyof ControlState): void;
  /** It has another place in the flat tree, or none, though it has not moved in the DOM. */
  nodeReassigned?(node: Node): void;
  slotChanged?(slot: Element): void;
  stateChanged?(element: Element, state: ElementState): void;
  /** It has a new computed style, or has lost the one that it had. */
  styleChanged?(element: Element, oldStyle: ComputedStyle | null): void;
}

/** https://dom.spec.whatwg.org/#concept-document */
export class Document extends Node {
  readonly observers: DocumentObserver[] = [];
  readonly slots = new SlotAssigner(this);
  hasAuthorShadows = false;
  /** Whether scripts run, which hides `<noscript>`. */
  runsScripts = false;
  mode: DocumentMode = "no-quirks";
  /** The encoding's name, which the document's style sheets fall back on. */
  encoding = "UTF-8";
  /** What relative URLs resolve against: the first `<base href>`, else `url`. */
  baseUrl: string;
  /** The language of elements with no `lang` above them. */
  language = "";

  constructor(
    /** A fragment or a script may change it. */
    public url: string,
    /** False for XHTML and SVG, whose names keep their case. */
    readonly isHtml: boolean,
  ) {
    super(NodeType.Document, null);
    this.baseUrl = url;
  }

  get documentElement(): Element | null {
    return this.firstElementChild;
  }

  /** https://html.spec.whatwg.org/#the-body-element-2 */
  get body(): Element | null {
    if (this.documentElement?.htmlName !== "html") return null;
    for (const child of this.documentElement.childElements()) if (child.htmlName === "body") return child;
    return null;
  }

  getElementById(id: string): Element | null {
    for (const element of this.descendantElements()) if (element.id === id) return element;
    return null;
  }

  /** Null for a reference that is empty or no URL. */
  resolveUrl(reference: string | null): string | null {
    return reference?.trim() ? resolveUrl(reference, this.baseUrl) : null;
  }
}
