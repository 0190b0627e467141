import { type ComponentValue, isDelim } from "../syntax/component-value";
import { lengthInPixels } from "../values/standalone";
import { Truth, truthOf } from "./condition";

export interface Viewport {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  readonly runsScripts?: boolean;
}

/** A feature's present value: a keyword before the others it has, or a quantity in pixels, dots a pixel or no unit. */
export type Feature =
  | readonly [present: string, ...others: string[]]
  | { readonly type: "length" | "ratio" | "resolution" | "number"; readonly value: number };

export type Features = (name: string) => Feature | undefined;

const DOTS_PER_PIXEL: Readonly<Record<string, number>> = { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 };
const MIRRORED: Readonly<Record<string, string>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=" };

export function sizeFeature(name: string, width: number, height: number): Feature | undefined {
  if (name === "width") return { type: "length", value: width };
  if (name === "height") return { type: "length", value: height };
  if (name === "aspect-ratio") return { type: "ratio", value: width / height };
  if (name === "orientation") return height >= width ? ["portrait", "landscape"] : ["landscape", "portrait"];
  return undefined;
}

/** https://drafts.csswg.org/mediaqueries-4/#mq-features: `(name)`, `(name: value)` or a range. */
export function evaluateFeature(values: readonly ComponentValue[], features: Features, viewport: Viewport): Truth {
  const [first, colon, ...operand] = values;
  if (first?.type !== "ident" || (colon && !isDelim(colon, ":"))) return evaluateRange(values, features, viewport);
  if (!colon) {
    const feature = features(first.keyword);
    if (feature === undefined) return Truth.Unknown;
    return truthOf("value" in feature ? feature.value !== 0 : feature[0] !== "none" && feature[0] !== "no-preference");
  }
  const [, vendor = "", bound, name] = /^(-webkit-)?(min-|max-)?(.*)$/s.exec(first.keyword) ?? [];
  return compare(features(vendor + name), bound === "min-" ? ">=" : bound ? "<=" : "=", operand, viewport);
}

function evaluateRange(values: readonly ComponentValue[], features: Features, viewport: Viewport): Truth {
  const terms: ComponentValue[][] = [[]];
  const operators: string[] = [];
  for (const value of values) {
    const term = terms[terms.length - 1];
    if (value.type !== "delim" || !(value.value in MIRRORED)) term.push(value);
    else if (term.length === 0 && operators.length > 0 && !value.spaceBefore)
      operators[operators.length - 1] += value.value;
    else {
      operators.push(value.value);
      terms.push([]);
    }
  }
  const at = terms.findIndex((term) => term.length === 1 && term[0].type === "ident");
  const name = terms[at]?.[0];
  const isInterval = terms.length === 3 && at === 1 && operators[0][0] === operators[1][0] && operators[0] !== "=";
  if (name?.type !== "ident" || (terms.length !== 2 && !isInterval)) return Truth.Unknown;
  const feature = features(name.keyword);
  const before = at > 0 ? compare(feature, MIRRORED[operators[0]], terms[0], viewport) : Truth.True;
  const after = at < operators.length ? compare(feature, operators[at], terms[at + 1], viewport) : Truth.True;
  return Math.min(before, after);
}

function compare(
  feature: Feature | undefined,
  operator: string,
  operand: readonly ComponentValue[],
  viewport: Viewport,
): Truth {
  if (feature === undefined || !(operator in MIRRORED)) return Truth.Unknown;
  if (!("value" in feature)) {
    const [keyword, surplus] = operand;
    return operator === "=" && keyword?.type === "ident" && !surplus && feature.includes(keyword.keyword)
      ? truthOf(keyword.keyword === feature[0])
      : Truth.Unknown;
  }
  const wanted = quantityOf(operand, feature.type, viewport);
  if (wanted === null || Number.isNaN(wanted)) return Truth.Unknown;
  if (Math.abs(feature.value - wanted) < 1e-6) return truthOf(operator.includes("="));
  return truthOf(operator[0] === (feature.value < wanted ? "<" : ">"));
}

function quantityOf(operand: readonly ComponentValue[], type: string, viewport: Viewport): number | null {
  const [first, slash, second] = operand;
  if (type === "ratio" && operand.length === 3 && isDelim(slash, "/")) {
    return first.type === "number" && second.type === "number"
      ? second.value === 0
        ? Infinity
        : first.value / second.value
      : null;
  }
  if (operand.length !== 1) return null;
  if (type === "length") return lengthInPixels(first, viewport);
  if (type === "resolution") return first.type === "dimension" ? first.value * DOTS_PER_PIXEL[first.unit] : null;
  return first.type === "number" ? first.value : null;
}
