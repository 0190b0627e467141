import { Rect } from "../geometry/rect";
import { addFilterInk } from "../render-layers/filters";
import { DisplayItem, PaintStep } from "../render-layers/painting-order";
import { ClipNode, EffectNode, TransformNode } from "../render-layers/properties/nodes";
import { RenderLayer } from "../render-layers/render-layer";
import { LayerNodeSet } from "./placement";
import { spanOf } from "./records";

let lastId = 0;

/** One buffer of the compositor's, and the chunks that paint into it. */
export class GraphicsLayer {
  readonly id: i32 = ++lastId;
  nodes: LayerNodeSet = changetype<LayerNodeSet>(0);
  /** Bits of `Reason`. */
  reasons: i32 = 0;
  /** The RenderLayer of its first content. */
  owner: RenderLayer = changetype<RenderLayer>(0);
  /** The video or canvas that it shows, or the mask that it is. Nothing else may paint into such a layer. */
  soleItem: DisplayItem | null = null;
  /** Whose chunks make its display list. */
  readonly steps: PaintStep[] = [];
  chunkCount: i32 = 0;
  /** In its own space. */
  readonly bounds: Rect = new Rect();

  nextOfNode: GraphicsLayer | null = null;
  /** The last grouping that needed it. */
  usedIn: i32 = -1;
  /** The last commit that had this layer, and the id with which its display list then ended. */
  lastEntryId: i32 = 0;
  committedIn: i32 = -1;

  /** All that it may come to cover in `reachSpace`; null once that is out of date. */
  private readonly reach: Rect = new Rect();
  private reachSpace: TransformNode | null = null;

  restart(nodes: LayerNodeSet, owner: RenderLayer, reasons: i32): void {
    this.nodes = nodes;
    this.owner = owner;
    this.reasons = reasons;
    this.soleItem = null;
    this.steps.length = 0;
    this.chunkCount = 0;
    this.bounds.clear();
    this.reachSpace = null;
  }

  append(step: PaintStep): void {
    const span = spanOf(step);
    this.steps.push(step);
    this.chunkCount += span.chunkCount;
    this.cover(span.bounds);
  }

  cover(rect: Rect): void {
    this.bounds.unite(rect);
    this.reachSpace = null;
  }

  /** Whether content with these nodes and bounds meets this layer, however the compositor scrolls and animates both. */
  mayOverlap(nodes: LayerNodeSet, bounds: Rect): bool {
    const space = this.nodes.space.commonAncestorWith(nodes.space);
    if (space !== this.reachSpace) {
      this.reachSpace = space;
      sweepUpTo(space, this.reach.copy(this.bounds), this.nodes);
    }
    return sweepUpTo(space, otherReach.copy(bounds), nodes).overlaps(this.reach);
  }
}

const otherReach = new Rect();

function sweepUpTo(ancestor: TransformNode, rect: Rect, nodes: LayerNodeSet): Rect {
  let clip: ClipNode | null = nodes.clip;
  let effect: EffectNode | null = nodes.effect;
  let space = nodes.space;
  while (true) {
    while (clip && clip.space === space) {
      rect.intersect(clip.shape.rect);
      clip = clip.parent;
    }
    while (effect && effect.space.depth >= space.depth) {
      addFilterInk(rect, effect.filters);
      effect = effect.parent;
    }
    if (space === ancestor) return rect;
    space.sweep(rect);
    space = space.parent!;
  }
}
