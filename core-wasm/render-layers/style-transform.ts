import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { RenderBox } from "../render-tree/render-box";
import { GeometryBox, Style, TransformKind, TransformOperation } from "../style/style";

const written = new Matrix();

/** https://drafts.csswg.org/css-transforms-1/#reference-box, relative to the border box. */
export function transformBoxOf(box: RenderBox): Rect {
  const kind = box.style.transformBox;
  const isContentBox = kind === GeometryBox.ContentBox || kind === GeometryBox.FillBox;
  return Rect.exact(isContentBox ? box.contentBox() : box.decoratedBox());
}

export function findTransformOf(box: RenderBox, matrix: Matrix): void {
  if (box.style.hasTransform) applyStyleTransform(matrix, box.style, transformBoxOf(box));
}

/** https://drafts.csswg.org/css-transforms-2/#ctm */
export function applyStyleTransform(matrix: Matrix, style: Style, reference: Rect): void {
  const origin = style.transformOrigin;
  const x = reference.left + origin.x.resolvePixels(reference.width);
  const y = reference.top + origin.y.resolvePixels(reference.height);
  matrix.translate(x, y, origin.z);
  applyOperations(matrix, style, reference);
  matrix.translate(-x, -y, -origin.z);
}

export function applyOperations(matrix: Matrix, style: Style, reference: Rect): void {
  applyOperation(matrix, style.translate, reference);
  applyOperation(matrix, style.rotate, reference);
  applyOperation(matrix, style.scale, reference);
  for (let i = 0; i < style.transform.length; i++) applyOperation(matrix, style.transform[i], reference);
}

/** https://drafts.csswg.org/css-transforms-2/#perspective-matrix-computation */
export function applyPerspective(matrix: Matrix, style: Style, reference: Rect): void {
  const x = reference.left + style.perspectiveOrigin.x.resolvePixels(reference.width);
  const y = reference.top + style.perspectiveOrigin.y.resolvePixels(reference.height);
  matrix.translate(x, y).perspective(style.perspective).translate(-x, -y);
}

/** Authors write `translateZ(0)` to ask for a layer, so the function counts and not its value. */
export function has3dFunction(style: Style): bool {
  for (let i = 0; i < style.transform.length; i++) if (style.transform[i].is3d) return true;
  return false;
}

function applyOperation(matrix: Matrix, operation: TransformOperation | null, reference: Rect): void {
  if (!operation) return;
  const numbers = operation.numbers;
  switch (operation.kind) {
    case TransformKind.Translate: {
      const x = operation.x.resolvePixels(reference.width);
      matrix.translate(x, operation.y.resolvePixels(reference.height), operation.z);
      break;
    }
    case TransformKind.Scale:
      matrix.scale(numbers[0], numbers[1], numbers[2]);
      break;
    case TransformKind.Rotate:
      matrix.rotate(numbers[0], numbers[1], numbers[2], numbers[3]);
      break;
    case TransformKind.Skew:
      matrix.skew(numbers[0], numbers[1]);
      break;
    case TransformKind.Matrix:
      for (let i = 0; i < 16; i++) written.put(i, operation.matrix[i]);
      matrix.multiply(written);
      break;
    case TransformKind.Perspective:
      if (operation.z > 0) matrix.perspective(operation.z);
      break;
  }
}
