import { BlendMode } from "../style/style";
import { RenderLayer } from "./render-layer";

/** https://drafts.csswg.org/css2/#z-index: fills the lists of a stacking context, and of those within it. */
export function updateZOrder(context: RenderLayer): void {
  emptyLists(context);
  collectStackedLayers(context, context);
  sortByZIndex(context.below);
  sortByZIndex(context.above);
}

function emptyLists(layer: RenderLayer): void {
  layer.below.length = 0;
  layer.above.length = 0;
  layer.hasBlendingChild = false;
}

function collectStackedLayers(parent: RenderLayer, context: RenderLayer): void {
  for (let i = 0; i < parent.children.length; i++) {
    const layer = parent.children[i];
    if (layer.isStacked) context.stack(layer);
    if (layer.renderer.style.mixBlendMode !== BlendMode.Normal) context.hasBlendingChild = true;
    if (layer.isStackingContext) {
      updateZOrder(layer);
    } else {
      emptyLists(layer);
      collectStackedLayers(layer, context);
    }
  }
}

/** AssemblyScript's sort is stable, which keeps tree order among equals. */
function sortByZIndex(layers: RenderLayer[]): void {
  for (let i = 1; i < layers.length; i++) {
    if (layers[i - 1].zIndex <= layers[i].zIndex) continue;
    layers.sort((a: RenderLayer, b: RenderLayer): i32 => i32(a.zIndex > b.zIndex) - i32(a.zIndex < b.zIndex));
    return;
  }
}
