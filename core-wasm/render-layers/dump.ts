import { Rect } from "../geometry/rect";
import { classNameOf } from "../render-tree/dump";
import { NodeKind } from "../render-tree/node-kind";
import { RenderKind, RenderObject } from "../render-tree/render-object";
import { Position } from "../style/style";
import { BoxGeometry } from "./box-geometry";
import { hasLiveContent } from "./layer-triggers";
import { paintStateOf } from "./paint-state";
import { listLayers } from "./painting-order";
import { RenderLayer } from "./render-layer";

/** One node of a dump, as JSON. */
export function describeNode(
  name: string,
  node: i32,
  rect: Rect,
  details: string[],
  children: string[],
  id: i32 = 0,
): string {
  const quoted = details.length ? `"${details.join('","')}"` : "";
  const head = `"class":"${name}",${id ? `"id":${id},` : ""}"node":${node},"rect":${rect.toString()}`;
  return `{${head},"details":[${quoted}],"children":[${children.join(",")}]}`;
}

/** Children come in painting order: the list below, the layers in the flow, then the list above. */
export function dumpRenderLayer(layer: RenderLayer, list: string = ""): string {
  const children: string[] = [];
  dumpLayers(listLayers(layer.below), "below", children);
  dumpLayers(layersInFlowOf(layer.renderer, []), "in flow", children);
  dumpLayers(listLayers(layer.above), "above", children);

  const details = [classNameOf(layer.renderer)];
  if (list.length) details.push(list);
  const rect = layer.moveToView(Rect.exact(BoxGeometry.of(layer.renderer).borderBox));
  return describeNode("RenderLayer", layer.nodeId, rect, details.concat(causesOf(layer)), children);
}

function dumpLayers(layers: RenderLayer[], list: string, dumps: string[]): void {
  for (let i = 0; i < layers.length; i++) dumps.push(dumpRenderLayer(layers[i], list));
}

function layersInFlowOf(parent: RenderObject, found: RenderLayer[]): RenderLayer[] {
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    const layer = child.hasOwnStyle ? paintStateOf(child).ownLayer : null;
    if (!layer) layersInFlowOf(child, found);
    else if (!layer.isStacked) found.push(layer);
  }
  return found;
}

function causesOf(layer: RenderLayer): string[] {
  const renderer = layer.renderer;
  const style = renderer.style;
  const causes: string[] = [];
  if (renderer.kind === RenderKind.View) causes.push("root");
  if (style.position !== Position.Static) causes.push("positioned");
  if (layer.isStacked && !style.zIndex.isAuto) causes.push(`z-index ${layer.zIndex}`);
  if (layer.transform) causes.push("transform");
  if (style.opacity < 1) causes.push("opacity");
  if (style.filter.length > 0 || style.backdropFilter.length > 0) causes.push("filter");
  if (layer.cssClip || layer.shapeClip) causes.push(layer.mask ? "mask" : "clip");
  if (hasLiveContent(renderer)) causes.push(renderer.hasNodeKind(NodeKind.Video) ? "video" : "canvas");
  else if (layer.overflowClip) causes.push("overflow");
  if (layer.isStackingContext) causes.push("stacking context");
  return causes;
}
