import { LayoutUnit, snapToPixel, toPixels, UNITS_PER_PIXEL } from "../geometry/layout-unit";
import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { RoundedRect } from "../geometry/rounded-rect";
import { RenderBox } from "../render-tree/render-box";
import { RenderObject } from "../render-tree/render-object";
import { WillChange } from "../style/style";
import { cssClipOf, needsMask, overflowClipOf, shapeClipOf } from "./clip-shapes";
import { changingProperties, hasOwnSpace, isStackingContext } from "./layer-triggers";
import { PaintState } from "./paint-state";
import { DisplayItem, PaintStep, StepKind } from "./painting-order";
import { LayerNodes } from "./properties/layer-nodes";
import { PropertyState } from "./properties/property-state";
import { signatureOf } from "./properties/signature";
import { findTransformOf } from "./style-transform";

/**
 * An object that is stacked, clipped, scrolled or otherwise treated as a whole, with what paints as part of it.
 * One that is stacked is a step in the painting order of its stacking context.
 */
export class RenderLayer extends PaintStep {
  parent: RenderLayer | null = null;
  depth: i32 = 0;
  /** Of a stacking context: the stacked layers painted before and after its own content, in order. */
  below: PaintStep | null = null;
  above: PaintStep | null = null;

  isStacked: bool = false;
  isStackingContext: bool = false;
  /** A layer in one of its lists blends with what this one painted before it. */
  hasBlendingChild: bool = false;
  /** It belongs in `Phase.Notable`. */
  isNotable: bool = false;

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
  /** Rises whenever all its content is placed again. */
  revision: i32 = 0;
  private signature: u64 = 0;

  constructor(
    readonly renderer: RenderObject,
    readonly paintState: PaintState,
  ) {
    super(StepKind.Layer);
  }

  /** The nearest one above it. */
  get stackingContext(): RenderLayer {
    const parent = this.parent!;
    return parent.isStackingContext ? parent : parent.stackingContext;
  }

  /** It gets a GraphicsLayer even while it paints nothing. */
  get hasDirectReason(): bool {
    const transform = this.nodes.transform;
    const effect = this.nodes.effect;
    return (transform !== null && transform.directReasons !== 0) || (effect !== null && effect.directReasons !== 0);
  }

  get zIndex(): i32 {
    const renderer = this.renderer;
    const zIndex = renderer.style.zIndex;
    return zIndex.isAuto || !(renderer.isPositioned || renderer.isFlexOrGridItem) ? 0 : zIndex.value;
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

  /** After its properties were updated. Returns whether its content must be placed again. */
  acceptProperties(inheritsChange: bool = false): bool {
    const signature = signatureOf(this);
    const hasNewMask =
      needsMask(this.renderer) && (this.renderer.needsPaint || this.renderer.style !== this.paintState.style);
    if (signature === this.signature && !inheritsChange && !hasNewMask) return false;
    this.signature = signature;
    this.revision++;
    return true;
  }

  /** After a change to its nodes from outside the walk. */
  revisitIfOutOfDate(): void {
    if (signatureOf(this) !== this.signature) this.renderer.markSubtreeNeedsPaint();
  }

  /** Starts afresh from the renderer's style and place. */
  reset(parent: RenderLayer | null, isStacked: bool): void {
    const renderer = this.renderer;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.isSettled = false;
    this.isStacked = isStacked;
    this.isStackingContext = isStackingContext(renderer) || (isStacked && renderer.isRootElement);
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
