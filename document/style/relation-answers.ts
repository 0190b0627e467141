import type { LogicalSelector } from "../css/selectors/selector";
import { SelectorMatcher } from "../css/selectors/selector-matcher";
import type { Document } from "../dom/document";
import { Dependency, type Element } from "../dom/element";
import type { Node } from "../dom/node";

interface Answer {
  readonly host: Element | null;
  readonly matches: boolean;
}

/**
 * What each `:has()` answered for each element. Any mutation of a page is below the anchor of `body:has(dialog)`, and
 * asking it again costs far less than styling all that could depend on it.
 */
export class RelationAnswers {
  private answers = new WeakMap<Element, Map<LogicalSelector, Answer>>();
  private readonly doubted = new Set<Node>();

  constructor(private readonly document: Document) {}

  readonly record = (has: LogicalSelector, anchor: Element, host: Element | null, matches: boolean): void => {
    this.answers.set(anchor, (this.answers.get(anchor) ?? new Map()).set(has, { host, matches }));
  };

  /** For when every element is about to be matched again. */
  clear(): void {
    this.answers = new WeakMap();
  }

  /** Something has changed among the children of `parent`, or below them. */
  doubt(parent: Node): void {
    for (let node: Node | null = parent; node; node = node.parent) {
      if (node.dependencies & (Dependency.Descendants | Dependency.RelationsOfChildren)) this.doubted.add(node);
    }
  }

  /** The doubted anchors for which an answer is no longer right. */
  takeChanged(): Element[] {
    if (this.doubted.size === 0) return [];
    const matcher = new SelectorMatcher(this.document);
    const anchors = new Set([...this.doubted].flatMap(anchorsAt));
    this.doubted.clear();
    const changed = [...anchors].filter((anchor) =>
      [...(this.answers.get(anchor) ?? [])].some(([has, { host, matches }]) => {
        matcher.host = host;
        return matcher.matchesCompound([has], anchor) !== matches;
      }),
    );
    for (const anchor of changed) this.answers.delete(anchor);
    return changed;
  }
}

function anchorsAt(node: Node): Element[] {
  const children = node.dependencies & Dependency.RelationsOfChildren ? [...node.childElements()] : [];
  return node.isElement() ? [node, ...children] : children;
}
