import { ClipNode, EffectNode, TransformNode } from "./nodes";
import { Scroller } from "./scroller";
import { StickySpace } from "./sticky-space";

/** The nodes that one RenderLayer adds to the trees, outermost first. */
export class LayerNodes {
  sticky: StickySpace | null = null;
  transform: TransformNode | null = null;
  clips: ClipNode[] | null = null;
  effect: EffectNode | null = null;
  perspective: TransformNode | null = null;
  scroller: Scroller | null = null;
}
