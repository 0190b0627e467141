import { RenderObject } from "../render-tree/render-object";
import { RenderView } from "../render-tree/render-view";
import { buildLayers } from "./build-layers";
import { Canvas } from "./canvas";
import { paintStateOf } from "./paint-state";
import { Scroller } from "./properties/scroller";
import { isScrollContainer, updateProperties } from "./properties/update-properties";
import { RenderLayer } from "./render-layer";
import { updateZOrder } from "./z-order";

/** The result of stage 4. */
export class RenderLayerTree {
  root: RenderLayer | null = null;
  readonly canvas: Canvas = new Canvas();
  /** The scrollers whose offsets the page has set since the last commit. */
  readonly movedScrollers: Scroller[] = [];
  private needsProperties: bool = false;

  /** Returns whether anything changed. */
  update(view: RenderView): bool {
    if (view.subtreeNeedsPaint || view.needsPaint) {
      const root = buildLayers(view);
      this.root = root;
      updateZOrder(root);
      this.canvas.update(root);
    } else if (!this.needsProperties) {
      return false;
    }
    this.needsProperties = false;
    const root = this.root!;
    updateProperties(root, root.hasBlendingChild && this.canvas.color >>> 24 !== 0xff);
    return true;
  }

  /** The layers must be up to date. Where the compositor already scrolls the box, no stage has anything to do. */
  scrollTo(renderer: RenderObject, x: f32, y: f32): void {
    const layer = paintStateOf(renderer).ownLayer;
    if (!layer || !isScrollContainer(renderer)) return;
    if (!layer.nodes.scroller) {
      if (x === 0 && y === 0) return;
      layer.nodes.scroller = new Scroller(layer);
      layer.nodes.scroller!.measure();
    }
    const scroller = layer.nodes.scroller!;
    scroller.moveTo(x, y);
    if (!this.movedScrollers.includes(scroller)) this.movedScrollers.push(scroller);
    if (!scroller.isComposited) this.needsProperties = true;
  }
}
