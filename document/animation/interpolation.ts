import { interpolateNumber } from "../../layers/animation/keyframes";
import type { AspectRatio, Filter, Shadow } from "../css/generated/computed-values";
import { RECORDS } from "../css/properties/table/records";
import type { TypeName } from "../css/properties/table/schema";
import { type Color, resolveColor, TRANSPARENT } from "../css/values/color/color";
import { mix } from "../css/values/color/mix";
import { pack, unpack } from "../css/values/color/spaces";
import { addLengths, clampToNonNegative, isLengthPercentage, type Length, scaleLength } from "../css/values/length";
import { areEqualValues } from "../style/computed/style-group";

export interface Blend {
  /** Outside 0 to 1 where an easing overshoots. */
  readonly progress: number;
  readonly currentColor: number;
  /** Whether lengths and numbers stop at zero. */
  readonly isNonNegative: boolean;
}

/** Gives undefined for a pair of values with nothing between them. */
type Interpolator<T> = (from: T, to: T, blend: Blend) => T | undefined;

const numbers: Interpolator<number> = (from, to, { progress, isNonNegative }) => {
  const value = interpolateNumber(from, to, progress);
  return isNonNegative ? Math.max(0, value) : value;
};

const colors: Interpolator<Color> = (from, to, { progress, currentColor }) => {
  const [start, end] = [from, to].map((color) => unpack(resolveColor(color, currentColor)));
  return pack(mix(start, end, progress, { space: "srgb" }));
};

const lengths: Interpolator<Length> = (from, to, blend) => {
  if (isLengthPercentage(from) && isLengthPercentage(to)) {
    const length = addLengths(scaleLength(from, 1 - blend.progress), scaleLength(to, blend.progress));
    return blend.isNonNegative ? clampToNonNegative(length) : length;
  }
  if (typeof from !== "object" || typeof to !== "object") return undefined;
  const between = (a: number, b: number): number => Math.max(0, interpolateNumber(a, b, blend.progress));
  if ("number" in from && "number" in to) return { number: between(from.number, to.number) };
  return "flex" in from && "flex" in to ? { flex: between(from.flex, to.flex) } : undefined;
};

/** https://drafts.csswg.org/css-values-4/#combine-ratio */
const aspectRatios: Interpolator<AspectRatio> = (from, to, { progress }) =>
  from.ratio && to.ratio && from.isAuto === to.isAuto
    ? { ratio: from.ratio * (to.ratio / from.ratio) ** progress, isAuto: to.isAuto }
    : undefined;

const shadows: Interpolator<Shadow> = (from, to, blend) => {
  const shadow = fields("Shadow", from, to, blend);
  return shadow && { ...shadow, blur: Math.max(0, shadow.blur) };
};

const BLANK_SHADOW: Shadow = { x: 0, y: 0, blur: 0, spread: 0, color: TRANSPARENT, isInset: false };

const filters: Interpolator<Filter> = (from, to, blend) => {
  if (from.kind === "drop-shadow" || from.kind === "hue-rotate") return fields("Filter", from, to, blend);
  const filter = fields("Filter", from, to, { ...blend, isNonNegative: true });
  const isUnbounded = ["blur", "brightness", "contrast", "saturate", "reference"].includes(from.kind);
  return filter && !isUnbounded ? { ...filter, amount: Math.min(1, filter.amount ?? 0) } : filter;
};

/** https://drafts.csswg.org/filter-effects-1/#animation-of-filters */
function blankFilterLike({ kind }: Filter): Filter {
  if (kind === "blur") return { kind, radius: 0 };
  if (kind === "drop-shadow") return { kind, shadow: BLANK_SHADOW };
  return { kind, amount: ["brightness", "contrast", "opacity", "saturate"].includes(kind) ? 1 : 0 };
}

/** The shorter list is filled up with items that draw nothing. */
function padded<T>(type: TypeName, blankLike: (item: T) => T): Interpolator<readonly T[]> {
  const pad = (list: readonly T[], other: readonly T[]): T[] => [...list, ...other.slice(list.length).map(blankLike)];
  return (from, to, blend) => items(type, pad(from, to), pad(to, from), blend);
}

/** https://drafts.csswg.org/web-animations-1/#repeatable-list */
function repeated<T>(type: TypeName): Interpolator<readonly T[]> {
  return (from, to, blend) => {
    if (from.length === 0 || to.length === 0) return undefined;
    let length = from.length;
    while (length % to.length !== 0) length += from.length;
    const stretch = (list: readonly T[]): T[] => Array.from({ length }, (_, index) => list[index % list.length]);
    return items(type, stretch(from), stretch(to), blend);
  };
}

const discrete = (): undefined => undefined;

const BY_TYPE: Readonly<Record<TypeName, (from: never, to: never, blend: Blend) => unknown>> = {
  number: numbers,
  pixels: numbers,
  lineWidth: (from: number, to: number, blend) => numbers(from, to, { ...blend, isNonNegative: true }),
  int: (from: number, to: number, { progress }) => Math.round(interpolateNumber(from, to, progress)),
  Color: colors,
  Length: lengths,
  AspectRatio: aspectRatios,
  Shadow: shadows,
  Filter: filters,
  Image: discrete,
  GridLine: discrete,
  GridAreas: discrete,
  "Shadow[]": padded<Shadow>("Shadow", ({ isInset }) => ({ ...BLANK_SHADOW, isInset })),
  "Filter[]": padded("Filter", blankFilterLike),
  "Length[]": repeated("Length"),
  "FillSize[]": repeated("FillSize"),
};

/** https://drafts.csswg.org/web-animations-1/#by-computed-value, for any type in the table of properties. */
export function interpolate<T>(name: TypeName, from: T, to: T, blend: Blend): T | undefined {
  if (areEqualValues(from, to)) return to;
  if (from === null || from === undefined || to === null || to === undefined) return undefined;
  const type = name.replace("?", "");
  if (type in BY_TYPE) return BY_TYPE[type](from as never, to as never, blend) as T | undefined;
  if (type.endsWith("[]")) return items(type.slice(0, -2), from as unknown[], to as unknown[], blend) as T | undefined;
  return type in RECORDS ? fields(type, from, to, blend) : undefined;
}

function items<T>(type: TypeName, from: readonly T[], to: readonly T[], blend: Blend): T[] | undefined {
  if (from.length !== to.length) return undefined;
  const result = from.map((item, index) => interpolate(type, item, to[index], blend));
  return result.every((item) => item !== undefined) ? result : undefined;
}

function fields<T>(type: TypeName, from: T, to: T, blend: Blend): T | undefined {
  const result: Partial<T> = {};
  for (const [name, fieldType] of Object.entries(RECORDS[type])) {
    const field = name as keyof T;
    if (from[field] === undefined && to[field] === undefined) continue;
    result[field] = interpolate(fieldType, from[field], to[field], blend);
    if (result[field] === undefined) return undefined;
  }
  return result as T;
}
