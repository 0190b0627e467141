import { selection } from "../../editing/selection";
import { RenderBlock } from "../../render-tree/render-block";
import { GraphicsContext } from "../graphics-context";

/** It lies under the text, and is translucent so that text of any colour stays legible. */
const HIGHLIGHT: u32 = 0x66f08030;

export function paintSelection(context: GraphicsContext, editor: RenderBlock): void {
  const rects = selection.rectsIn(editor);
  context.setColor(selection.isCaret ? editor.style.caretColor : HIGHLIGHT);
  for (let i = 0; i < rects.length; i++) context.fillRect(rects[i]);
}
