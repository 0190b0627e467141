import { mat4, quat, vec3 } from "gl-matrix";
import { newMatrix } from "../geometry/matrix";
import type { Size } from "../geometry/rect";
import { interpolateNumber } from "./keyframes";
import { interpolateMatrices } from "./matrix-interpolation";

/** A transform function as its 3D primitive. Lengths are in CSS pixels, and angles in radians. */
export type TransformFunction =
  /** `boxX` and `boxY` are percentages, as fractions of the reference box, that add to `x` and `y`. */
  | { type: "translate"; x: number; y: number; z: number; boxX: number; boxY: number }
  | { type: "scale"; x: number; y: number; z: number }
  | { type: "rotate"; x: number; y: number; z: number; angle: number }
  | { type: "skew"; x: number; y: number }
  /** Infinity for `none`. */
  | { type: "perspective"; depth: number }
  /** Column by column. */
  | { type: "matrix"; values: readonly number[] }
  /** Two lists that interpolate as matrices, which must wait for the reference box. */
  | { type: "mix"; from: TransformList; to: TransformList; progress: number };

/** Empty for `none`. The `translate`, `rotate` and `scale` properties are lists of one. */
export type TransformList = readonly TransformFunction[];

type Rotation = Extract<TransformFunction, { type: "rotate" }>;

/** Multiplies `matrix` on the right, in place. `box` is the reference box in CSS pixels. */
export function multiplyByList(matrix: mat4, list: TransformList, box: Size): mat4 {
  for (const step of list) multiplyByFunction(matrix, step, box);
  return matrix;
}

function multiplyByFunction(matrix: mat4, step: TransformFunction, box: Size): unknown {
  switch (step.type) {
    case "translate":
      return mat4.translate(matrix, matrix, [step.x + step.boxX * box.width, step.y + step.boxY * box.height, step.z]);
    case "scale":
      return mat4.scale(matrix, matrix, [step.x, step.y, step.z]);
    case "rotate":
      if (step.x === 0 && step.y === 0) return mat4.rotateZ(matrix, matrix, step.angle * Math.sign(step.z));
      return mat4.rotate(matrix, matrix, step.angle, [step.x, step.y, step.z]);
    default:
      return mat4.multiply(matrix, matrix, matrixOf(step, box));
  }
}

function matrixOf(step: TransformFunction, box: Size): mat4 {
  const matrix = newMatrix();
  if (step.type === "skew") [matrix[4], matrix[1]] = [Math.tan(step.x), Math.tan(step.y)];
  else if (step.type === "perspective") matrix[11] = -1 / Math.max(step.depth, 1);
  else if (step.type === "matrix") mat4.copy(matrix, step.values);
  else if (step.type === "mix") {
    const to = multiplyByList(newMatrix(), step.to, box);
    return interpolateMatrices(multiplyByList(matrix, step.from, box), to, step.progress);
  }
  return matrix;
}

/** https://drafts.csswg.org/css-transforms-1/#interpolation-of-transforms */
export function interpolateLists(from: TransformList, to: TransformList, progress: number): TransformList {
  const result: TransformFunction[] = [];
  for (let index = 0; index < Math.max(from.length, to.length); index++) {
    const a = from[index] ?? identityLike(to[index]);
    const b = to[index] ?? identityLike(from[index]);
    if (a.type !== b.type) return [...result, { type: "mix", from: from.slice(index), to: to.slice(index), progress }];
    result.push(interpolateFunctions(a, b, progress));
  }
  return result;
}

function identityLike(step: TransformFunction): TransformFunction {
  switch (step.type) {
    case "translate":
      return { type: "translate", x: 0, y: 0, z: 0, boxX: 0, boxY: 0 };
    case "scale":
      return { type: "scale", x: 1, y: 1, z: 1 };
    case "rotate":
      return { type: "rotate", x: step.x, y: step.y, z: step.z, angle: 0 };
    case "skew":
      return { type: "skew", x: 0, y: 0 };
    case "perspective":
      return { type: "perspective", depth: Infinity };
    default:
      return { type: "matrix", values: [...newMatrix()] };
  }
}

/** https://drafts.csswg.org/css-transforms-2/#interpolation-of-transform-functions */
function interpolateFunctions(a: TransformFunction, b: TransformFunction, progress: number): TransformFunction {
  const mix = (from: number, to: number): number => interpolateNumber(from, to, progress);
  if (a.type === "translate" && b.type === "translate") {
    const [boxX, boxY] = [mix(a.boxX, b.boxX), mix(a.boxY, b.boxY)];
    return { type: "translate", x: mix(a.x, b.x), y: mix(a.y, b.y), z: mix(a.z, b.z), boxX, boxY };
  }
  if (a.type === "scale" && b.type === "scale") {
    return { type: "scale", x: mix(a.x, b.x), y: mix(a.y, b.y), z: mix(a.z, b.z) };
  }
  if (a.type === "skew" && b.type === "skew") return { type: "skew", x: mix(a.x, b.x), y: mix(a.y, b.y) };
  if (a.type === "rotate" && b.type === "rotate") return interpolateRotations(a, b, progress);
  if (a.type === "perspective" && b.type === "perspective") {
    return { type: "perspective", depth: 1 / Math.max(mix(1 / Math.max(a.depth, 1), 1 / Math.max(b.depth, 1)), 0) };
  }
  return { type: "mix", from: [a], to: [b], progress };
}

/** By angle about a common axis, so that whole turns count; else along the shortest arc. */
function interpolateRotations(a: Rotation, b: Rotation, progress: number): Rotation {
  if (a.angle === 0 || b.angle === 0 || vec3.equals(axisOf(a), axisOf(b))) {
    const { x, y, z } = a.angle === 0 ? b : a;
    return { type: "rotate", x, y, z, angle: interpolateNumber(a.angle, b.angle, progress) };
  }
  const [from, to] = [a, b].map((rotation) => quat.setAxisAngle([0, 0, 0, 1], axisOf(rotation), rotation.angle));
  const axis = [0, 0, 1];
  const angle = quat.getAxisAngle(axis, quat.slerp(from, from, to, progress));
  return { type: "rotate", x: axis[0], y: axis[1], z: axis[2], angle };
}

function axisOf({ x, y, z }: Rotation): vec3 {
  return vec3.normalize([0, 0, 0], [x, y, z]);
}
