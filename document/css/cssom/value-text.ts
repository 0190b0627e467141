import type { Length } from "../values/length";

/** https://drafts.csswg.org/cssom/#serialize-a-css-component-value: six digits, as browsers give. */
export function numberText(value: number): string {
  if (Math.abs(value) === Infinity) return numberText(Math.sign(value) * Number.MAX_VALUE);
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)) || 0);
}

export function pixelsText(pixels: number): string {
  return `${numberText(pixels)}px`;
}

export function lengthText(length: Length, isInCalculation = false): string {
  if (typeof length === "string") return length;
  if (typeof length === "number") return pixelsText(length);
  if ("percent" in length) return `${numberText(length.percent)}%`;
  if ("number" in length) return numberText(length.number);
  if ("flex" in length) return `${numberText(length.flex)}fr`;
  const operands = length.operands.map((operand) => lengthText(operand, true));
  if (length.operation !== "sum") return `${length.operation}(${operands.join(", ")})`;
  const sum = operands.join(" + ").replaceAll("+ -", "- ");
  return isInCalculation ? sum : `calc(${sum})`;
}

/** https://drafts.csswg.org/css-color-4/#serializing-sRGB-values */
export function colorText(color: number): string {
  const channels = [color & 255, (color >> 8) & 255, (color >> 16) & 255].join(", ");
  const alpha = color >>> 24;
  if (alpha === 255) return `rgb(${channels})`;
  const percent = Math.round(alpha / 2.55);
  return `rgba(${channels}, ${Math.round((percent * 255) / 100) === alpha ? percent / 100 : Math.round(alpha / 0.255) / 1000})`;
}

/** Leaves out what repeats: `1px 2px 1px 2px` is `1px 2px`, and `a a` is `a`. */
export function shortestSides(values: readonly string[]): string {
  const kept = [...values];
  while (kept.length > 1 && kept.at(-1) === kept[Math.max(0, kept.length - 3)]) kept.pop();
  return kept.join(" ");
}
