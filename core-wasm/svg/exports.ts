import { nodeById } from "../render-tree/nodes";

/** Some parts of an inline drawing have changed. */
export function repaintSvg(id: i32): void {
  const renderer = nodeById(id).renderer;
  if (renderer) renderer.markSubtreeNeedsPaint();
}

export function repaintStencil(id: i32): void {
  const renderer = nodeById(id).renderer;
  if (!renderer) return;
  renderer.needsPaint = true;
  renderer.markSubtreeNeedsPaint();
}
