import { Rect } from "../geometry/rect";
import { BoxGeometry } from "../render-layers/box-geometry";
import { canvas } from "../render-layers/canvas";
import { RenderLayerTree } from "../render-layers/layer-tree";
import { DisplayItem, PaintSequence, PaintStep, StepKind } from "../render-layers/painting-order";
import { PropertyState } from "../render-layers/properties/property-state";
import { RenderLayer } from "../render-layers/render-layer";
import { DerivedReasons } from "./derived-reasons";
import { GraphicsLayer } from "./graphics-layer";
import { LayerList } from "./layer-list";
import { reasonsForOwnLayer, SpanMeasurer } from "./measure-spans";
import { Placement } from "./placement";
import { spanOf } from "./records";

/** Stage 5: goes through the painting order, and gives each step the GraphicsLayer that it paints into. */
export class GraphicsLayerTree {
  /** That of the RenderLayers that it was last made from. */
  revision: i32 = 0;
  private readonly list: LayerList = new LayerList();
  private readonly placement: Placement = new Placement();
  private readonly measurer: SpanMeasurer = new SpanMeasurer(this.placement);
  private readonly derivedReasons: DerivedReasons = new DerivedReasons();
  private stepsAssigned: i32 = 0;

  get layers(): GraphicsLayer[] {
    return this.list.layers;
  }

  /** Since the page began. */
  get stepsHandled(): i32 {
    return this.measurer.stepsMeasured + this.stepsAssigned;
  }

  update(tree: RenderLayerTree): void {
    if (tree.revision === this.revision) return;
    this.derivedReasons.update(tree.notable);
    tree.update();
    this.revision = tree.revision;

    const root = tree.root!;
    this.placement.restart();
    this.measurer.measure(root);
    this.list.restart(this.revision);
    const background = canvas.item;
    this.ensureLayer(background ? background.state : root.contentProperties, new Rect());
    this.assign(root, false);
    this.list.finish();
  }

  /** A step goes into one layer whole where each of its chunks would go there, or where it must. */
  private assign(step: PaintStep, isIndivisible: bool): void {
    const span = spanOf(step);
    if (!span.first && !span.isMixed) return;
    this.stepsAssigned++;
    const isItem = step.stepKind === StepKind.Item;
    if (!span.isMixed) {
      const owner = span.first!.item.state.layer;
      const layer = this.list.layerFor(span.nodes, span.bounds, owner, isIndivisible || isItem);
      if (layer) {
        layer.append(step);
        return;
      }
    }
    if (isItem) {
      this.assignOwnLayer(changetype<DisplayItem>(step));
      return;
    }
    span.isListed = false;
    if (step.stepKind === StepKind.Layer) {
      this.assignRenderLayer(changetype<RenderLayer>(step));
    } else {
      const steps = changetype<PaintSequence>(step).steps;
      for (let i = 0; i < steps.length; i++) this.assign(steps[i], false);
    }
  }

  /** A group that is painted must lie in one buffer. */
  private assignRenderLayer(layer: RenderLayer): void {
    if (layer.hasDirectReason) this.ensureLayer(layer.ownProperties, backdropOf(layer));
    const painting = layer.paintState.painting;
    const effect = layer.nodes.effect;
    if (painting) this.assign(painting, effect !== null && !effect.isComposited);
  }

  private assignOwnLayer(item: DisplayItem): void {
    const layer = this.list.add(spanOf(item).nodes, item.state.layer, reasonsForOwnLayer(item));
    layer.soleItem = item;
    layer.append(item);
  }

  private ensureLayer(state: PropertyState, bounds: Rect): void {
    const placement = this.placement;
    placement.find(state);
    const scope = placement.scope;
    if (scope) scope.placeInk(bounds);
    this.list.layerFor(placement.nodes, bounds, state.layer, true)!.cover(bounds);
  }
}

function backdropOf(layer: RenderLayer): Rect {
  if (layer.renderer.style.backdropFilter.length === 0) return new Rect();
  return Rect.snapped(BoxGeometry.of(layer.renderer).borderBox);
}
