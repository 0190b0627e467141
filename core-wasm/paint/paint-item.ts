import { shows } from "../render-layers/line-items";
import { DisplayItem, ItemKind } from "../render-layers/painting-order";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { RenderColumns } from "../render-tree/render-columns";
import { RenderKind } from "../render-tree/render-object";
import { RenderReplaced } from "../render-tree/render-replaced";
import { RenderTable } from "../render-tree/render-table";
import { paintSvgPart } from "../svg/paint-svg";
import { paintCanvasBackground } from "./backgrounds/canvas-background";
import { paintOutline } from "./borders/outline";
import { paintCollapsedBorders, paintColumnRules } from "./borders/rules";
import { paintBoxDecorations, paintInlineDecorations, paintTrackDecorations } from "./box-decorations";
import { GraphicsContext } from "./graphics-context";
import { paintMask } from "./mask";
import { paintReplacedContent } from "./replaced";
import { paintSelection } from "./text/selection";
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
      paintCollapsedBorders(context, changetype<RenderTable>(renderer), item.first, item.end);
      break;
    case ItemKind.ColumnRules:
      paintColumnRules(context, changetype<RenderColumns>(renderer));
      break;
    case ItemKind.Selection:
      paintSelection(context, changetype<RenderBlock>(renderer));
      break;
    case ItemKind.Lines:
      paintLines(context, item);
      break;
    case ItemKind.Replaced:
    case ItemKind.LiveContent:
      paintReplacedContent(context, changetype<RenderReplaced>(renderer));
      break;
    case ItemKind.SvgPart:
      paintSvgPart(context, changetype<RenderBox>(renderer), item.first);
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
  for (let i = item.first; i < item.end; i++) {
    const fragment = fragments[i];
    if (!shows(fragment)) continue;
    if (fragment.renderer.kind === RenderKind.Inline) paintInlineDecorations(context, fragment);
    else paintText(context, fragment);
  }
}
