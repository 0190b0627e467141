import { Axis } from "./axis";
import { LayoutUnit } from "./layout-unit";

/** The four widths of a margin, border or padding. */
export class Edges {
  top: LayoutUnit = 0;
  right: LayoutUnit = 0;
  bottom: LayoutUnit = 0;
  left: LayoutUnit = 0;

  set(top: LayoutUnit, right: LayoutUnit, bottom: LayoutUnit, left: LayoutUnit): void {
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.left = left;
  }

  equals(other: Edges): bool {
    return (
      this.top === other.top && this.right === other.right && this.bottom === other.bottom && this.left === other.left
    );
  }

  /** The left or top edge, whatever the direction of the text. */
  before(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.left : this.top;
  }

  /** The right or bottom edge, whatever the direction of the text. */
  after(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.right : this.bottom;
  }

  sum(axis: Axis): LayoutUnit {
    return this.before(axis) + this.after(axis);
  }

  setAlong(axis: Axis, before: LayoutUnit, after: LayoutUnit): void {
    if (axis === Axis.Inline) this.set(this.top, after, this.bottom, before);
    else this.set(before, this.right, after, this.left);
  }
}
