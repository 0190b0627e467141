import type { FontSetting } from "../font-description";
import { tagOf } from "../harfbuzz/harfbuzz";
import type { Typeface } from "./typeface";

/** What, besides the typeface, settles the shapes of glyphs. */
export interface Variation {
  readonly coordinates: readonly FontSetting[];
  /** How far synthetic bold moves each edge, in ems. */
  readonly emboldening: number;
  readonly isSlanted: boolean;
  /** Of a pixel font: the size at which its edges are fitted to rows. */
  readonly pixelsPerEm?: number;
}

/** In ems. All are positive for an ordinary font. */
export interface DesignMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** Of the em square. */
  readonly emAscent: number;
  readonly xHeight: number;
  readonly capHeight: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
  readonly spaceAdvance: number;
  readonly zeroAdvance: number;
}

/** A typeface at one point of its design space, at no particular size. */
export class FontInstance {
  /** An `hb_font_t`, scaled to the typeface's own units. */
  readonly font: number;
  readonly metrics: DesignMetrics;

  constructor(
    readonly typeface: Typeface,
    readonly variation: Variation,
  ) {
    const { harfBuzz } = typeface;
    this.font = harfBuzz.c.hb_font_create(typeface.face);
    const { coordinates } = variation;
    if (coordinates.length) {
      const address = harfBuzz.scratch(coordinates.length * 8);
      coordinates.forEach(({ tag, value }, index) => {
        harfBuzz.setInt(address + index * 8, tagOf(tag));
        harfBuzz.setFloat(address + index * 8 + 4, value);
      });
      harfBuzz.c.hb_font_set_variations(this.font, address, coordinates.length);
    }
    this.metrics = this.measure();
  }

  dispose(): void {
    this.typeface.harfBuzz.c.hb_font_destroy(this.font);
  }

  private measure(): DesignMetrics {
    const { harfBuzz, unitsPerEm } = this.typeface;
    const extents = harfBuzz.scratch(48);
    harfBuzz.c.hb_font_get_h_extents(this.font, extents);
    const [ascent, descender, lineGap] = [0, 4, 8].map((offset) => harfBuzz.int(extents + offset) / unitsPerEm);
    return {
      ascent,
      descent: -descender,
      lineGap: Math.max(0, lineGap),
      emAscent: this.typeface.emAscent || ascent / (ascent - descender || 1),
      xHeight: this.metric("xhgt") || this.heightOf("x") || ascent * 0.56,
      capHeight: this.metric("cpht") || this.heightOf("H") || ascent,
      underlinePosition: -this.metric("undo"),
      underlineThickness: this.metric("unds"),
      spaceAdvance: this.advanceOf(" ") ?? 0.25,
      zeroAdvance: this.advanceOf("0") ?? 0.5,
    };
  }

  private metric(tag: string): number {
    const { harfBuzz, unitsPerEm } = this.typeface;
    const result = harfBuzz.scratch(4);
    return harfBuzz.c.hb_ot_metrics_get_position(this.font, tagOf(tag), result) ? harfBuzz.int(result) / unitsPerEm : 0;
  }

  private heightOf(character: string): number {
    const { harfBuzz, unitsPerEm } = this.typeface;
    const glyph = this.typeface.glyphFor(character.charCodeAt(0));
    this.typeface.data.loadGlyph(glyph);
    const extents = harfBuzz.scratch(16);
    return glyph && harfBuzz.c.hb_font_get_glyph_extents(this.font, glyph, extents)
      ? harfBuzz.int(extents + 4) / unitsPerEm
      : 0;
  }

  private advanceOf(character: string): number | null {
    const { harfBuzz, unitsPerEm } = this.typeface;
    const glyph = this.typeface.glyphFor(character.charCodeAt(0));
    return glyph ? harfBuzz.c.hb_font_get_glyph_h_advance(this.font, glyph) / unitsPerEm : null;
  }
}
