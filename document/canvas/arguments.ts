import type { Matrix } from "../svg/geometry/affine";

/** A `DOMMatrix`, or a dictionary like one. */
export type MatrixInit = Partial<Record<"a" | "b" | "c" | "d" | "e" | "f" | `m${1 | 2 | 4}${1 | 2}`, number>>;

/** Most methods do nothing when a number is infinite or NaN, and then a sum of their numbers is too. */
export const isFiniteSum: (sum: number) => boolean = Number.isFinite;

export function indexSizeError(message: string): DOMException {
  return new DOMException(message, "IndexSizeError");
}

export function requireRadius(radius: number): void {
  if (radius < 0) throw indexSizeError(`The radius ${radius} is negative`);
}

/** https://drafts.fxtf.org/geometry/#matrix-validate-and-fixup-2d. Null if it is not finite. */
export function matrixOf(init: MatrixInit = {}): Matrix | null {
  const entry = (short: keyof MatrixInit, long: keyof MatrixInit, otherwise: number): number => {
    const value = init[long] ?? init[short] ?? otherwise;
    if (![value].includes(init[short] ?? value)) throw new TypeError(`The matrix's ${short} and ${long} differ`);
    return value;
  };
  const matrix: Matrix = [
    entry("a", "m11", 1),
    entry("b", "m12", 0),
    entry("c", "m21", 0),
    entry("d", "m22", 1),
    entry("e", "m41", 0),
    entry("f", "m42", 0),
  ];
  return matrix.every(Number.isFinite) ? matrix : null;
}
