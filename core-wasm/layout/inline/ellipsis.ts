import { fromPixels, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { Overflow, TextOverflow } from "../../style/style";
import { fontMetrics } from "../../text/font-metrics";
import { ShapedText } from "../../text/shaped-text";
import { TextSlice } from "../../text/text-slice";
import { InlineFragment } from "./inline-fragment";

/** An anonymous block goes by the block that it was made in. */
export function truncatesOverflow(block: RenderBlock): bool {
  const parent = block.parent;
  const owner = block.isAnonymous && parent && parent.isBlockContainer ? changetype<RenderBox>(parent) : block;
  return owner.style.textOverflow === TextOverflow.Ellipsis && owner.overflowX !== Overflow.Visible;
}

/**
 * https://drafts.csswg.org/css-overflow-3/#ellipsing-details, for the block's last line so far, whose fragments start
 * at `first`. `edge` is where the line's room ends; `baseline` is from the block's top.
 */
export function addEllipsis(
  block: RenderBlock,
  first: i32,
  edge: LayoutUnit,
  baseline: LayoutUnit,
  isRightToLeft: bool,
): void {
  const fragments = block.inlineContent!.fragments;
  const ellipsis = TextSlice.whole(ShapedText.shapeInStyle("\u2026", block.style));
  const line = fragments.splice(first);
  const step = isRightToLeft ? -1 : 1;

  // Walking from the line's start, `room` is what is left of the line after the near side of a fragment.
  let last: InlineFragment | null = null;
  let text: InlineFragment | null = null;
  const isHidden = new StaticArray<bool>(line.length);
  for (let i = isRightToLeft ? line.length - 1 : 0, isCut = false; i >= 0 && i < line.length; i += step) {
    const fragment = line[i];
    if (fragment.renderer.kind === RenderKind.Inline) continue;
    if (fragment.slice && (!text || !isCut)) text = fragment;
    const room = (isRightToLeft ? fragment.x + fragment.width - edge : edge - fragment.x) - ellipsis.width;
    const fits = fragment.width <= room;
    isHidden[i] = isCut || (!fits && !shorten(fragment, room, isRightToLeft, last === null));
    if (!isHidden[i]) last = fragment;
    if (!fits) isCut = true;
  }
  for (let i = 0; i < line.length; i++) {
    if (!isHidden[i]) fragments.push(line[i]);
  }
  if (!last || !text) return;

  const font = fontMetrics(block.style);
  const fragment = new InlineFragment(text.renderer);
  fragment.slice = ellipsis;
  fragment.width = ellipsis.width;
  fragment.height = fromPixels(font.ascent + font.descent);
  fragment.baseline = fromPixels(font.ascent);
  fragment.x = isRightToLeft ? last.x - fragment.width : last.x + last.width;
  fragment.y = baseline - fragment.baseline;
  fragments.push(fragment);
}

/** Drops clusters from the side where the line ends. The first thing on a line always stays. False if nothing is left. */
function shorten(fragment: InlineFragment, room: LayoutUnit, cutsLeft: bool, isFirst: bool): bool {
  const slice = fragment.slice;
  if (!slice) return isFirst;
  const shaped = slice.shaped;
  slice.expansion = 0;
  while (slice.width > room) {
    if (shaped.clusterAfter(slice.start, slice.end) >= slice.end) {
      if (!isFirst) return false;
      break;
    }
    if (cutsLeft === slice.isRightToLeft) slice.end = shaped.clusterBefore(slice.end, slice.start);
    else slice.start = shaped.clusterAfter(slice.start, slice.end);
  }
  if (cutsLeft) fragment.x += fragment.width - slice.width;
  fragment.width = slice.width;
  return true;
}
