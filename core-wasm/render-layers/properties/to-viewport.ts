import { Matrix } from "../../geometry/matrix";
import { TransformNode } from "./nodes";

/** From a space to the viewport, through every transform and scroll offset as the page last knew them. */
export function matrixToViewport(space: TransformNode): Matrix {
  const parent = space.parent;
  const matrix = parent ? matrixToViewport(parent) : new Matrix();
  return (space.keepsDepth ? matrix : matrix.flatten()).multiply(space.matrix);
}
