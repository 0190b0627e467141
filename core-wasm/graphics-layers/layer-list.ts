import { Rect } from "../geometry/rect";
import { EffectNode, PropertyNode } from "../render-layers/properties/nodes";
import { Reason } from "../render-layers/properties/reasons";
import { RenderLayer } from "../render-layers/render-layer";
import { GraphicsLayer } from "./graphics-layer";
import { LayerNodeSet } from "./placement";
import { recordOf } from "./records";

/** How many layers some content may pass on its way down to one that it can share. It keeps the work linear. */
const MAX_LAYERS_PASSED = 48;

/** The GraphicsLayers in painting order, as they are made. */
export class LayerList {
  readonly layers: GraphicsLayer[] = [];
  private grouping: i32 = 0;

  restart(grouping: i32): void {
    this.grouping = grouping;
    this.layers.length = 0;
  }

  /**
   * The topmost layer with the same nodes. Where the content would then be under something that it must cover, a new
   * one, or null unless it `isIndivisible`: some of its parts may yet fit.
   */
  layerFor(nodes: LayerNodeSet, bounds: Rect, owner: RenderLayer, isIndivisible: bool): GraphicsLayer | null {
    const layers = this.layers;
    const hasPeer = this.hasLayerWith(nodes);
    const lowest = hasPeer ? max(0, layers.length - 1 - MAX_LAYERS_PASSED) : layers.length;
    for (let i = layers.length - 1; i >= lowest; i--) {
      const layer = layers[i];
      if (!layer.soleItem && layer.nodes.equals(nodes)) return layer;
      if (layer.mayOverlap(nodes, bounds)) break;
    }
    if (hasPeer && !isIndivisible) return null;
    return this.add(nodes, owner, hasPeer ? Reason.Overlap : reasonsOf(nodes, layers.length === 0));
  }

  /** A layer of the last frame with the same innermost node is taken again, so that it keeps its id and its tiles. */
  add(nodes: LayerNodeSet, owner: RenderLayer, reasons: i32): GraphicsLayer {
    const record = recordOf(innermostOf(nodes));
    let previous: GraphicsLayer | null = null;
    let layer = record.firstLayer;
    while (layer && layer.usedIn === this.grouping) {
      previous = layer;
      layer = layer.nextOfNode;
    }
    const taken = layer ? layer : new GraphicsLayer();
    if (previous) previous.nextOfNode = taken;
    else record.firstLayer = taken;
    taken.usedIn = this.grouping;
    taken.restart(nodes, owner, reasons);
    this.layers.push(taken);
    return taken;
  }

  /** Lets go of the layers that were not taken again, and so of the boxes that they held. */
  finish(): void {
    for (let i = 0; i < this.layers.length; i++) {
      const next = this.layers[i].nextOfNode;
      if (next && next.usedIn !== this.grouping) this.layers[i].nextOfNode = null;
    }
  }

  private hasLayerWith(nodes: LayerNodeSet): bool {
    let layer = recordOf(innermostOf(nodes)).firstLayer;
    for (; layer && layer.usedIn === this.grouping; layer = layer!.nextOfNode) {
      if (!layer.soleItem && layer.nodes.equals(nodes)) return true;
    }
    return false;
  }
}

function isEffectInnermost(nodes: LayerNodeSet): bool {
  const effect: EffectNode = nodes.effect;
  return effect.parent !== null && effect.space.depth >= nodes.space.depth;
}

function innermostOf(nodes: LayerNodeSet): PropertyNode {
  if (isEffectInnermost(nodes)) return nodes.effect;
  return nodes.space;
}

function reasonsOf(nodes: LayerNodeSet, isFirst: bool): i32 {
  const innermost = innermostOf(nodes);
  let reasons = innermost.reasons | (isFirst ? Reason.Root : Reason.None);
  if (nodes.space.owner === innermost.owner) reasons |= nodes.space.reasons;
  if (nodes.effect.owner === innermost.owner && nodes.effect.parent) reasons |= nodes.effect.reasons;
  return reasons;
}
