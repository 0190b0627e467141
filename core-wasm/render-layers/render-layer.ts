import { LayoutUnit, snapToPixel, toPixels, UNITS_PER_PIXEL } from "../geometry/layout-unit";
import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { RoundedRect } from "../geometry/rounded-rect";
import { RenderBox } from "../render-tree/render-box";
import { RenderObject } from "../render-tree/render-object";
import { WillChange } from "../style/style";
import { cssClipOf, overflowClipOf, shapeClipOf } from "./clip-shapes";
import { changingProperties, hasOwnSpace, isStackingContext } from "./layer-triggers";
import { PaintState } from "./paint-state";
import { DisplayItem } from "./painting-order";
import { LayerNodes } from "./properties/layer-nodes";
import { PropertyState } from "./properties/property-state";
import { findTransformOf } from "./style-transform";

const NO_LAYERS: RenderLayer[] = [];

/** An object that is stacked, clipped, scrolled or otherwise treated as a whole, with what paints as part of it. */
export class RenderLayer {
  parent: RenderLayer | null = null;
  /** In tree order. */
  children: RenderLayer[] = NO_LAYERS;
  /** Of a stacking context: the stacked layers painted before and after its own content, in order. */
  below: RenderLayer[] = NO_LAYERS;
  above: RenderLayer[] = NO_LAYERS;

  isStacked: bool = false;
  isStackingContext: bool = false;
  /** A layer in one of its lists blends with what this one painted before it. */
  hasBlendingChild: bool = false;

  /** From its own space to that of its parent. Null unless it has a space of its own. */
  transform: Matrix | null = null;
  /** Where its own space starts in that of its parent, before any transform: a whole pixel. */
  originX: LayoutUnit = 0;
  originY: LayoutUnit = 0;

  /** What `clip`, and what `clip-path` or a mask, leave of the layer, and what `overflow` leaves of its content. */
  cssClip: RoundedRect | null = null;
  shapeClip: RoundedRect | null = null;
  overflowClip: RoundedRect | null = null;

  readonly nodes: LayerNodes = new LayerNodes();
  /** For the object's own decorations. Items hold these objects, which are updated in place. */
  readonly ownProperties: PropertyState = new PropertyState(this);
  /** Inside its overflow clip, scroll offset and perspective. */
  readonly contentProperties: PropertyState = new PropertyState(this);
  /** What absolute and fixed descendants start from: they escape all that does not contain them. */
  readonly absoluteProperties: PropertyState = new PropertyState(this);
  readonly fixedProperties: PropertyState = new PropertyState(this);
  /** What `mask`, and a `clip-path` that is no rounded rectangle, let through. */
  mask: DisplayItem | null = null;

  constructor(
    readonly renderer: RenderObject,
    readonly paintState: PaintState,
  ) {}

  get zIndex(): i32 {
    const zIndex = this.renderer.style.zIndex;
    return zIndex.isAuto ? 0 : zIndex.value;
  }

  get nodeId(): i32 {
    const node = this.renderer.node;
    return node ? node.id : 0;
  }

  /** Moves a rectangle from the layer's space to the view's, as if nothing were transformed or scrolled. */
  moveToView(rect: Rect): Rect {
    for (let layer: RenderLayer | null = this; layer; layer = layer.parent) {
      rect.moveBy(toPixels(layer.originX), toPixels(layer.originY));
    }
    return rect;
  }

  appendChild(child: RenderLayer): void {
    child.parent = this;
    this.children = appended(this.children, child);
  }

  stack(layer: RenderLayer): void {
    if (layer.zIndex < 0) this.below = appended(this.below, layer);
    else this.above = appended(this.above, layer);
  }

  /** Starts afresh from the renderer's style and place. Its children are yet to be appended. */
  reset(isStacked: bool): void {
    const renderer = this.renderer;
    this.isStacked = isStacked;
    this.isStackingContext = isStackingContext(renderer) || (isStacked && renderer.isRootElement);
    this.children.length = 0;
    this.mask = null;
    this.originX = 0;
    this.originY = 0;
    if (hasOwnSpace(renderer)) this.startOwnSpace(changetype<RenderBox>(renderer));
    else this.transform = null;
    this.cssClip = cssClipOf(renderer);
    this.shapeClip = shapeClipOf(renderer);
    this.overflowClip = overflowClipOf(renderer);
  }

  /** As in Chromium, the fraction of a pixel in its position survives only a mere translation. */
  private startOwnSpace(box: RenderBox): void {
    const state = this.paintState;
    const pixelX = snapToPixel(state.placedX);
    const pixelY = snapToPixel(state.placedY);
    this.originX = pixelX * UNITS_PER_PIXEL;
    this.originY = pixelY * UNITS_PER_PIXEL;

    if (!this.transform) this.transform = new Matrix();
    const transform = this.transform!;
    findTransformOf(box, transform.reset().translate(pixelX, pixelY));
    const keepsFraction = transform.isTranslation && !(changingProperties(box.style) & WillChange.Transform);
    state.x = keepsFraction ? state.placedX - this.originX : 0;
    state.y = keepsFraction ? state.placedY - this.originY : 0;
  }
}

/** Most layers never have a list of their own. */
function appended(list: RenderLayer[], layer: RenderLayer): RenderLayer[] {
  if (list === NO_LAYERS) return [layer];
  list.push(layer);
  return list;
}
