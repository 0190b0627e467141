// Stages 4 to 6. Each returns at once when the one before it changed nothing.

import { dumpGraphicsLayers } from "../graphics-layers/dump";
import { GraphicsLayerTree } from "../graphics-layers/graphics-layer-tree";
import { boxesVisited } from "../render-layers/build-layers";
import { dumpRenderLayer } from "../render-layers/dump";
import { renderLayers } from "../render-layers/layer-tree";
import { paintStateOf } from "../render-layers/paint-state";
import { allowCompositing } from "../render-layers/properties/direct-reasons";
import { Scroller } from "../render-layers/properties/scroller";
import { isScrollContainer } from "../render-layers/properties/update-properties";
import { RenderLayer } from "../render-layers/render-layer";
import { rendererOfNode } from "../render-tree/nodes";
import { renderView } from "../render-tree/render-view";
import { Committer } from "./commit/committer";

const graphicsLayers = new GraphicsLayerTree();
const committer = new Committer();
let paintedRevision = 0;
/** Those whose offsets the page has set since the last commit. */
const movedScrollers: Scroller[] = [];

/** Stage 4: the RenderLayers, their painting order, and the transform, clip and effect trees. */
export function updateRenderLayers(): void {
  renderLayers.update();
}

/** Stage 5: the GraphicsLayer that each item paints into. */
export function updateGraphicsLayers(): void {
  graphicsLayers.update(renderLayers);
}

/** Stage 6. Returns the address of the commit's words, which must reach the compositor, or 0 when nothing changed. */
export function paint(serial: i32): usize {
  committer.restart();
  if (paintedRevision !== graphicsLayers.revision) committer.writeLayers(graphicsLayers.layers);
  paintedRevision = graphicsLayers.revision;
  committer.writeScrollOffsets(movedScrollers, serial);
  movedScrollers.length = 0;
  return commitLength() ? committer.commit.words.address : 0;
}

/** In words. */
export function commitLength(): i32 {
  return committer.commit.words.length;
}

/** Before the first frame. With compositing off, all that a display list can draw is painted into the root. */
export function setCompositing(enabled: bool): void {
  allowCompositing(enabled);
}

/** The page scrolls a box, after layout. In device pixels; node 0 is the viewport. */
export function setScrollOffset(nodeId: i32, x: f32, y: f32, isSmooth: bool): void {
  const layer = scrollingLayerOf(nodeId);
  if (!layer || !renderLayers.scrollTo(layer, x, y)) return;
  const scroller = layer.nodes.scroller!;
  scroller.isScrolledByPage = true;
  scroller.movesSmoothly = isSmooth;
  if (scroller.setInCommit !== i32.MAX_VALUE) movedScrollers.push(scroller);
  scroller.setInCommit = i32.MAX_VALUE;
}

/**
 * The compositor has scrolled a box, which may be gone by now, after it applied the commit `serial`. An offset that
 * the page has set since then stands. Returns whether the box moved.
 */
export function noteScrollOffset(nodeId: i32, x: f32, y: f32, serial: i32): bool {
  const layer = scrollingLayerOf(nodeId);
  const scroller = layer ? layer.nodes.scroller : null;
  return scroller !== null && scroller.setInCommit <= serial && renderLayers.scrollTo(scroller.owner, x, y);
}

function scrollingLayerOf(nodeId: i32): RenderLayer | null {
  const renderer = nodeId ? rendererOfNode(nodeId) : renderView();
  return renderer !== null && isScrollContainer(renderer) ? paintStateOf(renderer).ownLayer : null;
}

/** Since the page began, like the three that follow: the boxes that stage 4 has gone into. */
export function countVisitedBoxes(): i32 {
  return boxesVisited;
}

/** The steps of the painting order that stage 5 has measured or assigned. */
export function countGroupedSteps(): i32 {
  return graphicsLayers.stepsHandled;
}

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
