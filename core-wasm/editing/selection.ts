import { LayoutRect } from "../geometry/layout-rect";
import { fromPixels } from "../geometry/layout-unit";
import { Rect } from "../geometry/rect";
import { paintStateOf } from "../render-layers/paint-state";
import { Node } from "../render-tree/node";
import { RenderBlock } from "../render-tree/render-block";
import { RenderObject } from "../render-tree/render-object";
import { renderView } from "../render-tree/render-view";
import { TextPositions } from "./text-positions";

/** The caret or the selected text of the field that has the focus. */
class Selection {
  private editor: Node | null = null;
  private start: i32 = 0;
  private end: i32 = 0;

  get isCaret(): bool {
    return this.start === this.end;
  }

  isIn(renderer: RenderObject): bool {
    return this.editor !== null && renderer.node === this.editor && renderer.isBlockContainer;
  }

  moveTo(editor: Node | null, start: i32, end: i32): void {
    if (editor === this.editor && start === this.start && end === this.end) return;
    markForPaint(this.editor);
    markForPaint(editor);
    this.editor = editor;
    this.start = start;
    this.end = end;
  }

  /** In the space of the block's content. */
  rectsIn(block: RenderBlock): Rect[] {
    const positions = new TextPositions(block);
    const areas = this.isCaret
      ? [widened(positions.caretAt(this.start), block)]
      : positions.rectsBetween(this.start, this.end);
    const rects: Rect[] = [];
    for (let i = 0; i < areas.length; i++) rects.push(Rect.snapped(paintStateOf(block).place(areas[i])));
    return rects;
  }
}

export const selection = new Selection();

function markForPaint(editor: Node | null): void {
  const renderer = editor ? editor.renderer : null;
  if (renderer) renderer.markSubtreeNeedsPaint();
}

/** After the last letter of a full line, it moves in so as not to be clipped. */
function widened(caret: LayoutRect, block: RenderBlock): LayoutRect {
  caret.width = fromPixels(max<f32>(1, floor(renderView().scale)));
  caret.x = min(caret.x, block.scrollableOverflow.right - caret.width);
  return caret;
}
