import { shows } from "../render-layers/line-items";
import { DisplayItem, ItemKind } from "../render-layers/painting-order";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind } from "../render-tree/render-object";
import { RenderReplaced } from "../render-tree/render-replaced";
import { RenderTable } from "../render-tree/render-table";
import { paintSvgPart } from "../svg/paint-svg";
import { paintCanvasBackground } from "./backgrounds/canvas-background";
import { paintCollapsedBorders } from "./borders/collapsed-borders";
import { paintOutline } from "./borders/outline";
import { paintBoxDecorations, paintInlineDecorations, paintTrackDecorations } from "./box-decorations";
import { GraphicsContext } from "./graphics-context";
import { paintMask } from "./mask";
import { paintReplacedContent } from "./replaced";
import { paintText } from "./text/text";

export function paintItem(context: GraphicsContext, item: DisplayItem): void {
  const renderer = item.renderer;
  switch (item.kind) {
    case ItemKind.CanvasBackground:
      paintCanvasBackground(context, item.bounds);
      break;
    case ItemKind.BoxDecorations:
      paintBoxDecorations(context, changetype<RenderBox>(renderer));
      break;
    case ItemKind.TrackBackground:
      paintTrackDecorations(context, changetype<RenderBox>(renderer));
      break;
    case ItemKind.CollapsedBorders:
      paintCollapsedBorders(context, changetype<RenderTable>(renderer));
      break;
    case ItemKind.Lines:
      paintLines(context, item);
      break;
    case ItemKind.Replaced:
    case ItemKind.LiveContent:
      paintReplacedContent(context, changetype<RenderReplaced>(renderer));
      break;
    case ItemKind.SvgPart:
      paintSvgPart(context, changetype<RenderBox>(renderer), item.firstFragment);
      break;
    case ItemKind.Outline:
      paintOutline(context, renderer);
      break;
    case ItemKind.Mask:
      paintMask(context, renderer);
      break;
  }
}

function paintLines(context: GraphicsContext, item: DisplayItem): void {
  const fragments = changetype<RenderBlock>(item.renderer).inlineContent!.fragments;
  for (let i = item.firstFragment; i < item.endFragment; i++) {
    const fragment = fragments[i];
    if (!shows(fragment)) continue;
    if (fragment.renderer.kind === RenderKind.Inline) paintInlineDecorations(context, fragment);
    else paintText(context, fragment);
  }
}
