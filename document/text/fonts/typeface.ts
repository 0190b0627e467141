import { type HarfBuzz, tagOf } from "../harfbuzz/harfbuzz";
import type { FaceTraits } from "./face-matching";
import { FontData } from "./font-data";
import type { DiskFile } from "./font-files";
import {
  hasColorGlyphs,
  readAxes,
  readDirectories,
  readEmAscent,
  readLargestStrike,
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
  /** Pixels to an em in its glyphs' pictures, or 0 if it has none. */
  readonly pictureSize: number;
  readonly emAscent: number;
  readonly data: FontData;
  private readonly defaultFont: number;

  /** Throws if the bytes are no OpenType font. */
  constructor(
    readonly harfBuzz: HarfBuzz,
    file: Uint8Array | DiskFile,
    index = 0,
    emAscent?: number,
  ) {
    this.data = new FontData(harfBuzz, file);
    try {
      const { read } = this.data;
      const tables = readDirectories(read)[index];
      if (!REQUIRED_TABLES.every((tag) => (tables.get(tag)?.offset ?? Infinity) < file.length)) throw new RangeError();
      this.traits = readTraits(read, tables);
      this.axes = readAxes(read, tables);
      this.emAscent = emAscent ?? readEmAscent(read, tables);
      this.hasColorGlyphs = hasColorGlyphs(tables);
      this.pictureSize = readLargestStrike(read, tables);
      this.data.loadFace(tables);
    } catch (cause) {
      this.data.dispose();
      throw new Error("not a font, or a damaged one", { cause });
    }
    const { c } = harfBuzz;
    const blob = c.hb_blob_create(this.data.address, file.length, READ_ONLY_MEMORY, 0, 0);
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

  hasFeature(table: "GSUB" | "GPOS", feature: string): boolean {
    const { harfBuzz } = this;
    const count = harfBuzz.scratch(4 + 4 * MAX_FEATURES);
    harfBuzz.setInt(count, MAX_FEATURES);
    harfBuzz.c.hb_ot_layout_table_get_feature_tags(this.face, tagOf(table), 0, count, count + 4);
    const tags = Array.from({ length: harfBuzz.int(count) }, (_, index) => harfBuzz.int(count + 4 + 4 * index));
    return tags.includes(tagOf(feature));
  }

  /** Every `hb_font_t` made from it must be destroyed first. */
  dispose(): void {
    const { c } = this.harfBuzz;
    c.hb_font_destroy(this.defaultFont);
    c.hb_face_destroy(this.face);
    this.data.dispose();
  }
}
