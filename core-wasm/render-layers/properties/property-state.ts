import { RenderLayer } from "../render-layer";
import { ClipNode, EffectNode, TransformNode } from "./nodes";

/** The place of some content in each tree. Clips and scrolling follow containing blocks; effects follow ancestry. */
export class PropertyState {
  transform: TransformNode = changetype<TransformNode>(0);
  clip: ClipNode = changetype<ClipNode>(0);
  effect: EffectNode = changetype<EffectNode>(0);
  /** The nearest scroll container, whether or not it has anything to scroll. At last, the view. */
  scrollContainer: RenderLayer = changetype<RenderLayer>(0);

  constructor(readonly layer: RenderLayer) {}

  copy(other: PropertyState): void {
    this.transform = other.transform;
    this.clip = other.clip;
    this.effect = other.effect;
    this.scrollContainer = other.scrollContainer;
  }
}
