// Goes through the painting order backwards. Boxes count whether or not they paint, so it walks the RenderTree.

import { LayoutRect } from "../geometry/layout-rect";
import { InlineFragment } from "../layout/inline/inline-fragment";
import { BoxGeometry } from "../render-layers/box-geometry";
import { paintsAtomically } from "../render-layers/layer-triggers";
import { inlineStateOf } from "../render-layers/line-items";
import { paintStateOf } from "../render-layers/paint-state";
import { listLayers, PaintStep, Phase } from "../render-layers/painting-order";
import { PropertyState } from "../render-layers/properties/property-state";
import { RenderLayer } from "../render-layers/render-layer";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind, RenderObject } from "../render-tree/render-object";
import { GeometryBox, PointerEvents, Visibility } from "../style/style";
import { Probe } from "./probe";

/** Each method returns true once the search is over. */
export class HitTest {
  /** The topmost object at the point. */
  found: RenderObject | null = null;
  /** Within a 3D rendering context the nearest wins, and not the last painted. */
  private context: i32 = 0;
  private depth: f64 = 0;

  constructor(private readonly probe: Probe) {}

  searchLayer(layer: RenderLayer): bool {
    const renderer = layer.renderer;
    if (this.searchLayers(layer.above) || this.searchContent(renderer) || this.searchLayers(layer.below)) return true;
    return renderer.isBox && this.tryBox(changetype<RenderBox>(renderer));
  }

  private searchLayers(list: PaintStep | null): bool {
    if (!list) return false;
    const layers = listLayers(list);
    for (let i = layers.length - 1; i >= 0; i--) if (this.searchLayer(layers[i])) return true;
    return false;
  }

  private searchContent(parent: RenderObject): bool {
    if (!this.mayHoldPoint(parent)) return false;
    for (let phase = Phase.Foreground; phase >= Phase.BlockBackgrounds; phase--) {
      if (this.searchPhase(parent, phase)) return true;
    }
    return false;
  }

  private searchPhase(parent: RenderObject, phase: Phase): bool {
    for (let i = parent.children.length - 1; i >= 0; i--) {
      const child = parent.children[i];
      if (!child.hasOwnStyle || paintStateOf(child).isStacked) continue;
      if (child.isBox ? this.searchBox(changetype<RenderBox>(child), phase) : this.searchPhase(child, phase))
        return true;
    }
    return phase === Phase.Foreground && (parent.isBox || paintStateOf(parent).isStacked) && this.searchLines(parent);
  }

  private searchBox(box: RenderBox, phase: Phase): bool {
    if (paintsAtomically(box)) {
      return (
        phase === (box.isFloating ? Phase.Floats : Phase.Foreground) && (this.searchContent(box) || this.tryBox(box))
      );
    }
    if (this.mayHoldPoint(box) && this.searchPhase(box, phase)) return true;
    return phase === (box.kind === RenderKind.Replaced ? Phase.Foreground : Phase.BlockBackgrounds) && this.tryBox(box);
  }

  /** Of a block, or of a stacked inline box within one. */
  private searchLines(owner: RenderObject): bool {
    const block = owner.isBox ? owner : owner.parentBox!;
    const content = block.isBlockContainer ? changetype<RenderBlock>(block).inlineContent : null;
    if (!content) return false;
    const layer = paintStateOf(owner).layer;
    for (let i = content.fragments.length - 1; i >= 0; i--) {
      const fragment = content.fragments[i];
      if (!fragment.renderer.isBox && inlineStateOf(fragment.renderer).layer === layer && this.tryFragment(fragment))
        return true;
    }
    return false;
  }

  /** All that is in the flow of a box lies in its scrollable overflow. */
  private mayHoldPoint(parent: RenderObject): bool {
    if (!parent.isBox) return true;
    if (parent.children.length === 0) return false;
    const state = paintStateOf(parent);
    const overflow = state.place(changetype<RenderBox>(parent).scrollableOverflow.clone());
    return this.probe.moveTo(state.contentProperties.transform).isIn(overflow);
  }

  private tryFragment(fragment: InlineFragment): bool {
    const state = inlineStateOf(fragment.renderer);
    const rect = state.place(new LayoutRect(fragment.x, fragment.y, fragment.width, fragment.height));
    const properties = state.contentProperties;
    return this.probe.moveTo(properties.transform).isIn(rect) && this.accept(fragment.renderer, properties);
  }

  /** Rows and columns are met only through their cells. */
  private tryBox(box: RenderBox): bool {
    if (box.kind === RenderKind.View || (box.isTablePart && box.kind !== RenderKind.TableCell)) return false;
    const state = paintStateOf(box);
    const probe = this.probe.moveTo(state.ownProperties.transform);
    if (!probe.isIn(state.place(new LayoutRect(0, 0, box.width, box.height)))) return false;
    const isRounded = box.style.hasBorderRadius;
    if (isRounded && !BoxGeometry.of(box).shapeOf(GeometryBox.BorderBox).containsPoint(probe.x, probe.y)) return false;
    return this.accept(box, state.ownProperties);
  }

  private accept(renderer: RenderObject, properties: PropertyState): bool {
    const style = renderer.style;
    if (style.visibility !== Visibility.Visible || style.pointerEvents === PointerEvents.None) return false;
    if (!this.probe.reaches(properties)) return false;
    const context = properties.transform.context;
    if (this.found && context !== this.context) return true;
    const depth: f64 = context ? this.probe.depthIn(properties.transform) : 0;
    if (!this.found || depth > this.depth + DEPTH_TOLERANCE) {
      this.found = renderer;
      this.context = context;
      this.depth = depth;
    }
    return context === 0;
  }
}

/** Planes that are nearer to each other than this many pixels keep their painting order. */
const DEPTH_TOLERANCE: f64 = 0.01;
