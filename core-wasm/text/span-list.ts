import { LineBreak, Style, WhiteSpaceCollapse, WordBreak } from "../style/style";
import { BidiControl } from "./characters";
import { SpanField, SpanFlag } from "./protocol";

function breakingFlags(style: Style): i32 {
  let flags = style.whiteSpaceCollapse === WhiteSpaceCollapse.BreakSpaces ? SpanFlag.BreakSpaces : 0;
  if (style.wordBreak === WordBreak.BreakAll) flags |= SpanFlag.BreakAll;
  if (style.wordBreak === WordBreak.KeepAll) flags |= SpanFlag.KeepAll;
  if (style.lineBreak === LineBreak.Strict) flags |= SpanFlag.StrictBreaks;
  if (style.lineBreak === LineBreak.Loose) flags |= SpanFlag.LooseBreaks;
  if (style.lineBreak === LineBreak.Anywhere) flags |= SpanFlag.BreakAnywhere;
  return flags;
}

/** The styled stretches of a text, in the words that `shapeParagraph` reads. */
export class SpanList {
  /** The next text must not be shaped together with the last. */
  startsApart: bool = false;
  private readonly words: i32[] = [];

  get address(): usize {
    return this.words.dataStart;
  }

  get count(): i32 {
    return this.words.length / SpanField.Count;
  }

  copyWords(): i32[] {
    return this.words.slice();
  }

  hasWords(words: i32[]): bool {
    return words.length === this.words.length && memory.compare(words.dataStart, this.address, words.length << 2) === 0;
  }

  clear(): void {
    this.words.length = 0;
    this.startsApart = false;
  }

  addText(end: i32, style: Style): void {
    const flags = breakingFlags(style) | (this.startsApart ? SpanFlag.ShapedApart : 0);
    this.add(end, style.font, flags, style.letterSpacing, style.wordSpacing, BidiControl.None);
    this.startsApart = false;
  }

  addGlyphless(end: i32, style: Style): void {
    this.add(end, 0, breakingFlags(style), 0, 0, BidiControl.None);
  }

  addBidiControl(offset: i32, control: BidiControl): void {
    this.add(offset, 0, 0, 0, 0, control);
  }

  private add(end: i32, font: i32, flags: i32, letterSpacing: f32, wordSpacing: f32, control: BidiControl): void {
    const words = this.words;
    words.push(end);
    words.push(font);
    words.push(flags);
    words.push(reinterpret<i32>(letterSpacing));
    words.push(reinterpret<i32>(wordSpacing));
    words.push(control);
  }
}
