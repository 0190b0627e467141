import { RenderBlock } from "../render-tree/render-block";
import { RenderObject } from "../render-tree/render-object";
import { renderView } from "../render-tree/render-view";
import { forgetFontMetrics } from "./font-metrics";

/** Fonts have changed: every paragraph is shaped again in the next layout. */
export function invalidateText(): void {
  forgetFontMetrics();
  invalidateLinesBelow(renderView());
}

function invalidateLinesBelow(object: RenderObject): void {
  object.needsPaint = true;
  if (object.isBlockContainer) {
    const block = changetype<RenderBlock>(object);
    const content = block.inlineContent;
    if (content) {
      content.shaped = null;
      block.markContentChanged();
    }
  }
  for (let i = 0; i < object.children.length; i++) invalidateLinesBelow(object.children[i]);
}
