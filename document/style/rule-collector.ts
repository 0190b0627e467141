import { matchesContainer, type QueryContainer } from "../css/conditions/container-query";
import type { Viewport } from "../css/conditions/features";
import type { AncestorFilter } from "../css/selectors/ancestor-filter";
import { PART, SLOTTED } from "../css/selectors/selector";
import { SelectorMatcher } from "../css/selectors/selector-matcher";
import type { Document } from "../dom/document";
import { type Element, hostOf } from "../dom/element";
import { type Node, ShadowRoot } from "../dom/node";
import type { AttributeStyles } from "./attribute-styles";
import type { CascadeEntry, MatchedRules } from "./matched-rules";
import type { RelationAnswers } from "./relation-answers";
import type { IndexedSelector, RuleIndex } from "./rule-set/rule-index";
import type { RuleSet } from "./rule-set/rule-set";
import type { DocumentSheets } from "./sheets/document-sheets";
import type { StyleCache } from "./style-cache";

export interface StyleSources {
  readonly document: Document;
  readonly viewport: Viewport;
  readonly defaultRules: RuleSet;
  /** Those of the document itself. */
  readonly authorRules: RuleSet;
  readonly sheets: DocumentSheets;
  readonly attributeStyles: AttributeStyles;
  readonly cache: StyleCache;
  readonly relations: RelationAnswers;
}

/** Finds what applies to an element, in the order of the cascade. It must not outlive a change to the DOM. */
export class RuleCollector {
  private readonly matcher: SelectorMatcher;
  /** What is being collected, and for whom. */
  private list!: MatchedRules;
  private element!: Element;
  private container: QueryContainer | null = null;

  constructor(
    private readonly sources: StyleSources,
    /** Holds the ancestors of each element asked about. Null when they come in no order. */
    private readonly ancestors: AncestorFilter | null,
  ) {
    this.matcher = new SelectorMatcher(sources.document);
    this.matcher.onRelation = sources.relations.record;
  }

  forElement(element: Element, container: QueryContainer | null): MatchedRules {
    const { cache, attributeStyles } = this.sources;
    if (element.partName === "") this.list = cache.emptyList("");
    else this.collect(element.partName ? hostOf(element) : element, element.partName ?? "", container);
    this.add(attributeStyles.styleAttributeOf(element));
    return this.list;
  }

  /** For an element that the same selectors still match. */
  withStyleAttribute(element: Element, matched: MatchedRules): MatchedRules {
    const entry = this.sources.attributeStyles.styleAttributeOf(element);
    if (entry === matched.entry) return matched;
    this.list = matched.withoutStyleAttribute;
    this.add(entry);
    return this.list;
  }

  forPseudoElement(origin: Element, name: string, container: QueryContainer | null): MatchedRules {
    this.collect(origin, name, container);
    return this.list;
  }

  private collect(element: Element, pseudoElement: string, container: QueryContainer | null): void {
    const { cache, defaultRules, authorRules, attributeStyles, document } = this.sources;
    this.list = cache.emptyList(pseudoElement);
    this.element = element;
    this.container = container;
    this.addMatches(defaultRules.indexes.get(pseudoElement), element, document);
    if (!pseudoElement) this.add(attributeStyles.presentationalHintsOf(element));
    if (document.hasAuthorShadows) this.collectFromScopes(element, pseudoElement);
    else this.addMatches(authorRules.indexes.get(pseudoElement), element, document);
  }

  /** https://drafts.csswg.org/css-cascade-5/#cascade-context: from the innermost tree to the outermost. */
  private collectFromScopes(element: Element, pseudoElement: string): void {
    const { sheets } = this.sources;
    const { root, shadowRoot } = element;
    const suffix = pseudoElement && `::${pseudoElement}`;
    if (shadowRoot?.isBuiltIn === false)
      this.addMatches(sheets.rulesOf(shadowRoot).hostIndexes.get(pseudoElement), element, shadowRoot);
    for (const slot of slotsOf(element).reverse())
      this.addMatches(sheets.rulesOf(slot.root).indexes.get(SLOTTED + suffix), slot, slot.root);
    this.addMatches(sheets.rulesOf(root).indexes.get(pseudoElement), element, root);
    if (!(root instanceof ShadowRoot) || !element.hasAttribute("part")) return;
    this.addMatches(sheets.rulesOf(root).hostIndexes.get(PART + suffix), root.host, root);
    this.addMatches(sheets.rulesOf(root.host.root).indexes.get(PART + suffix), root.host, root.host.root);
  }

  private add(entry: CascadeEntry | null): void {
    if (entry) this.list = this.sources.cache.extend(this.list, entry);
  }

  /** The rules are those of the tree of `root`, and `subject` is what their last compound must match. */
  private addMatches(index: RuleIndex | undefined, subject: Element, root: Node): void {
    if (!index) return;
    const matches: IndexedSelector[] = [];
    this.matcher.host = root instanceof ShadowRoot ? root.host : null;
    index.visitCandidates(subject, (bucket) => {
      for (const candidate of bucket) if (this.applies(candidate, subject)) matches.push(candidate);
    });
    matches.sort(byPriority);
    for (let i = 0; i < matches.length; i++)
      if (i === 0 || matches[i].rule !== matches[i - 1].rule) this.add(matches[i].rule);
  }

  private applies({ selector, rule, ancestorSlots }: IndexedSelector, subject: Element): boolean {
    if (this.ancestors && !this.ancestors.mayHaveAll(ancestorSlots)) return false;
    if (!this.matcher.matches(selector, subject)) return false;
    if (selector.target && !this.matcher.matchesCompound(selector.target, this.element)) return false;
    for (const queries of rule.containerQueries) {
      if (!queries.some((query) => matchesContainer(query, this.container, this.sources.viewport))) return false;
    }
    return true;
  }
}

function byPriority(a: IndexedSelector, b: IndexedSelector): number {
  return (
    a.rule.layer.rank - b.rule.layer.rank ||
    a.selector.specificity - b.selector.specificity ||
    a.rule.order - b.rule.order
  );
}

/** The page's slots through which an element shows, outermost first. */
export function slotsOf(element: Element): Element[] {
  const slots: Element[] = [];
  for (let slot = element.assignedSlot; slot?.partName === null; slot = slot.assignedSlot) slots.push(slot);
  return slots;
}
