import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { SelfAlignment } from "../alignment/self-alignment";
import { dependsOnContainingHeight, fillingSize } from "../alignment/stretching";
import { borderAndPaddingSum, marginSum } from "../box-edges";
import { Constraints } from "../constraints";
import { Measurement } from "../layout-cache";
import { FlexContainer } from "./flex-container";
import { crossAlignmentOf } from "./flex-style";
import { contentSizeSuggestion } from "./main-sizes";

/** Its sizes are those of the border box. */
export class FlexItem {
  readonly box: RenderBox;
  readonly container: FlexContainer;
  readonly alignment: SelfAlignment;
  readonly mainMargins: LayoutUnit;
  readonly crossMargins: LayoutUnit;
  readonly mainBorderAndPadding: LayoutUnit;

  baseSize: LayoutUnit = 0;
  hasDefiniteBasis: bool = false;
  minSize: LayoutUnit = 0;
  maxSize: LayoutUnit = MAX_UNIT;
  /** The most that the automatic minimum can be. It may take a layout to find, so it waits until that matters. */
  automaticMinimumBound: LayoutUnit = 0;
  hypotheticalSize: LayoutUnit = 0;
  mainSize: LayoutUnit = 0;
  isFrozen: bool = false;

  /** The cross size that stretching gives it, once its line's is known. */
  stretchedSize: LayoutUnit = INDEFINITE;
  /** From the left or top of its margin box to the baseline that aligns it. */
  ascent: LayoutUnit = 0;
  /** Its latest trial layout, which may do as the final one. */
  measurement: Measurement | null = null;

  constructor(box: RenderBox, container: FlexContainer) {
    this.box = box;
    this.container = container;
    this.alignment = crossAlignmentOf(box, container.box.style, container.cross);
    this.mainMargins = marginSum(box, container.main.axis, container.inlineBasis);
    this.crossMargins = marginSum(box, container.cross.axis, container.inlineBasis);
    this.mainBorderAndPadding = borderAndPaddingSum(box, container.main.axis, container.inlineBasis);
  }

  flexFactor(growing: bool): f64 {
    return growing ? this.box.style.flexGrow : this.box.style.flexShrink;
  }

  clampMainSize(size: LayoutUnit): LayoutUnit {
    const limited = min(size, this.maxSize);
    if (limited < this.automaticMinimumBound) {
      this.minSize = max(this.minSize, min(this.automaticMinimumBound, contentSizeSuggestion(this)));
      this.automaticMinimumBound = 0;
    }
    return max(this.minSize, limited);
  }

  stretchTo(lineSize: LayoutUnit): void {
    this.stretchedSize = fillingSize(this.box, this.container.cross.axis, lineSize, this.flexedConstraints());
  }

  /** Its room before flexing: no main size is imposed. */
  initialConstraints(): Constraints {
    const container = this.container;
    const style = this.box.style;
    const needsBasis = dependsOnContainingHeight(style) || (container.isColumn && !style.flexBasis.isAuto);
    const constraints = new Constraints(container.inlineBasis, needsBasis ? container.blockBasis : INDEFINITE);
    return constraints.fittingContent().impose(container.cross.axis, this.stretchedSize);
  }

  /** https://drafts.csswg.org/css-flexbox-1/#definite-sizes */
  flexedConstraints(): Constraints {
    const container = this.container;
    const constraints = this.initialConstraints().impose(container.main.axis, this.mainSize);
    if (container.main.axis === Axis.Block) {
      constraints.blockSizeIsDefinite = container.blockBasis !== INDEFINITE || this.hasDefiniteBasis;
    }
    return constraints;
  }
}
