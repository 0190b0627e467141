import { LayoutUnit } from "../geometry/layout-unit";
import { containsAbsoluteBoxes, containsFixedBoxes } from "../render-tree/containing-block";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind, RenderObject } from "../render-tree/render-object";
import { renderView } from "../render-tree/render-view";
import { Position } from "../style/style";
import { layoutAbsoluteBox } from "./positioned/absolute-layout";
import { containingRectOf } from "./positioned/containing-rect";
import { resolveRelativeOffset } from "./positioned/relative-offset";
import { addOverflowOfBox, dropUnreachableOverflow, startScrollableOverflow } from "./scrollable-overflow";

/** An object that contains absolute or fixed boxes, and where its geometry starts, in the view. */
class Container {
  constructor(
    readonly object: RenderObject,
    /** The object itself, or an inline's block. */
    readonly box: RenderBox,
    readonly depth: i32,
    readonly x: LayoutUnit,
    readonly y: LayoutUnit,
  ) {}
}

/**
 * All that needs the final sizes of the flow and changes none of them: relative offsets, absolute boxes and scrollable
 * overflow. It goes in tree order, so a containing block is complete before the boxes that it contains.
 */
export function finishLayout(view: RenderBox): void {
  const container = new Container(view, view, 0, 0, 0);
  finishBox(view, 0, 0, 0, container, container);
}

/** Returns the depth of the highest container that a box at or below this one depends on. */
function finishBox(
  box: RenderBox,
  depth: i32,
  x: LayoutUnit,
  y: LayoutUnit,
  absolute: Container,
  fixed: Container,
): i32 {
  if (!box.needsFinishing && !box.hasEscapingDescendant) return depth;
  startScrollableOverflow(box);
  const reach = finishChildren(box, box, depth, x, y, absolute, fixed);
  dropUnreachableOverflow(box);
  box.needsFinishing = false;
  box.subtreeNeedsPaint = true;
  box.hasEscapingDescendant = reach < depth;
  return reach;
}

/** `x` and `y` are where `parentBox` is in the view, with the relative offsets of the inlines since. */
function finishChildren(
  parent: RenderObject,
  parentBox: RenderBox,
  depth: i32,
  x: LayoutUnit,
  y: LayoutUnit,
  absolute: Container,
  fixed: Container,
): i32 {
  if (parent.children.length && containsAbsoluteBoxes(parent)) {
    absolute = new Container(parent, parentBox, depth, x, y);
    if (containsFixedBoxes(parent)) fixed = absolute;
  }

  let reach = depth;
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    if (!child.hasOwnStyle) continue;
    resolveRelativeOffset(child, parentBox);
    const childX = x + child.relativeX;
    const childY = y + child.relativeY;
    if (child.kind === RenderKind.Inline) {
      reach = min(reach, finishChildren(child, parentBox, depth + 1, childX, childY, absolute, fixed));
      continue;
    }

    const box = changetype<RenderBox>(child);
    const container = box.isAbsolute ? containerOf(box, absolute, fixed) : null;
    if (container) {
      const rect = containingRectOf(box, container.object).moveBy(container.x - x, container.y - y);
      layoutAbsoluteBox(box, rect, container.object.isRightToLeft);
      reach = min(reach, container.depth);
    }
    reach = min(reach, finishBox(box, depth + 1, childX + box.x, childY + box.y, absolute, fixed));

    if (!container) addOverflowOfBox(parentBox, box, box.x + box.relativeX, box.y + box.relativeY);
    else if (scrollsWith(container, box))
      addOverflowOfBox(container.box, box, x + box.x - container.x, y + box.y - container.y);
  }
  return reach;
}

function containerOf(box: RenderBox, absolute: Container, fixed: Container): Container {
  if (box.isInTopLayer) return new Container(renderView(), renderView(), 0, 0, 0);
  return box.style.position === Position.Fixed ? fixed : absolute;
}

function scrollsWith(container: Container, box: RenderBox): bool {
  return box.style.position !== Position.Fixed || container.object.kind !== RenderKind.View;
}
