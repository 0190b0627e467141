import { mat4 } from "gl-matrix";

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** In pixels or in degrees. */
const UNITS: Readonly<Record<string, number>> = {
  ...{ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16 },
  ...{ deg: 1, rad: 1 / RADIANS_PER_DEGREE, grad: 0.9, turn: 360 },
};

export function identity(): number[] {
  return matrixOf2d([1, 0, 0, 1, 0, 0]);
}

export function matrixOf2d([a, b, c, d, e, f]: readonly number[]): number[] {
  return [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1];
}

const tangent = (degrees: number): number => Math.tan(degrees * RADIANS_PER_DEGREE);

/** https://drafts.csswg.org/css-transforms-2/#transform-functions, by their names in lower case. */
const FUNCTIONS: Readonly<Record<string, (...args: number[]) => number[]>> = {
  matrix: (...values) => matrixOf2d(values),
  matrix3d: (...values) => values,
  translate3d: (x, y, z) => identity().toSpliced(12, 3, x, y, z),
  translate: (x, y = 0) => FUNCTIONS.translate3d(x, y, 0),
  translatex: (x) => FUNCTIONS.translate3d(x, 0, 0),
  translatey: (y) => FUNCTIONS.translate3d(0, y, 0),
  translatez: (z) => FUNCTIONS.translate3d(0, 0, z),
  scale3d: (x, y, z) => matrixOf2d([x, 0, 0, y, 0, 0]).with(10, z),
  scale: (x, y = x) => FUNCTIONS.scale3d(x, y, 1),
  scalex: (x) => FUNCTIONS.scale3d(x, 1, 1),
  scaley: (y) => FUNCTIONS.scale3d(1, y, 1),
  scalez: (z) => FUNCTIONS.scale3d(1, 1, z),
  rotate3d: (x, y, z, angle) =>
    (mat4.fromRotation(identity() as never, angle * RADIANS_PER_DEGREE, [x, y, z]) as number[] | null) ?? identity(),
  rotate: (angle) => mat4.fromZRotation(identity() as never, angle * RADIANS_PER_DEGREE) as number[],
  rotatex: (angle) => FUNCTIONS.rotate3d(1, 0, 0, angle),
  rotatey: (angle) => FUNCTIONS.rotate3d(0, 1, 0, angle),
  rotatez: (angle) => FUNCTIONS.rotate(angle),
  skew: (x, y = 0) => matrixOf2d([1, tangent(y), tangent(x), 1, 0, 0]),
  skewx: (x) => FUNCTIONS.skew(x, 0),
  skewy: (y) => FUNCTIONS.skew(0, y),
  perspective: (distance) => identity().with(11, -1 / Math.max(1, distance)),
};

/** Null for a name that is not known, or too few arguments. */
export function transformFunction(name: string, args: readonly number[]): number[] | null {
  const values = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name](...args) : [];
  return values.length === 16 && values.every((value) => value !== undefined) ? values : null;
}

/** https://drafts.fxtf.org/geometry/#parse-a-string-into-an-abstract-matrix */
export function parseTransform(written: string): number[] | null {
  const text = written
    .trim()
    .toLowerCase()
    .replace(/^none$/, "");
  const product = identity();
  let end = 0;
  for (const { 0: whole, 1: name, 2: list, index } of text.matchAll(/\s*(\w+)\(([^()]*)\)/gy)) {
    const args = list
      .split(",")
      .map((item) => Number.parseFloat(item) * UNITS[/[a-z%]*$/.exec(item.trim())?.[0] ?? ""]);
    const factor = args.every(Number.isFinite) ? transformFunction(name, args) : null;
    if (!factor) return null;
    mat4.multiply(product as never, product as never, factor as never);
    end = index + whole.length;
  }
  return end === text.length ? product : null;
}
