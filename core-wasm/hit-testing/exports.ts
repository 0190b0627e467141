// Asked after stage 4. Points are in the viewport, in device pixels.

import { toPixels } from "../geometry/layout-unit";
import { inbox } from "../memory/inbox";
import { renderLayers } from "../render-layers/layer-tree";
import { paintStateOf } from "../render-layers/paint-state";
import { NodeRole } from "../render-layers/properties/nodes";
import { userScrollsX, userScrollsY } from "../render-layers/properties/scroller";
import { isScrollContainer } from "../render-layers/properties/update-properties";
import { rendererOfNode } from "../render-tree/nodes";
import { RenderBox } from "../render-tree/render-box";
import { renderView } from "../render-tree/render-view";
import { HitTest } from "./hit-test";
import { Probe } from "./probe";

/** The id of the topmost node at a point, which may be text. 0 where there is only the canvas. */
export function nodeAtPoint(x: f32, y: f32): i32 {
  const test = new HitTest(new Probe(x, y));
  test.searchLayer(renderLayers.root!);
  let renderer = test.found;
  while (renderer && renderer.isAnonymous) renderer = renderer.parent;
  return renderer ? renderer.node!.id : 0;
}

/** The address of two floats: the point, from the top left of the node's content box. 0 if the node has no box. */
export function pointInNode(id: i32, x: f32, y: f32): usize {
  const renderer = rendererOfNode(id);
  if (!renderer || !renderer.isBox) return 0;
  const state = paintStateOf(renderer);
  const content = state.place(changetype<RenderBox>(renderer).contentBox());
  const probe = new Probe(x, y).moveTo(state.ownProperties.transform);
  const address = inbox.reserve(8);
  store<f32>(address, probe.x - toPixels(content.x));
  store<f32>(address, probe.y - toPixels(content.y), 4);
  return address;
}

/** The nearest scroll container that moves a node: 0 for the viewport, and -1 for none. */
export function scrollContainerOfNode(id: i32): i32 {
  const renderer = rendererOfNode(id);
  if (!renderer || !renderer.hasOwnStyle) return -1;
  const container = paintStateOf(renderer).ownProperties.scrollContainer;
  if (container.parent) return container.nodeId;
  let space = paintStateOf(renderer).ownProperties.transform;
  while (space.parent && space.role !== NodeRole.Scroller) space = space.parent!;
  return space.parent !== null || !container.nodes.scroller ? 0 : -1;
}

/** Whether `overflow` lets the user scroll a node along an axis. Node 0 is the viewport. */
export function userScrollsNode(id: i32, isVertical: bool): bool {
  const renderer = id ? rendererOfNode(id) : renderView();
  if (!renderer || !isScrollContainer(renderer)) return false;
  const box = changetype<RenderBox>(renderer);
  return isVertical ? userScrollsY(box) : userScrollsX(box);
}
