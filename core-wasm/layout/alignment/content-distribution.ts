import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { Align, Alignment, Style } from "../../style/style";
import { StaticEdge } from "../positioned/static-position";
import { AlignmentAxis } from "./alignment-axis";
import { positionalEdge } from "./self-alignment";

/** Where the free space goes among a container's items, lines or tracks. */
export class Spacing {
  constructor(
    private readonly leading: f64,
    private readonly between: f64,
  ) {}

  /** The free space before the one that is `position`th from the left or top. */
  shiftOf(position: i32): LayoutUnit {
    return <LayoutUnit>nearest(this.leading + this.between * position);
  }
}

/** https://drafts.csswg.org/css-align-3/#content-distribution */
export function distributeContent(value: Alignment, along: AlignmentAxis, free: LayoutUnit, count: i32): Spacing {
  const keyword = value.keyword;
  if (free > 0 && count > 1) {
    const space = <f64>free;
    if (keyword === Align.SpaceBetween) return new Spacing(0, space / (count - 1));
    if (keyword === Align.SpaceAround) return new Spacing(space / count / 2, space / count);
    if (keyword === Align.SpaceEvenly) return new Spacing(space / (count + 1), space / (count + 1));
  }
  return new Spacing(along.offsetAt(soleSubjectEdge(value, along), free, value.isSafe || spacesEnds(keyword)), 0);
}

/** Where the content goes when there is nothing to put space between. */
export function soleSubjectEdge(value: Alignment, along: AlignmentAxis): StaticEdge {
  return spacesEnds(value.keyword) ? StaticEdge.Center : positionalEdge(value.keyword, along);
}

function spacesEnds(keyword: Align): bool {
  return keyword === Align.SpaceAround || keyword === Align.SpaceEvenly;
}

export function stretchesContent(value: Alignment): bool {
  return value.keyword === Align.Normal || value.keyword === Align.Stretch;
}

/** https://drafts.csswg.org/css-align-3/#gaps. A percentage of an INDEFINITE size counts as zero. */
export function gapAlong(style: Style, axis: Axis, basis: LayoutUnit): LayoutUnit {
  return max(0, (axis === Axis.Inline ? style.columnGap : style.rowGap).resolve(max(0, basis)));
}
