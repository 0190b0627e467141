import { describeNode } from "../render-layers/dump";
import { namesOfReasons } from "../render-layers/properties/reasons";
import { RenderLayer } from "../render-layers/render-layer";
import { GraphicsLayer } from "./graphics-layer";

/** Each layer stands under the first layer of its nearest ancestor that has one. Rectangles are before transforms. */
export function dumpGraphicsLayers(layers: GraphicsLayer[]): string {
  const firstOfOwner = new Map<RenderLayer, GraphicsLayer>();
  const children = new Map<GraphicsLayer, GraphicsLayer[]>();
  for (let i = 0; i < layers.length; i++) {
    const layer = layers[i];
    let ancestor: RenderLayer | null = layer.owner;
    while (ancestor && !firstOfOwner.has(ancestor)) ancestor = ancestor.parent;
    children.set(layer, []);
    if (i > 0) children.get(ancestor ? firstOfOwner.get(ancestor) : layers[0]).push(layer);
    if (!firstOfOwner.has(layer.owner)) firstOfOwner.set(layer.owner, layer);
  }
  return dumpLayer(layers[0], children);
}

function dumpLayer(layer: GraphicsLayer, children: Map<GraphicsLayer, GraphicsLayer[]>): string {
  const own = children.get(layer);
  const described: string[] = [];
  for (let i = 0; i < own.length; i++) described.push(dumpLayer(own[i], children));
  const details = namesOfReasons(layer.reasons);
  details.push(layer.chunkCount === 1 ? "1 chunk" : `${layer.chunkCount} chunks`);
  const rect = layer.nodes.space.owner.moveToView(layer.bounds.clone());
  return describeNode("GraphicsLayer", layer.owner.nodeId, rect, details, described, layer.id);
}
