import { Axis } from "../../geometry/axis";
import { LayoutRect } from "../../geometry/layout-rect";
import { LayoutUnit } from "../../geometry/layout-unit";
import { containingBlockOf } from "../../render-tree/containing-block";
import { RenderBox } from "../../render-tree/render-box";
import { GridLineKind } from "../../style/style";
import { contentOffsetOf, contentSizeOf, offsetAtEdge, oppositeEdge } from "../alignment/alignment-axis";
import { soleSubjectEdge } from "../alignment/content-distribution";
import { StaticEdge, StaticPosition } from "../positioned/static-position";
import { GridAxis } from "./grid-axis";
import { gridAlignmentOf } from "./grid-item";
import { endLineOf, resolveSpan, startLineOf } from "./line-placement";
import { RenderGrid } from "./render-grid";
import { Track } from "./track";

/** https://drafts.csswg.org/css-grid-2/#abspos-items: an absolute box's containing block, in the grid's border box. */
export function gridAreaOf(grid: RenderBox, box: RenderBox): LayoutRect {
  const area = grid.paddingBox();
  narrowToLines(area, grid, box, changetype<RenderGrid>(grid).columns!);
  narrowToLines(area, grid, box, changetype<RenderGrid>(grid).rows!);
  return area;
}

/** A side that is `auto`, or names a line that the grid does not have, stays at the padding edge. */
function narrowToLines(area: LayoutRect, grid: RenderBox, box: RenderBox, tracks: GridAxis): void {
  const axis = tracks.axis;
  const span = resolveSpan(box.style, tracks);
  if (!span.isDefinite) return;
  span.moveTo(span.start + tracks.leadingCount);

  const isForward = tracks.alignment.start === StaticEdge.Before;
  let start = area.start(axis) + (isForward ? 0 : area.size(axis));
  let end = area.start(axis) + (isForward ? area.size(axis) : 0);
  if (startLineOf(box.style, axis).kind !== GridLineKind.Auto && hasLine(tracks, span.start)) {
    start = lineOffset(grid, tracks, span.start, true);
  }
  if (endLineOf(box.style, axis).kind !== GridLineKind.Auto && hasLine(tracks, span.end)) {
    end = lineOffset(grid, tracks, span.end, false);
  }
  const size = max(0, isForward ? end - start : start - end);
  const offset = isForward ? start : start - size;
  if (axis === Axis.Inline) area.set(offset, area.y, size, area.height);
  else area.set(area.x, offset, area.width, size);
}

function hasLine(tracks: GridAxis, line: i32): bool {
  return line >= 0 && line <= tracks.tracks.length;
}

/** A line is as thick as its gap, so an area starts at the track after it and ends at the track before it. */
function lineOffset(grid: RenderBox, tracks: GridAxis, line: i32, isStart: bool): LayoutUnit {
  const all = tracks.tracks;
  const startEdge = tracks.alignment.start;
  let next = line;
  while (next < all.length && all[next].isCollapsed) next++;
  let previous = line - 1;
  while (previous >= 0 && all[previous].isCollapsed) previous--;
  if (next < all.length && (isStart || previous < 0)) return edgeOffset(all[next], startEdge);
  if (previous >= 0) return edgeOffset(all[previous], oppositeEdge(startEdge));
  const edge = soleSubjectEdge(tracks.contentAlignment, tracks.alignment);
  return contentOffsetOf(grid, tracks.axis) + offsetAtEdge(edge, contentSizeOf(grid, tracks.axis));
}

function edgeOffset(track: Track, edge: StaticEdge): LayoutUnit {
  return track.offset + offsetAtEdge(edge, track.baseSize);
}

/** https://drafts.csswg.org/css-grid-2/#static-position */
export function setStaticPositions(grid: RenderGrid): void {
  for (let i = 0; i < grid.children.length; i++) {
    const child = changetype<RenderBox>(grid.children[i]);
    if (!child.isAbsolute) continue;
    const area = containingBlockOf(child) === grid ? gridAreaOf(grid, child) : grid.contentBox();
    const inlineEdge = gridAlignmentOf(child, grid.style, grid.columns!.alignment).edge;
    const blockEdge = gridAlignmentOf(child, grid.style, grid.rows!.alignment).edge;
    const x = area.x + offsetAtEdge(inlineEdge, area.width);
    child.staticPosition = new StaticPosition(x, area.y + offsetAtEdge(blockEdge, area.height), inlineEdge, blockEdge);
  }
}
