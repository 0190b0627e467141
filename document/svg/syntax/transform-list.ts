import {
  about,
  IDENTITY,
  type Matrix,
  product,
  RADIANS_PER_DEGREE,
  rotation,
  scaling,
  translation,
} from "../geometry/affine";
import { Scanner } from "./scanner";

/** https://drafts.csswg.org/css-transforms-1/#svg-syntax. A list with an error in it counts for nothing. */
export function parseTransformList(text: string | null): Matrix {
  if (!text) return IDENTITY;
  const scanner = new Scanner(text);
  let matrix = IDENTITY;
  while (!scanner.isAtEnd) {
    const name = scanner.take(/[a-z]+/iy);
    const step = scanner.take(/\(/y) && matrixOf(name, scanner.numbers());
    if (!step || !scanner.take(/\)\s*,?/y)) return IDENTITY;
    matrix = product(matrix, step);
  }
  return matrix;
}

function matrixOf(name: string | undefined, values: number[]): Matrix | null {
  const [a, b, c, d, e, f] = values;
  switch (`${name} ${values.length}`) {
    case "matrix 6":
      return [a, b, c, d, e, f];
    case "translate 1":
    case "translate 2":
      return translation(a, b ?? 0);
    case "scale 1":
    case "scale 2":
      return scaling(a, b);
    case "rotate 1":
    case "rotate 3":
      return about(b ?? 0, c ?? 0, rotation(a * RADIANS_PER_DEGREE));
    case "skewX 1":
      return [1, 0, Math.tan(a * RADIANS_PER_DEGREE), 1, 0, 0];
    case "skewY 1":
      return [1, Math.tan(a * RADIANS_PER_DEGREE), 0, 1, 0, 0];
    default:
      return null;
  }
}
