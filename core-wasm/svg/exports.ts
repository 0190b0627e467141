import { nodeById } from "../render-tree/nodes";

/** What an inline drawing shows has changed. */
export function repaintSvg(id: i32): void {
  const renderer = nodeById(id).renderer;
  if (!renderer) return;
  renderer.needsPaint = true;
  renderer.markSubtreeNeedsPaint();
}
