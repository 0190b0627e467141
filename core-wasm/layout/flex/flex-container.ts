import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { AlignmentAxis } from "../alignment/alignment-axis";
import { gapAlong } from "../alignment/content-distribution";
import { FlexItem } from "./flex-item";
import { isColumnFlex, isMultiLineFlex, reversesItems, reversesLines } from "./flex-style";

/** A flex container for the length of one layout, or of one search for its intrinsic sizes. */
export class FlexContainer {
  readonly box: RenderBox;
  readonly isColumn: bool;
  readonly isMultiLine: bool;
  readonly main: AlignmentAxis;
  readonly cross: AlignmentAxis;
  /** The size of the content box, each where it is definite. */
  readonly inlineBasis: LayoutUnit;
  readonly blockBasis: LayoutUnit;

  constructor(box: RenderBox, inlineBasis: LayoutUnit, blockBasis: LayoutUnit) {
    const isColumn = isColumnFlex(box.style);
    this.box = box;
    this.isColumn = isColumn;
    this.isMultiLine = isMultiLineFlex(box.style);
    this.main = new AlignmentAxis(box, isColumn ? Axis.Block : Axis.Inline, reversesItems(box.style));
    this.cross = new AlignmentAxis(box, isColumn ? Axis.Inline : Axis.Block, reversesLines(box.style));
    this.inlineBasis = inlineBasis;
    this.blockBasis = blockBasis;
  }

  get mainGap(): LayoutUnit {
    return gapAlong(this.box.style, this.main.axis, this.basisIn(this.main.axis));
  }

  get crossGap(): LayoutUnit {
    return gapAlong(this.box.style, this.cross.axis, this.basisIn(this.cross.axis));
  }

  /** https://drafts.csswg.org/css-flexbox-1/#definite-sizes: the cross size of the line, if known before flexing. */
  get definiteLineSize(): LayoutUnit {
    return this.isMultiLine ? INDEFINITE : this.basisIn(this.cross.axis);
  }

  /** https://drafts.csswg.org/css-flexbox-1/#flex-items */
  generateItems(): FlexItem[] {
    const items: FlexItem[] = [];
    const children = this.box.children;
    for (let i = 0; i < children.length; i++) {
      if (!children[i].isAbsolute) items.push(new FlexItem(changetype<RenderBox>(children[i]), this));
    }
    return items;
  }

  private basisIn(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.inlineBasis : this.blockBasis;
  }
}
