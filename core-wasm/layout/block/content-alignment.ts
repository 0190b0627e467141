import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { NodeKind } from "../../render-tree/node-kind";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { Placement, RenderKind, RenderObject } from "../../render-tree/render-object";
import { Align } from "../../style/style";

/** https://drafts.csswg.org/css-align-3/#distribution-block. A table aligns its cells' content itself. */
export function alignContent(block: RenderBlock, free: LayoutUnit): void {
  if (block.kind === RenderKind.TableCell) return;
  const alignment = block.style.alignContent;
  const keyword =
    alignment.keyword === Align.Normal && block.hasNodeKind(NodeKind.Button) ? Align.Center : alignment.keyword;
  shiftContent(block, alignedShift(keyword, alignment.isUnsafe ? free : max(0, free)));
}

export function alignedShift(keyword: Align, free: LayoutUnit): LayoutUnit {
  if (keyword === Align.Center || keyword === Align.SpaceAround || keyword === Align.SpaceEvenly) return free / 2;
  return keyword === Align.End || keyword === Align.FlexEnd ? free : 0;
}

/** Puts the content `shift` below where layout had it. */
export function shiftContent(block: RenderBlock, shift: LayoutUnit): void {
  const distance = shift - block.contentShift;
  if (!distance) return;
  block.contentShift = shift;
  block.needsFinishing = true;
  block.needsPaint = true;
  if (block.firstBaseline !== INDEFINITE) block.firstBaseline += distance;
  if (block.lastBaseline !== INDEFINITE) block.lastBaseline += distance;
  const lines = block.inlineContent;
  if (lines) lines.moveDown(distance);
  moveChildBoxes(block, distance);
}

function moveChildBoxes(parent: RenderObject, distance: LayoutUnit): void {
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    if (!child.isBox) moveChildBoxes(child, distance);
    else if (child.placement !== Placement.Legend) changetype<RenderBox>(child).moveBy(0, distance);
  }
}
