import type { FontSetting } from "../font-description";
import { type HarfBuzz, tagOf } from "./harfbuzz";

/** Lengths are in the font's units, with y upwards. `cluster` is an offset into the text. */
export type GlyphReceiver = (index: number, cluster: number, advance: number, dx: number, dy: number) => void;

export interface ShapingOptions {
  readonly isRightToLeft: boolean;
  readonly language: string;
  readonly features: readonly FontSetting[];
}

const [LEFT_TO_RIGHT, RIGHT_TO_LEFT] = [4, 5];
const RECORD_BYTES = 20;
const FEATURE_BYTES = 16;
const WHOLE_TEXT = -1;
/** HarfBuzz keeps every language that it was ever given. */
const MAX_LANGUAGES = 256;

export class Shaper {
  private readonly buffer: number;
  private readonly languages = new Map<string, number>();

  constructor(private readonly harfBuzz: HarfBuzz) {
    this.buffer = harfBuzz.c.hb_buffer_create();
  }

  /** Shapes `text` from `start` to `end`; the rest is context for joining. Glyphs arrive in logical order. */
  shape(font: number, text: string, start: number, end: number, options: ShapingOptions, add: GlyphReceiver): void {
    const { harfBuzz, buffer } = this;
    const { c } = harfBuzz;
    c.hb_buffer_clear_contents(buffer);
    c.hb_buffer_add_utf16(buffer, harfBuzz.scratchText(text), text.length, start, end - start);
    c.hb_buffer_set_direction(buffer, options.isRightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    c.hb_buffer_set_language(buffer, this.languageNamed(options.language));
    c.hb_buffer_guess_segment_properties(buffer);
    c.hb_shape(font, buffer, this.scratchFeatures(options.features), options.features.length);

    const count = c.hb_buffer_get_length(buffer);
    const infos = c.hb_buffer_get_glyph_infos(buffer, 0);
    const positions = c.hb_buffer_get_glyph_positions(buffer, 0);
    for (let i = 0; i < count; i++) {
      const offset = (options.isRightToLeft ? count - 1 - i : i) * RECORD_BYTES;
      const info = infos + offset;
      const position = positions + offset;
      const dx = harfBuzz.int(position + 8);
      add(harfBuzz.int(info), harfBuzz.int(info + 8), harfBuzz.int(position), dx, harfBuzz.int(position + 12));
    }
  }

  private scratchFeatures(features: readonly FontSetting[]): number {
    const { harfBuzz } = this;
    const address = harfBuzz.scratch(features.length * FEATURE_BYTES);
    features.forEach(({ tag, value }, index) => {
      const record = address + index * FEATURE_BYTES;
      harfBuzz.setInt(record, tagOf(tag));
      harfBuzz.setInt(record + 4, value);
      harfBuzz.setInt(record + 8, 0);
      harfBuzz.setInt(record + 12, WHOLE_TEXT);
    });
    return address;
  }

  private languageNamed(tag: string): number {
    let language = this.languages.get(tag);
    if (language !== undefined) return language;
    if (!tag || this.languages.size >= MAX_LANGUAGES) return 0;
    const { harfBuzz } = this;
    const bytes = new TextEncoder().encode(tag);
    const address = harfBuzz.scratch(bytes.length);
    harfBuzz.bytes(address, bytes.length).set(bytes);
    language = harfBuzz.c.hb_language_from_string(address, bytes.length);
    this.languages.set(tag, language);
    return language;
  }
}
