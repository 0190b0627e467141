import { Overflow, Style } from "../style/style";
import { NodeKind } from "./node-kind";
import { RenderBlock } from "./render-block";
import { RenderBox } from "./render-box";
import { RenderKind } from "./render-object";

/** The root of the RenderTree: the viewport, and the initial containing block. */
export class RenderView extends RenderBlock {
  /** Device pixels in a CSS pixel. Lengths in styles and natural sizes already include it. */
  scale: f32 = 1;
  isQuirksMode: bool = false;
  /** Quirks mode and limited-quirks mode both have the quirks of line heights. */
  hasLineHeightQuirks: bool = false;
  /** The root element's `overflow`, or else the body's. */
  viewportOverflowX: Overflow = Overflow.Auto;
  viewportOverflowY: Overflow = Overflow.Auto;

  constructor(style: Style) {
    super(RenderKind.View, null, style);
  }

  get rootElement(): RenderBox | null {
    return this.children.length ? changetype<RenderBox>(this.children[0]) : null;
  }

  get body(): RenderBox | null {
    const root = this.rootElement;
    if (!root || root.isAnonymous) return null;
    // Through the nodes, since anonymous boxes may lie between the two.
    for (let child = root.node!.firstChild; child; child = child!.nextSibling) {
      const renderer = child.renderer;
      if (renderer && renderer.isBox && child.kind === NodeKind.Body) return changetype<RenderBox>(renderer);
    }
    return null;
  }
}

let view: RenderView | null = null;

/** An instance of the module holds one page. */
export function renderView(): RenderView {
  if (!view) view = new RenderView(Style.initial());
  return view!;
}
