import { LayoutUnit } from "../../geometry/layout-unit";
import { isInlineLevel } from "../../render-tree/create-renderer";
import { RenderBox } from "../../render-tree/render-box";
import { spaceOnLeft } from "../inline/text-alignment";
import { StaticEdge, StaticPosition } from "../positioned/static-position";
import { BlockFlow } from "./block-flow";

/** Of an absolute box that would have been a block at `y`. */
export function blockStaticPosition(flow: BlockFlow, y: LayoutUnit): StaticPosition {
  const block = flow.block;
  return startingAt(flow, block.contentLeft + (block.isRightToLeft ? block.contentWidth : 0), y);
}

/** A box that would have been inline stands where an empty line would: beside the floats, and aligned as text is. */
export function staticPositionBetweenBlocks(flow: BlockFlow, box: RenderBox): StaticPosition {
  const y = flow.nextOffset;
  if (!isInlineLevel(box.style.originalDisplay)) return blockStaticPosition(flow, y);
  const band = flow.bandAt(y, 0);
  return startingAt(flow, band.left + spaceOnLeft(flow.block.style.textAlign, flow.block.isRightToLeft, band.width), y);
}

function startingAt(flow: BlockFlow, x: LayoutUnit, y: LayoutUnit): StaticPosition {
  return new StaticPosition(x, y, flow.block.isRightToLeft ? StaticEdge.After : StaticEdge.Before);
}
