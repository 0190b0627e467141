// What `clip-path: path()`, a <clipPath> or a <mask> lets through of a CSS box.

import { Rect } from "../geometry/rect";
import { inbox } from "../memory/inbox";
import { BoxGeometry } from "../render-layers/box-geometry";
import { RenderObject } from "../render-tree/render-object";
import { ClipPathKind, GeometryBox } from "../style/style";
import { recordSvgStencil } from "./imports";

export function hasStencil(renderer: RenderObject): bool {
  const style = renderer.style;
  const clipPath = style.clipPath;
  if (renderer.isAnonymous) return false;
  if (clipPath !== null && (clipPath.kind === ClipPathKind.Path || clipPath.kind === ClipPathKind.Reference))
    return true;
  return style.maskImage[0].reference.length > 0;
}

/** Its user space starts at this box's top left. */
export function stencilBoxOf(renderer: RenderObject): Rect {
  const clipPath = renderer.style.clipPath;
  const isPath = clipPath !== null && clipPath.kind === ClipPathKind.Path;
  return Rect.exact(BoxGeometry.of(renderer).rectOf(isPath ? clipPath!.box : GeometryBox.BorderBox));
}

export function stencilBoundsOf(renderer: RenderObject): Rect {
  const box = stencilBoxOf(renderer);
  if (!recordSvgStencil(renderer.node!.id, box.width, box.height)) return new Rect();
  const edges = inbox.reader();
  return new Rect(<f32>edges.int(), <f32>edges.int(), <f32>edges.int(), <f32>edges.int())
    .moveBy(box.left, box.top)
    .roundOut();
}
