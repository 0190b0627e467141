import { LayoutUnit } from "../../geometry/layout-unit";
import { InlineFragment } from "../../layout/inline/inline-fragment";
import { Style } from "../../style/style";

/** https://drafts.csswg.org/css-text-decor-4/#decorating-box: an underline runs level under all that this box holds. */
export class DecoratingBox {
  style: Style;
  /** How far the text's baseline lies below this box's. */
  baselineShift: LayoutUnit = 0;

  /** `index` is among the text's applied decorations. */
  constructor(text: InlineFragment, index: i32) {
    this.style = text.style;
    for (let box = text.parent; box; box = box!.parent) {
      const parent = box.parent;
      const outer = parent ? parent.style : box.renderer.parent!.style;
      if (outer.appliedTextDecorations.length <= index) break;
      this.style = outer;
      this.baselineShift += box.baselineShift;
    }
  }
}
