// The CSS that a context's attributes take. Charts set the same few strings again and again, so results are cached.

import { FilterKind } from "../../core-wasm/display-list/vocabulary";
import type { ComputedValues } from "../css/generated/computed-values";
import { parseDeclaration } from "../css/properties/declarations";
import { type LonghandName, longhandNamed } from "../css/properties/longhands";
import { parseComponentValues } from "../css/syntax/parse-values";
import { serializeIdentifier, serializeString } from "../css/syntax/serialize";
import { type Color, color, resolveColor } from "../css/values/color/color";
import { length } from "../css/values/numeric";
import { StandaloneContext } from "../css/values/standalone";
import type { RelativeUnit } from "../css/values/value-context";
import { parseWhole } from "../css/values/value-stream";
import { type FontDescription, INITIAL_FONT } from "../text/font-description";
import { WordCache } from "../text/shaping/word-cache";

export const BLACK = 0xff000000;
const STANDALONE_FONT_SIZE = 16;
const LONGEST_CACHED_TEXT = 512;

/** The arguments of a display list's `addFilter`. */
export type Filter = readonly [kind: FilterKind, amount: number, x: number, y: number, color: number];

const COLOR_FILTERS: Readonly<Record<string, FilterKind>> = {
  brightness: FilterKind.Brightness,
  contrast: FilterKind.Contrast,
  grayscale: FilterKind.Grayscale,
  "hue-rotate": FilterKind.HueRotate,
  invert: FilterKind.Invert,
  opacity: FilterKind.Opacity,
  saturate: FilterKind.Saturate,
  sepia: FilterKind.Sepia,
};

/** Values that belong to no element, but whose ems and percentages follow a font size. */
class FontContext extends StandaloneContext {
  constructor(private readonly fontSize: number) {
    super();
  }

  override pixelsPer(unit: RelativeUnit): number {
    return super.pixelsPer(unit) * (unit.to === "font" ? this.fontSize / STANDALONE_FONT_SIZE : 1);
  }

  override inherited<Name extends keyof ComputedValues>(name: Name): ComputedValues[Name] {
    return name === "font-size" ? (this.fontSize as ComputedValues[Name]) : super.inherited(name);
  }
}

function cached<Value>(
  parse: (text: string, context: FontContext) => Value | undefined,
): (text: string, fontSize?: number) => Value | null {
  const cache = new WordCache<{ readonly value: Value | null; readonly fontSize: number }>(256);
  return (text, fontSize = STANDALONE_FONT_SIZE) => {
    let entry = cache.get(text);
    if (entry?.fontSize !== fontSize) {
      entry = { value: parse(text, new FontContext(fontSize)) ?? null, fontSize };
      if (text.length <= LONGEST_CACHED_TEXT) cache.set(text, entry);
    }
    return entry.value;
  };
}

export const parseColor = cached<Color>((text, context) => parseWhole(color, parseComponentValues(text), context));

export const parseLength = cached<number>((text, context) => parseWhole(length, parseComponentValues(text), context));

/** https://html.spec.whatwg.org/multipage/canvas.html#dom-context-2d-filter. References to SVG filters are left out. */
export const parseFilters = cached<Filter[]>((text, context) => {
  const filters = parseWhole(longhandNamed("filter").parse, parseComponentValues(text), context);
  return (filters as ComputedValues["filter"] | undefined)?.flatMap(
    ({ kind, amount = 0, radius = 0, shadow }): Filter[] => {
      if (shadow) return [[FilterKind.DropShadow, shadow.blur, shadow.x, shadow.y, resolveColor(shadow.color, BLACK)]];
      if (kind === "blur") return [[FilterKind.Blur, radius, 0, 0, 0]];
      return kind in COLOR_FILTERS ? [[COLOR_FILTERS[kind], amount, 0, 0, 0]] : [];
    },
  );
});

/** https://html.spec.whatwg.org/multipage/canvas.html#dom-context-2d-font */
export const parseFont = cached<FontDescription>((text, context) => {
  const declarations = parseDeclaration("font", parseComponentValues(text), { baseUrl: "" });
  const longhand = <Name extends LonghandName>(name: Name): ComputedValues[Name] | undefined => {
    const value = declarations?.find((declaration) => declaration.name === name)?.value;
    const parsed =
      value && "tokens" in value ? parseWhole(longhandNamed(name).parse, value.tokens, context) : undefined;
    return parsed as ComputedValues[Name] | undefined;
  };
  const [families, size, caps] = [longhand("font-family"), longhand("font-size"), longhand("font-variant-caps")];
  if (!families || size === undefined) return undefined;
  return {
    ...INITIAL_FONT,
    families,
    size,
    weight: longhand("font-weight") ?? INITIAL_FONT.weight,
    stretch: longhand("font-stretch") ?? INITIAL_FONT.stretch,
    style: longhand("font-style") ?? INITIAL_FONT.style,
    variants: caps && caps !== "normal" ? [caps] : [],
  };
});

export function serializeFont({ style, variants, weight, size, families }: FontDescription): string {
  const names = families.map(({ name }) => (serializeIdentifier(name) === name ? name : serializeString(name)));
  const words = [
    style,
    variants.includes("small-caps") ? "small-caps" : "normal",
    { 400: "normal", 700: "bold" }[weight] ?? weight,
  ];
  return [...words.filter((word) => word !== "normal"), `${Number(size.toPrecision(6))}px`, names.join(", ")].join(" ");
}

/** https://html.spec.whatwg.org/multipage/canvas.html#serialisation-of-a-color */
export function serializeColor(packed: number): string {
  const [channels, alpha] = [[0, 8, 16].map((shift) => (packed >> shift) & 255), packed >>> 24];
  if (alpha === 255) return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
  const short = Number((alpha / 255).toFixed(2));
  return `rgba(${channels.join(", ")}, ${Math.round(short * 255) === alpha ? short : Number((alpha / 255).toFixed(3))})`;
}
