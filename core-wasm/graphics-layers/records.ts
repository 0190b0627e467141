// What stages 5 and 6 keep from one frame to the next for nodes and steps.

import { Rect } from "../geometry/rect";
import { DisplayItem, PaintStep, StepData, StepKind } from "../render-layers/painting-order";
import { NodeData, PropertyNode } from "../render-layers/properties/nodes";
import { RenderLayer } from "../render-layers/render-layer";
import { GraphicsLayer } from "./graphics-layer";
import { LayerNodeSet } from "./placement";
import { Scope } from "./scope";

let lastEntryId = 0;

/** Chunks and scopes are the entries of display lists. The compositor holds one for as long as some layer lists it. */
export function newEntryId(): i32 {
  return ++lastEntryId;
}

/** All the chunks of a step, taken as one. */
export class Span extends StepData {
  /** Null when it has nothing to show. */
  first: Chunk | null = null;
  last: Chunk | null = null;
  chunkCount: i32 = 0;
  /** It needs more than one GraphicsLayer, or one of its own. Then `nodes` and `bounds` mean nothing. */
  isMixed: bool = false;
  nodes: LayerNodeSet = changetype<LayerNodeSet>(0);
  /** In its GraphicsLayer, in whole pixels. */
  readonly bounds: Rect = new Rect();
  /** The last commit left its chunks side by side in one display list, and none has changed since. */
  isListed: bool = false;

  clear(): void {
    this.first = null;
    this.last = null;
    this.chunkCount = 0;
    this.isMixed = false;
    this.isListed = false;
    this.bounds.clear();
  }

  append(other: Span): void {
    if (other.isMixed) this.isMixed = true;
    if (!other.first) return;
    if (!this.first) {
      this.first = other.first;
      this.nodes = other.nodes;
    } else if (!this.nodes.equals(other.nodes)) {
      this.isMixed = true;
    }
    this.last = other.last;
    this.chunkCount += other.chunkCount;
    this.bounds.unite(other.bounds);
  }
}

export class Chunk extends Span {
  readonly id: i32 = newEntryId();
  scope: Scope | null = null;
  /** Of what the compositor holds for it, or 0 if it holds nothing. */
  hash: u64 = 0;
  /** What came before it in its display list: a chunk's id, or minus the layer's. */
  previousId: i32 = 0;

  constructor(readonly item: DisplayItem) {
    super();
  }
}

export class LayerSpan extends Span {
  /** The scopes that are needed only within the layer, linked by `next`. */
  firstScope: Scope | null = null;
}

export function spanOf(step: PaintStep): Span {
  if (step.data) return changetype<Span>(step.data);
  if (step.stepKind === StepKind.Item) step.data = new Chunk(changetype<DisplayItem>(step));
  else if (step.stepKind === StepKind.Layer) step.data = new LayerSpan();
  else step.data = new Span();
  return changetype<Span>(step.data);
}

export function chunkOf(item: DisplayItem): Chunk {
  return changetype<Chunk>(spanOf(item));
}

export function layerSpanOf(layer: RenderLayer): LayerSpan {
  return changetype<LayerSpan>(spanOf(layer));
}

export class NodeRecord extends NodeData {
  /** The first of the GraphicsLayers that it is the innermost composited node of, linked by `nextOfNode`. */
  firstLayer: GraphicsLayer | null = null;
  /** Its number in the commit `committedIn`; for a scroller, also that in the scroll tree. */
  index: i32 = 0;
  scrollIndex: i32 = 0;
  committedIn: i32 = -1;
}

export function recordOf(node: PropertyNode): NodeRecord {
  if (!node.data) node.data = new NodeRecord();
  return changetype<NodeRecord>(node.data);
}
