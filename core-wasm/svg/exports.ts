import { nodeById } from "../render-tree/nodes";

/** An inline drawing, or a stencil, has changed. */
export function repaintSvg(id: i32): void {
  const renderer = nodeById(id).renderer;
  if (!renderer) return;
  renderer.needsPaint = true;
  renderer.markSubtreeNeedsPaint();
}
