import { Axis } from "../../geometry/axis";
import { LayoutRect } from "../../geometry/layout-rect";
import { LayoutUnit } from "../../geometry/layout-unit";
import { BorderStyle } from "../../style/style";
import { CollapsedBorder, CollapsedBorders } from "./collapsed-borders";

/** A stretch of collapsed border, with the joints that it wins, relative to the table's box. */
export class BorderSegment {
  constructor(
    readonly rect: LayoutRect,
    /** The axis that it runs along. */
    readonly axis: Axis,
    readonly style: BorderStyle,
    readonly color: u32,
  ) {}
}

/** The lines are the positions of the grid's lines; the column lines descend in a right-to-left table. */
export function findBorderSegments(
  borders: CollapsedBorders,
  rowLines: LayoutUnit[],
  columnLines: LayoutUnit[],
): BorderSegment[] {
  const segments: BorderSegment[] = [];
  const direction = columnLines[0] > columnLines[columnLines.length - 1] ? -1 : 1;
  for (let row = 0; row < rowLines.length; row++) {
    for (let column = 0; column < columnLines.length; column++) {
      const above = borders.above(row, column);
      if (above.width) {
        const from = columnLines[column] - direction * reachIntoJoint(borders, row, column, above, Axis.Inline);
        const to = columnLines[column + 1] + direction * reachIntoJoint(borders, row, column + 1, above, Axis.Inline);
        const rect = new LayoutRect(
          min(from, to),
          rowLines[row] - above.width / 2,
          (to - from) * direction,
          above.width,
        );
        segments.push(segmentOf(above, rect, Axis.Inline));
      }
      const before = borders.before(row, column);
      if (before.width) {
        const from = rowLines[row] - reachIntoJoint(borders, row, column, before, Axis.Block);
        const to = rowLines[row + 1] + reachIntoJoint(borders, row + 1, column, before, Axis.Block);
        segments.push(
          segmentOf(
            before,
            new LayoutRect(columnLines[column] - before.width / 2, from, before.width, to - from),
            Axis.Block,
          ),
        );
      }
    }
  }
  return segments;
}

/** How far a border passes the point where two grid lines cross: the strongest covers the joint, the rest stop at it. */
function reachIntoJoint(
  borders: CollapsedBorders,
  row: i32,
  column: i32,
  border: CollapsedBorder,
  axis: Axis,
): LayoutUnit {
  const horizontal = strongerOf(borders.above(row, column - 1), borders.above(row, column));
  const vertical = strongerOf(borders.before(row - 1, column), borders.before(row, column));
  const along = axis === Axis.Inline ? horizontal : vertical;
  const across = axis === Axis.Inline ? vertical : horizontal;
  const wins = along === border && strongerOf(horizontal, vertical) === border;
  return wins ? across.width / 2 : -across.width / 2;
}

function strongerOf(first: CollapsedBorder, second: CollapsedBorder): CollapsedBorder {
  return second.width > 0 && (first.width === 0 || second.beats(first)) ? second : first;
}

/** https://drafts.csswg.org/css2/#table-border-styles */
function segmentOf(border: CollapsedBorder, rect: LayoutRect, axis: Axis): BorderSegment {
  const style =
    border.style === BorderStyle.Inset
      ? BorderStyle.Ridge
      : border.style === BorderStyle.Outset
        ? BorderStyle.Groove
        : border.style;
  return new BorderSegment(rect, axis, style, border.color);
}
