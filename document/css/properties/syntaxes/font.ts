import type { FontFamily, FontSetting, FontSizeAdjust, FontStyle } from "../../../text/font-description";
import { ALTERNATE_FEATURES } from "../../../text/font-face-rule";
import type { FontSizeKeyword } from "../../values/document-types";
import { type Length, resolveLength } from "../../values/length";
import {
  integerFrom,
  multiple,
  nonNegativeLengthPercentage,
  nonNegativeNumber,
  nonNegativePercentage,
  number,
  numberBetween,
  strictAngle,
} from "../../values/numeric";
import { keywordOr, keywordSet, listOf, mapped, oneOf, type Parser, type ValueStream } from "../../values/value-stream";

const GENERIC_FAMILIES = ["serif", "sans-serif", "monospace", "cursive", "fantasy", "system-ui", "math"];

/** https://drafts.csswg.org/css-fonts-4/#family-name-syntax */
export function familyName(stream: ValueStream): string | undefined {
  const quoted = stream.string();
  if (quoted !== undefined) return quoted;
  const words = stream.capture((inner) => inner.many(() => inner.take(inner.peek()?.type === "ident" || undefined)));
  if (words?.length === 1) return stream.within(words, (inner) => inner.customIdent(GENERIC_FAMILIES));
  return words?.map((word) => (word.type === "ident" ? word.value : "")).join(" ");
}

function fontFamily(stream: ValueStream): FontFamily | undefined {
  const generic = stream.keyword(GENERIC_FAMILIES);
  const name = generic ?? familyName(stream);
  return name === undefined ? undefined : { name, isGeneric: generic !== undefined };
}

/** Chromium's sizes: for most families, and for `monospace` alone. */
export const KEYWORD_FONT_SIZES: Readonly<Record<FontSizeKeyword, readonly [usual: number, monospace: number]>> = {
  "xx-small": [9, 9],
  "x-small": [10, 10],
  small: [13, 12],
  medium: [16, 13],
  large: [18, 16],
  "x-large": [24, 20],
  "xx-large": [32, 26],
  "xxx-large": [48, 39],
};

const MAX_FONT_SIZE = 10_000;

/** Percentages are of the font size, which for `font-size` itself is still the parent's. */
export function ofFontSize(parser: typeof nonNegativeLengthPercentage): Parser<number> {
  return (stream) => {
    const length = parser(stream);
    if (typeof length !== "object") return length;
    return resolveLength(length, stream.context.pixelsPer({ to: "font", measure: "em" }));
  };
}

const fontLength = ofFontSize(nonNegativeLengthPercentage);

/** https://drafts.csswg.org/css-fonts-4/#font-size-prop */
function fontSize(stream: ValueStream): number | undefined {
  const step = stream.lookUp({ larger: 1.2, smaller: 1 / 1.2 });
  const size = step
    ? step * stream.context.inherited("font-size")
    : (stream.lookUp(KEYWORD_FONT_SIZES)?.[0] ?? fontLength(stream));
  return size && Math.min(size, MAX_FONT_SIZE);
}

export function absoluteFontWeight(stream: ValueStream): number | undefined {
  return stream.lookUp({ normal: 400, bold: 700 }) ?? numberBetween(1, 1000)(stream);
}

/** https://drafts.csswg.org/css-fonts-4/#relative-weights */
function fontWeight(stream: ValueStream): number | undefined {
  const relative = stream.keyword(["bolder", "lighter"]);
  if (!relative) return absoluteFontWeight(stream);
  const weight = stream.context.inherited("font-weight");
  if (relative === "bolder") return weight < 350 ? 400 : weight < 550 ? 700 : Math.max(900, weight);
  return weight < 550 ? Math.min(100, weight) : weight < 750 ? 400 : 700;
}

/** In percent. */
export const FONT_STRETCHES: Readonly<Record<string, number>> = {
  "ultra-condensed": 50,
  "extra-condensed": 62.5,
  condensed: 75,
  "semi-condensed": 87.5,
  normal: 100,
  "semi-expanded": 112.5,
  expanded: 125,
  "extra-expanded": 150,
  "ultra-expanded": 200,
};

function fontStyle(stream: ValueStream): FontStyle | undefined {
  const style = stream.keyword(["normal", "italic", "oblique"]);
  return style === "oblique" && strictAngle(stream) === 0 ? "normal" : style;
}

function settings(value: Parser<number>): Parser<readonly FontSetting[]> {
  const setting = (stream: ValueStream): FontSetting | undefined => {
    const tag = stream.string();
    const amount = tag !== undefined && /^[ -~]{4}$/.test(tag) ? value(stream) : undefined;
    return tag === undefined || amount === undefined ? undefined : { tag, value: amount };
  };
  return keywordOr("normal", [], listOf(setting));
}

/** The keywords of each longhand of `font-variant`, in sets from which at most one can be chosen. */
export const FONT_VARIANTS = {
  caps: ["small-caps all-small-caps petite-caps all-petite-caps unicase titling-caps"],
  position: ["sub super"],
  ligatures: [
    "common-ligatures no-common-ligatures",
    "discretionary-ligatures no-discretionary-ligatures",
    "historical-ligatures no-historical-ligatures",
    "contextual no-contextual",
  ],
  numeric: [
    "lining-nums oldstyle-nums",
    "proportional-nums tabular-nums",
    "diagonal-fractions stacked-fractions",
    "ordinal",
    "slashed-zero",
  ],
  "east-asian": ["jis78 jis83 jis90 jis04 simplified traditional", "full-width proportional-width", "ruby"],
};

function variants(kind: keyof typeof FONT_VARIANTS): Parser<readonly string[]> {
  return keywordOr("normal", [], keywordSet(...FONT_VARIANTS[kind].map((choices) => choices.split(" "))));
}

/** One part of `font-variant-alternates`, with a function for each name that it lists. */
export function alternate(stream: ValueStream): string[] | undefined {
  if (stream.accept("historical-forms")) return ["historical-forms"];
  const names = listOf((inner) => inner.customIdent());
  const parserOf = (feature: string): Parser<string[]> =>
    mapped(names, (list) => list.map((name) => `${feature}(${name.toLowerCase()})`));
  return stream.callAny(Object.fromEntries(ALTERNATE_FEATURES.map((feature) => [feature, parserOf(feature)])));
}

function fontSizeAdjust(stream: ValueStream): FontSizeAdjust | undefined {
  const metric = stream.keyword(["ex-height", "cap-height", "ch-width", "ic-width", "ic-height"]) ?? "ex-height";
  const value = nonNegativeNumber(stream);
  return value === undefined ? undefined : { metric, value };
}

const NO_LIGATURES = FONT_VARIANTS.ligatures.map((choices) => choices.split(" ")[1]);

export const FONT_SYNTAXES = {
  fontFamily: listOf(fontFamily),
  fontSize,
  fontSizeKeyword: oneOf(...(Object.keys(KEYWORD_FONT_SIZES) as FontSizeKeyword[])),
  fontWeight,
  fontStretch: (stream: ValueStream) => stream.lookUp(FONT_STRETCHES) ?? nonNegativePercentage(stream),
  fontStyle,
  fontVariantLigatures: keywordOr("none", NO_LIGATURES, variants("ligatures")),
  fontVariantNumeric: variants("numeric"),
  fontVariantEastAsian: variants("east-asian"),
  fontFeatureSettings: settings((stream) => integerFrom(0)(stream) ?? stream.lookUp({ on: 1, off: 0 }) ?? 1),
  fontVariationSettings: settings(number),
  fontSizeAdjust: keywordOr("none", null, fontSizeAdjust),
  fontVariantAlternates: keywordOr("normal", [], (stream) => stream.many(alternate)?.flat()),
  lineHeight: (stream: ValueStream): Length | undefined =>
    stream.keyword(["normal"]) ?? multiple(stream) ?? fontLength(stream),
};
