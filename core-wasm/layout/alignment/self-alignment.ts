import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { Align, Alignment } from "../../style/style";
import { distributeToAutoMargins } from "../box-edges";
import { StaticEdge } from "../positioned/static-position";
import { preferredSizeOf } from "../sizing";
import { AlignmentAxis, oppositeEdge, startEdgeOf } from "./alignment-axis";
import { BaselineSet } from "./baseline-groups";
import { autoMarginCount } from "./stretching";

/** https://drafts.csswg.org/css-align-3/#self-alignment: how an item sits in its line or area along one axis. */
export class SelfAlignment {
  /** For an item aligned by a baseline, the edge that its group is pushed against. */
  readonly edge: StaticEdge;
  readonly isSafe: bool;
  readonly isNormal: bool;
  stretches: bool;
  baseline: BaselineSet;

  constructor(item: RenderBox, value: Alignment, along: AlignmentAxis) {
    const keyword = value.keyword;
    const isNormal = keyword === Align.Normal || keyword === Align.Legacy;
    const hasAutoMargin = autoMarginCount(item.style, along.axis) > 0;
    const size = preferredSizeOf(item.style, along.axis);
    this.edge = selfEdge(item, keyword, along);
    this.isSafe = value.isSafe;
    this.isNormal = isNormal;
    this.stretches = size.isStretch || (size.isAuto && !hasAutoMargin && (isNormal || keyword === Align.Stretch));
    this.baseline = hasAutoMargin || size.isStretch ? BaselineSet.None : baselineSetOf(keyword);
  }
}

/** `auto` takes the container's `align-items` or `justify-items`. */
export function usedSelfAlignment(self: Alignment, items: Alignment): Alignment {
  return self.keyword === Align.Auto ? items : self;
}

/** The offset of the item's margin box in its room. Its `auto` margins come first, and never overflow the start. */
export function alignInRoom(
  item: RenderBox,
  alignment: SelfAlignment,
  along: AlignmentAxis,
  room: LayoutUnit,
): LayoutUnit {
  const free = room - item.marginBoxSize(along.axis);
  if (!distributeToAutoMargins(item, along.axis, max(0, free)))
    return along.offsetAt(alignment.edge, free, alignment.isSafe);
  return along.offsetAt(along.start, min(0, free), true);
}

function baselineSetOf(keyword: Align): BaselineSet {
  if (keyword === Align.Baseline) return BaselineSet.First;
  return keyword === Align.LastBaseline ? BaselineSet.Last : BaselineSet.None;
}

function selfEdge(item: RenderBox, keyword: Align, along: AlignmentAxis): StaticEdge {
  if (keyword === Align.SelfStart) return startEdgeOf(item, along.axis);
  if (keyword === Align.SelfEnd) return oppositeEdge(startEdgeOf(item, along.axis));
  const set = baselineSetOf(keyword);
  if (set === BaselineSet.None) return positionalEdge(keyword, along);
  const first = item.isAbsolute ? along.start : along.flexStart;
  return set === BaselineSet.First ? first : oppositeEdge(first);
}

/** https://drafts.csswg.org/css-align-3/#positional-values. Any other keyword falls back to `flex-start`. */
export function positionalEdge(keyword: Align, along: AlignmentAxis): StaticEdge {
  switch (keyword) {
    case Align.Center:
      return StaticEdge.Center;
    case Align.Start:
      return along.start;
    case Align.End:
      return oppositeEdge(along.start);
    case Align.FlexEnd:
      return oppositeEdge(along.flexStart);
    case Align.Left:
      return StaticEdge.Before;
    case Align.Right:
      return along.axis === Axis.Inline ? StaticEdge.After : StaticEdge.Before;
    default:
      return along.flexStart;
  }
}
