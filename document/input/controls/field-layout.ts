import type { Element } from "../../dom/element";
import type { Page } from "../../page/page";
import { partOf } from "../ancestry";
import { type Point, pointIn } from "../hit-testing";
import { distanceToAlign } from "../scrolling";

/** In CSS pixels, within the block that holds the text, when that is not scrolled. */
export interface Caret {
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
}

/** Where the text of a field lies, as of now. */
export class FieldLayout {
  private constructor(
    private readonly page: Page,
    private readonly field: Element,
    private readonly editor: Element,
    /** The core's name for the editor. */
    readonly id: number,
  ) {}

  /** Null for a field that is not rendered. */
  static of(page: Page, field: Element): FieldLayout | null {
    page.updateLayers();
    const editor = partOf(field, "-internal-editor");
    return editor?.mirror ? new FieldLayout(page, field, editor, editor.mirror.id) : null;
  }

  caretAt(offset: number): Caret {
    const { tree, viewport } = this.page;
    const address = tree.exports.caretAtOffset(this.id, offset);
    const [x, top, bottom] = address ? new Float32Array(tree.buffer, address, 3) : [0, 0, 0];
    return { x: x / viewport.scale, top: top / viewport.scale, bottom: bottom / viewport.scale };
  }

  offsetAt({ x, y }: Point): number {
    const { tree, viewport } = this.page;
    return tree.exports.offsetAtPoint(this.id, x * viewport.scale, y * viewport.scale);
  }

  /** For a point of the viewport. */
  offsetUnder(pointer: Point): number {
    const { x, y } = pointIn(this.page, this.editor, pointer) ?? { x: 0, y: 0 };
    return this.offsetAt({ x: x + (this.page.geometry.metrics(this.editor)?.scrollLeft ?? 0), y });
  }

  /** A text area scrolls as a whole, and in a field of one line the editor does. */
  reveal(offset: number): void {
    const { geometry } = this.page;
    const container = this.field.htmlName === "textarea" ? this.field : this.editor;
    const box = geometry.metrics(container);
    if (!box) return;
    const { x, top, bottom } = this.caretAt(offset);
    const { border, padding, scrollLeft, scrollTop } = box;
    const width = box.width - border.left - border.right - padding.left - padding.right;
    const height = box.height - border.top - border.bottom - padding.top - padding.bottom;
    const across = distanceToAlign("nearest", x - scrollLeft, 1, width);
    const down = container === this.field ? distanceToAlign("nearest", top - scrollTop, bottom - top, height) : 0;
    geometry.scrollTo(container, scrollLeft + across, scrollTop + down);
  }
}
