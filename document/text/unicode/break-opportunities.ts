import { SpanFlag, UnitFlag } from "../../../core-wasm/text/protocol";
import { Deferred, type LoadWatcher, PENDING } from "../deferred";
import type { Paragraph, Span } from "../shaping/paragraph";
import { clusterEnd } from "./clusters";
import { BreakClass, breakClassOf, isSimpleBreak } from "./simple-breaks";

const algorithm = new Deferred(() => import("linebreak"));
let wordSegmenter: Intl.Segmenter | undefined;

const OBJECT = 0xfffc;
const ZERO_WIDTH_SPACE = 0x200b;
const BREAKING_SPACE = /[ \t\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]/;
const IDEOGRAPH = "一";
/** Scripts that put no spaces between words, which only a dictionary can find. */
const UNSPACED_WORDS = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;

/** CSS changes the breaking class of some characters. Each is replaced with one that has the class by nature. */
type Tailoring = readonly [characters: RegExp, standIn: string];
const BREAK_ALL: Tailoring = [/(?![\u3005\u303b\u309d\u309e\u30fd\u30fe])[\p{L}\p{N}#&*<=>@^_`~]/gu, IDEOGRAPH];
const KEEP_ALL: Tailoring = [/[\p{L}\p{N}]/gu, "a"];
const NORMAL: Tailoring = [/[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ〜゠]/g, IDEOGRAPH];
const LOOSE: Tailoring = [/[々〻ゝゞヽヾ‥…・：；･‼⁇⁈⁉！？％℃￠]|(?<=\p{Ideographic})[‐–]/gu, IDEOGRAPH];

function isSpace(unit: number): boolean {
  return unit === 0x20 || unit === 0x09 || unit === 0x0a;
}

function endsWord(unit: number): boolean {
  return isSpace(unit) || unit === OBJECT || unit === ZERO_WIDTH_SPACE;
}

function tailor(text: string, { start, end, flags }: Span): string {
  const tailorings = [
    flags & SpanFlag.KeepAll && KEEP_ALL,
    flags & SpanFlag.BreakAll && BREAK_ALL,
    !(flags & SpanFlag.StrictBreaks) && NORMAL,
    flags & SpanFlag.LooseBreaks && LOOSE,
  ];
  let tailored = text.slice(start, end);
  for (const tailoring of tailorings) {
    // A combining mark keeps the length of an astral character, and takes the class of what it follows.
    if (tailoring) tailored = tailored.replace(tailoring[0], (found) => tailoring[1].padEnd(found.length, "\u0300"));
  }
  return tailored;
}

/** https://drafts.csswg.org/css-text-3/#line-breaking. Adds `BreakBefore` to `flags`, whether or not the text wraps. */
export function markBreakOpportunities({ text, spans }: Paragraph, flags: Uint16Array, watch: LoadWatcher): void {
  let tailored: string | undefined;
  const tailoredText = (): string => {
    tailored ??= spans.map((span) => tailor(text, span)).join("");
    return tailored;
  };
  const source = spans.some((span) => span.flags & (SpanFlag.BreakAll | SpanFlag.LooseBreaks)) ? tailoredText() : text;

  for (let start = 0; start < text.length; ) {
    const first = text.charCodeAt(start);
    let end = start + 1;
    if (!isSpace(first) && first !== ZERO_WIDTH_SPACE) {
      flags[start] |= UnitFlag.BreakBefore;
      let isSimple = breakClassOf(source.charCodeAt(start)) !== BreakClass.Complex;
      for (; first !== OBJECT && end < text.length && !endsWord(text.charCodeAt(end)); end++) {
        isSimple &&= breakClassOf(source.charCodeAt(end)) !== BreakClass.Complex;
      }
      if (isSimple) markSimpleWord(text, start, end, flags);
      else if (clusterEnd(text, start) < end)
        markComplexWord(tailoredText().slice(start, end), flags.subarray(start), watch);
    }
    start = end;
  }
  for (const span of spans) {
    if (span.flags & SpanFlag.BreakAnywhere) markEveryCluster(text, span, flags);
    if (span.flags & SpanFlag.BreakSpaces) markAfterEverySpace(text, span, flags);
  }
}

function markSimpleWord(text: string, start: number, end: number, flags: Uint16Array): void {
  for (let offset = start + 1; offset < end; offset++) {
    if (isSimpleBreak(text, offset)) flags[offset] |= UnitFlag.BreakBefore;
  }
}

/** https://unicode.org/reports/tr14/ */
function markComplexWord(word: string, flags: Uint16Array, watch: LoadWatcher): void {
  const library = algorithm.get(watch);
  if (library === PENDING || !library) return;
  const isAsciiPair = (offset: number): boolean => word.charCodeAt(offset - 1) < 0x80 && word.charCodeAt(offset) < 0x80;
  const breaker = new library.LineBreaker(word);
  for (let found = breaker.nextBreak(); found && found.position < word.length; found = breaker.nextBreak()) {
    if (!isAsciiPair(found.position)) flags[found.position] |= UnitFlag.BreakBefore;
  }
  for (let offset = 1; offset < word.length; offset++) {
    if (isAsciiPair(offset) && isSimpleBreak(word, offset)) flags[offset] |= UnitFlag.BreakBefore;
  }
  for (const run of word.matchAll(UNSPACED_WORDS)) {
    wordSegmenter ??= new Intl.Segmenter("th", { granularity: "word" });
    for (const { index } of wordSegmenter.segment(run[0])) {
      if (index) flags[run.index + index] |= UnitFlag.BreakBefore;
    }
  }
}

function markEveryCluster(text: string, { start, end }: Span, flags: Uint16Array): void {
  for (let offset = start; offset < end; offset = clusterEnd(text, offset)) flags[offset] |= UnitFlag.BreakBefore;
}

function markAfterEverySpace(text: string, { start, end }: Span, flags: Uint16Array): void {
  for (let offset = start; offset < end; offset++) {
    if (BREAKING_SPACE.test(text[offset])) flags[offset + 1] |= UnitFlag.BreakBefore;
  }
}
