import type { FillRepeats, FillSize } from "../../generated/computed-values";
import { imageOrNone } from "../../values/image";
import { nonNegativeLengthPercentage } from "../../values/numeric";
import { positionX, positionY } from "../../values/position";
import { keywordOr, listOf, oneOf, pairOf, type ValueStream } from "../../values/value-stream";
import { keywordOf } from "./keyword";

/** https://drafts.csswg.org/css-backgrounds-3/#background-size */
export function fillSize(stream: ValueStream): FillSize | undefined {
  const kind = stream.keyword(["cover", "contain"]);
  if (kind) return { kind, width: "auto", height: "auto" };
  const sizes = stream.many(keywordOr("auto", "auto", nonNegativeLengthPercentage), 2);
  return sizes && { kind: "explicit", width: sizes[0], height: sizes[1] ?? "auto" };
}

const ONE_WAY_REPEATS: Readonly<Record<string, FillRepeats>> = {
  "repeat-x": { x: "repeat", y: "no-repeat" },
  "repeat-y": { x: "no-repeat", y: "repeat" },
};

export function fillRepeat(stream: ValueStream): FillRepeats | undefined {
  return stream.lookUp(ONE_WAY_REPEATS) ?? pairOf(oneOf("repeat", "no-repeat", "space", "round"))(stream);
}

export const backgroundOrigin = oneOf("border-box", "padding-box", "content-box");
export const backgroundClip = keywordOr("text", "text", backgroundOrigin);
export const maskOrigin = keywordOf("GeometryBox", {}, ["margin-box", "text", "no-clip"]);
export const maskClip = keywordOf("GeometryBox", {}, ["margin-box"]);

/** The synonyms are those of `-webkit-mask-composite`. */
export const maskComposite = keywordOf("MaskComposite", {
  "source-over": "add",
  "source-out": "subtract",
  "source-in": "intersect",
  "destination-in": "intersect",
  xor: "exclude",
});

export const FILL_SYNTAXES = {
  image: imageOrNone,
  images: listOf(imageOrNone),
  positionsX: listOf(positionX),
  positionsY: listOf(positionY),
  fillSizes: listOf(fillSize),
  fillRepeats: listOf(fillRepeat),
  backgroundOrigins: listOf(backgroundOrigin),
  backgroundClips: listOf(backgroundClip),
  maskOrigins: listOf(maskOrigin),
  maskClips: listOf(maskClip),
  maskComposites: listOf(maskComposite),
};
