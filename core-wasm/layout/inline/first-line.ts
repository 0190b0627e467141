import { Placement, RenderKind, RenderObject } from "../../render-tree/render-object";
import { Style } from "../../style/style";

/** https://drafts.csswg.org/css-pseudo-4/#first-formatted-line: an anonymous block has it only if it comes first. */
export function holdsFirstLine(block: RenderObject): bool {
  const parent = block.parent;
  if (!parent || !block.isAnonymous || !parent.isBlockContainer) return true;
  for (let i = 0; parent.children[i] !== block; i++) {
    if (parent.children[i].placement === Placement.Block) return false;
  }
  return true;
}

/** What a block, an inline box or a text has on a `::first-line`, or null where no rule reaches it. */
export function firstLineStyleOf(renderer: RenderObject): Style | null {
  const node = renderer.node;
  if (!node) return renderer.parent !== null && holdsFirstLine(renderer) ? firstLineStyleOf(renderer.parent!) : null;
  return renderer.kind === RenderKind.Text ? node.parent!.firstLineStyle : node.firstLineStyle;
}

export function styleOnLine(renderer: RenderObject, isFirstLine: bool): Style {
  const style = isFirstLine ? firstLineStyleOf(renderer) : null;
  return style ? style : renderer.style;
}
