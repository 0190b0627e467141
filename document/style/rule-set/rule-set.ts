import type { Viewport } from "../../css/conditions/features";
import { matchesMedia } from "../../css/conditions/media-query";
import type { Descriptors, Keyframe, PropertyRule, Rule } from "../../css/rules/rules";
import { needsMissingClass } from "../../css/selectors/needed-classes";
import { mayMatchHost, type Selector, SLOTTED } from "../../css/selectors/selector";
import type { ComponentValue } from "../../css/syntax/component-value";
import type { FeatureValuesRule, FontFaceRule } from "../../text/font-face-rule";
import type { Origin } from "../matched-rules";
import { CascadeLayer } from "./cascade-layer";
import { type ActiveRule, RuleIndex } from "./rule-index";
import { SelectorReach } from "./selector-reach";

/** The rules of one origin that apply in a viewport, ready for matching. */
export class RuleSet {
  readonly fontFaces: FontFaceRule[] = [];
  readonly featureValues: FeatureValuesRule[] = [];
  readonly keyframes = new Map<string, readonly Keyframe[]>();
  readonly properties: PropertyRule[] = [];
  readonly counterStyles = new Map<string, Descriptors>();
  /** By pseudo-element; "" for elements themselves. */
  readonly indexes = new Map<string, RuleIndex>();
  /** The same, for the selectors of a shadow tree whose subject is its host. */
  readonly hostIndexes = new Map<string, RuleIndex>();

  private readonly selectors: Selector[] = [];
  private readonly mediaResults = new Map<readonly ComponentValue[], boolean>();
  private readonly definitions: { rule: Rule; layer: CascadeLayer }[] = [];
  private knownReach: SelectorReach | null = null;

  constructor(
    rules: readonly Rule[],
    private readonly origin: Origin,
    private readonly viewport: Viewport,
    private readonly isQuirky: boolean,
    /** A rule that needs a class which this denies may be left out. */
    private readonly hasClass?: (name: string) => boolean,
  ) {
    const unlayered = new CascadeLayer();
    this.collect(rules, unlayered, []);
    unlayered.assignRanks(0);
    for (const { rule } of this.definitions.sort((a, b) => a.layer.rank - b.layer.rank)) this.define(rule);
  }

  /** Worked out at the first mutation, which a page without scripts may never see. */
  get reach(): SelectorReach {
    this.knownReach ??= new SelectorReach(this.selectors);
    return this.knownReach;
  }

  /** Whether a media query now gives another answer. */
  isStaleIn(viewport: Viewport): boolean {
    return [...this.mediaResults].some(([media, result]) => matchesMedia(media, viewport) !== result);
  }

  private collect(rules: readonly Rule[], layer: CascadeLayer, containerQueries: ActiveRule["containerQueries"]): void {
    for (const rule of rules) {
      if (rule.type === "style") {
        if (this.hasClass && rule.selectorText && needsMissingClass(rule.selectorText, this.hasClass)) continue;
        const active = {
          block: rule.block,
          origin: this.origin,
          layer,
          order: this.selectors.length,
          containerQueries,
        };
        for (const selector of rule.selectors) this.index(selector, active);
      } else if (rule.type === "layer") this.collect(rule.rules, layer.declare(rule.path), containerQueries);
      else if (rule.type === "container") this.collect(rule.rules, layer, [...containerQueries, rule.queries]);
      else if (rule.type !== "media" && rule.type !== "import") this.definitions.push({ rule, layer });
      else if (rule.type === "import" || this.evaluate(rule.media)) this.collect(rule.rules, layer, containerQueries);
    }
  }

  private evaluate(media: readonly ComponentValue[]): boolean {
    const result = matchesMedia(media, this.viewport);
    this.mediaResults.set(media, result);
    return result;
  }

  private index(selector: Selector, rule: ActiveRule): void {
    this.selectors.push(selector);
    this.indexIn(this.indexes, selector).add(
      selector,
      selector.pseudoElement.startsWith(SLOTTED) ? fromWithin(rule) : rule,
    );
    if (mayMatchHost(selector.subject)) this.indexIn(this.hostIndexes, selector).add(selector, fromWithin(rule));
  }

  private indexIn(indexes: Map<string, RuleIndex>, { pseudoElement }: Selector): RuleIndex {
    let index = indexes.get(pseudoElement);
    if (!index) {
      index = new RuleIndex(this.isQuirky);
      indexes.set(pseudoElement, index);
    }
    return index;
  }

  private define(rule: Rule): void {
    if (rule.type === "font-face") this.fontFaces.push(rule.face);
    else if (rule.type === "font-feature-values") this.featureValues.push(rule.values);
    else if (rule.type === "keyframes") this.keyframes.set(rule.name, rule.keyframes);
    else if (rule.type === "property") this.properties.push(rule.property);
    else if (rule.type === "counter-style") this.counterStyles.set(rule.name, rule.descriptors);
  }
}

/** More than any sheet has layers. */
const CONTEXT_STEP = 2 ** 20;

/** A rule that reaches out of a shadow tree ranks below all the layers of the tree outside. */
function fromWithin(rule: ActiveRule): ActiveRule {
  const layer = {
    get rank(): number {
      return rule.layer.rank - CONTEXT_STEP;
    },
  };
  return { ...rule, layer };
}
