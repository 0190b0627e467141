import { allowedOf, reasonsOfLiveContent } from "../render-layers/properties/direct-reasons";
import { EffectNode, PropertyNode, TransformNode } from "../render-layers/properties/nodes";
import { Reason } from "../render-layers/properties/reasons";
import { RenderLayer } from "../render-layers/render-layer";
import { BlendMode } from "../style/style";

/** The space of the GraphicsLayers into which content in `space` paints. */
export function compositedSpaceOf(space: TransformNode): TransformNode {
  while (!space.isComposited) space = space.parent!;
  return space;
}

/** Finds the nodes that the compositor must apply for the sake of others. The rest are painted, as scopes. */
export class DerivedReasons {
  private nodes: PropertyNode[] = [];

  /** Marks each layer for which the answer has changed, so that stage 4 goes through it again. */
  update(notable: RenderLayer[]): void {
    const before = this.nodes;
    for (let i = 0; i < before.length; i++) before[i].derivedReasons = Reason.None;
    this.nodes = [];
    for (let i = 0; i < notable.length; i++) this.findReasonsOfDescent(notable[i]);
    for (let i = 0; i < notable.length; i++) this.findReasonsOfBlending(notable[i]);
    const touched = before.concat(this.nodes);
    for (let i = 0; i < touched.length; i++) touched[i].owner.revisitIfOutOfDate();
  }

  private findReasonsOfDescent(layer: RenderLayer): void {
    const effect = layer.nodes.effect;
    if (effect && effect.directReasons) this.compositeAround(effect);
    const parent = layer.parent;
    if (parent) this.requireSameSpace(parent.contentProperties.effect, layer.ownProperties.transform);
    const inner = layer.contentProperties;
    this.requireSameSpace(inner.effect, inner.transform);
    if (reasonsOfLiveContent(layer)) this.compositeForDescendant(inner.effect);
  }

  /** A layer blends with all that its group holds so far, which may lie in several buffers. */
  private findReasonsOfBlending(layer: RenderLayer): void {
    const effect = layer.nodes.effect;
    if (!effect || effect.isComposited || effect.style.mixBlendMode === BlendMode.Normal) return;
    const group = effect.parent!;
    if (group.parent ? !group.isComposited : !allowedOf(Reason.Blending)) return;
    this.give(effect, Reason.Blending);
    this.compositeAround(effect);
  }

  /** A group that is painted must lie in one buffer. */
  private requireSameSpace(effect: EffectNode, space: TransformNode): void {
    if (compositedSpaceOf(space) !== compositedSpaceOf(effect.space)) this.compositeForDescendant(effect);
  }

  private compositeForDescendant(effect: EffectNode): void {
    if (effect.isComposited) return;
    this.give(effect, Reason.GroupsDescendants);
    this.compositeAround(effect);
  }

  private compositeAround(effect: EffectNode): void {
    // Filters work in the group's own space, so its buffer must lie in that space.
    const space = effect.space;
    if (effect.style.filter.length > 0 && !space.isComposited && !space.matrix.isTranslation) {
      this.give(space, Reason.TransformsDescendants);
    }
    this.compositeForDescendant(effect.parent!);
  }

  private give(node: PropertyNode, reason: Reason): void {
    node.derivedReasons = reason;
    this.nodes.push(node);
  }
}
