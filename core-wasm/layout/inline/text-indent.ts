import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { Placement } from "../../render-tree/render-object";

/** What comes before a line in its block. */
export enum LineStart {
  Block,
  ForcedBreak,
  SoftWrap,
}

/** https://drafts.csswg.org/css-pseudo-4/#first-formatted-line: an anonymous block has it only if it comes first. */
function holdsFirstLine(block: RenderBlock): bool {
  const parent = block.parent;
  if (!parent || !block.isAnonymous || !parent.isBlockContainer) return true;
  for (let i = 0; parent.children[i] !== block; i++) {
    if (parent.children[i].placement === Placement.Block) return false;
  }
  return true;
}

/** https://drafts.csswg.org/css-text-3/#text-indent-property */
export function indentOf(block: RenderBlock, start: LineStart, basis: LayoutUnit): LayoutUnit {
  const indent = block.style.textIndent;
  if (indent.length.isZero) return 0;
  const isFirst = start === LineStart.Block && holdsFirstLine(block);
  const isAffected = isFirst || (indent.isForEachLine && start !== LineStart.SoftWrap);
  return isAffected !== indent.isHanging ? indent.length.resolve(basis) : 0;
}
