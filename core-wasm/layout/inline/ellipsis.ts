import { fromPixels, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { Overflow, TextOverflow } from "../../style/style";
import { fontMetrics } from "../../text/font-metrics";
import { ShapedText } from "../../text/shaped-text";
import { TextSlice } from "../../text/text-slice";
import { InlineFragment } from "./inline-fragment";

/** An anonymous block goes by the block that it was made in. */
export function truncatesOverflow(block: RenderBlock): bool {
  const parent = block.parent;
  const isWrapper = parent !== null && parent.isBlockContainer && block.isAnonymous;
  const owner = changetype<RenderBox>(isWrapper ? parent : block);
  return owner.style.textOverflow === TextOverflow.Ellipsis && owner.overflowX !== Overflow.Visible;
}

/** A line whose fragments are in its block, as far as cutting it short needs to know it. */
export class PlacedLine {
  private hasEllipsis: bool = false;

  constructor(
    private readonly block: RenderBlock,
    private readonly firstFragment: i32,
    private readonly fragmentsEnd: i32,
    /** Where the line's room ends, and its baseline, in the block. */
    private readonly edge: LayoutUnit,
    private readonly baseline: LayoutUnit,
    private readonly isRightToLeft: bool,
  ) {}

  /** https://drafts.csswg.org/css-overflow-3/#ellipsing-details */
  addEllipsis(): void {
    if (this.hasEllipsis) return;
    this.hasEllipsis = true;
    const fragments = this.block.inlineContent!.fragments;
    const later = fragments.splice(this.fragmentsEnd);
    const line = fragments.splice(this.firstFragment);
    const ellipsis = TextSlice.whole(ShapedText.shapeInStyle("\u2026", this.block.style));
    const lastIndex = this.cut(line, ellipsis.width);

    let text: RenderObject | null = null;
    for (let i = 0; i < line.length; i++) {
      const isShown = this.isRightToLeft ? i >= lastIndex : i <= lastIndex;
      if (isShown || line[i].renderer.kind === RenderKind.Inline) fragments.push(line[i]);
      // The ellipsis belongs to the block, so it is painted like the block's own text if there is any.
      if (line[i].slice && (!text || line[i].renderer.parent === this.block)) text = line[i].renderer;
    }
    // A blank line has none of its own.
    for (let i = fragments.length - 1; text === null && i >= 0; i--) {
      if (fragments[i].renderer.kind === RenderKind.Text) text = fragments[i].renderer;
    }
    if (text !== null && lastIndex >= 0) fragments.push(this.ellipsisBeside(line[lastIndex], ellipsis, text));
    for (let i = 0; i < later.length; i++) fragments.push(later[i]);
  }

  /** Goes from the line's start as far as leaves `reserved` free, and returns the last fragment that stays. */
  private cut(line: InlineFragment[], reserved: LayoutUnit): i32 {
    const isRightToLeft = this.isRightToLeft;
    let last = -1;
    for (let i = isRightToLeft ? line.length - 1 : 0; i >= 0 && i < line.length; i += isRightToLeft ? -1 : 1) {
      const fragment = line[i];
      if (fragment.renderer.kind === RenderKind.Inline) continue;
      const room = (isRightToLeft ? fragment.x + fragment.width - this.edge : this.edge - fragment.x) - reserved;
      if (fragment.width > room) return shorten(fragment, room, isRightToLeft, last < 0) ? i : last;
      last = i;
    }
    return last;
  }

  private ellipsisBeside(last: InlineFragment, ellipsis: TextSlice, text: RenderObject): InlineFragment {
    const font = fontMetrics(this.block.style);
    const fragment = new InlineFragment(text);
    fragment.slice = ellipsis;
    fragment.width = ellipsis.width;
    fragment.height = fromPixels(font.ascent + font.descent);
    fragment.baseline = fromPixels(font.ascent);
    fragment.x = this.isRightToLeft ? last.x - fragment.width : last.x + last.width;
    fragment.y = this.baseline - fragment.baseline;
    return fragment;
  }
}

/** Drops clusters from one side. False if none is left, though the first thing on a line always stays. */
function shorten(fragment: InlineFragment, room: LayoutUnit, cutsLeft: bool, isFirst: bool): bool {
  const slice = fragment.slice;
  if (!slice) return isFirst;
  const shaped = slice.shaped;
  slice.expansion = 0;
  while (slice.width > room && shaped.clusterAfter(slice.start, slice.end) < slice.end) {
    if (cutsLeft === slice.isRightToLeft) slice.end = shaped.clusterBefore(slice.end, slice.start);
    else slice.start = shaped.clusterAfter(slice.start, slice.end);
  }
  if (cutsLeft) fragment.x += fragment.width - slice.width;
  fragment.width = slice.width;
  return isFirst || fragment.width <= room;
}
