// Decides which nodes of the trees the compositor applies. The others are painted, as scopes of display lists.

import { hasLiveContent } from "../render-layers/layer-triggers";
import { EffectNode, TransformNode } from "../render-layers/properties/nodes";
import { isFixedToViewport, preserves3d } from "../render-layers/properties/update-properties";
import { RenderLayer } from "../render-layers/render-layer";
import { has3dFunction } from "../render-layers/style-transform";
import { BackfaceVisibility, BlendMode, WillChange } from "../style/style";
import { Reason } from "./reasons";

/** What no display list can draw keeps its layer even when everything else is painted into the root. */
const UNAVOIDABLE = Reason.Depth | Reason.BackdropFilter;

export function findCompositingRequirements(root: RenderLayer, composites: bool): void {
  root.ownProperties.transform.reasons = Reason.Root;
  root.ownProperties.effect.reasons = Reason.Root;
  findReasons(root, composites ? ~0 : UNAVOIDABLE);
  findReasonsOfBlending(root, composites);
}

/** The space of the GraphicsLayers into which content in `space` paints. */
export function compositedSpaceOf(space: TransformNode): TransformNode {
  while (!space.isComposited) space = space.parent!;
  return space;
}

function findReasons(layer: RenderLayer, allowed: i32): void {
  const nodes = layer.nodes;
  const sticky = nodes.sticky;
  const transform = nodes.transform;
  const scroller = nodes.scroller;
  const effect = nodes.effect;
  if (sticky) sticky.reasons = sticky.scroller ? Reason.Sticky & allowed : Reason.None;
  if (transform) transform.reasons = directReasonsOfTransform(transform) & allowed;
  if (scroller) scroller.reasons = Reason.Scrolling & allowed;
  if (effect) {
    effect.reasons = Reason.None;
    composite(effect, directReasonsOfEffect(effect) & allowed);
  }

  // A group that is painted must lie in one buffer.
  const outer = layer.parent ? layer.parent!.contentProperties.effect : null;
  if (outer) requireSameSpace(outer, layer.ownProperties.transform);
  const inner = layer.contentProperties;
  requireSameSpace(inner.effect, inner.transform);
  if (hasLiveContent(layer.renderer) && allowed & Reason.Video) compositeForDescendant(inner.effect);

  for (let i = 0; i < layer.children.length; i++) findReasons(layer.children[i], allowed);
}

function directReasonsOfTransform(node: TransformNode): i32 {
  const renderer = node.owner.renderer;
  const style = renderer.style;
  const matrix = node.matrix;
  const is3d = !matrix.is2d;
  const hidesBackface = style.backfaceVisibility === BackfaceVisibility.Hidden;
  let reasons = Reason.None;
  if (is3d || has3dFunction(style)) reasons |= Reason.Transform3d;
  if (preserves3d(renderer) || !matrix.isAffine) reasons |= Reason.Depth;
  if (node.keepsDepth ? is3d || hidesBackface : is3d && hidesBackface) reasons |= Reason.Depth;
  if (node.animation) reasons |= Reason.AnimatedTransform;
  if (style.willChange & WillChange.Transform) reasons |= Reason.WillChange;
  if (isFixedToViewport(node.owner)) reasons |= Reason.Fixed;
  return reasons;
}

function directReasonsOfEffect(node: EffectNode): i32 {
  const style = node.style;
  let reasons = Reason.None;
  if (style.animatedProperties & WillChange.Opacity) reasons |= Reason.AnimatedOpacity;
  if (style.willChange & (WillChange.Opacity | WillChange.Filter)) reasons |= Reason.WillChange;
  if (style.backdropFilter.length > 0) reasons |= Reason.BackdropFilter;
  return reasons;
}

function requireSameSpace(effect: EffectNode, space: TransformNode): void {
  if (effect.isComposited || compositedSpaceOf(space) === compositedSpaceOf(effect.space)) return;
  compositeForDescendant(effect);
}

function compositeForDescendant(effect: EffectNode): void {
  if (!effect.isComposited) composite(effect, Reason.GroupsDescendants);
}

function composite(effect: EffectNode, reasons: i32): void {
  if (!reasons) return;
  effect.reasons = reasons;
  // Filters work in the group's own space, so its buffer must lie in that space.
  const space = effect.space;
  if (effect.style.filter.length > 0 && !space.isComposited && !space.matrix.isTranslation) {
    space.reasons = Reason.TransformsDescendants;
  }
  compositeForDescendant(effect.parent!);
}

/** A layer blends with all that its group holds so far, which may lie in several buffers. */
function findReasonsOfBlending(layer: RenderLayer, composites: bool): void {
  const effect = layer.nodes.effect;
  if (effect && !effect.isComposited && effect.style.mixBlendMode !== BlendMode.Normal) {
    const group = effect.parent!;
    if (group.parent ? group.isComposited : composites) composite(effect, Reason.Blending);
  }
  for (let i = 0; i < layer.children.length; i++) findReasonsOfBlending(layer.children[i], composites);
}
