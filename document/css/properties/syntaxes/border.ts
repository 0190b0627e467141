import type { BorderImageSlice, Shadow } from "../../generated/computed-values";
import { color } from "../../values/color/color";
import type { Length } from "../../values/length";
import {
  length,
  lineWidth,
  multiple,
  nonNegativeLength,
  nonNegativeLengthPercentage,
  nonNegativePercentage,
} from "../../values/numeric";
import {
  keywordOr,
  listOf,
  mapped,
  oneOf,
  type Parser,
  pairOf,
  sidesOf,
  type ValueStream,
} from "../../values/value-stream";
import { keywordOf } from "./keyword";

const slices = sidesOf<Length>(
  (stream) => multiple(stream) ?? mapped(nonNegativePercentage, (percent) => ({ percent }))(stream),
);

/** https://drafts.csswg.org/css-backgrounds-3/#border-image-slice */
function borderImageSlice(stream: ValueStream): BorderImageSlice | undefined {
  const parts = stream.anyOrder({ slices, fill: oneOf("fill") });
  return parts?.slices && { ...parts.slices, fills: parts.fill !== undefined };
}

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-shadow. Only a box's shadow can spread or be inset. */
export function shadow(of: "box" | "content"): Parser<Shadow> {
  const geometry = (stream: ValueStream): Omit<Shadow, "color" | "isInset"> | undefined => {
    const offset = stream.many(length, 2);
    if (offset?.length !== 2) return undefined;
    const blur = nonNegativeLength(stream);
    const spread = of === "box" && blur !== undefined ? length(stream) : undefined;
    return { x: offset[0], y: offset[1], blur: blur ?? 0, spread: spread ?? 0 };
  };
  return (stream) => {
    const parts = stream.anyOrder({ geometry, color, inset: oneOf("inset") });
    if (!parts?.geometry || (parts.inset && of !== "box")) return undefined;
    return { ...parts.geometry, color: parts.color ?? "currentcolor", isInset: parts.inset !== undefined };
  };
}

export const BORDER_SYNTAXES = {
  borderStyle: keywordOf("BorderStyle", {}, ["auto"]),
  outlineStyle: keywordOf("BorderStyle", {}, ["hidden"]),
  strokeWidth: lineWidth,
  radius: pairOf(nonNegativeLengthPercentage),
  borderImageSlice,
  borderImageWidth: sidesOf<Length>(
    (stream) => multiple(stream) ?? nonNegativeLengthPercentage(stream) ?? stream.keyword(["auto"]),
  ),
  borderImageOutset: sidesOf<Length>((stream) => multiple(stream) ?? nonNegativeLength(stream)),
  borderImageRepeat: pairOf(keywordOf("BorderImageRepeat")),
  boxShadows: keywordOr("none", [], listOf(shadow("box"))),
  textShadows: keywordOr("none", [], listOf(shadow("content"))),
};
