// Stages 4 to 6. Each returns at once when the one before it changed nothing.

import { dumpGraphicsLayers } from "../graphics-layers/dump";
import { GraphicsLayerTree } from "../graphics-layers/graphics-layer-tree";
import { dumpRenderLayer } from "../render-layers/dump";
import { RenderLayerTree } from "../render-layers/layer-tree";
import { nodeById } from "../render-tree/nodes";
import { renderView } from "../render-tree/render-view";
import { Committer } from "./commit/committer";

const renderLayers = new RenderLayerTree();
const graphicsLayers = new GraphicsLayerTree();
const committer = new Committer();
let needsGrouping = false;
let needsPainting = false;

/** Stage 4: the RenderLayers, their painting order, and the transform, clip and effect trees. */
export function updateRenderLayers(): void {
  if (renderLayers.update(renderView())) needsGrouping = true;
}

/** Stage 5: the GraphicsLayer that each item paints into. */
export function updateGraphicsLayers(): void {
  if (!needsGrouping) return;
  graphicsLayers.update(renderLayers);
  needsGrouping = false;
  needsPainting = true;
}

/** Stage 6. Returns the address of the commit's words, which must reach the compositor, or 0 when nothing changed. */
export function paint(): usize {
  committer.restart();
  if (needsPainting) committer.writeLayers(graphicsLayers.layers, renderLayers.canvas);
  needsPainting = false;
  committer.writeScrollOffsets(renderLayers.movedScrollers);
  renderLayers.movedScrollers.length = 0;
  return commitLength() ? committer.commit.words.address : 0;
}

/** In words. */
export function commitLength(): i32 {
  return committer.commit.words.length;
}

/** With compositing off, all that a display list can draw is painted into the root: the oracle for compositing. */
export function setCompositing(enabled: bool): void {
  graphicsLayers.composites = enabled;
  needsGrouping = renderLayers.root !== null;
}

/** After layout. In device pixels; node 0 is the viewport. */
export function setScrollOffset(nodeId: i32, x: f32, y: f32): void {
  updateRenderLayers();
  const renderer = nodeId ? nodeById(nodeId).renderer : renderView();
  if (renderer) renderLayers.scrollTo(renderer, x, y);
}

/** Since the page began. */
export function countRecordedChunks(): i32 {
  return committer.lists.chunksRecorded;
}

export function countSentChunks(): i32 {
  return committer.lists.chunksSent;
}

/** After stage 4. Returns a string of JSON, shaped like that of the RenderTree. */
export function describeRenderLayers(): usize {
  return changetype<usize>(dumpRenderLayer(renderLayers.root!));
}

/** After stage 5. */
export function describeGraphicsLayers(): usize {
  return changetype<usize>(dumpGraphicsLayers(graphicsLayers.layers));
}
