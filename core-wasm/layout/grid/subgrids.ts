// https://drafts.csswg.org/css-grid-2/#subgrids, from the parent's side.

import { Axis } from "../../geometry/axis";
import { Edges } from "../../geometry/edges";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { startEdgeOf } from "../alignment/alignment-axis";
import { borderAndPaddingSum } from "../box-edges";
import { StaticEdge } from "../positioned/static-position";
import { usedInlineSize } from "../sizing";
import { edgeBasisOf } from "./contributions";
import { GridRoom } from "./explicit-grid";
import { Grid } from "./grid";
import { GridAxis, usedGap } from "./grid-axis";
import { GridItem } from "./grid-item";
import { RenderGrid } from "./render-grid";
import { sizeTracks } from "./track-sizing";

/** Tells each subgrid, once it is placed, which lines it spans. */
export function handDownLines(items: GridItem[], tracks: GridAxis): void {
  for (let i = 0; i < items.length; i++) {
    const along = items[i].along(tracks.axis);
    if (!along.isSubgrid) continue;
    const names = tracks.names.between(along.span.start - tracks.leadingCount, along.span.end - tracks.leadingCount);
    if (runsAgainst(items[i].box, tracks)) names.reverse();
    changetype<RenderGrid>(items[i].box).inheritLines(tracks.axis, names, tracks.gap);
  }
}

/** Tells each subgrid where its tracks lie. Its edges eat into the outer ones, and its gap into the others. */
export function handDownExtents(items: GridItem[], tracks: GridAxis): void {
  const axis = tracks.axis;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const span = item.along(axis).span;
    if (!item.along(axis).isSubgrid) continue;
    const basis = item.grid.columns.areaSize(item.column.span);
    const edges = outerEdgesOf(item.box, basis);
    const widening = (usedGap(item.box.style, axis, tracks.areaSize(span), tracks.gap) - tracks.gap) / 2;
    item.box.findMargin(scratch, basis);
    const origin = tracks.areaOffset(span) + scratch.before(axis);

    const extents: LayoutUnit[] = [];
    for (let own = 0; own < span.length; own++) {
      const index = runsAgainst(item.box, tracks) ? span.length - 1 - own : own;
      const position = tracks.alignment.indexAt(index, span.length);
      const before = position === 0 ? edges.before(axis) : widening;
      const after = position === span.length - 1 ? edges.after(axis) : widening;
      const track = tracks.tracks[span.start + index];
      extents.push(track.offset + before - origin);
      extents.push(max(0, track.baseSize - before - after));
    }
    changetype<RenderGrid>(item.box).inheritExtents(axis, extents);
  }
}

/** https://drafts.csswg.org/css-grid-2/#subgrid-item-contribution: a grid's items, and those of its subgrids. */
export function itemsSizing(grid: Grid, tracks: GridAxis): GridItem[] {
  if (tracks.axis === Axis.Block) handDownExtents(grid.items, grid.columns);
  let all = grid.items;
  for (let i = 0; i < grid.items.length; i++) {
    if (!grid.items[i].along(tracks.axis).isSubgrid) continue;
    if (all === grid.items) all = all.slice();
    adoptItems(grid.items[i], tracks, all);
  }
  return all;
}

/** Places the subgrid's items, and moves them onto the parent's tracks with its edges as extra margins. */
function adoptItems(holder: GridItem, tracks: GridAxis, adopted: GridItem[]): void {
  const axis = tracks.axis;
  const subgrid = new Grid(holder.box, new GridRoom(contentWidthWhileSizing(holder, axis)), new GridRoom(INDEFINITE));
  subgrid.placeItems();
  if (axis === Axis.Block) sizeTracks(subgrid, subgrid.columns);

  const own = subgrid.along(axis);
  const edges = outerEdgesOf(holder.box, edgeBasisOf(holder, axis));
  const isForward = own.alignment.start === StaticEdge.Before;
  const widening = (own.gap - tracks.gap) / 2;
  const area = holder.along(axis).span;
  const isLeftFirst = tracks.alignment.start === StaticEdge.Before;
  adopted.push(edgeOf(holder, axis, isLeftFirst ? area.start : area.end - 1, edges.after(axis)));
  adopted.push(edgeOf(holder, axis, isLeftFirst ? area.end - 1 : area.start, edges.before(axis)));
  const items = itemsSizing(subgrid, own);
  for (let i = 0; i < items.length; i++) {
    const along = items[i].along(axis);
    const span = along.span;
    along.extraMargin += span.start > 0 ? widening : isForward ? edges.before(axis) : edges.after(axis);
    along.extraMargin += span.end < area.length ? widening : isForward ? edges.after(axis) : edges.before(axis);
    span.moveTo(runsAgainst(holder.box, tracks) ? area.end - span.end : area.start + span.start);
    adopted.push(items[i]);
  }
}

/** https://drafts.csswg.org/css-grid-2/#subgrid-edge-placeholders: the subgrid in one track, less its other edge. */
function edgeOf(holder: GridItem, axis: Axis, track: i32, otherEdge: LayoutUnit): GridItem {
  const edge = new GridItem(holder.box, holder.grid);
  edge.column.span.set(holder.column.span.start, holder.column.span.end);
  edge.row.span.set(holder.row.span.start, holder.row.span.end);
  edge.along(axis).span.set(track, track + 1);
  edge.along(axis).extraMargin = -otherEdge;
  return edge;
}

function contentWidthWhileSizing(holder: GridItem, axis: Axis): LayoutUnit {
  if (axis === Axis.Inline) return INDEFINITE;
  const areaWidth = edgeBasisOf(holder, axis);
  const width = usedInlineSize(holder.box, holder.constraintsIn(areaWidth, INDEFINITE));
  return max(0, width - borderAndPaddingSum(holder.box, Axis.Inline, areaWidth));
}

function runsAgainst(subgrid: RenderBox, tracks: GridAxis): bool {
  return startEdgeOf(subgrid, tracks.axis) !== tracks.alignment.start;
}

const scratch = new Edges();

/** Margin, border and padding together. */
function outerEdgesOf(box: RenderBox, basis: LayoutUnit): Edges {
  const sum = new Edges();
  box.findMargin(sum, basis);
  box.findBorder(scratch);
  addTo(sum, scratch);
  box.findPadding(scratch, basis);
  addTo(sum, scratch);
  return sum;
}

function addTo(sum: Edges, more: Edges): void {
  sum.set(sum.top + more.top, sum.right + more.right, sum.bottom + more.bottom, sum.left + more.left);
}
