import { Rect } from "../geometry/rect";
import { inbox } from "../memory/inbox";
import { GraphicsContext } from "../paint/graphics-context";
import { RenderBox } from "../render-tree/render-box";
import { RenderObject } from "../render-tree/render-object";
import { readSvgImage, readSvgPart, readSvgStencil } from "./imports";
import { stencilBoxOf } from "./stencil";
import { clipsDrawing, svgViewportOf } from "./svg-items";

export function paintSvgPart(context: GraphicsContext, box: RenderBox, index: i32): void {
  const viewport = svgViewportOf(box);
  context.save();
  if (clipsDrawing(box)) context.clip(viewport);
  readSvgPart(box.node!.id, index);
  appendRecording(context, viewport.rect);
  context.restore();
}

/** Lays the image out for `target`, and shows what lies in `visible`. */
export function paintSvgImage(context: GraphicsContext, image: i32, target: Rect, visible: Rect): void {
  context.save();
  context.clipRect(visible);
  readSvgImage(image, target.width, target.height);
  appendRecording(context, target);
  context.restore();
}

export function paintStencil(context: GraphicsContext, renderer: RenderObject): void {
  context.save();
  const box = stencilBoxOf(renderer);
  readSvgStencil(renderer.node!.id, box.width, box.height);
  appendRecording(context, box);
  context.restore();
}

function appendRecording(context: GraphicsContext, target: Rect): void {
  const reply = inbox.reader();
  for (let count = reply.int(); count > 0; count--) context.useImage(reply.int(), <f32>reply.int(), <f32>reply.int());
  const length = reply.int();
  context.list.translate(target.left, target.top);
  context.words.append(reply.address, length);
}
