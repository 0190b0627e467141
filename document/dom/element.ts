import { splitOnWhiteSpace } from "../css/syntax/ascii";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { MatchedRules } from "../style/matched-rules";
import type { Document } from "./document";
import { HTML_NAMESPACE } from "./namespaces";
import { type DocumentFragment, Node, NodeType, ShadowRoot } from "./node";

export interface Attribute {
  /** The local name. */
  readonly name: string;
  value: string;
  readonly namespace?: string;
  readonly prefix?: string;
}

/** States that selectors see and that no attribute holds. */
export enum ElementState {
  Hover = 1 << 0,
  Active = 1 << 1,
  Focus = 1 << 2,
  FocusVisible = 1 << 3,
  FocusWithin = 1 << 4,
  Target = 1 << 5,
  /** It has no image to show, and none on the way. */
  BrokenImage = 1 << 6,
  /** A custom element that has not been upgraded. */
  Undefined = 1 << 7,
  Modal = 1 << 8,
  PopoverOpen = 1 << 9,
}

/** What selectors were found to ask about an element, so that a mutation knows whose styles it may change. */
export enum Dependency {
  /** A child's style depends on the siblings before it. */
  EarlierSiblings = 1 << 0,
  LaterSiblings = 1 << 1,
  FirstOrLastChild = 1 << 2,
  Emptiness = 1 << 3,
  /** `:has()` looked below this element. */
  Descendants = 1 << 4,
  /** `:has()` looked from one of this element's children to its siblings. */
  RelationsOfChildren = 1 << 5,
}

/** What a user or a script has made of a control. Whatever is absent follows its attribute. */
export interface ControlState {
  readonly value?: string;
  readonly checked?: boolean;
  readonly selected?: boolean;
  readonly indeterminate?: boolean;
  /** What a script has found wrong with it. */
  readonly customError?: string;
  /** Of a custom element: what `:state()` matches. */
  readonly customStates?: readonly string[];
  /** Of a custom element that is a control: its value, or its own entries, or null to submit nothing. */
  readonly formValue?: string | readonly [name: string, value: string][] | null;
  /** Of a drop-down box, while its list shows. */
  readonly picker?: Picker;
}

/** Lengths are CSS pixels in the viewport. */
export interface Picker {
  readonly left: number;
  /** That of the box, which is the least for the list. */
  readonly width: number;
  readonly opensUp: boolean;
  /** From the box to the edge of the viewport that the list opens towards. */
  readonly room: number;
  readonly highlighted: Element | undefined;
}

export type GeneratedName = "backdrop" | "marker" | "before" | "after";

const NO_CLASSES: readonly string[] = [];

/** https://dom.spec.whatwg.org/#concept-element */
export class Element extends Node {
  declare readonly type: NodeType.Element;
  /** The local name of an HTML element, and "" for any other. */
  readonly htmlName: string;
  id = "";
  classes = NO_CLASSES;
  states = 0;
  control: ControlState | null = null;
  shadowRoot: ShadowRoot | null = null;
  /** Of a slot: the host's children that it shows in place of its own. */
  assignedNodes: readonly Node[] | null = null;
  /** Of a `<template>`. */
  templateContent: DocumentFragment | null = null;
  /**
   * Null for the page's own elements. One that Vitrine made, such as a part of a control, has the name of the
   * pseudo-element that selects it from its host, or "".
   */
  partName: string | null = null;

  /** Null until styles are resolved, and below an element with `display: none`. */
  style: ComputedStyle | null = null;
  matched: MatchedRules | null = null;
  generated: Partial<Record<GeneratedName, PseudoElement>> | null = null;

  constructor(
    document: Document,
    readonly namespace: string,
    readonly localName: string,
    readonly attributes: Attribute[] = [],
    readonly prefix = "",
  ) {
    super(NodeType.Element, document);
    this.htmlName = namespace === HTML_NAMESPACE ? localName : "";
    for (const { name, value, namespace } of attributes) if (!namespace) this.reflect(name, value);
  }

  get isRendered(): boolean {
    return this.style !== null && this.style.get("display") !== "none";
  }

  getAttribute(name: string, namespace = ""): string | null {
    return this.findAttribute(name, namespace)?.value ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.findAttribute(name, "") !== undefined;
  }

  /** A value of null removes the attribute. */
  setAttribute(name: string, value: string | null, namespace = ""): void {
    const attribute = this.findAttribute(name, namespace);
    const oldValue = attribute?.value ?? null;
    if (value === oldValue) return;
    if (value === null) this.attributes.splice(this.attributes.indexOf(attribute as Attribute), 1);
    else if (attribute) attribute.value = value;
    else this.attributes.push(namespace ? { name, value, namespace } : { name, value });
    if (!namespace) this.reflect(name, value ?? "");
    for (const observer of this.document.observers) observer.attributeChanged?.(this, name, oldValue);
  }

  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }

  setState(state: ElementState, isOn: boolean): void {
    if (isOn === ((this.states & state) !== 0)) return;
    this.states ^= state;
    for (const observer of this.document.observers) observer.stateChanged?.(this, state);
  }

  /** A line's worth of identity for messages and dumps, such as `div#menu.wide`. */
  describe(): string {
    return [this.id ? `${this.localName}#${this.id}` : this.localName, ...this.classes].join(".");
  }

  private findAttribute(name: string, namespace: string): Attribute | undefined {
    for (const attribute of this.attributes) {
      if (attribute.name === name && (attribute.namespace ?? "") === namespace) return attribute;
    }
    return undefined;
  }

  private reflect(name: string, value: string): void {
    if (name === "id") this.id = value;
    else if (name === "class") this.classes = splitOnWhiteSpace(value);
  }
}

/** An element that style generates. It has a place in the flat tree and none in the DOM. */
export class PseudoElement extends Element {
  constructor(
    readonly origin: Element,
    readonly name: GeneratedName | "first-letter",
  ) {
    super(origin.document, "", `::${name}`);
  }

  override get flatParent(): Node {
    return this.origin;
  }
}

/** The control that a part belongs to. */
export function hostOf(part: Element): Element {
  const { root } = part;
  return root instanceof ShadowRoot ? root.host : part;
}
