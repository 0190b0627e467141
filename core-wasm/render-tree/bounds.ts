import { LayoutRect } from "../geometry/layout-rect";
import { InlineFragment } from "../layout/inline/inline-fragment";
import { RenderBlock } from "./render-block";
import { RenderBox } from "./render-box";
import { RenderObject } from "./render-object";

/** The fragments of text or of an inline box, line by line. */
export function fragmentsOf(inline: RenderObject): InlineFragment[] {
  const found: InlineFragment[] = [];
  const content = changetype<RenderBlock>(inline.parentBox).inlineContent;
  if (!content) return found;
  for (let i = 0; i < content.fragments.length; i++) {
    if (content.fragments[i].renderer === inline) found.push(content.fragments[i]);
  }
  return found;
}

/** The border box, or the rectangle around all fragments, relative to the `parentBox` and without relative offsets. */
export function boundsOf(renderer: RenderObject): LayoutRect {
  if (renderer.isBox) {
    const box = changetype<RenderBox>(renderer);
    return new LayoutRect(box.x, box.y, box.width, box.height);
  }
  const fragments = fragmentsOf(renderer);
  const bounds = fragments.length ? new LayoutRect(fragments[0].x, fragments[0].y) : new LayoutRect();
  for (let i = 0; i < fragments.length; i++) {
    bounds.include(fragments[i].x, fragments[i].y, fragments[i].width, fragments[i].height);
  }
  return bounds;
}

/** With nothing transformed or scrolled. */
export function boundsInPage(renderer: RenderObject): LayoutRect {
  const bounds = boundsOf(renderer).moveBy(renderer.relativeX, renderer.relativeY);
  for (let above = renderer.parent; above; above = above!.parent) {
    bounds.moveBy(above.relativeX, above.relativeY);
    if (above.isBox) bounds.moveBy(changetype<RenderBox>(above).x, changetype<RenderBox>(above).y);
  }
  return bounds;
}
