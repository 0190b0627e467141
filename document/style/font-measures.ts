import type { FontLibrary } from "../text/font-library";
import { lineMetricsOf } from "../text/fonts/used-face";
import type { ComputedStyle } from "./computed/computed-style";

/** Of a style's first available font, in CSS pixels: what bullets and text fields are sized by. */
export interface FontMeasures {
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  readonly lineSpacing: number;
  readonly averageCharacter: number;
  readonly widestCharacter: number;
}

export type MeasuredFonts = Pick<FontLibrary, "primaryMetrics">;

/** In ems, as Liberation Sans has them. Other proportional fonts are close. */
const AVERAGE_CHARACTER = 0.591;
const WIDEST_CHARACTER = 1.25;

export function fontMeasuresOf(style: ComputedStyle, fonts: MeasuredFonts): FontMeasures {
  const { metrics, size } = fonts.primaryMetrics(style.get("font"), 1);
  const { ascent, descent, lineGap } = lineMetricsOf(metrics, size);
  const isMonospace = metrics.spaceAdvance === metrics.zeroAdvance;
  const average = size * (isMonospace ? metrics.zeroAdvance : AVERAGE_CHARACTER);
  return {
    size,
    ascent,
    descent,
    lineSpacing: ascent + descent + lineGap,
    averageCharacter: Math.max(average, Math.round(average)),
    widestCharacter: Math.round(isMonospace ? average : size * WIDEST_CHARACTER),
  };
}
