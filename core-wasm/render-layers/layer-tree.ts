import { RenderBox } from "../render-tree/render-box";
import { renderView } from "../render-tree/render-view";
import { BlendMode } from "../style/style";
import { buildLayers } from "./build-layers";
import { listLayers, Phase } from "./painting-order";
import { hasScrollRange, Scroller } from "./properties/scroller";
import { RenderLayer } from "./render-layer";

/** The result of stage 4. */
export class RenderLayerTree {
  root: RenderLayer | null = null;
  /** The root, and the layers that may matter to the compositor. Each comes after its ancestors. */
  notable: RenderLayer[] = [];
  /** Rises with each change. */
  revision: i32 = 0;

  /** What the walk finds out too late for an ancestor marks that one, and the walk goes there again. */
  update(): void {
    const view = renderView();
    while (view.subtreeNeedsPaint || view.needsPaint) {
      const root = buildLayers(view);
      this.root = root;
      this.notable = listLayers(root.paintState.steps[Phase.Notable], [root]);
      this.revision++;
      this.isolateBlending();
      this.updateStickyOffsets();
    }
  }

  /** Returns whether it moved. Where the compositor already scrolls the container, no stage has anything to do. */
  scrollTo(container: RenderLayer, x: f32, y: f32): bool {
    if (!container.nodes.scroller) {
      if ((x === 0 && y === 0) || !hasScrollRange(changetype<RenderBox>(container.renderer))) return false;
      container.nodes.scroller = new Scroller(container);
      container.nodes.scroller!.isScrolledByPage = true;
      container.renderer.markSubtreeNeedsPaint();
      this.update();
    }
    if (!container.nodes.scroller!.moveTo(x, y)) return false;
    container.revisitIfOutOfDate();
    this.updateStickyOffsets();
    return true;
  }

  /** https://drafts.fxtf.org/compositing-1/#csscompositingrules_CSS: a layer blends within its stacking context. */
  private isolateBlending(): void {
    const notable = this.notable;
    const contexts = new Set<RenderLayer>();
    for (let i = 1; i < notable.length; i++) {
      if (notable[i].renderer.style.mixBlendMode !== BlendMode.Normal) contexts.add(notable[i].stackingContext);
    }
    const candidates = notable.concat(contexts.values());
    for (let i = 0; i < candidates.length; i++) {
      const layer = candidates[i];
      if (layer.hasBlendingChild === contexts.has(layer)) continue;
      layer.hasBlendingChild = !layer.hasBlendingChild;
      layer.renderer.markSubtreeNeedsPaint();
    }
  }

  /** They depend on the sizes of ancestors, whose change does not bring the walk to them. */
  private updateStickyOffsets(): void {
    for (let i = 0; i < this.notable.length; i++) {
      const layer = this.notable[i];
      const sticky = layer.nodes.sticky;
      if (!sticky) continue;
      sticky.constrain(layer.ownProperties.scrollContainer);
      layer.revisitIfOutOfDate();
    }
  }
}

export const renderLayers = new RenderLayerTree();
