import { Matrix } from "../../geometry/matrix";
import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { CommitRect } from "../generated/commit-writer";

export function commitRectOf(rect: Rect): CommitRect {
  return { x: rect.left, y: rect.top, width: rect.width, height: rect.height };
}

export function commitRadiiOf(shape: RoundedRect): StaticArray<f32> | null {
  return shape.isRounded ? shape.radii : null;
}

export function commitMatrixOf(matrix: Matrix): StaticArray<f32> {
  const cells = new StaticArray<f32>(16);
  for (let i = 0; i < 16; i++) cells[i] = <f32>matrix.at(i);
  return cells;
}
