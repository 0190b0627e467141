import type { PseudoClass } from "./pseudo-classes";

/** https://drafts.csswg.org/selectors-4/#complex */
export interface Selector {
  /** The last compound, from which the others are reached leftwards. */
  readonly subject: Compound;
  /** Ten bits each for ids, classes and types. */
  readonly specificity: number;
  /** In lower case and without colons; "" for none. */
  readonly pseudoElement: string;
  readonly isNested: boolean;
  /** What `::slotted()` or `::part()` asks of the element that it stands for. */
  readonly target?: readonly SimpleSelector[];
}

export const SLOTTED = "slotted()";
export const PART = "part()";

export type Combinator = " " | ">" | "+" | "~";

export interface Compound {
  readonly simples: readonly SimpleSelector[];
  readonly left: Compound | null;
  /** Between `left` and this compound. */
  readonly combinator: Combinator;
}

/** Cheapest first: a compound tests its simple selectors in this order. */
export enum Simple {
  Id,
  Class,
  Type,
  Namespace,
  Attribute,
  /** The element that `:has()` is being asked about. */
  Anchor,
  /** The `:scope` of a query, else the root element. */
  Scope,
  PseudoClass,
  Host,
  HostContext,
  Is,
  Not,
  Nth,
  Has,
}

export type SimpleSelector =
  | NameSelector
  | AttributeSelector
  | NthSelector
  | { readonly kind: Simple.Namespace; readonly uri: string }
  | { readonly kind: Simple.Anchor | Simple.Scope }
  | { readonly kind: Simple.PseudoClass; readonly pseudoClass: PseudoClass }
  | LogicalSelector;

export interface NameSelector {
  readonly kind: Simple.Id | Simple.Class | Simple.Type;
  readonly name: string;
  readonly lowerName: string;
}

export interface AttributeSelector {
  readonly kind: Simple.Attribute;
  readonly name: string;
  readonly lowerName: string;
  /** Null for any namespace. */
  readonly namespace: string | null;
  /** The character before `=`; "=" for equality and "" for mere presence. */
  readonly operator: string;
  readonly value: string;
  /** "html" ignores case on the HTML elements of an HTML document. */
  readonly ignoresCase: boolean | "html";
}

export interface NthSelector {
  readonly kind: Simple.Nth;
  readonly step: number;
  readonly offset: number;
  readonly fromEnd: boolean;
  /** Which siblings count. */
  readonly among: "all" | "type" | readonly Selector[];
}

export interface LogicalSelector {
  readonly kind: Simple.Is | Simple.Not | Simple.Has | Simple.Host | Simple.HostContext;
  readonly selectors: readonly Selector[];
  /** Its selectors hold further ones, as nested rules do. Without keeping its answers, matching is exponential. */
  readonly isShared?: boolean;
}

export function isSiblingCombinator(combinator: Combinator): boolean {
  return combinator === "+" || combinator === "~";
}

/** https://drafts.csswg.org/css-scoping-1/#host-element-in-tree: seen from its shadow tree, a host is featureless. */
export function mayMatchHost({ simples }: Compound): boolean {
  return simples.some(
    (simple) =>
      simple.kind === Simple.Host ||
      simple.kind === Simple.HostContext ||
      (simple.kind === Simple.Is && simple.selectors.some(mayMatchHostSubject)),
  );
}

const hostAnswers = new WeakMap<Selector, boolean>();

/** Remembered, since nested rules share their parents' selectors. */
function mayMatchHostSubject(selector: Selector): boolean {
  const answer = hostAnswers.get(selector) ?? mayMatchHost(selector.subject);
  hostAnswers.set(selector, answer);
  return answer;
}
