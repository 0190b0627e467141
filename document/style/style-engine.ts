import { DocumentAnimations } from "../animation/document-animations";
import type { Viewport } from "../css/conditions/features";
import type { Document, DocumentObserver } from "../dom/document";
import { type Element, PseudoElement } from "../dom/element";
import { styledElementsBelow } from "../dom/flat-tree";
import { Dirty, type Node, ShadowRoot } from "../dom/node";
import type { ResourceLoader } from "../loading/resource-loader";
import { describeUrl } from "../loading/urls";
import type { StyleFonts } from "../text/font-description";
import type { FontLibrary } from "../text/font-library";
import { ancestryUnder, subjectOf } from "./ancestry";
import { AttributeStyles } from "./attribute-styles";
import type { ComputedStyle } from "./computed/computed-style";
import { StyleComputer } from "./computed/style-computer";
import type { StyleImages } from "./computed/style-images";
import { updateControlParts } from "./controls/control-parts";
import { defaultRules } from "./defaults/default-rules";
import { StyleInvalidator } from "./invalidation";
import { CounterStyles } from "./pseudo-elements/counter-styles";
import { FirstLines } from "./pseudo-elements/first-line";
import { GeneratedContent } from "./pseudo-elements/generated-content";
import { QueryContainers } from "./query-containers";
import { RelationAnswers } from "./relation-answers";
import { RuleCollector, slotsOf } from "./rule-collector";
import type { RuleSet } from "./rule-set/rule-set";
import { DocumentSheets } from "./sheets/document-sheets";
import { StyleCache } from "./style-cache";
import { Force, type ResolverHost, StyleResolver } from "./style-resolver";

/** Each shows as an empty box, or as plain text. */
const UNSUPPORTED_ELEMENTS = new Set(["audio", "frame", "frameset", "iframe", "map", "marquee", "math", "ruby"]);

/** What styles need of the page. */
export interface StyleHost {
  readonly viewport: Viewport;
  readonly loader: ResourceLoader;
  readonly fonts: StyleFonts & Pick<FontLibrary, "setFontFaces" | "primaryMetrics">;
  readonly images: StyleImages;
}

/** Stage 1: keeps a computed style on every element that is rendered, through every change. */
export class StyleEngine implements ResolverHost, DocumentObserver {
  readonly viewport: Viewport;
  readonly sheets: DocumentSheets;
  readonly computer: StyleComputer;
  readonly cache: StyleCache;
  readonly attributeStyles: AttributeStyles;
  readonly animations: DocumentAnimations<Element>;
  readonly containers = new QueryContainers();
  readonly generated: GeneratedContent;
  readonly firstLines: FirstLines;
  readonly relations: RelationAnswers;
  readonly defaultRules: RuleSet;
  /** How many times an element has been styled. */
  styledCount = 0;
  private activeRules: RuleSet | undefined;
  private readonly invalidator: StyleInvalidator;
  private force = Force.Rematch;

  constructor(
    readonly document: Document,
    readonly host: StyleHost,
  ) {
    this.viewport = host.viewport;
    this.sheets = new DocumentSheets(document, host.loader, host.viewport);
    this.computer = new StyleComputer(host);
    this.cache = new StyleCache(this.computer);
    this.attributeStyles = new AttributeStyles(document, host.loader.diagnostics);
    this.animations = new DocumentAnimations(this.computer, {
      baseUrl: document.baseUrl,
      keyframesNamed: (name, element) =>
        this.ruleSetsFor(element)
          .findLast(({ keyframes }) => keyframes.has(name))
          ?.keyframes.get(name),
      restyle: (element) => element.markStyleDirty(Dirty.Values),
    });
    this.generated = new GeneratedContent(document, host.fonts);
    this.firstLines = new FirstLines(this.cache);
    this.defaultRules = defaultRules(document.mode === "quirks");
    this.relations = new RelationAnswers(document);
    this.invalidator = new StyleInvalidator((element) => this.ruleSetsFor(element), this.relations);
    document.observers.push(this, this.sheets, this.generated, this.firstLines, this.invalidator);
  }

  get authorRules(): RuleSet {
    return this.activeRules ?? this.sheets.rulesOf(this.document);
  }

  /** For when the viewport or the fonts have changed. */
  invalidateAll(): void {
    this.cache.forgetStyles();
    this.sheets.viewportChanged();
    this.force = Math.max(this.force, Force.Recompute);
  }

  resolve(): void {
    this.document.slots.flush();
    this.updateRules();
    this.invalidator.flush();
    this.restyle();
    this.generated.update();
    // Generated images and bullets are elements, and need styles of their own.
    this.restyle();
    if (this.document.dirty) this.firstLines.update();
  }

  /** The style that an element would have as a child of `parent`, as its copy has under a `<use>`. */
  styleUnder(element: Element, parent: ComputedStyle | null): ComputedStyle {
    const matched = element.matched ?? new RuleCollector(this, null).forElement(element, null);
    const subject = subjectOf(element, matched, ancestryUnder(parent), this.viewport);
    return this.cache.styleFor(matched, parent ?? this.computer.initial, subject);
  }

  /** After `resolve`, also for what is not rendered. Null for an element that is not in the document. */
  styleOf(element: Element, pseudoElement = ""): ComputedStyle | null {
    const parent = element.flatParent;
    const inherited = !element.style && parent?.isElement() ? this.styleOf(parent) : null;
    const style = element.style ?? (inherited && this.styleUnder(element, inherited));
    if (!style || !pseudoElement) return style;
    const matched = new RuleCollector(this, null).forPseudoElement(element, pseudoElement, null);
    return this.cache.styleFor(matched, style, subjectOf(element, matched, ancestryUnder(style), this.viewport));
  }

  /** Now and then, forgets the styles that nothing has, and returns them. `held` are in use outside the DOM. */
  sweep(held: () => Iterable<ComputedStyle>): ComputedStyle[] {
    if (!this.computer.wantsSweep) return [];
    const used = new Set([...held(), ...this.animations.heldStyles(), ...this.firstLines.heldStyles()]);
    for (const { style } of styledElementsBelow(this.document)) if (style) used.add(style);
    this.cache.forgetRules();
    return this.computer.sweep(used);
  }

  assign(element: Element, style: ComputedStyle): void {
    this.styledCount++;
    if (element.style !== style) this.setStyle(element, style);
    if (!element.isRendered) this.unstyleBelow(element);
    else if (element instanceof PseudoElement) this.generated.invalidate(element);
    else updateControlParts(element, style, this.host.fonts);
  }

  unstyle(root: Element): void {
    if (!root.style) return;
    this.unstyleBelow(root);
    this.forget(root);
  }

  warn(line: string): void {
    this.host.loader.diagnostics.warn(line);
  }

  nodeRemoved(node: Node): void {
    if (node.isElement()) this.unstyle(node);
  }

  nodeReassigned(node: Node): void {
    this.nodeRemoved(node);
    if (node.isElement()) node.markStyleDirty(Dirty.SubtreeStyle);
  }

  private restyle(): void {
    if (this.force || this.document.dirty & Dirty.DescendantStyle) new StyleResolver(this).run(this.force);
    this.force = Force.None;
  }

  private unstyleBelow(root: Element): void {
    if (!root.firstChild && !root.generated && !root.shadowRoot && !root.assignedNodes) return;
    for (const element of styledElementsBelow(root)) this.forget(element);
    root.generated = null;
  }

  private forget(element: Element): void {
    this.animations.cancel(element);
    this.setStyle(element, null);
    element.matched = element.generated = null;
  }

  private setStyle(element: Element, style: ComputedStyle | null): void {
    const { style: oldStyle, isRendered: wasRendered } = element;
    element.style = style;
    this.containers.styleChanged(element, style);
    if (element.isRendered && UNSUPPORTED_ELEMENTS.has(element.localName)) {
      this.host.loader.diagnostics.ignore("element", element.localName, describeUrl(this.document.url));
    }
    element.markMirrorDirty(Dirty.Mirror);
    if (wasRendered !== element.isRendered) element.flatParent?.markMirrorDirty(Dirty.MirrorChildren);
    for (const observer of this.document.observers) observer.styleChanged?.(element, oldStyle);
  }

  /** Those whose selectors can see the element, outermost first. */
  private ruleSetsFor(styled: Element): RuleSet[] {
    const roots: Node[] = [];
    if (this.document.hasAuthorShadows) {
      const element = styled instanceof PseudoElement ? styled.origin : styled;
      for (let { root } = element; root instanceof ShadowRoot; root = root.host.root) roots.unshift(root);
      roots.push(...slotsOf(element).map(({ root }) => root), element.shadowRoot ?? element);
    }
    return [this.defaultRules, ...[this.document, ...roots].flatMap((root) => this.sheets.knownRulesOf(root) ?? [])];
  }

  private updateRules(): void {
    const rules = this.sheets.rulesOf(this.document);
    if (rules === this.activeRules) return;
    this.activeRules = rules;
    this.host.fonts.setFontFaces(rules.fontFaces, rules.featureValues);
    this.computer.setRegisteredProperties(rules.properties);
    this.generated.counterStyles = new CounterStyles(rules.counterStyles);
    this.cache.forgetRules();
    this.relations.clear();
    this.force = Force.Rematch;
  }
}
