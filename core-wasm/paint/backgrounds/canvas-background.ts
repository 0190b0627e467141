import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { BoxGeometry } from "../../render-layers/box-geometry";
import { canvasBackgroundSource } from "../../render-layers/canvas";
import { renderView } from "../../render-tree/render-view";
import { GraphicsContext } from "../graphics-context";
import { Background } from "./background";

/** https://drafts.csswg.org/css-backgrounds-3/#root-background: placed by the root element, and painted everywhere. */
export function paintCanvasBackground(context: GraphicsContext, area: Rect): void {
  const view = renderView();
  const root = BoxGeometry.of(view.rootElement!);
  const background = new Background(canvasBackgroundSource(view)!, root, root);
  background.area = new RoundedRect(area);
  background.paint(context);
}
