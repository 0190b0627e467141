import { Rect } from "../geometry/rect";
import { changingProperties } from "../render-layers/layer-triggers";
import { DisplayItem, ItemKind, PaintSequence, PaintStep, StepKind } from "../render-layers/painting-order";
import { reasonsOfLiveContent } from "../render-layers/properties/direct-reasons";
import { Reason } from "../render-layers/properties/reasons";
import { RenderLayer } from "../render-layers/render-layer";
import { WillChange } from "../style/style";
import { Placement } from "./placement";
import { chunkOf, Span, spanOf } from "./records";

const ink = new Rect();

/** Finds the nodes and the bounds of each step that is not settled, and the scope of each such item. */
export class SpanMeasurer {
  /** Since the page began. */
  stepsMeasured: i32 = 0;

  constructor(private readonly placement: Placement) {}

  measure(step: PaintStep): Span {
    const span = spanOf(step);
    if (step.isSettled) return span;
    step.isSettled = true;
    this.stepsMeasured++;
    if (step.stepKind === StepKind.Item) {
      this.measureItem(changetype<DisplayItem>(step));
    } else if (step.stepKind === StepKind.Layer) {
      this.measureLayer(changetype<RenderLayer>(step), span);
    } else {
      const steps = changetype<PaintSequence>(step).steps;
      span.clear();
      for (let i = 0; i < steps.length; i++) span.append(this.measure(steps[i]));
    }
    return span;
  }

  private measureLayer(layer: RenderLayer, span: Span): void {
    const painting = layer.paintState.painting;
    span.clear();
    if (isInvisible(layer)) {
      withdraw(painting);
      return;
    }
    if (painting) span.append(this.measure(painting));
    if (layer.hasDirectReason) span.isMixed = true;
  }

  private measureItem(item: DisplayItem): void {
    const placement = this.placement;
    const chunk = chunkOf(item);
    const hasOwnLayer = reasonsForOwnLayer(item) !== Reason.None;
    if (hasOwnLayer && item.kind === ItemKind.LiveContent) placement.findUnpainted(item.state);
    else placement.find(item.state);
    const scope = placement.scope;
    const nodes = placement.nodes;

    // A mask that is painted belongs to the scope of its effect.
    if (item.kind === ItemKind.Mask && !hasOwnLayer) ink.clear();
    else ink.copy(item.bounds);
    if (scope) scope.placeInk(ink);
    // What lies outside a clip that cannot move is never seen, unless a filter spreads it.
    if (nodes.clip.space === nodes.space && !nodes.effect.parent) ink.intersect(nodes.clip.shape.rect);
    if (!ink.isEmpty) ink.roundOut();
    // A new scope may also change what is known to be opaque, and how large images are.
    if (scope !== null || chunk.scope !== null || !chunk.bounds.equals(ink)) item.isStale = true;

    chunk.clear();
    chunk.scope = scope;
    chunk.nodes = nodes;
    chunk.isMixed = hasOwnLayer;
    if (ink.isEmpty && !hasOwnLayer) {
      chunk.hash = 0;
      return;
    }
    chunk.first = chunk.last = chunk;
    chunk.chunkCount = 1;
    chunk.bounds.copy(ink);
  }
}

/** Nothing else may paint into the GraphicsLayer of an item that has any. */
export function reasonsForOwnLayer(item: DisplayItem): i32 {
  if (item.kind === ItemKind.LiveContent) return reasonsOfLiveContent(item.state.layer);
  return item.kind === ItemKind.Mask && item.state.effect.isComposited ? Reason.MasksDescendants : Reason.None;
}

/** https://drafts.csswg.org/css-transforms-1/#transform-function-lists: a matrix with no inverse shows nothing. */
function isInvisible(layer: RenderLayer): bool {
  const style = layer.renderer.style;
  const space = layer.nodes.transform;
  if (space && !space.animation && !space.matrix.is2d && space.matrix.determinant === 0) return true;
  return style.opacity === 0 && !(changingProperties(style) & WillChange.Opacity);
}

/** For a step that the next commit leaves out: when it shows again, all of it is sent. */
function withdraw(step: PaintStep | null): void {
  if (!step) return;
  step.isSettled = false;
  if (step.stepKind === StepKind.Item) {
    if (step.data) chunkOf(changetype<DisplayItem>(step)).hash = 0;
  } else if (step.stepKind === StepKind.Layer) {
    withdraw(changetype<RenderLayer>(step).paintState.painting);
  } else {
    const steps = changetype<PaintSequence>(step).steps;
    for (let i = 0; i < steps.length; i++) withdraw(steps[i]);
  }
}
