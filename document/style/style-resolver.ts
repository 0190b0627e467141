import type { DocumentAnimations } from "../animation/document-animations";
import type { LonghandName } from "../css/properties/longhands";
import { AncestorFilter } from "../css/selectors/ancestor-filter";
import { inputTypeOf } from "../dom/control-state";
import { type Element, ElementState, type GeneratedName, PseudoElement } from "../dom/element";
import { firstFlatChild, nextFlatSibling } from "../dom/flat-tree";
import { MAX_RENDERED_DEPTH } from "../dom/limits";
import { SVG_NAMESPACE } from "../dom/namespaces";
import { Dirty, type Node } from "../dom/node";
import { isReplacedElement } from "../dom/replaced-elements";
import { isOutermostSvg } from "../svg/presentation-attributes";
import { type Ancestry, ancestryUnder, ancestryWithin, subjectOf } from "./ancestry";
import type { ComputedStyle } from "./computed/computed-style";
import { areEqualValues } from "./computed/style-group";
import { controlOverridesOf } from "./controls/native-look";
import type { MatchedRules } from "./matched-rules";
import { isListItem } from "./pseudo-elements/counters";
import { type FirstLines, isBlockContainer } from "./pseudo-elements/first-line";
import type { QueryContainers } from "./query-containers";
import { RuleCollector, type StyleSources } from "./rule-collector";

/** What an element must do because of something above it. */
export enum Force {
  None,
  /** Its parent's style has changed, but in nothing that is inherited by default. */
  ExplicitInherit,
  /** Its parent's style has changed. Its own children are spared if its own does not. */
  Inherit,
  /** What units measure has changed, for it and for everything below it. */
  Recompute,
  Rematch,
}

export interface ResolverHost extends StyleSources {
  readonly animations: DocumentAnimations<Element>;
  readonly containers: QueryContainers;
  readonly firstLines: FirstLines;
  /** Gives an element its style, which may be the one that it has. */
  assign(element: Element, style: ComputedStyle): void;
  /** Takes the styles from an element and from all below it. */
  unstyle(element: Element): void;
  warn(line: string): void;
}

const STYLE_BITS = Dirty.Style | Dirty.SubtreeStyle | Dirty.Values | Dirty.DescendantStyle;
const GENERATED_NAMES = ["backdrop", "marker", "before", "after"] as const;

/** One walk down the flat tree, along the dirty bits. */
export class StyleResolver {
  private readonly ancestors = new AncestorFilter();
  private readonly collector: RuleCollector;
  private depth = 0;

  constructor(private readonly host: ResolverHost) {
    this.collector = new RuleCollector(host, this.ancestors);
  }

  run(force: Force): void {
    const { document } = this.host;
    this.visitChildren(document, ancestryUnder(null), force);
    document.dirty &= ~STYLE_BITS;
  }

  private visitChildren(parent: Node, ancestry: Ancestry, force: Force): void {
    for (let child = firstFlatChild(parent); child; child = nextFlatSibling(child)) {
      if (child.isElement()) this.visit(child, ancestry, force);
    }
  }

  private visit(element: Element, ancestry: Ancestry, inherited: Force): void {
    const old = element.style;
    let force = !old || element.dirty & Dirty.SubtreeStyle ? Force.Rematch : inherited;
    if (force === Force.ExplicitInherit && !element.matched?.inheritsExplicitly) force = Force.None;
    if (!force && !(element.dirty & STYLE_BITS)) return;
    const isRematched = force === Force.Rematch || (element.dirty & Dirty.Style) !== 0;
    const style =
      old && !force && !(element.dirty & (Dirty.Style | Dirty.Values))
        ? old
        : this.restyle(element, ancestry, isRematched);
    if (style.get("display") !== "none") {
      const below = Math.max(force < Force.Recompute ? Force.None : force, this.forceOfChange(old, style, ancestry));
      this.visitContent(element, style, ancestry, below, isRematched || below >= Force.Inherit);
    }
    element.dirty &= ~STYLE_BITS;
  }

  private restyle(element: Element, ancestry: Ancestry, isRematched: boolean): ComputedStyle {
    const { animations, attributeStyles, cache } = this.host;
    if (!element.matched || (isRematched && !(element instanceof PseudoElement))) {
      element.matched = this.collector.forElement(element, ancestry.container);
    } else if (element.dirty & Dirty.Values) {
      element.matched = this.collector.withStyleAttribute(element, element.matched);
    }
    const { parent } = ancestry;
    const subject = subjectOf(element, element.matched, ancestry, this.host.viewport);
    let { matched } = element;
    let base = cache.styleFor(matched, parent, subject);
    const overrides = controlOverridesOf(element, base, matched);
    if (overrides) {
      matched = cache.extend(matched, attributeStyles.overriding(overrides));
      base = cache.styleFor(matched, parent, subject);
    }
    const style = animations.animate(element, {
      base,
      previous: element.style,
      rules: matched,
      parent,
      subject,
      hasOwnLayer: element.namespace !== SVG_NAMESPACE || isOutermostSvg(element),
    });
    this.host.assign(element, style);
    return style;
  }

  private forceOfChange(old: ComputedStyle | null, style: ComputedStyle, { parent }: Ancestry): Force {
    if (!old || old === style) return Force.None;
    const differs = (name: LonghandName): boolean => !areEqualValues(old.get(name), style.get(name));
    const remChanged = !parent && (differs("font") || differs("line-height"));
    if (remChanged) this.host.cache.forgetStyles();
    if (differs("container-type") || differs("container-name")) return Force.Rematch;
    // The children of a child with `display: contents` are laid out by this element too.
    if (remChanged || differs("display") || differs("justify-items")) return Force.Recompute;
    return old.heritageId === style.heritageId ? Force.ExplicitInherit : Force.Inherit;
  }

  private visitContent(
    element: Element,
    style: ComputedStyle,
    outer: Ancestry,
    force: Force,
    regenerates: boolean,
  ): void {
    const ancestry = ancestryWithin(element, style, outer, this.host.containers);
    if (regenerates) this.matchFirstLine(element, style, ancestry);
    for (const name of GENERATED_NAMES) {
      if (regenerates) this.generate(element, name, style, ancestry);
      const pseudoElement = element.generated?.[name];
      if (pseudoElement) this.visit(pseudoElement, ancestry, regenerates ? Force.Rematch : force);
    }
    if (!firstFlatChild(element)) return;
    if (this.depth === MAX_RENDERED_DEPTH) {
      this.host.warn(`Reached the limit of ${MAX_RENDERED_DEPTH} nested elements, and left out those below`);
      return;
    }
    this.depth++;
    this.ancestors.push(element);
    this.visitChildren(element, ancestry, force);
    this.ancestors.pop(element);
    this.depth--;
  }

  private matchFirstLine(block: Element, style: ComputedStyle, { container }: Ancestry): void {
    const rulesFor = (name: string): MatchedRules => this.collector.forPseudoElement(block, name, container);
    const applies = isBlockContainer(style) && block.htmlName !== "" && block.partName === null;
    this.host.firstLines.setRules(
      block,
      applies ? { line: rulesFor("first-line"), letter: rulesFor("first-letter") } : null,
    );
  }

  /** Makes, keeps or drops one of an element's pseudo-elements. */
  private generate(origin: Element, name: GeneratedName, style: ComputedStyle, ancestry: Ancestry): void {
    const matched = this.rulesOfGenerated(origin, name, style, ancestry);
    const existing = origin.generated?.[name];
    if (matched) {
      const pseudoElement = existing ?? new PseudoElement(origin, name);
      pseudoElement.matched = matched;
      origin.generated ??= {};
      origin.generated[name] = pseudoElement;
    } else if (existing) {
      this.host.unstyle(existing);
      delete origin.generated?.[name];
    }
  }

  /** Null if the pseudo-element is not generated. */
  private rulesOfGenerated(
    origin: Element,
    name: GeneratedName,
    style: ComputedStyle,
    ancestry: Ancestry,
  ): MatchedRules | null {
    if (name === "backdrop") {
      const isInTopLayer = origin.states & (ElementState.Modal | ElementState.PopoverOpen);
      return isInTopLayer ? this.collector.forPseudoElement(origin, name, ancestry.container) : null;
    }
    const isMarker = name === "marker";
    if (isMarker ? !isListItem(style) : origin instanceof PseudoElement) return null;
    if (!takesGeneratedContent(origin) || (origin.partName !== null && !isMarker)) return null;
    const matched =
      origin instanceof PseudoElement
        ? this.collector.forPseudoElement(origin.origin, `${origin.name}::${name}`, ancestry.container)
        : this.collector.forPseudoElement(origin, name, ancestry.container);
    if (!isMarker && !matched.declaresContent) return null;
    const own = this.host.cache.styleFor(matched, style, subjectOf(origin, matched, ancestry, this.host.viewport));
    const content = own.get("content");
    if (content === "none" || own.get("display") === "none") return null;
    return content !== "normal" || (isMarker && hasListMarker(style)) ? matched : null;
  }
}

function hasListMarker(style: ComputedStyle): boolean {
  const type = style.get("list-style-type");
  return style.get("list-style-image").kind !== "none" || "text" in type || type.name !== "none";
}

/** As in Chromium, the inputs that hold no text do. */
function takesGeneratedContent(element: Element): boolean {
  if (element.namespace === SVG_NAMESPACE) return false;
  return (
    !isReplacedElement(element) ||
    element.htmlName === "object" ||
    /^(checkbox|radio|range|color|file)$/.test(inputTypeOf(element))
  );
}
