// For text fields. An editor is the block that holds a field's text. Lengths are in device pixels.

import { fromPixels, toPixels } from "../geometry/layout-unit";
import { inbox } from "../memory/inbox";
import { nodeById, rendererOfNode } from "../render-tree/nodes";
import { RenderBlock } from "../render-tree/render-block";
import { selection } from "./selection";
import { TextPositions } from "./text-positions";

/** An editor of 0 shows none. Equal offsets show a caret. */
export function showSelection(editorId: i32, start: i32, end: i32): void {
  selection.moveTo(editorId ? nodeById(editorId) : null, start, end);
}

/** After layout. The address of three floats, the caret's x, top and bottom in the editor's unscrolled box; or 0. */
export function caretAtOffset(editorId: i32, offset: i32): usize {
  const positions = positionsIn(editorId);
  if (!positions) return 0;
  const caret = positions.caretAt(offset);
  const address = inbox.reserve(12);
  store<f32>(address, toPixels(caret.x));
  store<f32>(address, toPixels(caret.y), 4);
  store<f32>(address, toPixels(caret.bottom), 8);
  return address;
}

/** The reverse. */
export function offsetAtPoint(editorId: i32, x: f32, y: f32): i32 {
  const positions = positionsIn(editorId);
  return positions ? positions.offsetAt(fromPixels(x), fromPixels(y)) : 0;
}

function positionsIn(editorId: i32): TextPositions | null {
  const renderer = rendererOfNode(editorId);
  return renderer !== null && renderer.isBlockContainer ? new TextPositions(changetype<RenderBlock>(renderer)) : null;
}
