// One walk of the RenderTree makes the RenderLayers, and puts the display items in painting order.
// https://drafts.csswg.org/css2/#painting-order

import { LayoutUnit } from "../geometry/layout-unit";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { Placement, RenderKind, RenderObject } from "../render-tree/render-object";
import { RenderView } from "../render-tree/render-view";
import { addBackgroundItems, addMaskItem, addOutlineItem, addTrailingItems } from "./box-items";
import { isStacked, needsLayerInFlow } from "./layer-triggers";
import { LineItems } from "./line-items";
import { PaintState, paintStateOf } from "./paint-state";
import { PaintGroup, Phase } from "./painting-order";
import { RenderLayer } from "./render-layer";

/** Layers made or kept so far in this walk. */
let layerCount = 0;

export function buildLayers(view: RenderView): RenderLayer {
  const state = paintStateOf(view);
  state.hasChanged = view.needsPaint;
  startLayer(view, state, true);
  startGroup(state);
  visitContent(view, state);
  return state.layer;
}

function visitBox(box: RenderBox, parent: PaintState): void {
  const state = paintStateOf(box);
  const x = parent.x + box.x + box.relativeX;
  const y = parent.y + box.y + box.relativeY;
  if (!canKeep(box, state, parent, x, y)) {
    const layersBefore = layerCount;
    enter(box, state, parent, x, y);
    visitContent(box, state);
    const group = state.ownGroup;
    if (group) group.holdsLayers = !state.ownLayer && layerCount !== layersBefore;
  }
  attach(box, state, parent);
}

/** A group is one link in its parent's lists, so all that is in it can stay as it is. */
function canKeep(box: RenderBox, state: PaintState, parent: PaintState, x: LayoutUnit, y: LayoutUnit): bool {
  const group = state.ownGroup;
  if (!group || group.holdsLayers || box.subtreeNeedsPaint || box.needsPaint) return false;
  return state.placedX === x && state.placedY === y && state.parentLayer === parent.layer;
}

function enter(renderer: RenderObject, state: PaintState, parent: PaintState, x: LayoutUnit, y: LayoutUnit): void {
  const oldX = state.x;
  const oldY = state.y;
  state.x = state.placedX = x;
  state.y = state.placedY = y;
  state.parentLayer = parent.layer;

  const stacked = isStacked(renderer);
  if (stacked || needsLayerInFlow(renderer)) startLayer(renderer, state, stacked);
  else state.ownLayer = null;
  if (stacked || paintsAtomically(renderer)) {
    startGroup(state);
  } else {
    state.ownGroup = null;
    state.group = parent.group;
  }
  state.hasChanged = renderer.needsPaint || state.x !== oldX || state.y !== oldY;
}

function startLayer(renderer: RenderObject, state: PaintState, stacked: bool): void {
  if (!state.ownLayer) state.ownLayer = new RenderLayer(renderer, state);
  state.layer.reset(stacked);
}

function startGroup(state: PaintState): void {
  if (!state.ownGroup) state.ownGroup = new PaintGroup();
  state.group = state.ownGroup!;
  state.group.clear();
}

function paintsAtomically(renderer: RenderObject): bool {
  if (!renderer.isBox) return false;
  return (
    renderer.isFlexOrGridItem || (renderer.placement !== Placement.Block && renderer.placement !== Placement.Legend)
  );
}

/** An atomic inline takes its place when its line comes to it. */
function attach(renderer: RenderObject, state: PaintState, parent: PaintState): void {
  const layer = state.ownLayer;
  if (layer) {
    parent.layer.appendChild(layer);
    layerCount++;
  }
  const group = state.ownGroup;
  if (!group || state.isStacked || renderer.isInlineLevel) return;
  parent.group.append(renderer.isFloating ? Phase.Floats : Phase.Foreground, group);
}

function visitContent(box: RenderBox, state: PaintState): void {
  state.beginItems();
  addBackgroundItems(box, state);
  const content = box.isBlockContainer ? changetype<RenderBlock>(box).inlineContent : null;
  if (content) {
    const lines = new LineItems(box, state, content.fragments);
    visitInlineChildren(box, state, lines);
    lines.addRemaining();
  } else {
    for (let i = 0; i < box.children.length; i++) visitBox(changetype<RenderBox>(box.children[i]), state);
  }
  addTrailingItems(box, state);
  leave(box, state);
  box.subtreeNeedsPaint = false;
}

function visitInlineChildren(parent: RenderObject, parentState: PaintState, lines: LineItems): void {
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    if (child.isBox) {
      if (child.placement === Placement.Block) lines.addUpTo(child);
      visitBox(changetype<RenderBox>(child), parentState);
    } else if (child.kind === RenderKind.Inline) {
      visitInline(child, parentState, lines);
    } else {
      if (child.needsPaint) lines.markChanged();
      child.needsPaint = false;
    }
  }
}

function visitInline(inline: RenderObject, parent: PaintState, lines: LineItems): void {
  const state = paintStateOf(inline);
  enter(inline, state, parent, parent.x + inline.relativeX, parent.y + inline.relativeY);
  if (state.hasChanged) lines.markChanged();
  state.hasChanged = lines.haveChanged;
  state.beginItems();
  visitInlineChildren(inline, state, lines);
  leave(inline, state);
  attach(inline, state, parent);
}

function leave(renderer: RenderObject, state: PaintState): void {
  addOutlineItem(renderer, state);
  addMaskItem(renderer, state);
  state.endItems();
  renderer.needsPaint = false;
}
