import type { DocumentObserver } from "../../dom/document";
import { type Element, PseudoElement } from "../../dom/element";
import { renderedChildren } from "../../dom/flat-tree";
import { Dirty, type Node, type Text } from "../../dom/node";
import { updateParts } from "../../dom/parts";
import { isReplacedElement } from "../../dom/replaced-elements";
import { isOutOfFlow } from "../computed/adjust-display";
import type { ComputedStyle } from "../computed/computed-style";
import type { MatchedRules } from "../matched-rules";
import type { StyleCache } from "../style-cache";

const PUNCTUATION = String.raw`\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}`;
const LETTER = String.raw`[^\s${PUNCTUATION}]\p{M}*`;

/** https://drafts.csswg.org/css-pseudo-4/#first-letter-pattern. As in Chromium, it ends where its text node does. */
const FIRST_LETTER = new RegExp(String.raw`^\s*([${PUNCTUATION}]*${LETTER}[${PUNCTUATION}]*|[${PUNCTUATION}]+$)`, "u");
const BLOCK_CONTAINER = /^(block|flow-root|inline-block|(inline-block-)?list-item|table-cell|table-caption)$/;

export function isBlockContainer(style: ComputedStyle): boolean {
  return BLOCK_CONTAINER.test(style.get("display"));
}

export interface FirstLineRules {
  readonly line: MatchedRules;
  readonly letter: MatchedRules;
}

/** What begins a block: inline content, or a child block that holds the block's first line. */
function firstInFlow(block: Element): Node | undefined {
  return renderedChildren(block).find((child) => {
    if (child.isText()) return /[^ \t\n\r\f]/.test(child.data);
    return child.isElement() && child.style !== null && !isBesideFlow(child, child.style);
  });
}

function isBesideFlow(element: Element, style: ComputedStyle): boolean {
  return (
    isOutOfFlow(style) ||
    style.get("float") !== "none" ||
    (element instanceof PseudoElement && element.name === "marker")
  );
}

function isInlineBox(element: Element): boolean {
  const display = element.style?.get("display");
  return (display === "inline" || display === "contents") && !isReplacedElement(element);
}

function isPlainBlock(node: Node | undefined): node is Element {
  return (
    node?.isElement() === true &&
    /^(block|flow-root|list-item)$/.test(node.style?.get("display") ?? "") &&
    !isReplacedElement(node)
  );
}

/** The text that holds the first letter. Null if something else comes first, and undefined if there is nothing. */
function firstText(parent: Element): Text | null | undefined {
  for (const child of renderedChildren(parent)) {
    if (child.isText() && /\S/.test(child.data)) return child;
    if (!child.isElement() || !child.style || isBesideFlow(child, child.style)) continue;
    const text = isInlineBox(child) || isPlainBlock(child) ? firstText(child) : null;
    if (text !== undefined) return text;
  }
  return undefined;
}

/** https://drafts.csswg.org/css-pseudo-4/#typographic-pseudos: `::first-line` and `::first-letter`. */
export class FirstLines implements DocumentObserver {
  private readonly blocks = new Map<Element, FirstLineRules>();
  private lineStyles = new Map<Element, ComputedStyle>();
  private letters = new Map<Text, PseudoElement>();

  constructor(private readonly cache: StyleCache) {}

  setRules(block: Element, rules: FirstLineRules | null): void {
    if (rules && !(rules.line.isEmpty && rules.letter.isEmpty)) this.blocks.set(block, rules);
    else this.blocks.delete(block);
  }

  styleChanged(element: Element): void {
    if (!element.isRendered) this.blocks.delete(element);
  }

  /** What applies to an element, or to its content, on a first line. */
  lineStyleOf(element: Element): ComputedStyle | undefined {
    return this.lineStyles.get(element);
  }

  /** The pseudo-element that comes before this text, and takes its start from it. */
  letterOf(text: Node): PseudoElement | undefined {
    return text.isText() ? this.letters.get(text) : undefined;
  }

  *heldStyles(): Iterable<ComputedStyle> {
    yield* this.lineStyles.values();
    for (const { style } of this.letters.values()) if (style) yield style;
  }

  update(): void {
    const { lineStyles, letters } = this;
    if (this.blocks.size + lineStyles.size + letters.size === 0) return;
    this.lineStyles = new Map();
    this.letters = new Map();
    const outermostFirst = [...this.blocks]
      .map(([block, rules]) => ({ block, rules, depth: depthOf(block) }))
      .sort((a, b) => a.depth - b.depth);
    for (const { block, rules } of outermostFirst) if (!rules.line.isEmpty) this.styleLine(block, rules.line);
    for (const { block, rules } of outermostFirst)
      if (!rules.letter.isEmpty) this.splitLetter(block, rules.letter, letters);
    for (const element of [...lineStyles.keys(), ...this.lineStyles.keys()]) {
      if (lineStyles.get(element) !== this.lineStyles.get(element)) element.markMirrorDirty(Dirty.Mirror);
    }
    for (const text of letters.keys()) if (!this.letters.has(text)) markSplit(text);
  }

  private under(parent: ComputedStyle | null, rules: MatchedRules): ComputedStyle {
    return this.cache.styleFor(rules, parent, { layoutParent: parent, isReplaced: false });
  }

  private styleLine(block: Element, rules: MatchedRules): void {
    const style = this.under(this.lineStyles.get(block) ?? block.style, rules);
    this.lineStyles.set(block, style);
    const first = firstInFlow(block);
    if (!isPlainBlock(first)) this.styleInlines(block, style);
    else this.styleLine(first, rules);
  }

  private styleInlines(parent: Element, style: ComputedStyle): void {
    for (const child of renderedChildren(parent)) {
      if (!child.isElement() || !child.matched || !child.style || isBesideFlow(child, child.style)) continue;
      if (!isInlineBox(child)) {
        if (child.style.get("display").startsWith("inline")) continue;
        return;
      }
      const own = this.under(style, child.matched);
      this.lineStyles.set(child, own);
      this.styleInlines(child, own);
    }
  }

  private splitLetter(block: Element, rules: MatchedRules, old: ReadonlyMap<Text, PseudoElement>): void {
    const text = firstText(block);
    const start = text && FIRST_LETTER.exec(text.data)?.[0];
    const parent = text?.flatParent;
    if (!start || !parent?.isElement()) return;
    const known = this.letters.get(text) ?? old.get(text);
    const letter = known?.origin === parent ? known : new PseudoElement(parent, "first-letter");
    const style = this.under(this.lineStyles.get(parent) ?? parent.style, rules);
    this.letters.set(text, letter);
    if (letter.style === style && letter.textContent === start) return;
    letter.style = style;
    letter.markMirrorDirty(Dirty.Mirror);
    updateParts(letter, [start]);
    markSplit(text);
  }
}

function markSplit(text: Text): void {
  text.markMirrorDirty(Dirty.Mirror);
  text.flatParent?.markMirrorDirty(Dirty.MirrorChildren);
}

function depthOf(node: Node): number {
  return node.flatParent ? 1 + depthOf(node.flatParent) : 0;
}
