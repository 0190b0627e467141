import { transformAt } from "../../layers/animation/animated-target";
import { newMatrix } from "../../layers/geometry/matrix";
import type { Size } from "../../layers/geometry/rect";
import type { Page } from "./page";

/** Answers the call of core-wasm/render-layers/imports.ts, so that a box is hit and measured where it is seen. */
export function sampleAnimatedTransform({ styles, viewport, tree, time }: Page, id: number, box: Size): boolean {
  const target = styles.animations.targetNumbered(id);
  if (!target) return false;
  const { scale } = viewport;
  const matrix = transformAt(newMatrix(), target, { width: box.width / scale, height: box.height / scale }, time);
  // In device pixels, translations are longer and perspectives weaker.
  const cells = Float32Array.from(matrix, (cell, at) => (cell * (at >= 12 ? scale : 1)) / (at % 4 === 3 ? scale : 1));
  tree.sendWords(new Int32Array(cells.buffer));
  return true;
}
