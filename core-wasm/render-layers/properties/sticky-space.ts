import { Edges } from "../../geometry/edges";
import { LayoutRect } from "../../geometry/layout-rect";
import { FAR, Rect } from "../../geometry/rect";
import { resolveMargin } from "../../layout/box-edges";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { Length } from "../../style/style";
import { BoxGeometry } from "../box-geometry";
import { paintStateOf } from "../paint-state";
import { RenderLayer } from "../render-layer";
import { NodeRole, TransformNode } from "./nodes";
import { Scroller } from "./scroller";

/** https://drafts.csswg.org/css-position-3/#stickypos-insets. Its rectangles are in the view, before any transform. */
export class StickySpace extends TransformNode {
  /** The sticky view rectangle. */
  readonly view: Rect = new Rect();
  readonly box: Rect = new Rect();
  /** The containing block, less the box's margins. */
  readonly container: Rect = new Rect();
  /** Null when the scroll container has nothing to scroll. */
  scroller: Scroller | null = null;
  /** The nearest sticky ancestors, within the scroll container, that move the box and its containing block. */
  boxFollows: StickySpace | null = null;
  containerFollows: StickySpace | null = null;

  constructor(owner: RenderLayer) {
    super(NodeRole.Sticky, owner);
  }

  constrain(scrollContainer: RenderLayer): void {
    const renderer = this.owner.renderer;
    const block = stickyContainerOf(renderer);
    this.box.copy(this.owner.moveToView(Rect.exact(BoxGeometry.of(renderer).borderBox)));
    this.findView(scrollContainer);
    this.findContainer(block, block === scrollContainer.renderer);

    this.scroller = scrollContainer.nodes.scroller;
    this.boxFollows = stickyAncestorOf(this.owner.parent!, scrollContainer);
    this.containerFollows = stickyAncestorOf(paintStateOf(block).layer, scrollContainer);
    this.findOffset();
  }

  sweep(rect: Rect): void {
    if (!this.scroller) super.sweep(rect);
    else if (this.boxFollows !== this.containerFollows) rect.coverEverything();
    else if (!rect.isEmpty) {
      const box = this.box;
      const room = this.container.clone().unite(box);
      rect.inset(room.top - box.top, box.right - room.right, box.bottom - room.bottom, room.left - box.left);
    }
  }

  private findView(scrollContainer: RenderLayer): void {
    const style = this.owner.renderer.style;
    const port = placedInView(changetype<RenderBox>(scrollContainer.renderer).contentBox(), scrollContainer.renderer);
    this.view.set(
      edgeOf(port.left, style.left, port.width, 1),
      edgeOf(port.top, style.top, port.height, 1),
      edgeOf(port.right, style.right, port.width, -1),
      edgeOf(port.bottom, style.bottom, port.height, -1),
    );
  }

  private findContainer(block: RenderBox, scrolls: bool): void {
    const area = scrolls ? block.scrollableOverflow.clone() : block.decoratedBox().shrinkBy(block.border);
    const margin = new Edges();
    resolveMargin(margin, this.owner.renderer.style, area.shrinkBy(block.padding).width);
    this.container.copy(placedInView(area.shrinkBy(margin), block));
  }

  /** With the scroll offset that the page knows. The compositor does the same with its own. */
  private findOffset(): void {
    const scroller = this.scroller;
    const view = this.view.clone();
    if (scroller) view.moveBy(scroller.offsetX, scroller.offsetY);
    const box = moveWith(this.box.clone(), this.boxFollows);
    const room = moveWith(this.container.clone(), this.containerFollows);
    this.matrix
      .reset()
      .translate(
        nearest(
          stickyOffset(box.left - view.left, view.right - box.right, box.left - room.left, room.right - box.right),
        ),
        nearest(
          stickyOffset(box.top - view.top, view.bottom - box.bottom, box.top - room.top, room.bottom - box.bottom),
        ),
      );
  }
}

/** Along one axis, from how far the box is inside each edge of the view and of its container. The start edge wins. */
function stickyOffset(viewBefore: f32, viewAfter: f32, roomBefore: f32, roomAfter: f32): f32 {
  const back = min<f32>(0, max(viewAfter, -roomBefore));
  return back + max<f32>(0, min(-viewBefore - back, roomAfter - back));
}

function edgeOf(edge: f32, inset: Length, basis: f32, inwards: f32): f32 {
  return inset.isAuto ? -inwards * FAR : edge + inwards * inset.resolvePixels(basis);
}

function moveWith(rect: Rect, first: StickySpace | null): Rect {
  for (let space = first; space; space = space!.boxFollows) {
    rect.moveBy(space.matrix.translationX, space.matrix.translationY);
  }
  return rect;
}

/** The parts of a table stick within the whole table. */
function stickyContainerOf(renderer: RenderObject): RenderBox {
  const isTablePart = renderer.isBox && changetype<RenderBox>(renderer).isTablePart;
  let block = renderer.parentBox!;
  while (isTablePart ? block.isTablePart : block.isAnonymous && block.kind === RenderKind.Block) {
    block = block.parentBox!;
  }
  return block;
}

function stickyAncestorOf(first: RenderLayer, scrollContainer: RenderLayer): StickySpace | null {
  for (let layer: RenderLayer | null = first; layer && layer !== scrollContainer; layer = layer.parent) {
    if (layer.nodes.sticky) return layer.nodes.sticky;
  }
  return null;
}

function placedInView(rect: LayoutRect, renderer: RenderObject): Rect {
  const state = paintStateOf(renderer);
  return state.layer.moveToView(Rect.exact(state.place(rect)));
}
