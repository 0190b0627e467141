import { type HarfBuzz, tagOf } from "../harfbuzz/harfbuzz";
import type { FaceTraits } from "./face-matching";
import {
  hasColorGlyphs,
  readAxes,
  readDirectories,
  readEmAscent,
  readerOf,
  readTraits,
  type VariationAxis,
} from "./sfnt";

const READ_ONLY_MEMORY = 1;
const REQUIRED_TABLES = ["cmap", "head", "hhea", "hmtx", "maxp"];
const MAX_FEATURES = 4096;

/** One face of a font file, held in HarfBuzz's memory until `dispose`. */
export class Typeface {
  /** An `hb_face_t`. */
  readonly face: number;
  readonly unitsPerEm: number;
  readonly traits: FaceTraits;
  readonly axes: ReadonlyMap<string, VariationAxis>;
  readonly hasColorGlyphs: boolean;
  readonly emAscent: number;
  private readonly data: number;
  private readonly defaultFont: number;

  /** Throws if the bytes are no OpenType font. */
  constructor(
    readonly harfBuzz: HarfBuzz,
    bytes: Uint8Array,
    index = 0,
    emAscent?: number,
  ) {
    try {
      const read = readerOf(bytes);
      const tables = readDirectories(read)[index];
      if (!REQUIRED_TABLES.every((tag) => (tables.get(tag)?.offset ?? Infinity) < bytes.length)) throw new RangeError();
      this.traits = readTraits(read, tables);
      this.axes = readAxes(read, tables);
      this.emAscent = emAscent ?? readEmAscent(read, tables);
      this.hasColorGlyphs = hasColorGlyphs(tables);
    } catch (cause) {
      throw new Error("not a font, or a damaged one", { cause });
    }
    const { c } = harfBuzz;
    this.data = harfBuzz.copyIn(bytes);
    const blob = c.hb_blob_create(this.data, bytes.length, READ_ONLY_MEMORY, 0, 0);
    this.face = c.hb_face_create(blob, index);
    c.hb_blob_destroy(blob);
    this.defaultFont = c.hb_font_create(this.face);
    this.unitsPerEm = c.hb_face_get_upem(this.face);
  }

  /** The glyph's index, or 0 if the face has none for this character. */
  glyphFor(codePoint: number): number {
    const { harfBuzz } = this;
    const result = harfBuzz.scratch(4);
    return harfBuzz.c.hb_font_get_nominal_glyph(this.defaultFont, codePoint, result) ? harfBuzz.int(result) : 0;
  }

  hasSubstitution(feature: string): boolean {
    const { harfBuzz } = this;
    const count = harfBuzz.scratch(4 + 4 * MAX_FEATURES);
    harfBuzz.setInt(count, MAX_FEATURES);
    harfBuzz.c.hb_ot_layout_table_get_feature_tags(this.face, tagOf("GSUB"), 0, count, count + 4);
    const tags = Array.from({ length: harfBuzz.int(count) }, (_, index) => harfBuzz.int(count + 4 + 4 * index));
    return tags.includes(tagOf(feature));
  }

  /** Every `hb_font_t` made from it must be destroyed first. */
  dispose(): void {
    const { c } = this.harfBuzz;
    c.hb_font_destroy(this.defaultFont);
    c.hb_face_destroy(this.face);
    c.free(this.data);
  }
}
