import { snapToPixel } from "../../geometry/layout-unit";
import { Rect } from "../../geometry/rect";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { renderView } from "../../render-tree/render-view";
import { Overflow } from "../../style/style";
import { RenderLayer } from "../render-layer";
import { NodeRole, TransformNode } from "./nodes";

/** The space of a scroll container's content. */
export class Scroller extends TransformNode {
  /** https://drafts.csswg.org/css-overflow-3/#scrollport, in the parent's space. */
  readonly port: Rect = new Rect();
  /** The offsets that it can take. They are negative where content overflows to the left or upwards. */
  readonly range: Rect = new Rect();
  /** As the page last set it. The compositor's may have moved on. */
  offsetX: f32 = 0;
  offsetY: f32 = 0;
  /** It has a node, though the user may be unable to scroll it. */
  isScrolledByPage: bool = false;
  /** How the compositor is to get to an offset that the page has set. */
  movesSmoothly: bool = false;
  /** The serial of the last commit that told it one; the highest number while the next commit has to. */
  setInCommit: i32 = 0;

  constructor(owner: RenderLayer) {
    super(NodeRole.Scroller, owner);
  }

  get box(): RenderBox {
    return changetype<RenderBox>(this.owner.renderer);
  }

  measure(): void {
    this.port.copy(Rect.snapped(this.owner.paintState.place(this.box.paddingBox())));
    this.range.copy(scrollRangeOf(this.box));
    this.moveTo(this.offsetX, this.offsetY);
  }

  /** Offsets are whole pixels, so that text stays sharp. Returns whether it moved. */
  moveTo(x: f32, y: f32): bool {
    const oldX = this.offsetX;
    const oldY = this.offsetY;
    this.offsetX = max(this.range.left, min(nearest(x), this.range.right));
    this.offsetY = max(this.range.top, min(nearest(y), this.range.bottom));
    this.matrix.reset().translate(-this.offsetX, -this.offsetY);
    return this.offsetX !== oldX || this.offsetY !== oldY;
  }

  sweep(rect: Rect): void {
    const range = this.range;
    if (!rect.isEmpty) rect.inset(-range.bottom, range.left, range.top, -range.right);
  }
}

function scrollRangeOf(box: RenderBox): Rect {
  const port = box.paddingBox();
  const overflow = box.scrollableOverflow;
  return new Rect(
    <f32>min(0, snapToPixel(overflow.x - port.x)),
    <f32>min(0, snapToPixel(overflow.y - port.y)),
    <f32>max(0, snapToPixel(overflow.right - port.right)),
    <f32>max(0, snapToPixel(overflow.bottom - port.bottom)),
  );
}

export function hasScrollRange(box: RenderBox): bool {
  const range = scrollRangeOf(box);
  return range.width > 0 || range.height > 0;
}

export function userScrollsX(box: RenderBox): bool {
  return allowsScrolling(box.kind === RenderKind.View ? renderView().viewportOverflowX : box.overflowX);
}

export function userScrollsY(box: RenderBox): bool {
  return allowsScrolling(box.kind === RenderKind.View ? renderView().viewportOverflowY : box.overflowY);
}

function allowsScrolling(overflow: Overflow): bool {
  return overflow !== Overflow.Hidden && overflow !== Overflow.Clip;
}

/** Of a scroll container. */
export function userCanScroll(box: RenderBox): bool {
  if (!userScrollsX(box) && !userScrollsY(box)) return false;
  const range = scrollRangeOf(box);
  return (range.width > 0 && userScrollsX(box)) || (range.height > 0 && userScrollsY(box));
}
