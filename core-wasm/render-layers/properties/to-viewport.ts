import { toPixels } from "../../geometry/layout-unit";
import { Matrix } from "../../geometry/matrix";
import { inbox } from "../../memory/inbox";
import { RenderBox } from "../../render-tree/render-box";
import { sampleAnimatedTransform } from "../imports";
import { transformBoxOf } from "../style-transform";
import { TransformNode } from "./nodes";

/** From a space to the viewport, through every transform, and the scroll offsets as the page last knew them. */
export function matrixToViewport(space: TransformNode): Matrix {
  const parent = space.parent;
  const matrix = parent ? matrixToViewport(parent) : new Matrix();
  return (space.keepsDepth ? matrix : matrix.flatten()).multiply(
    space.animation ? animatedMatrixOf(space) : space.matrix,
  );
}

/** Styles leave out the animations that the compositor runs. */
function animatedMatrixOf(space: TransformNode): Matrix {
  const layer = space.owner;
  const reference = transformBoxOf(changetype<RenderBox>(layer.renderer));
  if (!sampleAnimatedTransform(space.animation, reference.width, reference.height)) return space.matrix;
  const cells = inbox.reader();
  const sampled = new Matrix();
  for (let i = 0; i < 16; i++) sampled.put(i, cells.float());

  const origin = layer.renderer.style.transformOrigin;
  const x = reference.left + origin.x.resolvePixels(reference.width);
  const y = reference.top + origin.y.resolvePixels(reference.height);
  const matrix = new Matrix().translate(toPixels(layer.originX) + x, toPixels(layer.originY) + y, origin.z);
  return matrix.multiply(sampled).translate(-x, -y, -origin.z);
}
