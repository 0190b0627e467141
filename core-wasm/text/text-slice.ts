import { fromPixels, LayoutUnit } from "../geometry/layout-unit";
import { TextJustify } from "../style/style";
import { isIdeographic, NO_BREAK_SPACE, SPACE } from "./characters";
import { GlyphRun } from "./glyph-run";
import { FaceField, GlyphField, UnitFlag } from "./protocol";
import { ShapedText } from "./shaped-text";

/** A stretch of shaped text that runs one way on one line. */
export class TextSlice {
  /** What justification adds at each opportunity, in pixels. */
  expansion: f32 = 0;
  justification: TextJustify = TextJustify.None;
  /** Nothing follows it on its line, so there is no opportunity after it. */
  endsLine: bool = false;

  constructor(
    readonly shaped: ShapedText,
    public start: i32,
    public end: i32,
    readonly isRightToLeft: bool,
  ) {}

  static whole(shaped: ShapedText): TextSlice {
    return new TextSlice(shaped, 0, shaped.text.length, false);
  }

  get text(): string {
    return this.shaped.text.substring(this.start, this.end);
  }

  get width(): LayoutUnit {
    const natural = this.shaped.width(this.start, this.end);
    return this.expansion ? natural + fromPixels(this.expansion * <f32>this.countOpportunities()) : natural;
  }

  countOpportunities(): i32 {
    let count = 0;
    for (let offset = this.start; offset < this.end; offset++) count += i32(this.expandsAfter(offset));
    return count;
  }

  /** One run for each change of face, from left to right. Null if nothing has ink. */
  glyphRuns(): GlyphRun | null {
    const shaped = this.shaped;
    const first = shaped.firstGlyphAt(this.start);
    const count = shaped.firstGlyphAt(this.end) - first;
    const gaps = this.expansion ? this.gapsLeftOfGlyphs(first, count) : null;
    const step = this.isRightToLeft ? -1 : 1;
    let head: GlyphRun | null = null;
    let tail: GlyphRun | null = null;
    let pen: f64 = 0;
    for (let done = 0, glyph = step < 0 ? first + count - 1 : first; done < count; ) {
      const face = shaped.glyphInt(glyph, GlyphField.Face);
      let length = 1;
      while (done + length < count && shaped.glyphInt(glyph + step * length, GlyphField.Face) === face) length++;
      const run = new GlyphRun(shaped.faceLength(face, FaceField.Size), length);
      if (shaped.faceLength(face, FaceField.HasPictures)) {
        run.pictureWidth = shaped.faceLength(face, FaceField.InkRight) - shaped.faceLength(face, FaceField.InkLeft);
        run.pictureHeight = shaped.faceLength(face, FaceField.InkBottom) - shaped.faceLength(face, FaceField.InkTop);
      }
      for (done += length; length > 0; length--, glyph += step) {
        if (gaps) pen += gaps[glyph - first];
        this.addGlyph(run, glyph, face, <f32>pen);
        pen += shaped.glyphLength(glyph, GlyphField.Advance);
      }
      if (!run.length || run.size <= 0) continue;
      if (tail) tail.next = run;
      else head = run;
      tail = run;
    }
    return head;
  }

  private addGlyph(run: GlyphRun, glyph: i32, face: i32, pen: f32): void {
    const shaped = this.shaped;
    const id = shaped.glyphInt(glyph, GlyphField.Id);
    if (!id) return;
    const x = pen + shaped.glyphLength(glyph, GlyphField.OffsetX);
    const y = shaped.glyphLength(glyph, GlyphField.OffsetY);
    run.add(id, x, y);
    run.includeInk(
      x + shaped.faceLength(face, FaceField.InkLeft),
      y + shaped.faceLength(face, FaceField.InkTop),
      x + shaped.faceLength(face, FaceField.InkRight),
      y + shaped.faceLength(face, FaceField.InkBottom),
    );
  }

  /** What follows a cluster is left of the next one's first glyph, or in right-to-left text of its own last. */
  private gapsLeftOfGlyphs(first: i32, count: i32): StaticArray<f32> {
    const gaps = new StaticArray<f32>(count + 1);
    for (let offset = this.start; offset < this.end; offset++) {
      if (!this.expandsAfter(offset)) continue;
      const following = this.shaped.firstGlyphAt(offset + 1) - first;
      gaps[max(0, following - i32(this.isRightToLeft))] += this.expansion;
    }
    return gaps;
  }

  /** https://drafts.csswg.org/css-text-3/#justification-opportunity, after a cluster that starts at `offset`. */
  private expandsAfter(offset: i32): bool {
    const shaped = this.shaped;
    if (this.justification === TextJustify.None || !shaped.hasFlag(offset, UnitFlag.StartsCluster)) return false;
    const next = shaped.clusterAfter(offset, this.end);
    if (this.endsLine && next === this.end) return false;
    const unit = shaped.text.charCodeAt(offset);
    if (unit === SPACE || unit === NO_BREAK_SPACE || this.justification === TextJustify.InterCharacter) return true;
    return (
      this.justification === TextJustify.Auto && (isIdeographic(unit) || isIdeographic(shaped.text.charCodeAt(next)))
    );
  }
}
