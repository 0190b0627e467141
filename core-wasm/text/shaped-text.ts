import { clampUnit, LayoutUnit, UNITS_PER_PIXEL } from "../geometry/layout-unit";
import { inbox } from "../memory/inbox";
import { renderView } from "../render-tree/render-view";
import { Style } from "../style/style";
import { shapeParagraph } from "./imports";
import { BaseDirection, FaceField, GlyphField, HeaderField, LEVEL_SHIFT, UnitField, UnitFlag } from "./protocol";
import { SpanList } from "./span-list";

/** In layout units. It keeps the rounding error in a sum of advances from adding a whole unit. */
const ROUNDING_SLACK: f64 = 1.0 / 64;

/** A text with its glyphs, break opportunities and bidi levels. Offsets count UTF-16 code units. */
export class ShapedText {
  private readonly words: StaticArray<i32>;
  private readonly glyphsStart: i32;
  private readonly facesStart: i32;
  /** For each offset, the advances of all glyphs before it. */
  private readonly positions: StaticArray<f64>;
  private readonly scale: f32 = renderView().scale;

  private constructor(
    readonly text: string,
    private readonly spans: i32[],
    private readonly direction: BaseDirection,
    glyphCount: i32,
    faceCount: i32,
  ) {
    const glyphsStart = HeaderField.Count + (text.length + 1) * UnitField.Count;
    const facesStart = glyphsStart + glyphCount * GlyphField.Count;
    this.glyphsStart = glyphsStart;
    this.facesStart = facesStart;
    this.words = new StaticArray<i32>(facesStart + faceCount * FaceField.Count);
    this.positions = new StaticArray<f64>(text.length + 1);
  }

  static shape(text: string, spans: SpanList, direction: BaseDirection): ShapedText {
    shapeParagraph(changetype<usize>(text), spans.address, spans.count, direction, renderView().scale);
    const header = inbox.reader();
    const shaped = new ShapedText(text, spans.copyWords(), direction, header.int(), header.int());
    memory.copy(changetype<usize>(shaped.words), inbox.address, shaped.words.length << 2);
    shaped.sumAdvances();
    return shaped;
  }

  /** A text in one style, such as a hyphen or an ellipsis. */
  static shapeInStyle(text: string, style: Style): ShapedText {
    const spans = new SpanList();
    spans.addText(text.length, style);
    return ShapedText.shape(text, spans, BaseDirection.LeftToRight);
  }

  /** Whether shaping would give this again, as long as the fonts have not changed. */
  answers(text: string, spans: SpanList, direction: BaseDirection): bool {
    return (
      direction === this.direction &&
      this.scale === renderView().scale &&
      spans.hasWords(this.spans) &&
      text === this.text
    );
  }

  /** Rounded up, so that text fits the room that was measured for it. */
  width(start: i32, end: i32): LayoutUnit {
    return clampUnit(ceil((this.positions[end] - this.positions[start]) * UNITS_PER_PIXEL - ROUNDING_SLACK));
  }

  @inline
  hasFlag(offset: i32, flag: UnitFlag): bool {
    return (this.unit(offset, UnitField.Flags) & flag) !== 0;
  }

  @inline
  levelAt(offset: i32): i32 {
    return this.unit(offset, UnitField.Flags) >> LEVEL_SHIFT;
  }

  @inline
  firstGlyphAt(offset: i32): i32 {
    return this.unit(offset, UnitField.FirstGlyph);
  }

  /** The start of the next cluster, or `limit` if that comes first. */
  clusterAfter(offset: i32, limit: i32): i32 {
    let next = offset + 1;
    while (next < limit && !this.hasFlag(next, UnitFlag.StartsCluster)) next++;
    return next;
  }

  /** The start of the cluster that ends at `offset`, or `limit` if that comes first. */
  clusterBefore(offset: i32, limit: i32): i32 {
    let previous = offset - 1;
    while (previous > limit && !this.hasFlag(previous, UnitFlag.StartsCluster)) previous--;
    return previous;
  }

  @inline
  glyphInt(glyph: i32, field: GlyphField): i32 {
    return this.words[this.glyphsStart + glyph * GlyphField.Count + field];
  }

  @inline
  glyphLength(glyph: i32, field: GlyphField): f32 {
    return reinterpret<f32>(this.glyphInt(glyph, field));
  }

  @inline
  faceLength(face: i32, field: FaceField): f32 {
    return reinterpret<f32>(this.words[this.facesStart + face * FaceField.Count + field]);
  }

  @inline
  private unit(offset: i32, field: UnitField): i32 {
    return this.words[HeaderField.Count + offset * UnitField.Count + field];
  }

  private sumAdvances(): void {
    let position: f64 = 0;
    for (let offset = 0, glyph = 0; offset < this.positions.length; offset++) {
      for (const end = this.firstGlyphAt(offset); glyph < end; glyph++)
        position += this.glyphLength(glyph, GlyphField.Advance);
      this.positions[offset] = position;
    }
  }
}
