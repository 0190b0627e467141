import { type CalculationScope, evaluate } from "./calc";
import { clampToNonNegative, type LengthPercentage } from "./length";
import type { QuantityType } from "./units";
import type { Parser, ValueStream } from "./value-stream";

/** Far beyond any screen, and small enough that the core's 32-bit arithmetic stays finite. */
const LARGEST = 2 ** 31 - 1;

/** https://drafts.csswg.org/css-values-4/#top-level-calculation */
function finite(value: number): number {
  return Math.max(-LARGEST, Math.min(LARGEST, value)) || 0;
}

function finiteLength(length: LengthPercentage): LengthPercentage {
  if (typeof length === "number") return finite(length);
  if ("percent" in length) return { percent: finite(length.percent) };
  return { operation: length.operation, operands: length.operands.map(finiteLength) };
}

/** A literal outside the range is invalid; a calculation is clamped to it. */
function quantity(
  type: QuantityType,
  least = -LARGEST,
  most = LARGEST,
  percentagesAre: CalculationScope["percentagesAre"] = "percentage",
): Parser<number> {
  return (stream) => {
    const next = stream.peek();
    const result = evaluate(next, { context: stream.context, percentagesAre });
    if (result?.type !== type) return undefined;
    const value = finite(result.value as number);
    const clamped = Math.max(least, Math.min(most, value));
    return clamped === value || next?.type === "function" ? stream.take(clamped) : undefined;
  };
}

function orUnitlessZero<T>(parser: Parser<T>): Parser<T | number> {
  return (stream) => {
    const next = stream.peek();
    return next?.type === "number" && next.value === 0 ? stream.take(0) : parser(stream);
  };
}

export function numberBetween(least: number, most?: number): Parser<number> {
  return quantity("number", least, most);
}

export function integerFrom(least: number): Parser<number> {
  const inRange = quantity("number", least);
  return (stream) => {
    const next = stream.peek();
    const value = next?.type === "number" && !next.isInteger ? undefined : inRange(stream);
    return value === undefined ? undefined : Math.round(value);
  };
}

export const number = quantity("number");
export const nonNegativeNumber = quantity("number", 0);
export const integer = integerFrom(-LARGEST);
export const positiveInteger = integerFrom(1);
export const percentage = quantity("percentage");
export const nonNegativePercentage = quantity("percentage", 0);
export const length = orUnitlessZero(quantity("length"));
export const nonNegativeLength = orUnitlessZero(quantity("length", 0));
export const strictAngle = quantity("angle");
export const angle = orUnitlessZero(strictAngle);
export const anglePercentage = orUnitlessZero(quantity("angle", -LARGEST, LARGEST, "angle"));
export const time = quantity("time");
export const nonNegativeTime = quantity("time", 0);
export const resolution = quantity("resolution", 0);
export const flexFactor = quantity("flex", 0);

export const lengthPercentage: Parser<LengthPercentage> = orUnitlessZero((stream) => {
  const result = evaluate(stream.peek(), { context: stream.context, percentagesAre: "length" });
  return result?.type === "length" ? stream.take(finiteLength(result.value)) : undefined;
});

export function nonNegativeLengthPercentage(stream: ValueStream): LengthPercentage | undefined {
  const next = stream.peek();
  if ((next?.type === "dimension" || next?.type === "percentage") && next.value < 0) return undefined;
  const value = lengthPercentage(stream);
  return value !== undefined && next?.type === "function" ? clampToNonNegative(value) : value;
}

/** `<number> | <percentage>`, where 100% is 1. */
export function factor(stream: ValueStream): number | undefined {
  const percent = percentage(stream);
  return percent === undefined ? number(stream) : percent / 100;
}

export function nonNegativeFactor(stream: ValueStream): number | undefined {
  const percent = nonNegativePercentage(stream);
  return percent === undefined ? nonNegativeNumber(stream) : percent / 100;
}

/** https://drafts.csswg.org/css-color-4/#typedef-opacity-opacity-value */
export function alpha(stream: ValueStream): number | undefined {
  const value = factor(stream);
  return value && Math.max(0, Math.min(1, value));
}

/** A number where a length could stand too. */
export function multiple(stream: ValueStream): { number: number } | undefined {
  const value = nonNegativeNumber(stream);
  return value === undefined ? undefined : { number: value };
}

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-line-width */
export function lineWidth(stream: ValueStream): number | undefined {
  return stream.lookUp({ thin: 1, medium: 3, thick: 5 }) ?? nonNegativeLength(stream);
}
