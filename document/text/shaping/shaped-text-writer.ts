import { FaceField, GlyphField, HeaderField, UnitField, UnitFlag } from "../../../core-wasm/text/protocol";
import { lineMetricsOf, type UsedFace } from "../fonts/used-face";
import type { ShapedGlyph } from "./word-shaper";

/** A face at one size, and how far the paragraph's glyphs in it reach, in ems. */
interface FaceRecord {
  readonly index: number;
  readonly face: UsedFace | null;
  readonly isReducedCapital: boolean;
  readonly size: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
  hasPictures?: boolean;
}

/** Builds the reply to `shapeParagraph`. Glyphs are added in logical order. */
export class ShapedTextWriter {
  private words: Int32Array;
  private floats: Float32Array;
  private readonly glyphsStart: number;
  private readonly faces: FaceRecord[] = [];
  private lastFace: FaceRecord | undefined;
  private nextUnit = 0;
  glyphCount = 0;

  /** `flags` has one entry for each code unit and one for the end. */
  constructor(
    private readonly flags: Uint16Array,
    private readonly scale: number,
  ) {
    this.glyphsStart = HeaderField.Count + flags.length * UnitField.Count;
    this.words = new Int32Array(this.glyphsStart + flags.length * GlyphField.Count + FaceField.Count);
    this.floats = new Float32Array(this.words.buffer);
  }

  /** `offset` is where the glyph's cluster starts. `nominalSize`, in CSS pixels, serves while its font loads. */
  addGlyph(shaped: ShapedGlyph, offset: number, nominalSize: number): void {
    this.startCluster(offset);
    const record = this.recordFor(shaped, nominalSize);
    const { glyph, advance, dx, dy } = shaped;
    const at = this.glyphsStart + this.glyphCount++ * GlyphField.Count;
    this.reserve(at + GlyphField.Count);
    const { words, floats } = this;
    words[at + GlyphField.Id] = glyph.id;
    words[at + GlyphField.Face] = record.index;
    floats[at + GlyphField.Advance] = advance * record.size;
    floats[at + GlyphField.OffsetX] = dx * record.size;
    floats[at + GlyphField.OffsetY] = dy * record.size;
    record.left = Math.min(record.left, glyph.ink.left);
    record.top = Math.min(record.top, glyph.ink.top);
    record.right = Math.max(record.right, glyph.ink.right);
    record.bottom = Math.max(record.bottom, glyph.ink.bottom);
    record.hasPictures ||= glyph.isPicture;
  }

  /** Later offsets must not be lower. */
  startCluster(offset: number): void {
    this.flags[offset] |= UnitFlag.StartsCluster;
    for (; this.nextUnit <= offset; this.nextUnit++) {
      this.words[HeaderField.Count + this.nextUnit * UnitField.Count + UnitField.FirstGlyph] = this.glyphCount;
    }
  }

  widenGlyph(index: number, pixels: number): void {
    this.floats[this.glyphsStart + index * GlyphField.Count + GlyphField.Advance] += pixels;
  }

  kernLastGlyph(ems: number): void {
    if (this.lastFace) this.widenGlyph(this.glyphCount - 1, ems * this.lastFace.size);
  }

  finish(): Int32Array {
    this.startCluster(this.flags.length - 1);
    let at = this.glyphsStart + this.glyphCount * GlyphField.Count;
    this.reserve(at + this.faces.length * FaceField.Count);
    const { words, flags } = this;
    words[HeaderField.GlyphCount] = this.glyphCount;
    words[HeaderField.FaceCount] = this.faces.length;
    for (let unit = 0; unit < flags.length; unit++)
      words[HeaderField.Count + unit * UnitField.Count + UnitField.Flags] = flags[unit];
    for (const record of this.faces) {
      this.writeFace(record, this.floats.subarray(at));
      at += FaceField.Count;
    }
    return words.subarray(0, at);
  }

  private writeFace({ face, size, left, top, right, bottom, hasPictures }: FaceRecord, fields: Float32Array): void {
    fields[FaceField.Size] = size;
    fields[FaceField.InkLeft] = left * size;
    fields[FaceField.InkTop] = top * size;
    fields[FaceField.InkRight] = right * size;
    fields[FaceField.InkBottom] = bottom * size;
    fields[FaceField.HasPictures] = hasPictures ? 1 : 0;
    if (!face) return;
    const { ascent, descent, lineGap } = lineMetricsOf(face.metrics, size);
    fields[FaceField.Ascent] = ascent;
    fields[FaceField.Descent] = descent;
    fields[FaceField.LineGap] = lineGap;
  }

  private recordFor({ face, isReducedCapital }: ShapedGlyph, nominalSize: number): FaceRecord {
    let record = this.lastFace;
    if (record?.face === face && record.isReducedCapital === isReducedCapital) return record;
    record = this.faces.find((known) => known.face === face && known.isReducedCapital === isReducedCapital);
    if (!record) {
      const size = face ? face.pixelSize(this.scale, isReducedCapital) : nominalSize * this.scale;
      record = { index: this.faces.length, face, isReducedCapital, size, left: 0, top: 0, right: 0, bottom: 0 };
      this.faces.push(record);
    }
    this.lastFace = record;
    return record;
  }

  private reserve(length: number): void {
    if (length <= this.words.length) return;
    const grown = new Int32Array(length * 2);
    grown.set(this.words);
    this.words = grown;
    this.floats = new Float32Array(grown.buffer);
  }
}
