// https://drafts.csswg.org/css2/#painting-order

import { PaintState, paintStateOf } from "./paint-state";
import { DisplayItem, listLayers, PaintStep, Phase, sequenceOf } from "./painting-order";
import { RenderLayer } from "./render-layer";

const parts: PaintStep[] = [];

function add(step: PaintStep | null): void {
  if (step) parts.push(step);
}

function takeSequence(previous: PaintStep | null): PaintStep | null {
  const sequence = sequenceOf(parts, previous);
  parts.length = 0;
  return sequence;
}

/** Puts the phases of what is painted atomically in order, and the lists of a stacking context between them. */
export function composePainting(state: PaintState, canvasBackground: DisplayItem | null): void {
  const steps = state.steps;
  const layer = state.ownLayer;
  if (layer) sortLayers(layer, steps);
  add(canvasBackground);
  add(steps[Phase.Own]);
  if (layer) add(layer.below);
  for (let phase = Phase.BlockBackgrounds; phase <= Phase.Outlines; phase++) add(steps[phase]);
  if (layer) {
    add(layer.above);
    add(layer.mask);
  }
  state.painting = takeSequence(state.painting);
}

/** https://drafts.csswg.org/css2/#z-index. AssemblyScript's sort is stable, which keeps tree order among equals. */
function sortLayers(context: RenderLayer, steps: StaticArray<PaintStep | null>): void {
  if (!context.isStackingContext) {
    context.below = null;
    context.above = null;
    return;
  }
  const layers = listLayers(steps[Phase.StackedByIndex]);
  layers.sort((a: RenderLayer, b: RenderLayer): i32 => i32(a.zIndex > b.zIndex) - i32(a.zIndex < b.zIndex));
  let next = 0;
  while (next < layers.length && layers[next].zIndex < 0) add(layers[next++]);
  context.below = takeSequence(context.below);
  add(steps[Phase.StackedAtZero]);
  while (next < layers.length) add(layers[next++]);
  if (!context.parent) addTopLayer(listLayers(steps[Phase.Notable]));
  context.above = takeSequence(context.above);
}

/** In tree order, but for a `::backdrop`: the child with a negative z-index, which goes under its element. */
function addTopLayer(notable: RenderLayer[]): void {
  for (let i = 0; i < notable.length; i++) {
    const layer = notable[i];
    if (!layer.renderer.isInTopLayer) continue;
    const element = layer.zIndex < 0 ? paintStateOf(layer.renderer.parent!).layer : null;
    const isBackdrop = element !== null && parts.length > 0 && parts[parts.length - 1] === element;
    if (isBackdrop) parts.pop();
    add(layer);
    if (isBackdrop) add(element);
  }
}

/** Gives a layer its places in the lists around it, which come before those of its descendants. */
export function stackLayer(layer: RenderLayer, parent: PaintState): void {
  if (layer.isStacked && !layer.renderer.isInTopLayer)
    parent.stack.add(layer.zIndex === 0 ? Phase.StackedAtZero : Phase.StackedByIndex, layer);
  if (layer.isNotable) parent.stack.add(Phase.Notable, layer);
}

/** Hands on the layers within an object that are for some ancestor to stack. */
export function stackDescendants(state: PaintState, parent: PaintState): void {
  const first = state.isStackingContext ? Phase.Notable : Phase.StackedAtZero;
  for (let phase = first; phase <= Phase.Notable; phase++) parent.stack.add(phase, state.steps[phase]);
}
