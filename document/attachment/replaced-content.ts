import type { NodeKind } from "../../core-wasm/render-tree/node-kind";
import type { Element } from "../dom/element";
import type { NaturalSize } from "../images/natural-size";
import type { ComputedStyle } from "../style/computed/computed-style";

export interface ShownContent {
  readonly size: NaturalSize;
  /** In the page's image store. */
  readonly imageId?: number;
}

/** What a replaced element shows. It lives as long as the element has a node in the core. */
export interface ReplacedContent {
  /**
   * Called at first, and in each frame in which the attributes, style or text of the element or of anything below it
   * have changed. `element.markMirrorDirty(Dirty.Mirror)` asks for another call.
   */
  update(nodeId: number): ShownContent;
  /** Styles that it uses and that no element has, whose fonts and images must stay. */
  readonly heldStyles?: Iterable<ComputedStyle>;
  dispose?(): void;
}

/** How to make the content of each replaced kind of node. One that is absent shows nothing. */
export type ContentFactories = Partial<Record<NodeKind, (element: Element) => ReplacedContent>>;
