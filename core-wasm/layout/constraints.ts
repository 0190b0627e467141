import { Axis } from "../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../geometry/layout-unit";

/** All that a parent tells a box about its room. Layouts are cached by it, so it must not change once used. */
export class Constraints {
  /** The room for the margin box. */
  availableInline: LayoutUnit;
  /** An `auto` inline size fits the content instead of filling the room. */
  fitsContent: bool = false;

  /** Sizes of the border box that the parent imposes, whatever the box's own properties say. */
  inlineSize: LayoutUnit = INDEFINITE;
  blockSize: LayoutUnit = INDEFINITE;
  /** Whether percentages inside the box may resolve against the imposed block size. */
  blockSizeIsDefinite: bool = true;
  /** Asks for the block size of the content: `height`, its limits and the aspect ratio are left out. */
  ignoresBlockSize: bool = false;

  /** The containing block's size, for percentages. Either may be INDEFINITE; the inline one only for intrinsic sizes. */
  constructor(
    readonly containingInline: LayoutUnit,
    readonly containingBlock: LayoutUnit,
  ) {
    this.availableInline = containingInline;
  }

  containingSize(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.containingInline : this.containingBlock;
  }

  imposedSize(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.inlineSize : this.blockSize;
  }

  impose(axis: Axis, size: LayoutUnit): Constraints {
    if (axis === Axis.Inline) this.inlineSize = size;
    else this.blockSize = size;
    return this;
  }

  fittingContent(): Constraints {
    this.fitsContent = true;
    return this;
  }

  equals(other: Constraints): bool {
    return (
      this.containingInline === other.containingInline &&
      this.containingBlock === other.containingBlock &&
      this.availableInline === other.availableInline &&
      this.inlineSize === other.inlineSize &&
      this.blockSize === other.blockSize &&
      this.fitsContent === other.fitsContent &&
      this.blockSizeIsDefinite === other.blockSizeIsDefinite &&
      this.ignoresBlockSize === other.ignoresBlockSize
    );
  }
}
