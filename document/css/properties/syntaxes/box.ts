import type { AspectRatio, ClipMargin, Display, VerticalAlignment, ZIndex } from "../../generated/computed-values";
import { color, TRANSPARENT } from "../../values/color/color";
import type { Length } from "../../values/length";
import {
  integer,
  lengthPercentage,
  nonNegativeLength,
  nonNegativeLengthPercentage,
  nonNegativeNumber,
  positiveInteger,
} from "../../values/numeric";
import { position } from "../../values/position";
import { keywordOr, keywordSet, mapped, oneOf, pairOf, type ValueStream } from "../../values/value-stream";
import { keywordOf } from "./keyword";

const displayKeyword = keywordOf("Display", { "-webkit-flex": "flex", "-webkit-inline-flex": "inline-flex" }, [
  "inline-list-item",
  "inline-block-list-item",
]);

/** By inner display: as a block, then inline. */
const DISPLAYS = {
  flow: ["block", "inline"],
  "flow-root": ["flow-root", "inline-block"],
  table: ["table", "inline-table"],
  flex: ["flex", "inline-flex"],
  grid: ["grid", "inline-grid"],
} as const;

const DISPLAY_PARTS = {
  outer: oneOf("block", "inline"),
  inner: oneOf("flow", "flow-root", "table", "flex", "grid"),
  listItem: oneOf("list-item"),
};

/** https://drafts.csswg.org/css-display-3/#the-display-properties */
function display(stream: ValueStream): Display | undefined {
  const parts = stream.anyOrder(DISPLAY_PARTS);
  if (!parts) return displayKeyword(stream) as Display | undefined;
  const { outer, inner = "flow", listItem } = parts;
  if (!listItem) return DISPLAYS[inner][outer === "inline" ? 1 : 0];
  if (inner !== "flow" && inner !== "flow-root") return undefined;
  return outer === "inline" ? (inner === "flow" ? "inline-list-item" : "inline-block-list-item") : "list-item";
}

const SIZE_KEYWORDS: Readonly<Record<string, Length>> = {
  "min-content": "min-content",
  "max-content": "max-content",
  "fit-content": "fit-content",
  stretch: "stretch",
  "-webkit-min-content": "min-content",
  "-webkit-max-content": "max-content",
  "-webkit-fit-content": "fit-content",
  "-webkit-fill-available": "stretch",
};

function boxSize(stream: ValueStream): Length | undefined {
  return nonNegativeLengthPercentage(stream) ?? stream.lookUp(SIZE_KEYWORDS);
}

const size = keywordOr("auto", "auto", boxSize);

function ratio(stream: ValueStream): number | undefined {
  const width = nonNegativeNumber(stream);
  const height = width !== undefined && stream.delim("/") ? nonNegativeNumber(stream) : 1;
  if (width === undefined || height === undefined) return undefined;
  return height === 0 ? 0 : width / height;
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio */
function aspectRatio(stream: ValueStream): AspectRatio | undefined {
  const parts = stream.anyOrder({ auto: oneOf("auto"), ratio });
  return parts && { ratio: parts.ratio ?? 0, isAuto: parts.auto !== undefined || !parts.ratio };
}

const containmentKinds = keywordSet(["size", "inline-size"], ["layout"], ["style"], ["paint"]);
const CONTAINMENTS = { none: [], strict: ["size", "layout", "style", "paint"], content: ["layout", "style", "paint"] };

/** `auto` asks for the size that the box last had, which it does not have until it has been laid out uncontained. */
function containIntrinsicSize(stream: ValueStream): Length | undefined {
  stream.accept("auto");
  return stream.keyword(["none"]) ?? nonNegativeLength(stream);
}

function clipMargin(stream: ValueStream): ClipMargin | undefined {
  const parts = stream.anyOrder({ box: oneOf("content-box", "padding-box", "border-box"), margin: nonNegativeLength });
  return parts && { box: parts.box ?? "padding-box", margin: parts.margin ?? 0 };
}

const verticalAlignKeyword = keywordOf("VerticalAlign", {}, ["length"]);

function verticalAlign(stream: ValueStream): VerticalAlignment | undefined {
  const keyword = verticalAlignKeyword(stream) as VerticalAlignment["keyword"] | undefined;
  return keyword ? { keyword } : mapped(lengthPercentage, (length) => ({ keyword: "length" as const, length }))(stream);
}

function zIndex(stream: ValueStream): ZIndex | undefined {
  if (stream.accept("auto")) return { value: 0, isAuto: true };
  const value = integer(stream);
  return value === undefined ? undefined : { value, isAuto: false };
}

const CONTROL_APPEARANCES = "button checkbox listbox menulist meter progress-bar radio searchfield textarea".split(" ");

const panningKinds = keywordSet(["pan-x", "pan-left", "pan-right"], ["pan-y", "pan-up", "pan-down"], ["pinch-zoom"]);

export const BOX_SYNTAXES = {
  display,
  position: keywordOf("Position"),
  overflow: keywordOf("Overflow", { overlay: "auto" }),
  verticalAlign,
  zIndex,
  size,
  maxSize: keywordOr("none", "none", boxSize),
  flexBasis: keywordOr("content", "content", size),
  aspectRatio,
  offset: keywordOr("auto", "auto", lengthPercentage),
  padding: nonNegativeLengthPercentage,
  gap: keywordOr("normal", "normal", nonNegativeLengthPercentage),
  factor: nonNegativeNumber,
  contain: (stream: ValueStream) => stream.lookUp(CONTAINMENTS) ?? containmentKinds(stream),
  containIntrinsicSize,
  clipMargin,
  point: position,
  appearance: keywordOf("Appearance", Object.fromEntries(CONTROL_APPEARANCES.map((name) => [name, "auto"]))),
  lineClamp: keywordOr("none", 0, positiveInteger),
  columnCount: keywordOr("auto", 0, positiveInteger),
  columnWidth: keywordOr("auto", "auto", nonNegativeLength),
  borderSpacing: pairOf(nonNegativeLength),
  caretColor: keywordOr("auto", "currentcolor", color),
  touchAction: (stream: ValueStream) =>
    mapped(oneOf("auto", "none", "manipulation"), (name) => [name])(stream) ?? panningKinds(stream),
  colorOrAuto: keywordOr("auto", TRANSPARENT, color),
};
