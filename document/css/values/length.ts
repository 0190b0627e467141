/** A plain number is CSS pixels. */
export type LengthPercentage = number | Percentage | Calculation;

export interface Percentage {
  readonly percent: number;
}

/** Only what has a percentage in it is left to calculate. */
export interface Calculation {
  readonly operation: "sum" | "min" | "max";
  readonly operands: readonly LengthPercentage[];
}

export type LengthKeyword =
  "auto" | "none" | "normal" | "min-content" | "max-content" | "fit-content" | "stretch" | "content";

/** The computed value that becomes the core's `Length`. */
export type Length = LengthPercentage | LengthKeyword | { readonly number: number } | { readonly flex: number };

export const FULL: Percentage = { percent: 100 };
export const HALF: Percentage = { percent: 50 };
export const NO_PERCENT: Percentage = { percent: 0 };

export function isLengthPercentage(length: Length): length is LengthPercentage {
  return typeof length === "number" || (typeof length === "object" && ("percent" in length || "operation" in length));
}

function termsOf(length: LengthPercentage): readonly LengthPercentage[] {
  return typeof length === "object" && "operation" in length && length.operation === "sum" ? length.operands : [length];
}

export function addLengths(a: LengthPercentage, b: LengthPercentage): LengthPercentage {
  if (typeof a === "number" && typeof b === "number") return a + b;
  const operands: LengthPercentage[] = [];
  let pixels = 0;
  let percent: number | undefined;
  for (const term of [...termsOf(a), ...termsOf(b)]) {
    if (typeof term === "number") pixels += term;
    else if ("percent" in term) percent = (percent ?? 0) + term.percent;
    else operands.push(term);
  }
  if (percent !== undefined) operands.push({ percent });
  if (pixels !== 0) operands.push(pixels);
  return operands.length === 1 ? operands[0] : { operation: "sum", operands };
}

export function subtractLengths(a: LengthPercentage, b: LengthPercentage): LengthPercentage {
  return addLengths(a, scaleLength(b, -1));
}

export function scaleLength(length: LengthPercentage, factor: number): LengthPercentage {
  if (typeof length === "number") return length * factor;
  if ("percent" in length) return { percent: length.percent * factor };
  const opposite = length.operation === "min" ? "max" : "min";
  return {
    operation: factor < 0 && length.operation !== "sum" ? opposite : length.operation,
    operands: length.operands.map((operand) => scaleLength(operand, factor)),
  };
}

export function extremeLength(operation: "min" | "max", operands: readonly LengthPercentage[]): LengthPercentage {
  if (operands.length === 1) return operands[0];
  const areFixed = operands.every((operand) => typeof operand === "number");
  return areFixed ? operands.reduce((a, b) => Math[operation](a, b)) : { operation, operands };
}

export function clampToNonNegative(length: LengthPercentage): LengthPercentage {
  if (typeof length === "object" && "percent" in length) return { percent: Math.max(0, length.percent) };
  return extremeLength("max", [0, length]);
}

export function resolveLength(length: LengthPercentage, basis: number): number {
  if (typeof length === "number") return length;
  if ("percent" in length) return (length.percent * basis) / 100;
  const { operation, operands } = length;
  return operands
    .map((operand) => resolveLength(operand, basis))
    .reduce((a, b) => (operation === "sum" ? a + b : Math[operation](a, b)));
}
