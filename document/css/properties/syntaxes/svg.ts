import type { PaintStep, SvgPaint } from "../../generated/computed-values";
import { color, TRANSPARENT } from "../../values/color/color";
import { elementReference } from "../../values/image";
import type { LengthPercentage } from "../../values/length";
import { lengthPercentage, nonNegativeLengthPercentage, nonNegativeNumber, number } from "../../values/numeric";
import { keywordOr, oneOf, type ValueStream } from "../../values/value-stream";

/** https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint */
function svgPaint(stream: ValueStream): SvgPaint | undefined {
  const kind = stream.keyword(["none", "context-fill", "context-stroke"]);
  if (kind) return { kind };
  const reference = elementReference(stream);
  if (reference !== undefined) {
    return { kind: "reference", reference, color: keywordOr("none", TRANSPARENT, color)(stream) ?? TRANSPARENT };
  }
  const plain = color(stream);
  return plain === undefined ? undefined : { kind: "color", color: plain };
}

function svgSize(stream: ValueStream): LengthPercentage | undefined {
  return nonNegativeNumber(stream) ?? nonNegativeLengthPercentage(stream);
}

const PAINT_STEPS: PaintStep[] = ["fill", "stroke", "markers"];

function paintOrder(stream: ValueStream): PaintStep[] | undefined {
  const first = stream.many(oneOf(...PAINT_STEPS));
  return first && new Set(first).size === first.length ? [...new Set([...first, ...PAINT_STEPS])] : undefined;
}

export const SVG_SYNTAXES = {
  svgPaint,
  svgLength: (stream: ValueStream) => number(stream) ?? lengthPercentage(stream),
  svgSize,
  svgRadius: keywordOr("auto", "auto", svgSize),
  dashArray: keywordOr("none", [], (stream) => stream.commaList((inner) => inner.many(svgSize))?.flat()),
  paintOrder: keywordOr("normal", PAINT_STEPS, paintOrder),
  reference: keywordOr("none", "", elementReference),
};
