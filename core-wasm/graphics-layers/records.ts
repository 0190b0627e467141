// What stages 5 and 6 keep from one frame to the next for nodes and items.

import { Rect } from "../geometry/rect";
import { DisplayItem, ItemData } from "../render-layers/painting-order";
import { NodeData, PropertyNode } from "../render-layers/properties/nodes";
import { GraphicsLayer } from "./graphics-layer";
import { Scope } from "./scope";

let lastId = 0;

/** A part of a display list that the compositor holds by its id, for as long as some layer lists it. */
export abstract class ListEntry extends ItemData {
  readonly id: i32 = ++lastId;
  /** Of all that was last sent for it. */
  hash: u64 = 0;
  /** The last commits that listed it, and that sent it. */
  listedIn: i32 = -1;
  sentIn: i32 = -1;
}

export class Chunk extends ListEntry {
  scope: Scope | null = null;
  /** In its layer, in whole pixels. */
  readonly bounds: Rect = new Rect();

  constructor(readonly item: DisplayItem) {
    super();
  }
}

export function chunkOf(item: DisplayItem): Chunk {
  if (!item.data) item.data = new Chunk(item);
  return changetype<Chunk>(item.data);
}

export class NodeRecord extends NodeData {
  /** Those that paint it, linked by `nextOfNode`: one for each enclosing scope in which it is needed. */
  firstScope: Scope | null = null;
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
