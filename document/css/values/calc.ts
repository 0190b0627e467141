import { type ComponentValue, type FunctionValue, isDelim, isKeyword, splitAt } from "../syntax/component-value";
import { addLengths, extremeLength, type LengthPercentage, scaleLength } from "./length";
import { type QuantityType, sizeOfUnit, UNITS } from "./units";
import type { ValueContext } from "./value-context";

/** In its type's canonical unit. Only a length can be other than a plain number. */
export interface Quantity {
  readonly type: QuantityType;
  readonly value: LengthPercentage;
}

export interface CalculationScope {
  readonly context: ValueContext;
  /** What a percentage is a part of. Of an angle, it is a part of a turn. */
  readonly percentagesAre: "percentage" | "length" | "angle";
  /** The channels of a relative colour. */
  readonly names?: ReadonlyMap<string, number>;
}

const CONSTANTS = new Map([
  ["e", Math.E],
  ["pi", Math.PI],
  ["infinity", Number.POSITIVE_INFINITY],
  ["-infinity", Number.NEGATIVE_INFINITY],
  ["nan", Number.NaN],
]);

/** Operands and operators in one sum. Each term that cannot be folded copies those before it. */
const MAX_SUM_LENGTH = 1000;

const RADIANS = Math.PI / 180;

interface MathFunction {
  readonly arity: readonly [least: number, most: number];
  /** All the arguments have one type, which must be this if it is given. */
  readonly takes?: QuantityType;
  /** The arguments' type if it is not given. */
  readonly gives?: QuantityType;
  readonly apply: (...values: number[]) => number;
}

const MATH_FUNCTIONS = new Map<string, MathFunction>([
  ["abs", { arity: [1, 1], apply: Math.abs }],
  ["sign", { arity: [1, 1], gives: "number", apply: Math.sign }],
  ["mod", { arity: [2, 2], apply: (a, b) => a - b * Math.floor(a / b) }],
  ["rem", { arity: [2, 2], apply: (a, b) => a % b }],
  ["hypot", { arity: [1, 100], apply: Math.hypot }],
  ["pow", { arity: [2, 2], takes: "number", apply: Math.pow }],
  ["sqrt", { arity: [1, 1], takes: "number", apply: Math.sqrt }],
  ["exp", { arity: [1, 1], takes: "number", apply: Math.exp }],
  ["log", { arity: [1, 2], takes: "number", apply: (a, base = Math.E) => Math.log(a) / Math.log(base) }],
  ["asin", { arity: [1, 1], takes: "number", gives: "angle", apply: (a) => Math.asin(a) / RADIANS }],
  ["acos", { arity: [1, 1], takes: "number", gives: "angle", apply: (a) => Math.acos(a) / RADIANS }],
  ["atan", { arity: [1, 1], takes: "number", gives: "angle", apply: (a) => Math.atan(a) / RADIANS }],
  ["atan2", { arity: [2, 2], gives: "angle", apply: (a, b) => Math.atan2(a, b) / RADIANS }],
]);

const ROUNDING = { nearest: Math.round, up: Math.ceil, down: Math.floor, "to-zero": Math.trunc };

/** A numeric token, or a math function: https://drafts.csswg.org/css-values-4/#math */
export function evaluate(value: ComponentValue | undefined, scope: CalculationScope): Quantity | undefined {
  switch (value?.type) {
    case "number":
      return { type: "number", value: value.value };
    case "percentage":
      if (scope.percentagesAre === "length") return { type: "length", value: { percent: value.value } };
      return { type: scope.percentagesAre, value: value.value * (scope.percentagesAre === "angle" ? 3.6 : 1) };
    case "dimension": {
      const unit = UNITS.get(value.unit);
      return unit && { type: unit.type, value: value.value * sizeOfUnit(unit, scope.context) };
    }
    case "ident":
      return numberOf(scope.names?.get(value.keyword));
    case "function":
      return evaluateFunction(value, scope);
    default:
      return undefined;
  }
}

function numberOf(value: number | undefined): Quantity | undefined {
  return value === undefined ? undefined : { type: "number", value };
}

function evaluateFunction({ name, values }: FunctionValue, scope: CalculationScope): Quantity | undefined {
  switch (name) {
    case "calc":
    case "-webkit-calc":
      return evaluateSum(values, scope);
    case "min":
    case "max":
      return extreme(name, evaluateArguments(values, scope));
    case "clamp":
      return clamp(splitAt(values, ","), scope);
    case "round":
      return round(values, scope);
    case "sin":
    case "cos":
    case "tan": {
      const angle = evaluateSum(values, scope);
      if (angle?.type !== "number" && angle?.type !== "angle") return undefined;
      return numberOf(Math[name]((angle.value as number) * (angle.type === "angle" ? RADIANS : 1)));
    }
    default: {
      const known = MATH_FUNCTIONS.get(name);
      return known && apply(known, evaluateArguments(values, scope));
    }
  }
}

type Arguments = readonly (Quantity | undefined)[];

function evaluateArguments(values: readonly ComponentValue[], scope: CalculationScope): Arguments {
  return splitAt(values, ",").map((part) => evaluateSum(part, scope));
}

function haveOneType(quantities: Arguments): quantities is Quantity[] {
  return quantities.every((quantity) => quantity && quantity.type === quantities[0]?.type);
}

function apply({ arity, takes, gives, apply }: MathFunction, quantities: Arguments): Quantity | undefined {
  if (!haveOneType(quantities) || quantities.length < arity[0] || quantities.length > arity[1]) return undefined;
  const values = quantities.map(({ value }) => value);
  if ((takes && takes !== quantities[0].type) || !values.every((value) => typeof value === "number")) return undefined;
  return { type: gives ?? quantities[0].type, value: apply(...values) };
}

function extreme(operation: "min" | "max", quantities: Arguments): Quantity | undefined {
  if (!haveOneType(quantities)) return undefined;
  const values = quantities.map(({ value }) => value);
  return { type: quantities[0].type, value: extremeLength(operation, values) };
}

function clamp(parts: ComponentValue[][], scope: CalculationScope): Quantity | undefined {
  if (parts.length !== 3) return undefined;
  const limit = (
    operation: "min" | "max",
    value: Quantity | undefined,
    part: ComponentValue[],
  ): Quantity | undefined =>
    part.length === 1 && isKeyword(part[0], "none") ? value : extreme(operation, [value, evaluateSum(part, scope)]);
  return limit("max", limit("min", evaluateSum(parts[1], scope), parts[2]), parts[0]);
}

function round(values: readonly ComponentValue[], scope: CalculationScope): Quantity | undefined {
  const strategy = Object.entries(ROUNDING).find(([name]) => isKeyword(values[0], name) && isDelim(values[1], ","));
  const [value, ...rest] = evaluateArguments(strategy ? values.slice(2) : values, scope);
  const toWhole = strategy?.[1] ?? Math.round;
  const rounding: MathFunction = { arity: [2, 2], apply: (a, step) => toWhole(a / Math.abs(step)) * Math.abs(step) };
  return apply(rounding, [value, ...(rest.length > 0 ? rest : [numberOf(1)])]);
}

/** https://drafts.csswg.org/css-values-4/#calc-syntax */
function evaluateSum(values: readonly ComponentValue[], scope: CalculationScope): Quantity | undefined {
  if (values.length > MAX_SUM_LENGTH) return undefined;
  let sum: Quantity | undefined;
  for (let start = 0, end = 0; end < values.length; start = end + 1) {
    for (end = start; end < values.length && !isSumOperator(values, end); ) end++;
    const term = evaluateProduct(values, start, end, scope);
    if (!term || (sum && sum.type !== term.type)) return undefined;
    const value = isDelim(values[start - 1], "-") ? scaleLength(term.value, -1) : term.value;
    sum = { type: term.type, value: sum ? addLengths(sum.value, value) : value };
  }
  return sum;
}

function isSumOperator(values: readonly ComponentValue[], index: number): boolean {
  const operator = values[index];
  return (isDelim(operator, "+") || isDelim(operator, "-")) && operator.spaceBefore && values[index + 1]?.spaceBefore;
}

function evaluateProduct(
  values: readonly ComponentValue[],
  start: number,
  end: number,
  scope: CalculationScope,
): Quantity | undefined {
  if ((end - start) % 2 === 0) return undefined;
  let product = evaluateFactor(values[start], scope);
  for (let index = start + 1; index < end && product; index += 2) {
    const factor = evaluateFactor(values[index + 1], scope);
    if (factor && isDelim(values[index], "*")) product = multiply(product, factor);
    else product = factor && isDelim(values[index], "/") ? divide(product, factor) : undefined;
  }
  return product;
}

function evaluateFactor(value: ComponentValue, scope: CalculationScope): Quantity | undefined {
  if (value.type === "block") return value.bracket === "(" ? evaluateSum(value.values, scope) : undefined;
  return evaluate(value, scope) ?? (value.type === "ident" ? numberOf(CONSTANTS.get(value.keyword)) : undefined);
}

function multiply(a: Quantity, b: Quantity): Quantity | undefined {
  const [factor, other] = a.type === "number" ? [a, b] : [b, a];
  if (factor.type !== "number") return undefined;
  return { type: other.type, value: scaleLength(other.value, factor.value as number) };
}

function divide(a: Quantity, b: Quantity): Quantity | undefined {
  if (typeof b.value !== "number") return undefined;
  if (typeof a.value !== "number") return b.type === "number" ? multiply(a, { ...b, value: 1 / b.value }) : undefined;
  if (b.type !== "number" && b.type !== a.type) return undefined;
  return { type: b.type === "number" ? a.type : "number", value: a.value / b.value };
}
