import { NOWHERE, type Rect, scaled, translated, union } from "../../../layers/geometry/rect";
import { lineMetricsOf } from "../../text/fonts/used-face";
import type { ShapedLine } from "./text-shaper";

export const ALIGNMENTS = ["start", "end", "left", "right", "center"] as const;
export const BASELINES = ["top", "hanging", "middle", "alphabetic", "ideographic", "bottom"] as const;
export type Alignment = (typeof ALIGNMENTS)[number];
export type Baseline = (typeof BASELINES)[number];

/** Of the ascent, for fonts that do not say. */
const HANGING_HEIGHT = 0.8;

/** How much of a line's width lies left of its anchor. */
export function anchorFraction(alignment: Alignment, isRightToLeft: boolean): number {
  if (alignment === "center") return 0.5;
  return Number(alignment === "right" || alignment === (isRightToLeft ? "start" : "end"));
}

/** How far each baseline lies above the alphabetic one. */
export function baselineHeights({ metrics, fontSize }: ShapedLine): Record<Baseline, number> {
  const { ascent, descent } = lineMetricsOf(metrics, fontSize);
  const top = metrics.emAscent * fontSize;
  return {
    top,
    hanging: ascent * HANGING_HEIGHT,
    middle: top - fontSize / 2,
    alphabetic: 0,
    ideographic: -descent,
    bottom: top - fontSize,
  };
}

export function inkOf({ glyphs }: ShapedLine): Rect {
  return glyphs.reduce((all, { ink, size, x, y }) => union(all, translated(scaled(ink, size), x, y)), NOWHERE);
}

/** https://html.spec.whatwg.org/multipage/canvas.html#textmetrics */
export function textMetrics(line: ShapedLine, anchor: number, baseline: Baseline): Record<string, number> {
  const heights = baselineHeights(line);
  const origin = heights[baseline];
  const ink = translated(inkOf(line), -anchor * line.width, origin);
  const { ascent, descent } = lineMetricsOf(line.metrics, line.fontSize);
  return {
    width: line.width,
    actualBoundingBoxLeft: 0 - ink.left,
    actualBoundingBoxRight: ink.right,
    actualBoundingBoxAscent: 0 - ink.top,
    actualBoundingBoxDescent: ink.bottom,
    fontBoundingBoxAscent: ascent - origin,
    fontBoundingBoxDescent: descent + origin,
    emHeightAscent: heights.top - origin,
    emHeightDescent: origin - heights.bottom,
    hangingBaseline: heights.hanging - origin,
    alphabeticBaseline: 0 - origin,
    ideographicBaseline: heights.ideographic - origin,
  };
}
