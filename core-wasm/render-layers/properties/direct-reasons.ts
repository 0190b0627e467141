// What makes the compositor apply a node, whatever lies around it. Any other node is painted, if stage 5 allows.

import { NodeKind } from "../../render-tree/node-kind";
import { BackfaceVisibility, Style, WillChange } from "../../style/style";
import { hasLiveContent, preserves3d } from "../layer-triggers";
import { RenderLayer } from "../render-layer";
import { has3dFunction } from "../style-transform";
import { TransformNode } from "./nodes";
import { Reason } from "./reasons";

/** What no display list can draw keeps its layer even when everything else is painted into the root. */
const UNAVOIDABLE = Reason.Depth | Reason.BackdropFilter | Reason.Canvas;
let allowed = ~0;

export function allowCompositing(isAllowed: bool): void {
  allowed = isAllowed ? ~0 : UNAVOIDABLE;
}

export function allowedOf(reasons: i32): i32 {
  return reasons & allowed;
}

export function findDirectReasons(layer: RenderLayer, isFixedOverScrolling: bool): void {
  const nodes = layer.nodes;
  const sticky = nodes.sticky;
  const transform = nodes.transform;
  const scroller = nodes.scroller;
  const effect = nodes.effect;
  if (sticky) sticky.directReasons = sticky.scroller ? allowedOf(Reason.Sticky) : Reason.None;
  if (transform) transform.directReasons = allowedOf(reasonsOfTransform(transform, isFixedOverScrolling));
  if (scroller) scroller.directReasons = allowedOf(Reason.Scrolling);
  if (effect) effect.directReasons = allowedOf(reasonsOfEffect(effect.style));
}

export function reasonsOfLiveContent(layer: RenderLayer): i32 {
  if (!hasLiveContent(layer.renderer)) return Reason.None;
  return allowedOf(layer.renderer.hasNodeKind(NodeKind.Video) ? Reason.Video : Reason.Canvas);
}

function reasonsOfTransform(node: TransformNode, isFixedOverScrolling: bool): i32 {
  const renderer = node.owner.renderer;
  const style = renderer.style;
  const is3d = !node.matrix.is2d;
  const hidesBackface = style.backfaceVisibility === BackfaceVisibility.Hidden;
  let reasons = Reason.None;
  if (is3d || has3dFunction(style)) reasons |= Reason.Transform3d;
  if (preserves3d(renderer) || !node.matrix.isAffine) reasons |= Reason.Depth;
  if (node.keepsDepth ? is3d || hidesBackface : is3d && hidesBackface) reasons |= Reason.Depth;
  if (node.animation) reasons |= Reason.AnimatedTransform;
  if (style.willChange & WillChange.Transform) reasons |= Reason.WillChange;
  if (isFixedOverScrolling) reasons |= Reason.Fixed;
  return reasons;
}

function reasonsOfEffect(style: Style): i32 {
  let reasons = Reason.None;
  if (style.animatedProperties & WillChange.Opacity) reasons |= Reason.AnimatedOpacity;
  if (style.willChange & (WillChange.Opacity | WillChange.Filter)) reasons |= Reason.WillChange;
  if (style.backdropFilter.length > 0) reasons |= Reason.BackdropFilter;
  return reasons;
}
