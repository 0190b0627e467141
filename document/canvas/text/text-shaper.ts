import createBidi from "bidi-js";
import {
  BaseDirection,
  FaceField,
  GlyphField,
  HeaderField,
  LEVEL_SHIFT,
  UnitField,
} from "../../../core-wasm/text/protocol";
import type { CanvasResource } from "../../../layers/commit/commit";
import type { Rect } from "../../../layers/geometry/rect";
import type { Page } from "../../page/page";
import type { FontDescription } from "../../text/font-description";
import type { DesignMetrics } from "../../text/fonts/font-instance";
import type { FontSelection } from "../../text/fonts/font-selection";
import { shapeParagraph } from "../../text/shaping/paragraph-shaper";
import { WordCache } from "../../text/shaping/word-cache";
import { useBidiLibrary } from "../../text/unicode/bidi-levels";
import { decodeImage, newResourceId } from "../bitmap/resources";

export interface TextStyle {
  readonly font: FontDescription;
  readonly isRightToLeft: boolean;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
}

/** A glyph's own resource comes first, and then the image that it draws, if any. `ink` is in ems. */
interface GlyphDrawing {
  readonly resources: readonly CanvasResource[];
  readonly ink: Rect;
}

export interface PlacedGlyph extends GlyphDrawing {
  readonly size: number;
  readonly x: number;
  readonly y: number;
}

/** From the left end of its alphabetic baseline. */
export interface ShapedLine {
  readonly glyphs: readonly PlacedGlyph[];
  readonly width: number;
  readonly metrics: DesignMetrics;
  readonly fontSize: number;
}

const MOST_FONTS = 64;
const LONGEST_CACHED_LINE = 128;

/** Shapes a canvas's text with the page's fonts. Its glyphs are copies, since a recording may outlast the page's own. */
export class TextShaper {
  /** The least recently used come first. */
  readonly #fontIds = new Map<FontDescription, number>();
  /** The library makes new selections whenever a font arrives, and the lines shaped before go with the old ones. */
  readonly #lines = new WeakMap<FontSelection, WordCache<ShapedLine>>();
  readonly #drawings = new WordCache<GlyphDrawing>(2048);

  constructor(private readonly page: Page) {
    useBidiLibrary(createBidi);
  }

  /** https://html.spec.whatwg.org/multipage/canvas.html#text-preparation-algorithm */
  shape(text: string, style: TextStyle): ShapedLine {
    const font = this.#idOf(style.font);
    const selection = this.page.fonts.selectionOf(font);
    const lines = this.#lines.get(selection) ?? new WordCache(128);
    this.#lines.set(selection, lines);
    const key = `${style.isRightToLeft} ${style.letterSpacing} ${style.wordSpacing} ${text}`;
    const line = lines.get(key) ?? this.#shapeAnew(text.replace(/[\t\n\v\f\r]/g, " "), font, style);
    if (text.length <= LONGEST_CACHED_LINE) lines.set(key, line);
    return line;
  }

  #idOf(font: FontDescription): number {
    const id = this.#fontIds.get(font) ?? this.page.fonts.intern(font);
    this.#fontIds.delete(font);
    this.#fontIds.set(font, id);
    if (this.#fontIds.size > MOST_FONTS) {
      const [[oldest, oldestId]] = this.#fontIds;
      this.#fontIds.delete(oldest);
      this.page.fonts.release(oldestId);
    }
    return id;
  }

  #shapeAnew(text: string, font: number, style: TextStyle): ShapedLine {
    const { isRightToLeft, letterSpacing, wordSpacing } = style;
    const span = { start: 0, end: text.length, font, flags: 0, letterSpacing, wordSpacing, bidiControl: 0 };
    const direction = isRightToLeft ? BaseDirection.RightToLeft : BaseDirection.LeftToRight;
    const words = shapeParagraph({ text, spans: [span], direction }, 1, this.page.fonts);
    const floats = new Float32Array(words.buffer);
    const glyphsStart = HeaderField.Count + (text.length + 1) * UnitField.Count;
    const facesStart = glyphsStart + words[HeaderField.GlyphCount] * GlyphField.Count;
    // A face has no ascent while it loads, and a canvas is not drawn again when it arrives.
    const isWaiting = floats
      .subarray(facesStart, words.length)
      .some((value, at) => at % FaceField.Count === FaceField.Ascent && !value);
    const families = style.font.families.filter(({ name }) => !isWaiting || !this.page.fonts.webFonts.family(name));
    if (families.length < style.font.families.length)
      return this.shape(text, { ...style, font: { ...style.font, families } });
    const glyphs: PlacedGlyph[] = [];
    let width = 0;
    for (const index of visualOrder(glyphLevels(words, text.length))) {
      const at = glyphsStart + index * GlyphField.Count;
      const size = floats[facesStart + words[at + GlyphField.Face] * FaceField.Count + FaceField.Size];
      const drawing = this.#drawingOf(words[at + GlyphField.Id]);
      if (drawing)
        glyphs.push({
          ...drawing,
          size,
          x: width + floats[at + GlyphField.OffsetX],
          y: floats[at + GlyphField.OffsetY],
        });
      width += floats[at + GlyphField.Advance];
    }
    const { metrics, size } = this.page.fonts.primaryMetrics(font, 1);
    return { glyphs, width, metrics, fontSize: size };
  }

  #drawingOf(glyph: number): GlyphDrawing | null {
    const known = this.#drawings.get(String(glyph));
    if (known) return known;
    const id = newResourceId();
    const read = this.page.fonts.glyphs.drawingOf(glyph, id);
    if (!read) return null;
    const resources: CanvasResource[] = ["path" in read ? { id, path: read.path } : { id, list: read.list }];
    const image = "image" in read && read.image && decodeImage(this.page, read.image, read.image.id);
    if (image) resources.push(image);
    const drawing = { resources, ink: read.ink };
    this.#drawings.set(String(glyph), drawing);
    return drawing;
  }
}

/** The bidi level of each glyph of a reply. */
function glyphLevels(words: Int32Array, units: number): Uint8Array {
  const levels = new Uint8Array(words[HeaderField.GlyphCount]);
  for (let unit = 0, at = HeaderField.Count; unit < units; unit++, at += UnitField.Count) {
    const [first, end] = [words[at + UnitField.FirstGlyph], words[at + UnitField.Count + UnitField.FirstGlyph]];
    levels.fill(words[at + UnitField.Flags] >> LEVEL_SHIFT, first, end);
  }
  return levels;
}

/** https://unicode.org/reports/tr9/#L2 */
function visualOrder(levels: Uint8Array): Uint32Array {
  const order = Uint32Array.from(levels.keys());
  for (let level = levels.reduce((a, b) => Math.max(a, b), 0); level > 0; level--) {
    for (let start = 0, end = 0; start < levels.length; start = ++end) {
      while (levels[end] >= level) end++;
      order.subarray(start, end).reverse();
    }
  }
  return order;
}
