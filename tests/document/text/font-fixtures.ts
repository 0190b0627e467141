import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import {
  BaseDirection,
  FaceField,
  GlyphField,
  HeaderField,
  LEVEL_SHIFT,
  UnitField,
  UnitFlag,
} from "../../../core-wasm/text/protocol";
import { type FontDescription, INITIAL_FONT } from "../../../document/text/font-description";
import { FontLibrary } from "../../../document/text/font-library";
import { BUNDLED_FONT_SOURCES } from "../../../document/text/fonts/bundled-fonts";
import { nodeFontFiles } from "../../../document/text/fonts/font-files.node";
import { FontStore } from "../../../document/text/fonts/font-store";
import type { Span } from "../../../document/text/shaping/paragraph";
import { shapeParagraph } from "../../../document/text/shaping/paragraph-shaper";

export const packagePath = (path: string) => fileURLToPath(new URL(`../../../node_modules/${path}`, import.meta.url));
export const dejaVu = (name: string) => readFileSync(packagePath(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`));
export const bundled = (name: string) =>
  readFileSync(packagePath(BUNDLED_FONT_SOURCES.find((source) => basename(source) === name) ?? name));

const harfBuzz = new WebAssembly.Module(readFileSync(packagePath("harfbuzzjs/dist/harfbuzz.wasm")));

/** A library whose web fonts are `files`, with a log of all that it reads. */
export function openFonts(files: Record<string, Uint8Array> = {}, systemFolders: string[] = []) {
  const reads: string[] = [];
  const warnings: string[] = [];
  const store = new FontStore(harfBuzz, {
    readBundled(name) {
      reads.push(name);
      return bundled(name);
    },
    listSystemFaces() {
      reads.push("system fonts");
      return nodeFontFiles("", systemFolders).listSystemFaces?.() ?? [];
    },
  });
  const openPage = () =>
    new FontLibrary(store, {
      async fetch(url) {
        reads.push(url);
        if (!files[url]) throw new Error("not found");
        return files[url];
      },
      warn: (line) => warnings.push(line),
      onChange() {},
    });
  return { fonts: openPage(), openPage, store, reads, warnings };
}

export function font(families: string, more: Partial<FontDescription> = {}): FontDescription {
  const isGeneric = (name: string) => ["serif", "sans-serif", "monospace", "system-ui"].includes(name);
  return {
    ...INITIAL_FONT,
    families: families.split(", ").map((name) => ({ name, isGeneric: isGeneric(name) })),
    ...more,
  };
}

/** Shapes a text in one style, again and again until nothing is loading, and reads the reply. */
export async function shape(
  fonts: FontLibrary,
  text: string,
  description = font("Arial"),
  { direction = BaseDirection.LeftToRight, ...style }: Partial<Span> & { direction?: BaseDirection } = {},
) {
  const span = { start: 0, end: text.length, flags: 0, letterSpacing: 0, wordSpacing: 0, bidiControl: 0 };
  const paragraph = { text, direction, spans: [{ ...span, font: fonts.intern(description), ...style }] };
  let words = shapeParagraph(paragraph, 1, fonts);
  while (fonts.isLoading) {
    await fonts.settled();
    words = shapeParagraph(paragraph, 1, fonts);
  }
  const floats = new Float32Array(words.buffer);
  const flags = text.split("").map((_, unit) => words[HeaderField.Count + unit * UnitField.Count + UnitField.Flags]);
  const glyphsStart = HeaderField.Count + (text.length + 1) * UnitField.Count;
  const facesStart = glyphsStart + words[HeaderField.GlyphCount] * GlyphField.Count;
  const glyphs = Array.from({ length: words[HeaderField.GlyphCount] }, (_, index) => {
    const at = glyphsStart + index * GlyphField.Count;
    const face = words[at + GlyphField.Face];
    const size = floats[facesStart + face * FaceField.Count + FaceField.Size];
    return { id: words[at + GlyphField.Id], face, size, advance: floats[at + GlyphField.Advance] };
  });
  return {
    glyphs,
    width: glyphs.reduce((sum, { advance }) => sum + advance, 0),
    levels: flags.map((unit) => unit >> LEVEL_SHIFT).join(""),
    /** The text with a bar at each opportunity to break. */
    breaks: flags.map((unit, index) => (index && unit & UnitFlag.BreakBefore ? "|" : "") + text[index]).join(""),
  };
}
