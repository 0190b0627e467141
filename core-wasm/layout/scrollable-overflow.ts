import { LayoutRect } from "../geometry/layout-rect";
import { fromPixels, LayoutUnit } from "../geometry/layout-unit";
import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { findTransformOf } from "../render-layers/style-transform";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { Placement, RenderKind } from "../render-tree/render-object";
import { Overflow } from "../style/style";
import { isColumnFlex, reversesItems, reversesLines } from "./flex/flex-style";

/** https://drafts.csswg.org/css-overflow-3/#scrollable: starts with the padding box and the lines. */
export function startScrollableOverflow(box: RenderBox): void {
  const overflow = box.scrollableOverflow.set(0, 0, box.width, box.height).shrinkBy(box.border);
  if (!box.isBlockContainer) return;

  const block = changetype<RenderBlock>(box);
  if (block.isScrollContainer)
    overflow.include(overflow.x, overflow.y, 0, block.contentExtent - block.border.bottom - overflow.y);
  const content = block.inlineContent;
  if (!content) return;
  for (let i = 0; i < content.fragments.length; i++) {
    const fragment = content.fragments[i];
    if (fragment.renderer.isBox || (fragment.width <= 0 && !fragment.slice)) continue;
    overflow.include(fragment.x, fragment.y, fragment.width, fragment.height);
    if (block.isScrollContainer) includeEndPadding(block, fragment.x, fragment.x + fragment.width, overflow.y);
  }
}

/** Adds a box that is finished, whose border box is at `x` and `y` in its containing block. */
export function addOverflowOfBox(container: RenderBox, box: RenderBox, x: LayoutUnit, y: LayoutUnit): void {
  const reach = visibleReachOf(box);
  if (box.style.hasTransform) transformReach(box);
  if (!reach.isEmpty) container.scrollableOverflow.include(x + reach.x, y + reach.y, reach.width, reach.height);
  if (container.isScrollContainer && box.placement === Placement.Block) {
    const bottom = container.isBlockContainer ? y : y + box.height + box.margin.bottom;
    includeEndPadding(container, x - box.margin.left, x + box.width + box.margin.right, bottom);
  }
}

const reach = new LayoutRect();

function visibleReachOf(box: RenderBox): LayoutRect {
  reach.set(0, 0, box.width, box.height);
  if (box.containsLayout || box.containsPaint) return reach;
  const inside = box.scrollableOverflow;
  if (box.overflowX === Overflow.Visible) reach.include(inside.x, 0, inside.width, 0);
  if (box.overflowY === Overflow.Visible) reach.include(0, inside.y, 0, inside.height);
  return reach;
}

const transform = new Matrix();

function transformReach(box: RenderBox): void {
  findTransformOf(box, transform.reset());
  const mapped = transform.mapRect(Rect.exact(reach));
  reach.set(fromPixels(mapped.left), fromPixels(mapped.top), fromPixels(mapped.width), fromPixels(mapped.height));
}

/** https://drafts.csswg.org/css-overflow-3/#unreachable-scrollable-overflow-region */
export function dropUnreachableOverflow(box: RenderBox): void {
  if (!box.isScrollContainer && box.kind !== RenderKind.View) return;
  const style = box.style;
  const isFlex = box.kind === RenderKind.Flex;
  const isColumn = isFlex && isColumnFlex(style);
  const isMainReversed = isFlex && reversesItems(style);
  const isCrossReversed = isFlex && reversesLines(style);
  const growsLeft = box.isRightToLeft !== (isColumn ? isCrossReversed : isMainReversed);
  const growsUp = isColumn ? isMainReversed : isCrossReversed;

  const port = box.paddingBox();
  const overflow = box.scrollableOverflow;
  const left = growsLeft ? overflow.x : port.x;
  const top = growsUp ? overflow.y : port.y;
  overflow.set(
    left,
    top,
    (growsLeft ? port.right : overflow.right) - left,
    (growsUp ? port.bottom : overflow.bottom) - top,
  );
}

/** A scroller can be scrolled until its padding shows past the end of what is in its flow. */
function includeEndPadding(scroller: RenderBox, left: LayoutUnit, right: LayoutUnit, bottom: LayoutUnit): void {
  const x = scroller.isRightToLeft ? left - scroller.padding.left : right + scroller.padding.right;
  scroller.scrollableOverflow.include(x, bottom + scroller.padding.bottom, 0, 0);
}
