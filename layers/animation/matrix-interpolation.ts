import { mat4, quat, vec3, vec4 } from "gl-matrix";
import { newMatrix } from "../geometry/matrix";
import { interpolateNumber } from "./keyframes";

interface Decomposition {
  readonly perspective: number[];
  readonly translation: number[];
  readonly rotation: number[];
  /** xy, xz and yz. */
  readonly skew: number[];
  readonly scale: number[];
}

/** https://drafts.csswg.org/css-transforms-2/#interpolation-of-3d-matrices. Discrete where either is singular. */
export function interpolateMatrices(from: mat4, to: mat4, progress: number): mat4 {
  const flat = is2d(from) && is2d(to);
  const [a, b] = [decompose(from, flat), decompose(to, flat)];
  if (!a || !b) return progress < 0.5 ? from : to;
  const mix = (part: keyof Decomposition): number[] =>
    a[part].map((value, index) => interpolateNumber(value, b[part][index], progress));
  const rotation = [0, 0, 0, 1];
  quat.slerp(rotation, a.rotation, b.rotation, progress);
  return recompose({
    perspective: mix("perspective"),
    translation: mix("translation"),
    rotation,
    skew: mix("skew"),
    scale: mix("scale"),
  });
}

function is2d(matrix: mat4): boolean {
  return [2, 3, 6, 7, 8, 9, 11, 14].every((index) => matrix[index] === 0) && matrix[10] === 1 && matrix[15] === 1;
}

/** https://drafts.csswg.org/css-transforms-2/#decomposing-a-3d-matrix */
function decompose(source: mat4, flat: boolean): Decomposition | null {
  if (source[15] === 0) return null;
  const matrix = mat4.multiplyScalar(newMatrix(), source, 1 / source[15]);
  const perspective = [matrix[3], matrix[7], matrix[11], 1];
  matrix[3] = matrix[7] = matrix[11] = 0;
  const inverse = mat4.invert(newMatrix(), matrix);
  if (!inverse) return null;
  vec4.transformMat4(perspective, perspective, mat4.transpose(inverse, inverse));

  const axes = [0, 4, 8].map((start) => [matrix[start], matrix[start + 1], matrix[start + 2]]);
  const { scale, skew } = orthonormalize(axes);
  for (const axis of mirroredAxes(matrix, flat)) {
    scale[axis] *= -1;
    vec3.negate(axes[axis], axes[axis]);
    if (flat) skew[0] *= -1;
  }
  const rotation = [0, 0, 0, 1];
  quat.fromMat3(rotation, axes.flat());
  return { perspective, translation: [matrix[12], matrix[13], matrix[14]], rotation, skew, scale };
}

/** Gram–Schmidt, in place. What it takes out is the scale and the skew. */
function orthonormalize(axes: number[][]): { scale: number[]; skew: number[] } {
  const scale: number[] = [];
  const skew: number[] = [];
  axes.forEach((axis, index) => {
    const shears = axes.slice(0, index).map((earlier) => {
      const shear = vec3.dot(earlier, axis);
      vec3.scaleAndAdd(axis, axis, earlier, -shear);
      return shear;
    });
    scale.push(vec3.length(axis));
    skew.push(...shears.map((shear) => shear / scale[index]));
    vec3.normalize(axis, axis);
  });
  return { scale, skew };
}

/** A mirrored 2D matrix flips one axis, so that it stays in its plane on the way. */
function mirroredAxes(matrix: mat4, flat: boolean): number[] {
  if (mat4.determinant(matrix) > 0) return [];
  return flat ? [matrix[0] < matrix[5] ? 0 : 1] : [0, 1, 2];
}

/** https://drafts.csswg.org/css-transforms-2/#recomposing-to-a-3d-matrix */
function recompose({ perspective, translation, rotation, skew, scale }: Decomposition): mat4 {
  const matrix = newMatrix();
  [matrix[3], matrix[7], matrix[11], matrix[15]] = perspective;
  const shear = newMatrix();
  [shear[4], shear[8], shear[9]] = skew;
  mat4.multiply(matrix, matrix, mat4.fromRotationTranslation(newMatrix(), rotation, translation));
  return mat4.scale(matrix, mat4.multiply(matrix, matrix, shear), scale);
}
