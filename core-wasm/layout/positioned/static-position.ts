import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";

/** Which part of the margin box lies at the static position: its left or top edge, its middle, or the other edge. */
export enum StaticEdge {
  Before,
  Center,
  After,
}

/** https://drafts.csswg.org/css-position-3/#static-position, relative to the border box of the `parentBox`. */
export class StaticPosition {
  constructor(
    public x: LayoutUnit,
    public y: LayoutUnit,
    readonly inlineEdge: StaticEdge = StaticEdge.Before,
    readonly blockEdge: StaticEdge = StaticEdge.Before,
  ) {}

  offset(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.x : this.y;
  }

  edge(axis: Axis): StaticEdge {
    return axis === Axis.Inline ? this.inlineEdge : this.blockEdge;
  }
}
