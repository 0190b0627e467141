import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { holdsFirstLine } from "./first-line";

/** What comes before a line in its block. */
export enum LineStart {
  Block,
  ForcedBreak,
  SoftWrap,
}

/** https://drafts.csswg.org/css-text-3/#text-indent-property */
export function indentOf(block: RenderBlock, start: LineStart, basis: LayoutUnit): LayoutUnit {
  const indent = block.style.textIndent;
  if (indent.length.isZero) return 0;
  const isFirst = start === LineStart.Block && holdsFirstLine(block);
  const isAffected = isFirst || (indent.isForEachLine && start !== LineStart.SoftWrap);
  return isAffected !== indent.isHanging ? indent.length.resolve(basis) : 0;
}
