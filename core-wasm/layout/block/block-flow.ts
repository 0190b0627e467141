import { Axis } from "../../geometry/axis";
import { LayoutRect } from "../../geometry/layout-rect";
import { INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { Constraints } from "../constraints";
import { layoutBox } from "../layout-box";
import { BlockFormattingContext } from "./block-formatting-context";
import { CollapsedMargins } from "./collapsed-margins";
import { Band, Sides } from "./float-area";
import { clearedSidesOf, floatSideOf } from "./float-sides";

/**
 * One block container's part of its formatting context, through which its blocks or lines are placed.
 * The methods take and give offsets relative to the block's border box.
 */
export class BlockFlow {
  /** Of the border box, in the context. INDEFINITE while margins still collapse through it. */
  top: LayoutUnit = INDEFINITE;
  /** The block's top margin and those of its content that adjoin it. */
  readonly leadingMargins: CollapsedMargins = new CollapsedMargins();
  /** For floats and atomic inlines. */
  readonly fittingConstraints: Constraints;

  constructor(
    readonly block: RenderBlock,
    readonly context: BlockFormattingContext,
    /** Of the border box, in the context. */
    readonly left: LayoutUnit,
    /** For block-level children. */
    readonly childConstraints: Constraints,
  ) {
    this.fittingConstraints = new Constraints(childConstraints.containingInline, childConstraints.containingBlock);
    this.fittingConstraints.fitsContent = true;
  }

  get isSettled(): bool {
    return this.top !== INDEFINITE;
  }

  /** Where a line or a block would start now. It ends no margins, so it suits empty lines and static positions. */
  get nextOffset(): LayoutUnit {
    return this.isSettled ? this.context.nextOffset - this.top : 0;
  }

  /** The top margin of the block, or of something in it. */
  addTopMargin(margin: LayoutUnit): void {
    if (!this.isSettled) this.leadingMargins.add(margin);
    this.context.addMargin(margin);
  }

  /** Call before a line that is not empty. It ends the open margins, and returns the highest that the line may stand. */
  beginLine(): LayoutUnit {
    const offset = this.context.settle();
    return offset - this.top;
  }

  endLine(baseline: LayoutUnit, bottom: LayoutUnit): void {
    this.noteBaselines(baseline, baseline);
    this.context.advanceTo(this.top + min(bottom, MAX_UNIT));
    const bottoms = this.context.lineBottoms;
    if (bottoms) bottoms.push(this.context.offset);
  }

  noteBaselines(first: LayoutUnit, last: LayoutUnit): void {
    if (this.block.firstBaseline === INDEFINITE) this.block.firstBaseline = first;
    if (last !== INDEFINITE) this.block.lastBaseline = last;
  }

  /** The part of the content box that floats leave free from `y` down by `height`. */
  bandAt(y: LayoutUnit, height: LayoutUnit): Band {
    const top = this.isSettled ? this.top : this.context.nextOffset;
    const left = this.left + this.block.contentLeft;
    const band = this.context.floats.bandAt(top + y, height, left, left + this.block.contentWidth);
    band.left -= this.left;
    band.right -= this.left;
    if (band.isNarrowed) band.widensAt -= top;
    return band;
  }

  /** The offset below the floats on `sides`, as `<br clear>` needs. Only after `beginLine`. */
  offsetClearOf(sides: Sides): LayoutUnit {
    return this.context.floats.bottom(sides) - this.top;
  }

  /** Sizes a float and returns the width of its margin box. */
  layoutFloat(float: RenderBox): LayoutUnit {
    layoutBox(float, this.fittingConstraints);
    return float.marginBoxSize(Axis.Inline);
  }

  /** Sizes and places a float that is on no line. */
  addFloat(float: RenderBox): void {
    this.layoutFloat(float);
    if (this.isSettled) this.placeFloat(float, this.nextOffset);
    else this.context.deferFloat(float, this);
  }

  /** Places a sized float as high as it fits from `y` on. Only after `beginLine`. */
  placeFloat(float: RenderBox, y: LayoutUnit): void {
    const marginBox = new LayoutRect(
      0,
      this.top + y,
      float.marginBoxSize(Axis.Inline),
      float.marginBoxSize(Axis.Block),
    );
    const left = this.left + this.block.contentLeft;
    this.context.floats.place(
      marginBox,
      floatSideOf(float),
      clearedSidesOf(float),
      left,
      left + this.block.contentWidth,
    );
    this.context.irregularities++;
    float.x = marginBox.x - this.left + float.margin.left;
    float.y = marginBox.y - this.top + float.margin.top;
  }
}
