import { nonNegativeLength, nonNegativeLengthPercentage, positiveInteger } from "../../values/numeric";
import { mapped, oneOf, sidesOf, type ValueStream } from "../../values/value-stream";
import { LOGICAL_SIDES } from "../logical";
import { CORNERS, SIDES } from "../table/schema";
import {
  alike,
  type Expansion,
  inAnyOrder,
  pair,
  type Shorthand,
  type ShorthandTable,
  tokensOf,
  zip,
} from "./shorthand";

const LINE_PARTS = ["width", "style", "color"];
const BORDER_IMAGE = ["source", "slice", "width", "outset", "repeat"].map((part) => `border-image-${part}`);

function fourSides(pattern: string): Shorthand {
  const longhands = SIDES.map((side) => pattern.replace("*", side));
  return {
    longhands,
    expand: mapped(sidesOf(tokensOf(longhands[0])), (sides) => zip(longhands, Object.values(sides))),
  };
}

/** The same line on each of the sides. */
function border(sides: readonly string[], alsoResets: readonly string[] = []): Shorthand {
  const namesOn = (side: string): string[] => LINE_PARTS.map((part) => `border-${side}-${part}`);
  const first = inAnyOrder(...namesOn(sides[0]));
  const longhands = sides.flatMap(namesOn);
  const expand = mapped(first.expand, (line) =>
    zip(
      longhands,
      sides.flatMap(() => first.longhands.map((name) => line[name])),
    ),
  );
  return { longhands: [...longhands, ...alsoResets], expand };
}

const RADII = CORNERS.map((corner) => `border-${corner}-radius`);

/** https://drafts.csswg.org/css-backgrounds-3/#border-radius */
function borderRadius(stream: ValueStream): Expansion | undefined {
  const corners = mapped(sidesOf(tokensOf(nonNegativeLengthPercentage)), (sides) => Object.values(sides));
  const across = corners(stream);
  if (!across || !stream.delim("/")) return across && zip(RADII, across);
  const down = corners(stream);
  return (
    down &&
    zip(
      RADII,
      across.map((radius, corner) => [...radius, ...down[corner]]),
    )
  );
}

/** https://drafts.csswg.org/css-backgrounds-3/#border-image */
function borderImage(stream: ValueStream): Expansion | undefined {
  const [source, slice, width, outset, repeat] = BORDER_IMAGE.map(tokensOf);
  const geometry = (inner: ValueStream): ReturnType<typeof slice>[] | undefined => {
    const slices = slice(inner);
    if (!slices || !inner.delim("/")) return slices && [slices];
    const widths = width(inner);
    if (!inner.delim("/")) return widths && [slices, widths];
    const outsets = outset(inner);
    return outsets && [slices, widths, outsets];
  };
  const parts = stream.anyOrder({ source, geometry, repeat });
  const [slices, widths, outsets] = parts?.geometry ?? [];
  return parts && zip(BORDER_IMAGE, [parts.source, slices, widths, outsets, parts.repeat]);
}

function onAxis(axis: string): ShorthandTable {
  const ends = (pattern: string): Shorthand =>
    pair(pattern.replace("*", `${axis}-start`), pattern.replace("*", `${axis}-end`));
  return {
    [`margin-${axis}`]: ends("margin-*"),
    [`padding-${axis}`]: ends("padding-*"),
    [`inset-${axis}`]: ends("inset-*"),
    [`border-${axis}`]: border([`${axis}-start`, `${axis}-end`]),
    ...Object.fromEntries(LINE_PARTS.map((part) => [`border-${axis}-${part}`, ends(`border-*-${part}`)])),
  };
}

export const BOX_SHORTHANDS: ShorthandTable = {
  margin: fourSides("margin-*"),
  padding: fourSides("padding-*"),
  inset: fourSides("*"),
  border: border(SIDES, BORDER_IMAGE),
  ...Object.fromEntries(LINE_PARTS.map((part) => [`border-${part}`, fourSides(`border-*-${part}`)])),
  ...Object.fromEntries([...SIDES, ...LOGICAL_SIDES].map((side) => [`border-${side}`, border([side])])),
  ...onAxis("block"),
  ...onAxis("inline"),
  "border-radius": { longhands: RADII, expand: borderRadius },
  "border-image": { longhands: BORDER_IMAGE, expand: borderImage },
  outline: inAnyOrder("outline-width", "outline-style", "outline-color"),
  columns: {
    longhands: ["column-width", "column-count"],
    expand: (stream) => {
      const [width, count, auto] = [tokensOf(nonNegativeLength), tokensOf(positiveInteger), tokensOf(oneOf("auto"))];
      return stream.anyOrder({ "column-width": width, "column-count": count, auto, secondAuto: auto });
    },
  },
  "column-rule": inAnyOrder("column-rule-width", "column-rule-style", "column-rule-color"),
  overflow: pair("overflow-x", "overflow-y"),
  "overscroll-behavior": pair("overscroll-behavior-x", "overscroll-behavior-y"),
  "contain-intrinsic-size": pair("contain-intrinsic-width", "contain-intrinsic-height"),
  container: {
    longhands: ["container-name", "container-type"],
    expand: (stream) => {
      const names = tokensOf("container-name")(stream);
      const type = stream.optional((inner) => (inner.delim("/") ? tokensOf("container-type")(inner) : undefined));
      return names && { "container-name": names, "container-type": type };
    },
  },
  marker: alike("marker-start", "marker-mid", "marker-end"),
};
