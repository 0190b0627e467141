import { matchesContainer, type QueryContainer } from "../css/conditions/container-query";
import type { Viewport } from "../css/conditions/features";
import type { AncestorFilter } from "../css/selectors/ancestor-filter";
import { SelectorMatcher } from "../css/selectors/selector-matcher";
import type { Document } from "../dom/document";
import { type Element, hostOf } from "../dom/element";
import type { AttributeStyles } from "./attribute-styles";
import type { IndexedSelector } from "./rule-set/rule-index";
import type { RuleSet } from "./rule-set/rule-set";
import type { CascadeEntry, MatchedRules, StyleCache } from "./style-cache";

export interface StyleSources {
  readonly document: Document;
  readonly viewport: Viewport;
  readonly defaultRules: RuleSet;
  readonly authorRules: RuleSet;
  readonly attributeStyles: AttributeStyles;
  readonly cache: StyleCache;
}

/** Finds what applies to an element, in the order of the cascade. It must not outlive a change to the DOM. */
export class RuleCollector {
  private readonly matcher: SelectorMatcher;

  constructor(
    private readonly sources: StyleSources,
    /** Holds the ancestors of each element asked about. Null when they come in no order. */
    private readonly ancestors: AncestorFilter | null,
  ) {
    this.matcher = new SelectorMatcher(sources.document);
  }

  forElement(element: Element, container: QueryContainer | null): MatchedRules {
    const { cache, defaultRules, authorRules, attributeStyles } = this.sources;
    let list: MatchedRules;
    if (element.partName === null) {
      list = this.addMatches(cache.emptyList(""), defaultRules, element, container);
      list = this.add(list, attributeStyles.presentationalHintsOf(element));
      list = this.addMatches(list, authorRules, element, container);
    } else {
      list = element.partName
        ? this.forPseudoElement(hostOf(element), element.partName, container)
        : cache.emptyList("");
    }
    return this.add(list, attributeStyles.styleAttributeOf(element));
  }

  forPseudoElement(origin: Element, name: string, container: QueryContainer | null): MatchedRules {
    const { cache, defaultRules, authorRules } = this.sources;
    const list = this.addMatches(cache.emptyList(name), defaultRules, origin, container);
    return this.addMatches(list, authorRules, origin, container);
  }

  private add(list: MatchedRules, entry: CascadeEntry | null): MatchedRules {
    return entry ? this.sources.cache.extend(list, entry) : list;
  }

  private addMatches(
    start: MatchedRules,
    rules: RuleSet,
    element: Element,
    container: QueryContainer | null,
  ): MatchedRules {
    const matches: IndexedSelector[] = [];
    rules.indexes.get(start.pseudoElement)?.visitCandidates(element, (bucket) => {
      for (const candidate of bucket) if (this.applies(candidate, element, container)) matches.push(candidate);
    });
    matches.sort(byPriority);
    let list = start;
    for (let i = 0; i < matches.length; i++) {
      if (matches[i].rule !== matches[i - 1]?.rule) list = this.add(list, matches[i].rule);
    }
    return list;
  }

  private applies(candidate: IndexedSelector, element: Element, container: QueryContainer | null): boolean {
    if (this.ancestors && !this.ancestors.mayHaveAll(candidate.ancestorSlots)) return false;
    if (!this.matcher.matches(candidate.selector, element)) return false;
    for (const queries of candidate.rule.containerQueries) {
      if (!queries.some((query) => matchesContainer(query, container, this.sources.viewport))) return false;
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
