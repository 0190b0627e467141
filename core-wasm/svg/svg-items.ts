import { RoundedRect } from "../geometry/rounded-rect";
import { inbox } from "../memory/inbox";
import { BoxGeometry } from "../render-layers/box-geometry";
import { PaintState } from "../render-layers/paint-state";
import { ItemKind, Phase } from "../render-layers/painting-order";
import { RenderBox } from "../render-tree/render-box";
import { GeometryBox, Overflow } from "../style/style";
import { recordSvg } from "./imports";

export function svgViewportOf(box: RenderBox): RoundedRect {
  return BoxGeometry.of(box).shapeOf(GeometryBox.ContentBox);
}

export function clipsDrawing(box: RenderBox): bool {
  return box.style.overflowX !== Overflow.Visible;
}

/** An item for each part of an inline drawing, so that one that changes damages little else. */
export function addSvgItems(box: RenderBox, state: PaintState): void {
  const viewport = svgViewportOf(box).rect;
  if (viewport.isEmpty) return;
  const count = recordSvg(box.node!.id, viewport.width, viewport.height);
  const edges = inbox.reader();
  for (let part = 0; part < count; part++) {
    const item = state.takeItem(ItemKind.SvgPart, box, state.ownProperties, state.hasChanged);
    state.flow.add(Phase.Foreground, item);
    item.first = part;
    const bounds = item.bounds.set(<f32>edges.int(), <f32>edges.int(), <f32>edges.int(), <f32>edges.int());
    bounds.moveBy(viewport.left, viewport.top);
    if (clipsDrawing(box)) bounds.intersect(viewport);
    if (edges.int()) item.invalidate();
  }
}
