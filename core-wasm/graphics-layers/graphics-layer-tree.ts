import { Rect } from "../geometry/rect";
import { BoxGeometry } from "../render-layers/box-geometry";
import { RenderLayerTree } from "../render-layers/layer-tree";
import { DisplayItem, ItemKind, PaintGroup, Phase } from "../render-layers/painting-order";
import { EffectNode } from "../render-layers/properties/nodes";
import { PropertyState } from "../render-layers/properties/property-state";
import { RenderLayer } from "../render-layers/render-layer";
import { WillChange } from "../style/style";
import { findCompositingRequirements } from "./compositing-requirements";
import { GraphicsLayer } from "./graphics-layer";
import { LayerList } from "./layer-list";
import { LayerNodeSet, Placement } from "./placement";
import { Reason } from "./reasons";
import { Chunk, chunkOf } from "./records";

const ink = new Rect();

/** Stage 5: goes through the display items in painting order, and gives each the GraphicsLayer that it paints into. */
export class GraphicsLayerTree {
  /** When false, everything is painted into the root: the oracle for compositing. */
  composites: bool = true;
  private readonly list: LayerList = new LayerList();
  private readonly placement: Placement = new Placement();
  private grouping: i32 = 0;

  /** The chunks that wait for a layer: one alone, or all those of a painted group. */
  private readonly run: Chunk[] = [];
  private readonly runNodes: LayerNodeSet = new LayerNodeSet();
  private readonly runBounds: Rect = new Rect();
  private runGroup: EffectNode | null = null;

  get layers(): GraphicsLayer[] {
    return this.list.layers;
  }

  update(tree: RenderLayerTree): void {
    const root = tree.root!;
    findCompositingRequirements(root, this.composites);
    this.list.restart(++this.grouping);
    this.placement.restart(this.grouping);

    const background = tree.canvas.item;
    if (background) this.addItem(background);
    else this.ensureLayer(root.contentProperties, ink.clear());
    this.addLayer(root);
    this.finishRun();
    this.list.finish();
  }

  /** https://drafts.csswg.org/css2/#painting-order */
  private addLayer(layer: RenderLayer): void {
    if (isInvisible(layer)) return;
    if (layer.parent && hasDirectReason(layer)) this.ensureLayer(layer.ownProperties, backdropOf(layer));
    const group = layer.paintState.group;
    this.addPhase(group, Phase.Own);
    for (let i = 0; i < layer.below.length; i++) this.addLayer(layer.below[i]);
    for (let phase = Phase.BlockBackgrounds; phase <= Phase.Outlines; phase++) this.addPhase(group, phase);
    for (let i = 0; i < layer.above.length; i++) this.addLayer(layer.above[i]);

    const mask = layer.mask;
    if (!mask || !layer.nodes.effect!.isComposited) return;
    this.placement.find(mask.state);
    this.addSoleItem(mask, Reason.MasksDescendants);
  }

  private addPhase(group: PaintGroup, phase: Phase): void {
    for (let step = group.first(phase); step; step = step!.next) {
      if (!step.isGroup) this.addItem(changetype<DisplayItem>(step));
      else
        for (let inner = Phase.Own; inner <= Phase.Outlines; inner++)
          this.addPhase(changetype<PaintGroup>(step), inner);
    }
  }

  private addItem(item: DisplayItem): void {
    const placement = this.placement;
    if (item.kind === ItemKind.LiveContent && this.composites) {
      placement.findUnpainted(item.state);
      this.addSoleItem(item, Reason.Video);
      return;
    }
    placement.find(item.state);
    const chunk = this.placeChunk(item);
    if (chunk.bounds.isEmpty) return;
    if (!placement.group || placement.group !== this.runGroup) {
      this.finishRun();
      this.runGroup = placement.group;
      this.runNodes.set(placement.nodes.space, placement.nodes.clip, placement.nodes.effect);
    }
    this.run.push(chunk);
    this.runBounds.unite(chunk.bounds);
  }

  private addSoleItem(item: DisplayItem, reason: Reason): void {
    this.finishRun();
    const layer = this.list.add(this.placement.nodes, item.state.layer, reason);
    const chunk = this.placeChunk(item);
    layer.soleItem = item;
    layer.chunks.push(chunk);
    layer.cover(chunk.bounds);
  }

  /** A layer with a direct reason exists even while it paints nothing. */
  private ensureLayer(state: PropertyState, bounds: Rect): void {
    this.finishRun();
    const placement = this.placement;
    placement.find(state);
    const scope = placement.scope;
    if (scope) scope.placeInk(bounds);
    this.list.layerFor(placement.nodes, bounds, state.layer).cover(bounds);
  }

  private placeChunk(item: DisplayItem): Chunk {
    const chunk = chunkOf(item);
    const scope = this.placement.scope;
    const nodes = this.placement.nodes;
    ink.copy(item.bounds);
    if (scope) scope.placeInk(ink);
    // What lies outside a clip that cannot move is never seen, unless a filter spreads it.
    if (nodes.clip.space === nodes.space && !nodes.effect.parent) ink.intersect(nodes.clip.shape.rect);
    if (!ink.isEmpty) ink.roundOut();
    if (chunk.scope !== scope || !chunk.bounds.equals(ink)) item.isStale = true;
    chunk.scope = scope;
    chunk.bounds.copy(ink);
    return chunk;
  }

  private finishRun(): void {
    const run = this.run;
    this.runGroup = null;
    if (run.length === 0) return;
    const layer = this.list.layerFor(this.runNodes, this.runBounds, run[0].item.state.layer);
    for (let i = 0; i < run.length; i++) layer.chunks.push(run[i]);
    layer.cover(this.runBounds);
    run.length = 0;
    this.runBounds.clear();
  }
}

function isInvisible(layer: RenderLayer): bool {
  const style = layer.renderer.style;
  return style.opacity === 0 && !((style.willChange | style.animatedProperties) & WillChange.Opacity);
}

function hasDirectReason(layer: RenderLayer): bool {
  const transform = layer.nodes.transform;
  const effect = layer.nodes.effect;
  if (transform && transform.isComposited) return true;
  return effect !== null && (effect.reasons & ~Reason.GroupsDescendants) !== 0;
}

function backdropOf(layer: RenderLayer): Rect {
  if (layer.renderer.style.backdropFilter.length === 0) return ink.clear();
  return Rect.snapped(BoxGeometry.of(layer.renderer).borderBox);
}
