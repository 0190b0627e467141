import type { ShapedGlyph } from "./word-shaper";

const FULL_WIDTH_MARK =
  /[\u2018\u2019\u201c\u201d\u3000-\u3002\u3008-\u301f\u30fb\uff08\uff09\uff0c\uff0e\uff1a\uff1b\uff3b\uff3d\uff5b\uff5d]/;
/** In ems. */
const HALF = 0.5;

/** Which half of a full-width mark is blank. It depends on the font: a full stop is centred in Taiwan. */
function blankSideOf(shaped: ShapedGlyph | undefined, word: string): "left" | "right" | "both" | null {
  if (!shaped || shaped.advance < 0.9 || !FULL_WIDTH_MARK.test(word[shaped.cluster])) return null;
  const { id, ink } = shaped.glyph;
  if (id && ink.left >= HALF) return "left";
  return id && ink.right <= HALF ? "right" : "both";
}

/** https://drafts.csswg.org/css-text-4/#fullwidth-collapsing: where two marks meet, one gives up its blank half. */
export function trimPunctuation(glyphs: ShapedGlyph[], word: string): ShapedGlyph[] {
  if (!FULL_WIDTH_MARK.test(word)) return glyphs;
  return glyphs.map((shaped, index) => {
    const side = blankSideOf(shaped, word);
    const neighbour = side && blankSideOf(glyphs[side === "left" ? index - 1 : index + 1], word);
    // Of a closing and an opening mark the first yields, so that the second is whole if it starts a line.
    const yields = neighbour && (side === "right" || (side === "left" && neighbour !== "right"));
    if (!yields || !shaped.face?.hasHalfWidthForms) return shaped;
    return { ...shaped, advance: shaped.advance - HALF, dx: shaped.dx - (side === "left" ? HALF : 0) };
  });
}
