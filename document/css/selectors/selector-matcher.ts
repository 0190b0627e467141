import type { Document } from "../../dom/document";
import { Dependency, type Element } from "../../dom/element";
import { type Node, ShadowRoot } from "../../dom/node";
import { asciiLowerCase, splitOnWhiteSpace } from "../syntax/ascii";
import { dependOnSiblings } from "./pseudo-classes";
import {
  type AttributeSelector,
  type Compound,
  isSiblingCombinator,
  type LogicalSelector,
  mayMatchHost,
  type NthSelector,
  type Selector,
  Simple,
  type SimpleSelector,
} from "./selector";

/** A failure says how far it reaches, which keeps the backtracking of combinators linear. */
enum Outcome {
  Matches,
  FailsHere,
  FailsForAllSiblings,
  FailsForAllAncestors,
}

/** Remembers positions among siblings and the answers of `:has()`, so it must not outlive a change to the DOM. */
export class SelectorMatcher {
  /** The host of the shadow tree that the selectors belong to. */
  host: Element | null = null;
  onRelation: ((has: LogicalSelector, anchor: Element, host: Element | null, matches: boolean) => void) | undefined;
  private readonly isQuirky: boolean;
  private readonly answers = new Map<object | string, Map<Element, number>>();
  private anchor: Element | null = null;

  constructor(
    private readonly document: Document,
    /** What `:scope` stands for. */
    private readonly scope: Node | null = document.documentElement,
  ) {
    this.isQuirky = document.mode === "quirks";
  }

  /** https://drafts.csswg.org/selectors-4/#match-a-complex-selector-against-an-element, less the pseudo-element. */
  matches(selector: Selector, element: Element): boolean {
    return this.matchFrom(selector.subject, element) === Outcome.Matches;
  }

  matchesAny(selectors: readonly Selector[], element: Element): boolean {
    for (const selector of selectors) if (this.matches(selector, element)) return true;
    return false;
  }

  matchesCompound(simples: readonly SimpleSelector[], element: Element): boolean {
    for (let i = 0; i < simples.length; i++) if (!this.matchesSimple(simples[i], element)) return false;
    return true;
  }

  private matchFrom(compound: Compound, element: Element): Outcome {
    const { simples, left, combinator } = compound;
    if (element === this.host && (left || !mayMatchHost(compound) || simples.some(({ kind }) => kind < Simple.Host)))
      return Outcome.FailsHere;
    if (!this.matchesCompound(simples, element)) return Outcome.FailsHere;
    if (!left) return Outcome.Matches;
    if (isSiblingCombinator(combinator)) {
      dependOnSiblings(element, Dependency.EarlierSiblings);
      for (let sibling = element.previousElementSibling; sibling; sibling = sibling.previousElementSibling) {
        const outcome = this.matchFrom(left, sibling);
        if (outcome !== Outcome.FailsHere || combinator === "+") return outcome;
      }
      return Outcome.FailsForAllSiblings;
    }
    for (let ancestor = this.parentOf(element); ancestor; ancestor = this.parentOf(ancestor)) {
      const outcome = this.matchFrom(left, ancestor);
      if (outcome === Outcome.Matches || outcome === Outcome.FailsForAllAncestors) return outcome;
      if (combinator === ">") return Outcome.FailsForAllSiblings;
    }
    return Outcome.FailsForAllAncestors;
  }

  private parentOf(element: Element): Element | null {
    if (element === this.host) return null;
    return element.parentElement ?? (this.host && element.parent === this.host.shadowRoot ? this.host : null);
  }

  /** https://drafts.csswg.org/css-scoping-1/#host-selector: the argument sees the host as the outer tree does. */
  private matchesHost({ kind, selectors }: LogicalSelector, element: Element): boolean {
    if (element !== this.host) return false;
    this.host = null;
    let candidate: Element | null = element;
    while (candidate && selectors.length > 0 && !this.matchesAny(selectors, candidate)) {
      const parent: Node | null = kind === Simple.Host ? null : candidate.parent;
      candidate = parent instanceof ShadowRoot ? parent.host : parent?.isElement() ? parent : null;
    }
    this.host = element;
    return candidate !== null;
  }

  private matchesSimple(simple: SimpleSelector, element: Element): boolean {
    switch (simple.kind) {
      case Simple.Id:
        return this.isQuirky ? asciiLowerCase(element.id) === simple.lowerName : element.id === simple.name;
      case Simple.Class:
        if (this.isQuirky) return element.classes.some((name) => asciiLowerCase(name) === simple.lowerName);
        return element.classes.includes(simple.name);
      case Simple.Type:
        return element.localName === (this.foldsCase(element) ? simple.lowerName : simple.name);
      case Simple.Namespace:
        return element.namespace === simple.uri;
      case Simple.Attribute:
        return this.matchesAttribute(simple, element);
      case Simple.Anchor:
        return element === this.anchor;
      case Simple.Scope:
        return element === this.scope;
      case Simple.Host:
      case Simple.HostContext:
        return this.matchesHost(simple, element);
      case Simple.PseudoClass:
        return simple.pseudoClass.matches(element);
      case Simple.Is:
        return this.matchesArgument(simple, element);
      case Simple.Not:
        return !this.matchesArgument(simple, element);
      case Simple.Nth:
        return this.matchesNth(simple, element);
      case Simple.Has:
        return this.matchesHas(simple, element);
    }
  }

  private matchesArgument({ selectors, isShared }: LogicalSelector, element: Element): boolean {
    if (!isShared || element === this.host) return this.matchesAny(selectors, element);
    const answers = this.answersFor(selectors);
    if (!answers.has(element)) answers.set(element, Number(this.matchesAny(selectors, element)));
    return answers.get(element) === 1;
  }

  private foldsCase(element: Element): boolean {
    return this.document.isHtml && element.htmlName !== "";
  }

  private matchesAttribute(selector: AttributeSelector, element: Element): boolean {
    const foldsCase = this.foldsCase(element);
    const wantedName = foldsCase ? selector.lowerName : selector.name;
    const ignoresCase = selector.ignoresCase === "html" ? foldsCase : selector.ignoresCase;
    for (const { name, namespace = "", value } of element.attributes) {
      if (name !== wantedName || (selector.namespace !== null && selector.namespace !== namespace)) continue;
      const wanted = ignoresCase ? asciiLowerCase(selector.value) : selector.value;
      if (matchesValue(ignoresCase ? asciiLowerCase(value) : value, selector.operator, wanted)) return true;
    }
    return false;
  }

  private matchesNth(selector: NthSelector, element: Element): boolean {
    const { step, offset, fromEnd, among } = selector;
    dependOnSiblings(element, fromEnd ? Dependency.LaterSiblings : Dependency.EarlierSiblings);
    const positions = this.answersFor(typeof among === "string" ? `${among} ${fromEnd}` : selector);
    if (!positions.has(element)) this.numberSiblings(selector, element, positions);
    const position = positions.get(element) ?? 0;
    if (position === 0) return false;
    return step === 0 ? position === offset : (position - offset) % step === 0 && (position - offset) / step >= 0;
  }

  /** Positions start at 1; a sibling that does not count gets 0. */
  private numberSiblings({ fromEnd, among }: NthSelector, element: Element, positions: Map<Element, number>): void {
    const siblings = element.parent ? [...element.parent.childElements()] : [element];
    const counts = new Map<string, number>();
    for (const sibling of fromEnd ? siblings.reverse() : siblings) {
      const group = among === "type" ? `${sibling.localName} ${sibling.htmlName ? "" : sibling.namespace}` : "";
      const counted = typeof among === "string" || this.matchesAny(among, sibling);
      const position = counted ? (counts.get(group) ?? 0) + 1 : 0;
      if (counted) counts.set(group, position);
      positions.set(sibling, position);
    }
  }

  /** https://drafts.csswg.org/selectors-4/#relational */
  private matchesHas(has: LogicalSelector, anchor: Element): boolean {
    const answers = this.answersFor(has);
    if (!answers.has(anchor)) {
      const outerAnchor = this.anchor;
      this.anchor = anchor;
      answers.set(anchor, Number(has.selectors.some((selector) => this.matchesRelative(selector, anchor))));
      this.anchor = outerAnchor;
      this.onRelation?.(has, anchor, this.host, answers.get(anchor) === 1);
    }
    return answers.get(anchor) === 1;
  }

  private matchesRelative(selector: Selector, anchor: Element): boolean {
    let first = selector.subject;
    let levels = 0;
    for (let compound = first; compound.left; compound = compound.left) {
      first = compound;
      if (!isSiblingCombinator(compound.combinator)) levels += compound.combinator === ">" ? 1 : Infinity;
    }
    if (isSiblingCombinator(first.combinator)) {
      dependOnSiblings(anchor, Dependency.RelationsOfChildren);
      return this.matchesAnyFrom(anchor.nextElementSibling, selector, levels);
    }
    anchor.dependencies |= Dependency.Descendants;
    return this.matchesAnyFrom(anchor.firstElementChild, selector, levels - 1);
  }

  /** Tries `first`, the siblings after it, and what lies at most `levels` below them. */
  private matchesAnyFrom(first: Element | null, selector: Selector, levels: number): boolean {
    for (let element = first; element; element = element.nextElementSibling) {
      if (this.matches(selector, element)) return true;
      if (levels > 0 && this.matchesAnyFrom(element.firstElementChild, selector, levels - 1)) return true;
    }
    return false;
  }

  private answersFor(question: object | string): Map<Element, number> {
    let answers = this.answers.get(question);
    if (!answers) {
      answers = new Map();
      this.answers.set(question, answers);
    }
    return answers;
  }
}

function matchesValue(value: string, operator: string, wanted: string): boolean {
  switch (operator) {
    case "":
      return true;
    case "=":
      return value === wanted;
    case "~":
      return splitOnWhiteSpace(value).includes(wanted);
    case "|":
      return value === wanted || value.startsWith(`${wanted}-`);
    case "^":
      return wanted !== "" && value.startsWith(wanted);
    case "$":
      return wanted !== "" && value.endsWith(wanted);
    default:
      return wanted !== "" && value.includes(wanted);
  }
}
