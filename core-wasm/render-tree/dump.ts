import { LayoutUnit, toPixels } from "../geometry/layout-unit";
import { boundsOf } from "./bounds";
import { NodeKind } from "./node-kind";
import { RenderBox } from "./render-box";
import { Placement, RenderKind, RenderObject } from "./render-object";
import { RenderReplaced } from "./render-replaced";

const CLASS_NAMES: StaticArray<string> = [
  "RenderText",
  "RenderLineBreak",
  "RenderWordBreak",
  "RenderInline",
  "RenderReplaced",
  "RenderFlex",
  "RenderGrid",
  "RenderTable",
  "RenderTableSection",
  "RenderTableRow",
  "RenderTableColumn",
  "RenderBlock",
  "RenderColumns",
  "RenderTableCell",
  "RenderView",
];

export function classNameOf(renderer: RenderObject): string {
  if (renderer.kind === RenderKind.Replaced) {
    const kind = changetype<RenderReplaced>(renderer).contentKind;
    if (kind === NodeKind.Image) return "RenderImage";
    if (kind === NodeKind.Video) return "RenderVideo";
    if (kind === NodeKind.Canvas) return "RenderCanvas";
    if (kind === NodeKind.Svg) return "RenderSVG";
  }
  return CLASS_NAMES[renderer.kind];
}

/** `node` is 0 for none. `rect` is `[x, y, width, height]` in the view, in device pixels, before transforms. */
export function dumpRenderTree(view: RenderObject): string {
  const parts: string[] = [];
  dumpRenderer(view, 0, 0, parts);
  return parts.join("");
}

function dumpRenderer(renderer: RenderObject, parentX: LayoutUnit, parentY: LayoutUnit, parts: string[]): void {
  let x = parentX + renderer.relativeX;
  let y = parentY + renderer.relativeY;
  const bounds = boundsOf(renderer);
  const rect = `[${toPixels(x + bounds.x)},${toPixels(y + bounds.y)},${toPixels(bounds.width)},${toPixels(bounds.height)}]`;
  if (renderer.isBox) {
    x += changetype<RenderBox>(renderer).x;
    y += changetype<RenderBox>(renderer).y;
  }

  const node = renderer.node;
  parts.push(`{"class":"${classNameOf(renderer)}","node":${node ? node.id : 0},"rect":${rect},`);
  parts.push(`"details":[${detailsOf(renderer).join(",")}],"children":[`);
  for (let i = 0; i < renderer.children.length; i++) {
    if (i) parts.push(",");
    dumpRenderer(renderer.children[i], x, y, parts);
  }
  parts.push("]}");
}

function detailsOf(renderer: RenderObject): string[] {
  const details: string[] = [];
  if (renderer.isAnonymous && renderer.kind !== RenderKind.View) details.push('"anonymous"');
  if (renderer.isFloating) details.push('"floating"');
  if (renderer.isPositioned) details.push('"positioned"');
  if (renderer.placement === Placement.OutsideMarker) details.push('"outside"');
  return details;
}
