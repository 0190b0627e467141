import { readFileSync } from "node:fs";
import { builtPath } from "../../build/built";
import type { RasterResources } from "../../core-wasm/host/raster/raster-resources";
import { FontStore } from "../../document/text/fonts/font-store";
import { Typeface } from "../../document/text/fonts/typeface";
import { GlyphRegistry } from "../../document/text/glyphs/glyph-registry";

export const FONT_FILE = "fonts/Arimo_400Regular.ttf";

/** Stores the outlines of a text, and gives its inked glyphs with their offsets in ems. */
export function storeGlyphs(resources: RasterResources, text: string): { id: number; offset: number }[] {
  const harfBuzz = new WebAssembly.Module(readFileSync(builtPath("harfbuzz.wasm")));
  const font = readFileSync(builtPath(FONT_FILE));
  const store = new FontStore(harfBuzz, { readBundled: () => font });
  const registry = new GlyphRegistry(store);
  const typeface = new Typeface(store.harfBuzz, font);
  const instance = registry.instanceOf(typeface, { coordinates: [], emboldening: 0, isSlanted: false });
  const glyphs: { id: number; offset: number }[] = [];
  let offset = 0;
  const options = { isRightToLeft: false, language: "", features: [] };
  store.shaper.shape(instance.font, text, 0, text.length, options, (index, _cluster, advance) => {
    const { id } = registry.glyphOf(instance, index);
    if (id) glyphs.push({ id, offset });
    offset += advance / typeface.unitsPerEm;
  });
  for (const glyph of registry.takeUpdate().glyphs)
    if ("path" in glyph) resources.storeOutlineGlyph(glyph.id, glyph.path);
  return glyphs;
}
