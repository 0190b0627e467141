import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { StaticEdge } from "../positioned/static-position";

/** One axis of a flex or grid container, with the physical edge that each keyword for its start means. */
export class AlignmentAxis {
  readonly axis: Axis;
  readonly start: StaticEdge;
  /** Where the first item or line goes. */
  readonly flexStart: StaticEdge;

  constructor(container: RenderBox, axis: Axis, isReversed: bool = false) {
    const start = startEdgeOf(container, axis);
    this.axis = axis;
    this.start = start;
    this.flexStart = isReversed ? oppositeEdge(start) : start;
  }

  /** The index of the one that is `position`th from the left or top, out of `count`. It works both ways. */
  indexAt(position: i32, count: i32): i32 {
    return this.flexStart === StaticEdge.Before ? position : count - 1 - position;
  }

  /** https://drafts.csswg.org/css-align-3/#overflow-values: the offset of a subject that leaves `free` space. */
  offsetAt(edge: StaticEdge, free: LayoutUnit, isSafe: bool): LayoutUnit {
    return offsetAtEdge(isSafe && free < 0 ? this.start : edge, free);
  }
}

export function startEdgeOf(box: RenderBox, axis: Axis): StaticEdge {
  return axis === Axis.Inline && box.isRightToLeft ? StaticEdge.After : StaticEdge.Before;
}

export function oppositeEdge(edge: StaticEdge): StaticEdge {
  return edge === StaticEdge.Before ? StaticEdge.After : StaticEdge.Before;
}

export function offsetAtEdge(edge: StaticEdge, free: LayoutUnit): LayoutUnit {
  if (edge === StaticEdge.Center) return free / 2;
  return edge === StaticEdge.Before ? 0 : free;
}

export function contentOffsetOf(box: RenderBox, axis: Axis): LayoutUnit {
  return axis === Axis.Inline ? box.contentLeft : box.contentTop;
}

export function contentSizeOf(box: RenderBox, axis: Axis): LayoutUnit {
  return axis === Axis.Inline ? box.contentWidth : box.contentHeight;
}
