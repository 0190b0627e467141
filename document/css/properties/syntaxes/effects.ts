import type { Filter, FilterKind, LengthBox, WillChange } from "../../generated/computed-values";
import { elementReference } from "../../values/image";
import { alpha, angle, length, nonNegativeFactor, nonNegativeLength } from "../../values/numeric";
import { keywordOr, mapped, type Parser, type ValueStream } from "../../values/value-stream";
import { shadow } from "./border";
import { clipPath } from "./clip-path";
import { keywordOf } from "./keyword";

/** Each is a pass over the pixels. Further ones are dropped. */
const MAX_FILTERS = 32;

function amountFilter(kind: FilterKind, most = Number.POSITIVE_INFINITY): Parser<Filter> {
  return (stream) => ({ kind, amount: Math.min(most, nonNegativeFactor(stream) ?? 1) });
}

/** https://drafts.csswg.org/filter-effects-1/#supported-filter-functions */
const FILTERS: Readonly<Record<string, Parser<Filter>>> = {
  blur: (stream) => ({ kind: "blur", radius: nonNegativeLength(stream) ?? 0 }),
  brightness: amountFilter("brightness"),
  contrast: amountFilter("contrast"),
  "drop-shadow": mapped(shadow("content"), (shadow) => ({ kind: "drop-shadow", shadow })),
  grayscale: amountFilter("grayscale", 1),
  "hue-rotate": (stream) => ({ kind: "hue-rotate", amount: angle(stream) ?? 0 }),
  invert: amountFilter("invert", 1),
  opacity: amountFilter("opacity", 1),
  saturate: amountFilter("saturate"),
  sepia: amountFilter("sepia", 1),
};

function filter(stream: ValueStream): Filter | undefined {
  const reference = elementReference(stream);
  return reference === undefined ? stream.callAny(FILTERS) : { kind: "reference", reference };
}

/** https://drafts.csswg.org/css-masking-1/#funcdef-clip-rect, with all its commas or none. */
function clipRect(stream: ValueStream): LengthBox | undefined {
  const edge = keywordOr("auto", "auto", length);
  const edges = stream.commaList((inner) => inner.many(edge));
  if (edges?.flat().length !== 4 || (edges.length !== 1 && edges.length !== 4)) return undefined;
  const [top, right, bottom, left] = edges.flat();
  return { top, right, bottom, left };
}

/** By what each hint has in common with a value other than the property's initial one. */
const CHANGE_HINTS: Readonly<Record<WillChange[number], string>> = {
  transform: "transform translate rotate scale perspective transform-style offset-path",
  opacity: "opacity",
  filter: "filter",
  "backdrop-filter": "backdrop-filter",
  position: "position",
  "scroll-position": "scroll-position",
  contain: "contain",
  "stacking-context": "clip-path isolation mask mask-image mix-blend-mode view-transition-name z-index",
};

/** https://drafts.csswg.org/css-will-change-1/#will-change */
function willChange(stream: ValueStream): string[] | undefined {
  const names = stream.commaList((inner) => inner.customIdent(["will-change", "none", "all", "auto"]));
  const written = names?.map((name) => name.toLowerCase().replace("-webkit-", ""));
  const isNamed = (properties: string): boolean => properties.split(" ").some((name) => written?.includes(name));
  return written && Object.entries(CHANGE_HINTS).flatMap(([hint, properties]) => (isNamed(properties) ? hint : []));
}

export const EFFECT_SYNTAXES = {
  alpha,
  filters: keywordOr("none", [], (stream) => stream.many(filter)?.slice(0, MAX_FILTERS)),
  clip: keywordOr("auto", null, (stream) => stream.call("rect", clipRect)),
  clipPath: keywordOr("none", null, clipPath),
  willChange: keywordOr("auto", [], willChange),
  imageRendering: keywordOf("ImageRendering", {
    optimizespeed: "pixelated",
    optimizequality: "auto",
    "-webkit-optimize-contrast": "auto",
  }),
};
