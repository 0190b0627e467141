import { multiplyByList, type TransformFunction, type TransformList } from "../../layers/animation/transform-list";
import { newMatrix } from "../../layers/geometry/matrix";
import type { TransformOperation } from "../css/generated/computed-values";
import { addLengths, type Length, type LengthPercentage, resolveLength } from "../css/values/length";

const RADIANS = Math.PI / 180;

/** Pixels, and a fraction of the box. A `min()` or `max()` of the two is exact only for a box of about 100px. */
function splitLength(length: Length = 0): [pixels: number, fraction: number] {
  const [near, far] = [100, 200].map((basis) => resolveLength(length as LengthPercentage, basis));
  return [2 * near - far, (far - near) / 100];
}

function functionOf({ kind, x, y, z = 0, numbers = [], matrix = [] }: TransformOperation): TransformFunction {
  switch (kind) {
    case "translate": {
      const [[pixelsX, boxX], [pixelsY, boxY]] = [splitLength(x), splitLength(y)];
      return { type: kind, x: pixelsX, y: pixelsY, z, boxX, boxY };
    }
    case "scale":
      return { type: kind, x: numbers[0], y: numbers[1], z: numbers[2] };
    case "rotate":
      return { type: kind, x: numbers[0], y: numbers[1], z: numbers[2], angle: numbers[3] * RADIANS };
    case "skew":
      return { type: kind, x: numbers[0] * RADIANS, y: numbers[1] * RADIANS };
    case "perspective":
      return { type: kind, depth: z || Number.POSITIVE_INFINITY };
    case "matrix":
      return { type: kind, values: matrix };
  }
}

/** From the computed value of `transform`, `translate`, `rotate` or `scale`, to the form in which it is animated. */
export function toTransformList(value: unknown): TransformList {
  const operations = value as TransformOperation | readonly TransformOperation[] | null;
  return [operations ?? []].flat().map(functionOf);
}

function joinLength(pixels: number, fraction: number): LengthPercentage {
  return fraction === 0 ? pixels : addLengths({ percent: fraction * 100 }, pixels);
}

function operationOf(step: TransformFunction): TransformOperation {
  switch (step.type) {
    case "translate":
      return {
        kind: step.type,
        x: joinLength(step.x, step.boxX),
        y: joinLength(step.y, step.boxY),
        z: step.z,
        is3d: step.z !== 0,
      };
    case "scale":
      return { kind: step.type, numbers: [step.x, step.y, step.z], is3d: step.z !== 1 };
    case "rotate":
      return {
        kind: step.type,
        numbers: [step.x, step.y, step.z, step.angle / RADIANS],
        is3d: step.x !== 0 || step.y !== 0,
      };
    case "skew":
      return { kind: step.type, numbers: [step.x / RADIANS, step.y / RADIANS] };
    case "perspective":
      return { kind: step.type, z: Number.isFinite(step.depth) ? step.depth : 0, is3d: true };
    default:
      // Style knows no box, so percentages are lost where lists mix as matrices. The compositor keeps them.
      return { kind: "matrix", matrix: [...multiplyByList(newMatrix(), [step], { width: 0, height: 0 })] };
  }
}

export function toTransformOperations(list: TransformList): TransformOperation[] {
  return list.map(operationOf);
}
