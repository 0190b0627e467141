import { LEVEL_SHIFT, SpanFlag } from "../../../core-wasm/text/protocol";
import type { LoadWatcher } from "../deferred";
import type { FontSelection } from "../fonts/font-selection";
import { markBidiLevels } from "../unicode/bidi-levels";
import { markBreakOpportunities } from "../unicode/break-opportunities";
import { isCursive } from "../unicode/clusters";
import type { Paragraph, Span } from "./paragraph";
import { ShapedTextWriter } from "./shaped-text-writer";
import type { ShapedWord, TextRun, WordShaper } from "./word-shaper";

export interface ShapingContext {
  readonly words: WordShaper;
  readonly watch: LoadWatcher;
  selectionOf(font: number): FontSelection;
}

/** Gives the words of the reply that core-wasm/text/protocol.ts lays out. */
export function shapeParagraph(paragraph: Paragraph, scale: number, context: ShapingContext): Int32Array {
  const { text } = paragraph;
  const flags = new Uint16Array(text.length + 1);
  markBidiLevels(paragraph, flags, context.watch);
  markBreakOpportunities(paragraph, flags, context.watch);

  const writer = new ShapedTextWriter(flags, scale);
  const spans = splitByLevel(joinAlikeSpans(paragraph.spans), flags);
  for (const [index, span] of spans.entries()) {
    if (!span.font) {
      for (let offset = span.start; offset < span.end; offset++) writer.startCluster(offset);
      continue;
    }
    const run: TextRun = {
      font: span.font,
      selection: context.selectionOf(span.font),
      isRightToLeft: ((flags[span.start] >> LEVEL_SHIFT) & 1) === 1,
      hasLetterSpacing: span.letterSpacing !== 0,
      before: joiningContext(text, span.start - 1, span),
      after: joiningContext(text, span.end, spans[index + 1]),
      text: text.slice(span.start, span.end),
    };
    writeRun(run, span, context.words, writer);
  }
  return writer.finish();
}

/** https://drafts.csswg.org/css-text-3/#boundary-shaping */
function joinAlikeSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans) {
    if (span.start === span.end) continue;
    const last = joined.at(-1);
    const isAlike =
      last?.font === span.font && last.letterSpacing === span.letterSpacing && last.wordSpacing === span.wordSpacing;
    if (isAlike && !(span.flags & SpanFlag.ShapedApart)) joined[joined.length - 1] = { ...last, end: span.end };
    else joined.push(span);
  }
  return joined;
}

function splitByLevel(spans: readonly Span[], flags: Uint16Array): Span[] {
  const pieces: Span[] = [];
  for (const span of spans) {
    let { start } = span;
    for (let offset = start + 1; offset < span.end; offset++) {
      if (flags[offset] >> LEVEL_SHIFT === flags[start] >> LEVEL_SHIFT) continue;
      pieces.push({ ...span, start, end: offset });
      start = offset;
    }
    pieces.push(start === span.start ? span : { ...span, start });
  }
  return pieces;
}

/** Cursive letters join across a change of font, though not across the edge of a box that has room of its own. */
function joiningContext(text: string, offset: number, laterSpan: Span | undefined): string {
  return laterSpan && !(laterSpan.flags & SpanFlag.ShapedApart) && isCursive(text.charCodeAt(offset))
    ? text[offset]
    : "";
}

function writeRun(run: TextRun, span: Span, words: WordShaper, writer: ShapedTextWriter): void {
  const { size, featureSettings } = run.selection.description;
  // An icon font's ligatures may have spaces in them.
  const isOneWord = featureSettings.some(({ tag, value }) => value && /^(liga|dlig)$/.test(tag));
  for (let start = 0; start < run.text.length; ) {
    const end = (!isOneWord && run.text.indexOf(" ", start) + 1) || run.text.length;
    const word = words.shape(run, start, end);
    if (word.leadingKerning) writer.kernLastGlyph(word.leadingKerning);
    for (const glyph of word.glyphs) writer.addGlyph(glyph, span.start + start + glyph.cluster, size);
    if (span.letterSpacing || span.wordSpacing) addSpacing(run, span, start, word, writer);
    start = end;
  }
}

function isInvisible(unit: number): boolean {
  return (
    unit === 0xad ||
    (unit >= 0x200b && unit <= 0x200f) ||
    (unit >= 0x202a && unit <= 0x202e) ||
    (unit >= 0x2060 && unit <= 0x2069) ||
    unit === 0xfeff
  );
}

/** https://drafts.csswg.org/css-text-3/#spacing, for the word just written. It goes on each cluster's right. */
function addSpacing(run: TextRun, span: Span, start: number, { glyphs }: ShapedWord, writer: ShapedTextWriter): void {
  const first = writer.glyphCount - glyphs.length;
  for (const [index, { cluster }] of glyphs.entries()) {
    if (glyphs[index + (run.isRightToLeft ? -1 : 1)]?.cluster === cluster) continue;
    const unit = run.text.charCodeAt(start + cluster);
    if (isInvisible(unit) || isCursive(unit)) continue;
    writer.widenGlyph(first + index, span.letterSpacing + (unit === 0x20 || unit === 0xa0 ? span.wordSpacing : 0));
  }
}
