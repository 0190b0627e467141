import { computedText } from "../../css/cssom/computed-text";
import { longhandNamed } from "../../css/properties/longhands";
import type { ContentItem } from "../../css/values/document-types";
import type { Document, DocumentObserver } from "../../dom/document";
import { type Element, ElementState, PseudoElement } from "../../dom/element";
import { renderedChildren } from "../../dom/flat-tree";
import { Dirty, type Node } from "../../dom/node";
import { type Part, updateParts } from "../../dom/parts";
import type { ComputedStyle } from "../computed/computed-style";
import { INITIAL_GROUPS } from "../computed/style-group";
import { fontMeasuresOf, type MeasuredFonts } from "../font-measures";
import { CounterStyles } from "./counter-styles";
import { Counters, isList, isListItem, LIST_ITEM } from "./counters";
import { isShape, MARKER_GAP, markerPicture, markerShape } from "./marker-shapes";
import { QuoteNesting } from "./quotes";

const COUNTER_GROUP = longhandNamed("counter-reset").group.index;
const LIST_GROUP = longhandNamed("list-style-type").group.index;
const CONTAINMENT_GROUP = longhandNamed("contain").group.index;

/** Where a walk through the document has got to. */
interface Position {
  readonly counters: Counters;
  readonly quotes: QuoteNesting;
}

/** Fills `::before`, `::after` and `::marker`. It walks the document only when a counter or a quote may have moved. */
export class GeneratedContent implements DocumentObserver {
  counterStyles = new CounterStyles(new Map());
  /** How many times the whole document has been walked. */
  walkCount = 0;
  private readonly stale = new Set<PseudoElement>();
  /** Those whose content depends on what comes before them, each with what else it was made from. */
  private readonly ordered = new Map<PseudoElement, readonly unknown[]>();
  private readonly brokenImages = new WeakMap<PseudoElement, string>();
  private orderChanged = false;

  constructor(
    private readonly document: Document,
    private readonly fonts: MeasuredFonts,
  ) {}

  /** Its origin has been styled again, and a marker follows the style of that. */
  invalidate(pseudoElement: PseudoElement): void {
    this.stale.add(pseudoElement);
  }

  update(): void {
    for (const pseudoElement of this.stale) {
      const style = pseudoElement.name === "backdrop" ? null : pseudoElement.style;
      if (style && dependsOnOrder(pseudoElement, style)) {
        const [old, inputs] = [this.ordered.get(pseudoElement), this.inputsOf(pseudoElement, style)];
        this.ordered.set(pseudoElement, inputs);
        this.orderChanged ||= inputs.some((input, index) => input !== old?.[index]);
      } else {
        if (this.ordered.delete(pseudoElement)) this.orderChanged = true;
        if (style) this.fill(pseudoElement, style, null);
      }
    }
    this.stale.clear();
    if (this.orderChanged && this.ordered.size > 0) {
      this.walkCount++;
      this.walk(this.document, { counters: new Counters(), quotes: new QuoteNesting() });
    }
    this.orderChanged = false;
  }

  styleChanged(element: Element, old: ComputedStyle | null): void {
    if (element instanceof PseudoElement && element.name !== "first-letter") this.stale.add(element);
    if (this.ordered.size > 0) this.orderChanged ||= countingOf(element, old) !== countingOf(element, element.style);
  }

  attributeChanged(element: Element, name: string): void {
    this.orderChanged ||=
      element.htmlName === "ol"
        ? name === "start" || name === "reversed"
        : element.htmlName === "li" && name === "value";
  }

  stateChanged(image: Element, state: ElementState): void {
    const { parent } = image;
    if (!(state & image.states & ElementState.BrokenImage) || !(parent instanceof PseudoElement)) return;
    this.brokenImages.set(parent, image.getAttribute("src") ?? "");
    parent.markStyleDirty(Dirty.Style);
  }

  private inputsOf(pseudoElement: PseudoElement, style: ComputedStyle): unknown[] {
    const groups = [
      style.groups[COUNTER_GROUP],
      style.groups[LIST_GROUP],
      pseudoElement.origin.style?.groups[LIST_GROUP],
    ];
    return [...groups, style.get("font"), this.counterStyles, this.brokenImages.get(pseudoElement)];
  }

  private walk(parent: Node, position: Position): void {
    const { counters, quotes } = position;
    for (const element of renderedChildren(parent)) {
      if (!element.isElement() || !element.style) continue;
      const { style } = element;
      if (style.get("display") !== "contents") counters.enter(element, style);
      const isContained = style.get("contain").includes("style");
      const { depth } = quotes;
      if (isContained) counters.containment++;
      if (element instanceof PseudoElement && this.ordered.has(element)) this.fill(element, style, position);
      this.walk(element, position);
      if (isContained) {
        counters.containment--;
        quotes.depth = depth;
      }
      counters.leave(element);
    }
  }

  private fill(pseudoElement: PseudoElement, style: ComputedStyle, position: Position | null): void {
    const content = style.get("content");
    const parts =
      typeof content === "string"
        ? [this.listMarker(pseudoElement, style, position)]
        : content.map((item) => this.partFor(item, style, position));
    updateParts(pseudoElement, joinTexts(parts));
  }

  /** https://drafts.csswg.org/css-lists-3/#content-property */
  private listMarker(marker: PseudoElement, style: ComputedStyle, position: Position | null): Part {
    const item = marker.origin.style ?? style;
    const image = item.get("list-style-image");
    const { url } = image;
    if (image.gradient) {
      const background = computedText(longhandNamed("list-style-image"), image, style.get("color") as number);
      return markerPicture(background, fontMeasuresOf(style, this.fonts));
    }
    if (url && url !== this.brokenImages.get(marker)) return imagePart(url, `margin-inline-end: ${MARKER_GAP}px`);
    const type = item.get("list-style-type");
    if ("text" in type) return type.text;
    if (type.name === "none") return "";
    if (!isShape(type.name))
      return this.counterStyles.markerText(position?.counters.valuesOf(LIST_ITEM).at(-1) ?? 0, type.name);
    const isOutside = item.get("list-style-position") === "outside" && item.get("display") !== "inline-list-item";
    return markerShape(type.name, style, fontMeasuresOf(style, this.fonts), isOutside);
  }

  private partFor(item: ContentItem, style: ComputedStyle, position: Position | null): Part {
    switch (item.kind) {
      case "string":
        return item.text;
      case "image":
        return item.url ? imagePart(item.url, "") : "";
      case "quote":
        return position?.quotes.next(item.quote, style) ?? "";
      case "counter": {
        const values = position?.counters.valuesOf(item.name).slice(item.separator === undefined ? -1 : 0) ?? [];
        return values.map((value) => this.counterStyles.text(value, item.style)).join(item.separator);
      }
    }
  }
}

function imagePart(src: string, style: string): Part {
  return { name: "", tag: "img", attributes: { src, style } };
}

function joinTexts(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === "string" && typeof last === "string") joined[joined.length - 1] = last + part;
    else if (part !== "") joined.push(part);
  }
  return joined;
}

function dependsOnOrder({ origin }: PseudoElement, style: ComputedStyle): boolean {
  const content = style.get("content");
  if (typeof content !== "string") return content.some(({ kind }) => kind === "counter" || kind === "quote");
  const type = (origin.style ?? style).get("list-style-type");
  return "name" in type && !isShape(type.name);
}

/** Text that differs when two styles make an element count differently. Empty for one that takes no part. */
function countingOf(element: Element, style: ComputedStyle | null): string {
  if (!style || style.get("display") === "none") return "";
  const [counters, containment] = [style.groups[COUNTER_GROUP], style.groups[CONTAINMENT_GROUP]];
  const isItem = isListItem(style);
  const takesPart =
    isItem || isList(element) || counters !== INITIAL_GROUPS[COUNTER_GROUP] || style.get("contain").includes("style");
  return takesPart ? `${counters.id} ${containment.id} ${style.get("display")}` : "";
}
