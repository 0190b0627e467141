import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { StaticEdge } from "../positioned/static-position";

export enum BaselineSet {
  None,
  First,
  Last,
}

/** https://drafts.csswg.org/css-align-3/#baseline-sharing-group */
export class BaselineGroup {
  /** The most that a member's margin box reaches before the baseline, and after it. */
  ascent: LayoutUnit = INDEFINITE;
  descent: LayoutUnit = INDEFINITE;

  get isEmpty(): bool {
    return this.ascent === INDEFINITE;
  }

  get size(): LayoutUnit {
    return this.isEmpty ? 0 : this.ascent + this.descent;
  }

  add(ascent: LayoutUnit, marginBoxSize: LayoutUnit): void {
    this.ascent = max(this.ascent, ascent);
    this.descent = max(this.descent, marginBoxSize - ascent);
  }

  /** Where the baseline lies when the group is pushed against one edge of its room. */
  baselineIn(room: LayoutUnit, edge: StaticEdge): LayoutUnit {
    return edge === StaticEdge.Before ? this.ascent : room - this.descent;
  }
}

/** The two groups of a flex line or grid track. */
export class BaselineGroups {
  readonly first: BaselineGroup = new BaselineGroup();
  readonly last: BaselineGroup = new BaselineGroup();

  groupOf(set: BaselineSet): BaselineGroup {
    return set === BaselineSet.First ? this.first : this.last;
  }
}

/**
 * https://drafts.csswg.org/css-align-3/#synthesize-baseline: the baseline that aligns a box along an axis, from the
 * left or top of its border box. Horizontal text has no vertical baseline, so the left edge stands in for one.
 */
export function alignmentBaseline(box: RenderBox, axis: Axis, baseline: LayoutUnit, height: LayoutUnit): LayoutUnit {
  if (axis === Axis.Inline) return 0;
  if (baseline === INDEFINITE) return height;
  return box.isScrollContainer ? max(0, min(baseline, height)) : baseline;
}

/** A baseline of a placed item, from the top of its container. */
export function baselineInContainer(item: RenderBox, set: BaselineSet): LayoutUnit {
  const baseline = set === BaselineSet.First ? item.firstBaseline : item.lastBaseline;
  return item.y + alignmentBaseline(item, Axis.Block, baseline, item.height);
}
