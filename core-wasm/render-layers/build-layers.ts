// One walk of the RenderTree makes the RenderLayers, updates their properties and puts the display items in painting
// order. It goes only where something has changed: any other box hands its parent the steps that it had.

import { LayoutUnit } from "../geometry/layout-unit";
import { boundsInPage } from "../render-tree/bounds";
import { NodeKind } from "../render-tree/node-kind";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { Placement, RenderKind, RenderObject } from "../render-tree/render-object";
import { RenderView, renderView } from "../render-tree/render-view";
import { addBackgroundItems, addMaskItem, addOutlineItem, addTrailingItems } from "./box-items";
import { canvas } from "./canvas";
import { isStacked, needsLayerInFlow, paintsAtomically } from "./layer-triggers";
import { LineItems } from "./line-items";
import { PaintState, paintStateOf } from "./paint-state";
import { Phase } from "./painting-order";
import { updateLayerProperties, updateRootProperties } from "./properties/update-properties";
import { RenderLayer } from "./render-layer";
import { composePainting, stackDescendants, stackLayer } from "./stacking";
import { StepLists } from "./step-lists";

/** Since the page began. */
export let boxesVisited = 0;

export function buildLayers(view: RenderView): RenderLayer {
  const state = paintStateOf(view);
  if (!state.ownLayer) state.ownLayer = new RenderLayer(view, state);
  const root = state.layer;
  state.beginVisit();
  root.reset(null, true);
  updateRootProperties(root);
  state.hasNewProperties = root.acceptProperties();
  state.hasChanged = view.needsPaint;
  visitContent(view, state);
  return root;
}

function visitBox(box: RenderBox, parent: PaintState): void {
  const state = paintStateOf(box);
  const inPage = box.isInTopLayer ? boundsInPage(box) : null;
  const x = inPage ? inPage.x : parent.x + box.x + box.relativeX;
  const y = inPage ? inPage.y : parent.y + box.y + box.relativeY;
  const isInPlace = state.placedX === x && state.placedY === y && state.wasAttachedTo(parent);
  if (!isInPlace || parent.hasNewProperties || box.subtreeNeedsPaint || box.needsPaint || dependsOnOthers(box)) {
    enter(box, state, parent, x, y);
    visitContent(box, state);
  }
  attachBox(box, state, parent);
}

/** The canvas takes a background from the root or the body, and a column's shows behind cells that it does not hold. */
function dependsOnOthers(box: RenderBox): bool {
  return box.kind === RenderKind.TableColumn || box.isRootElement || box.hasNodeKind(NodeKind.Body);
}

function enter(renderer: RenderObject, state: PaintState, parent: PaintState, x: LayoutUnit, y: LayoutUnit): void {
  const oldX = state.x;
  const oldY = state.y;
  if (!state.wasAttachedTo(parent)) state.forgetItems();
  state.beginVisit();
  state.x = state.placedX = x;
  state.y = state.placedY = y;
  state.parentLayer = (renderer.isInTopLayer ? paintStateOf(renderView()) : parent).layer;
  state.hasNewProperties = updateLayer(renderer, state, parent.hasNewProperties);
  state.hasNewStyle = renderer.needsPaint && renderer.style !== state.style;
  state.style = renderer.style;
  state.hasChanged = renderer.needsPaint || state.x !== oldX || state.y !== oldY;
}

/** Returns whether what the object holds has new properties. */
function updateLayer(renderer: RenderObject, state: PaintState, inheritsNewProperties: bool): bool {
  const stacked = isStacked(renderer);
  if (!stacked && !needsLayerInFlow(renderer)) {
    const hadLayer = state.ownLayer !== null;
    state.ownLayer = null;
    return hadLayer || inheritsNewProperties;
  }
  if (!state.ownLayer) state.ownLayer = new RenderLayer(renderer, state);
  const layer = state.layer;
  layer.reset(state.parentLayer, stacked);
  updateLayerProperties(layer);
  return layer.acceptProperties(inheritsNewProperties);
}

function visitContent(box: RenderBox, state: PaintState): void {
  boxesVisited++;
  state.flow = state.stack = StepLists.take();
  addBackgroundItems(box, state);
  const content = box.isBlockContainer ? changetype<RenderBlock>(box).inlineContent : null;
  if (content) {
    visitLines(box, state, new LineItems(box, state, content.fragments));
  } else {
    for (let i = 0; i < box.children.length; i++) visitBox(changetype<RenderBox>(box.children[i]), state);
  }
  addTrailingItems(box, state);
  leave(box, state);
  state.flow.finishInto(state.steps);
  if (state.isStacked || paintsAtomically(box)) composePainting(state, canvas.backgroundWithin(box));
  else state.painting = null;
  box.subtreeNeedsPaint = false;
}

function attachBox(box: RenderBox, state: PaintState, parent: PaintState): void {
  if (state.ownLayer) stackLayer(state.layer, parent);
  stackDescendants(state, parent);
  if (!state.isStacked) {
    // An atomic inline takes its place when its line comes to it, and an ellipsis may leave it none.
    if (box.isInlineLevel) return;
    if (paintsAtomically(box)) parent.flow.add(box.isFloating ? Phase.Floats : Phase.Foreground, state.painting);
    else
      for (let phase = Phase.BlockBackgrounds; phase <= Phase.Outlines; phase++)
        parent.flow.add(phase, state.steps[phase]);
  }
  state.noteAttachedTo(parent);
}

/** The lines give items to the stacked inline boxes on them, which are therefore finished last. */
function visitLines(block: RenderBox, state: PaintState, lines: LineItems): void {
  const stackedInlines: RenderLayer[] = [];
  visitInlineChildren(block, state, lines, stackedInlines);
  lines.addRemaining();
  for (let i = 0; i < stackedInlines.length; i++) {
    const inline = stackedInlines[i].paintState;
    inline.flow.finishInto(inline.steps);
    composePainting(inline, null);
    stackDescendants(inline, paintStateOf(stackedInlines[i].renderer.parent!));
  }
}

function visitInlineChildren(parent: RenderObject, state: PaintState, lines: LineItems, stacked: RenderLayer[]): void {
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    if (child.isBox) {
      if (child.placement === Placement.Block) lines.addUpTo(child);
      visitBox(changetype<RenderBox>(child), state);
    } else if (child.kind === RenderKind.Inline) {
      visitInline(child, state, lines, stacked);
    } else {
      if (child.needsPaint) lines.markChanged();
      child.needsPaint = false;
    }
  }
}

function visitInline(inline: RenderObject, parent: PaintState, lines: LineItems, stacked: RenderLayer[]): void {
  const state = paintStateOf(inline);
  enter(inline, state, parent, parent.x + inline.relativeX, parent.y + inline.relativeY);
  state.noteAttachedTo(parent);
  if (state.hasChanged || state.hasNewProperties !== parent.hasNewProperties) lines.markChanged();
  state.hasChanged = lines.haveChanged;
  state.flow = state.isStacked ? StepLists.take() : parent.flow;
  state.stack = state.isStackingContext ? state.flow : parent.stack;
  if (state.isStacked) stackLayer(state.layer, parent);
  visitInlineChildren(inline, state, lines, stacked);
  leave(inline, state);
  if (state.isStacked) stacked.push(state.layer);
}

function leave(renderer: RenderObject, state: PaintState): void {
  addOutlineItem(renderer, state);
  addMaskItem(renderer, state);
  state.dropUntakenItems();
  renderer.needsPaint = false;
}
