import { TRANSFORM_PROPERTIES } from "../../layers/animation/animated-target";
import { interpolateLists, type TransformList } from "../../layers/animation/transform-list";
import type { Declaration } from "../css/properties/declarations";
import { LONGHANDS, type Longhand, longhandNamed } from "../css/properties/longhands";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { Registry } from "../style/computed/registered-properties";
import { customProperty } from "./custom-property";
import { interpolate } from "./interpolation";
import { toTransformList, toTransformOperations } from "./transform-lists";

/** How one property is read, blended and written back. Its values may have a form of their own while they animate. */
export interface AnimatedProperty {
  readonly name: string;
  valueIn(style: ComputedStyle): unknown;
  /** Undefined if the values can only flip. */
  between(from: unknown, to: unknown, progress: number, style: ComputedStyle): unknown;
  declare(value: unknown): Declaration;
}

const NOT_ANIMATABLE = [
  "direction",
  "writing-mode",
  "unicode-bidi",
  "contain",
  "container-type",
  "container-name",
  "will-change",
];
const TIMING_GROUP = longhandNamed("animation-name").group;

const NON_NEGATIVE_SYNTAXES = new Set(
  `size maxSize flexBasis padding gap radius factor alpha fontSize fontWeight fontStretch lineHeight borderSpacing
  fillSizes svgSize svgRadius dashArray strokeWidth tabSize perspective trackList columnWidth`.split(/\s+/),
);

/** Their keyword is held as 0, which is not the end of their range. */
const ZERO_IS_A_KEYWORD = ["perspective", "column-count", "-webkit-line-clamp"];

const UPPER_LIMITS: Readonly<Record<string, number>> = { alpha: 1, fontWeight: 1000 };

export function declareComputed(property: Longhand, value: unknown): Declaration {
  return { name: property.name, property, value: { kind: "computed", value, tokens: [] } };
}

function plainProperty(longhand: Longhand): AnimatedProperty {
  const { type, syntax = "" } = longhand.entry;
  const isNonNegative = NON_NEGATIVE_SYNTAXES.has(syntax);
  return {
    name: longhand.name,
    valueIn: (style) => style.read(longhand),
    between(from, to, progress, style) {
      if (ZERO_IS_A_KEYWORD.includes(longhand.name) && !(from && to)) return undefined;
      const value = interpolate(type, from, to, {
        progress,
        currentColor: style.get("color") as number,
        isNonNegative,
      });
      return typeof value === "number" && syntax in UPPER_LIMITS ? Math.min(value, UPPER_LIMITS[syntax]) : value;
    },
    declare: (value) => declareComputed(longhand, value),
  };
}

/** https://drafts.csswg.org/web-animations-1/#animating-visibility: the box shows for all but the hidden end. */
function showingProperty(longhand: Longhand, shows: (value: unknown) => boolean): AnimatedProperty {
  return {
    ...plainProperty(longhand),
    between(from, to, progress) {
      if (shows(from) === shows(to)) return undefined;
      return progress <= 0 ? from : progress >= 1 || shows(to) ? to : from;
    },
  };
}

function transformProperty(longhand: Longhand): AnimatedProperty {
  return {
    name: longhand.name,
    valueIn: (style) => toTransformList(style.read(longhand)),
    between: (from, to, progress) => interpolateLists(from as TransformList, to as TransformList, progress),
    declare(value) {
      const operations = toTransformOperations(value as TransformList);
      return declareComputed(longhand, longhand.name === "transform" ? operations : (operations[0] ?? null));
    },
  };
}

export function isTransformProperty(name: string): boolean {
  return (TRANSFORM_PROPERTIES as readonly string[]).includes(name);
}

function describe(longhand: Longhand): AnimatedProperty | undefined {
  const { name, entry, group } = longhand;
  if (entry.derived || group === TIMING_GROUP || NOT_ANIMATABLE.includes(name)) return undefined;
  if (name === "visibility") return showingProperty(longhand, (value) => value === "visible");
  if (name === "display") return showingProperty(longhand, (value) => value !== "none");
  return isTransformProperty(name) ? transformProperty(longhand) : plainProperty(longhand);
}

const described = new Map<string, AnimatedProperty | undefined>();

/** For the name of a physical longhand or of a custom property. Undefined if it cannot be animated. */
export function animatedProperty(name: string, registry: Registry): AnimatedProperty | undefined {
  const longhand = LONGHANDS.get(name);
  if (!longhand) return customProperty(name, registry.get(name));
  if (!described.has(name)) described.set(name, describe(longhand));
  return described.get(name);
}

/** https://drafts.csswg.org/web-animations-1/#discrete, where there is nothing between the two. */
export function valueBetween(
  property: AnimatedProperty,
  from: unknown,
  to: unknown,
  progress: number,
  style: ComputedStyle,
): unknown {
  if (progress === 0 || progress === 1) return progress ? to : from;
  return property.between(from, to, progress, style) ?? (progress < 0.5 ? from : to);
}
