import { inbox } from "../../memory/inbox";
import { RenderBlock } from "../../render-tree/render-block";
import { Placement, RenderKind, RenderObject } from "../../render-tree/render-object";
import { RenderText } from "../../render-tree/render-text";
import { Hyphens, Style, TextTransform, UnicodeBidi, VerticalAlign, WhiteSpaceCollapse } from "../../style/style";
import {
  CARRIAGE_RETURN,
  FORM_FEED,
  isDocumentWhiteSpace,
  LINE_FEED,
  OBJECT_REPLACEMENT,
  SOFT_HYPHEN,
  SPACE,
  TAB,
  ZERO_WIDTH_SPACE,
} from "../../text/characters";
import { changeCase } from "../../text/imports";
import { BaseDirection, CaseChange } from "../../text/protocol";
import { ShapedText } from "../../text/shaped-text";
import { SpanList } from "../../text/span-list";
import { addClosingControls, addOpeningControls, reopenControls, unicodeBidiOf } from "./bidi-controls";
import { firstLineStyleOf, styleOnLine } from "./first-line";
import { hasRoomAtEdge } from "./inline-edges";
import { InlineItem, ItemKind, Paragraph } from "./paragraph";
import { collapsesSpaces, wraps } from "./white-space";

// Building lays nothing out, so only one paragraph is ever under way and these can be shared.
const units: u16[] = [];
const spans = new SpanList();

/** The paragraph of the block's first line, built and shaped if its content has changed. */
export function paragraphOf(block: RenderBlock): Paragraph {
  const content = block.inlineContent!;
  if (content.paragraph) return content.paragraph!;
  const plain = new ParagraphBuilder(block, null).build();
  content.shaped = plain.shaped;
  const first = firstLineStyleOf(block) ? new ParagraphBuilder(block, plain).build() : plain;
  content.paragraph = first.items.length === plain.items.length ? first : plain;
  return content.paragraph!;
}

class ParagraphBuilder {
  private readonly items: InlineItem[] = [];
  /** The last item that took code units. */
  private previous: InlineItem | null = null;
  /** The innermost box that holds both `previous` and what comes next. */
  private commonAncestor: RenderObject;
  /** At the start of a line, or after a collapsible space. */
  private dropsSpaces: bool = true;

  constructor(
    private readonly block: RenderBlock,
    private readonly later: Paragraph | null,
  ) {
    this.commonAncestor = block;
  }

  build(): Paragraph {
    const block = this.block;
    units.length = 0;
    spans.clear();
    addOpeningControls(spans, 0, block);
    this.addChildrenOf(block);

    let direction = block.isRightToLeft ? BaseDirection.RightToLeft : BaseDirection.LeftToRight;
    if (unicodeBidiOf(block) === UnicodeBidi.Plaintext) direction = BaseDirection.FromText;
    const text = String.UTF16.decodeUnsafe(units.dataStart, units.length << 1);
    const known = block.inlineContent!.shaped;
    const shaped =
      known !== null && known.answers(text, spans, direction) ? known : ShapedText.shape(text, spans, direction);
    return new Paragraph(splitByLevel(this.items, shaped), shaped, this.later);
  }

  private addChildrenOf(parent: RenderObject): void {
    for (let i = 0; i < parent.children.length; i++) {
      const child = parent.children[i];
      if (child.kind === RenderKind.Text) this.addText(changetype<RenderText>(child));
      else if (child.kind === RenderKind.LineBreak) this.addBreak(ItemKind.ForcedBreak, child);
      else if (child.kind === RenderKind.WordBreak) this.addWordBreak(child);
      else if (child.kind === RenderKind.Inline) this.addInlineBox(child);
      else if (child.placement === Placement.Inline) this.addGlyphless(ItemKind.Atomic, child, OBJECT_REPLACEMENT);
      else if (child.placement === Placement.Block) this.addBreak(ItemKind.Block, child);
      else if (child.isFloating) this.addMarker(ItemKind.Float, child);
      else if (child.isAbsolute) this.addMarker(ItemKind.Absolute, child);
    }
  }

  private addInlineBox(box: RenderObject): void {
    const style = box.style;
    const standsApart =
      style.verticalAlign.keyword !== VerticalAlign.Baseline || style.unicodeBidi !== UnicodeBidi.Normal;
    if (standsApart || hasRoomAtEdge(box, ItemKind.BoxStart)) spans.startsApart = true;
    addOpeningControls(spans, units.length, box);
    this.addMarker(ItemKind.BoxStart, box);
    this.addChildrenOf(box);
    this.addMarker(ItemKind.BoxEnd, box);
    addClosingControls(spans, units.length, box);
    if (standsApart || hasRoomAtEdge(box, ItemKind.BoxEnd)) spans.startsApart = true;
    if (this.commonAncestor === box) this.commonAncestor = box.parent!;
  }

  /** https://drafts.csswg.org/css-text-3/#white-space-phase-1 */
  private addText(renderer: RenderText): void {
    const style = renderer.style;
    const text = transformed(renderer.text, styleOnLine(renderer, this.later !== null));
    const collapses = collapsesSpaces(style);
    const keepsBreaks = style.whiteSpaceCollapse !== WhiteSpaceCollapse.Collapse;
    let start = units.length;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit > SPACE) {
        if (unit !== SOFT_HYPHEN || style.hyphens !== Hyphens.None) this.addUnit(unit);
      } else if ((unit === LINE_FEED && keepsBreaks) || (unit === TAB && !collapses)) {
        this.endText(renderer, start);
        if (unit === TAB) this.addGlyphless(ItemKind.Tab, renderer, TAB);
        else this.addBreak(ItemKind.ForcedBreak, renderer);
        start = units.length;
      } else if (collapses && isDocumentWhiteSpace(unit)) {
        let end = i + 1;
        while (!keepsBreaks && isDocumentWhiteSpace(text.charCodeAt(end))) end++;
        if (!vanishes(text, i, end)) this.addCollapsibleSpace(style, start);
        i = end - 1;
      } else if (unit !== CARRIAGE_RETURN && unit !== FORM_FEED) {
        this.addUnit(unit);
      }
    }
    this.endText(renderer, start);
  }

  private addUnit(unit: i32): void {
    units.push(<u16>unit);
    this.dropsSpaces = false;
  }

  private addCollapsibleSpace(style: Style, textStart: i32): void {
    const previous = this.previous;
    if (!this.dropsSpaces) units.push(<u16>SPACE);
    // A space that collapses away still lets the line wrap there.
    else if (previous && units.length === textStart && wraps(style)) previous.wrapsAtEnd = true;
    this.dropsSpaces = true;
  }

  private endText(renderer: RenderObject, start: i32): void {
    if (start === units.length) return;
    spans.addText(units.length, styleOnLine(renderer, this.later !== null));
    this.addContent(new InlineItem(ItemKind.Text, renderer, start, units.length));
  }

  private addWordBreak(renderer: RenderObject): void {
    // It does not keep the spaces around it from collapsing.
    units.push(<u16>ZERO_WIDTH_SPACE);
    this.endText(renderer, units.length - 1);
    this.previous!.wrapsAtEnd = true;
  }

  private addBreak(kind: ItemKind, renderer: RenderObject): void {
    this.addGlyphless(kind, renderer, LINE_FEED);
    reopenControls(spans, units.length, renderer.parent!);
    this.dropsSpaces = true;
  }

  private addGlyphless(kind: ItemKind, renderer: RenderObject, unit: i32): void {
    this.addUnit(unit);
    spans.addGlyphless(units.length, renderer.parent!.style);
    this.addContent(new InlineItem(kind, renderer, units.length - 1, units.length));
  }

  /** https://drafts.csswg.org/css-text-3/#line-break-details says whose `white-space` counts between two items. */
  private addContent(item: InlineItem): void {
    const previous = this.previous;
    if (previous) {
      const deciding = isDocumentWhiteSpace(units[previous.end - 1]) ? previous.renderer : this.commonAncestor;
      if (wraps(deciding.style)) previous.wrapsAtEnd = true;
    }
    this.items.push(item);
    this.previous = item;
    this.commonAncestor = item.renderer.parent!;
  }

  private addMarker(kind: ItemKind, renderer: RenderObject): void {
    this.items.push(new InlineItem(kind, renderer, units.length, units.length));
  }
}

function lastUnit(): i32 {
  return units.length ? units[units.length - 1] : SPACE;
}

/** https://drafts.csswg.org/css-text-3/#line-break-transform: beside a zero-width space, a break leaves no space. */
function vanishes(text: string, start: i32, end: i32): bool {
  if (lastUnit() !== ZERO_WIDTH_SPACE && text.charCodeAt(end) !== ZERO_WIDTH_SPACE) return false;
  for (let i = start; i < end; i++) if (text.charCodeAt(i) === LINE_FEED) return true;
  return false;
}

function transformed(text: string, style: Style): string {
  const transform = style.textTransform;
  if (transform === TextTransform.None) return text;
  let change = transform === TextTransform.Uppercase ? CaseChange.Upper : CaseChange.Lower;
  if (transform === TextTransform.Capitalize) change = CaseChange.Capitalize;
  return inbox.text(changeCase(changetype<usize>(text), change, style.font, lastUnit()));
}

function splitByLevel(items: InlineItem[], shaped: ShapedText): InlineItem[] {
  const split: InlineItem[] = [];
  for (let i = 0; i < items.length; i++) {
    let item = items[i];
    for (let offset = item.start + 1; offset < item.end; offset++) {
      if (shaped.levelAt(offset) === shaped.levelAt(item.start)) continue;
      const rest = new InlineItem(item.kind, item.renderer, offset, item.end);
      rest.wrapsAtEnd = item.wrapsAtEnd;
      item.end = offset;
      item.wrapsAtEnd = wraps(item.renderer.style);
      split.push(item);
      item = rest;
    }
    split.push(item);
  }
  return split;
}
