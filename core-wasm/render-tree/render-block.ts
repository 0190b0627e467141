import { LayoutRect } from "../geometry/layout-rect";
import { LayoutUnit } from "../geometry/layout-unit";
import { InlineContent } from "../layout/inline/inline-content";
import { Align, Display } from "../style/style";
import { NodeKind } from "./node-kind";
import { RenderBox } from "./render-box";
import { Placement, RenderKind } from "./render-object";

/** A block container: its children are all block-level, or they make lines. Floats and absolute boxes are in either. */
export class RenderBlock extends RenderBox {
  /** Null unless the children make lines. */
  inlineContent: InlineContent | null = null;
  /** How far alignment in the block axis has moved the content down. The children's positions include it. */
  contentShift: LayoutUnit = 0;
  /** The height that the content, the padding and the border take, whatever the block's own. */
  contentExtent: LayoutUnit = 0;

  /** https://drafts.csswg.org/css-display-3/#establish-an-independent-formatting-context */
  get isFormattingContextRoot(): bool {
    if (this.placement !== Placement.Block || this.kind !== RenderKind.Block || this.isFlexOrGridItem) return true;
    const display = this.style.display;
    if (display === Display.FlowRoot || display === Display.TableCaption) return true;
    if (this.isRootElement || this.isScrollContainer || this.alwaysFitsContent) return true;
    if (this.hasNodeKind(NodeKind.Fieldset) || this.hasNodeKind(NodeKind.Legend)) return true;
    return this.containsLayout || this.containsPaint || this.style.alignContent.keyword !== Align.Normal;
  }

  decoratedBox(): LayoutRect {
    const legend = this.legend;
    const top = legend ? max(0, legend.y + (legend.height - this.border.top) / 2) : 0;
    return new LayoutRect(0, top, this.width, this.height - top);
  }

  /** A fieldset's rendered legend, which interrupts the top border. */
  get legend(): RenderBox | null {
    const hasLegend = this.children.length > 0 && this.children[0].placement === Placement.Legend;
    return hasLegend ? changetype<RenderBox>(this.children[0]) : null;
  }

  markContentChanged(): void {
    const content = this.inlineContent;
    if (content) content.invalidate();
    this.markNeedsLayout();
  }
}
