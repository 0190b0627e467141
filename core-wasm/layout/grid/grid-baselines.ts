import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import {
  alignmentBaseline,
  BaselineGroup,
  BaselineGroups,
  BaselineSet,
  baselineInContainer,
} from "../alignment/baseline-groups";
import { marginBeforeOf, marginSum } from "../box-edges";
import { StaticEdge } from "../positioned/static-position";
import { preferredSizeOf } from "../sizing";
import { edgeBasisOf, findContributions, measureInColumns } from "./contributions";
import { Grid } from "./grid";
import { GridAxis } from "./grid-axis";
import { GridItem, ItemAxis } from "./grid-item";

/** https://drafts.csswg.org/css-grid-2/#algo-baseline-shims: from trial layouts, before the tracks have sizes. */
export function shimBaselineAlignedItems(items: GridItem[], tracks: GridAxis): void {
  const axis = tracks.axis;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const along = item.along(axis);
    if (along.alignment.baseline === BaselineSet.None) continue;
    const basis = edgeBasisOf(item, axis);
    const outerSize = findContributions(item, axis).max;
    const measured = axis === Axis.Block ? measureInColumns(item) : null;
    let baseline = INDEFINITE;
    if (measured)
      baseline = along.alignment.baseline === BaselineSet.First ? measured.firstBaseline : measured.lastBaseline;
    if (baseline === INDEFINITE && hasCyclicSize(item, axis)) along.alignment.baseline = BaselineSet.None;

    const size = outerSize - marginSum(item.box, axis, basis) - along.extraMargin;
    along.ascent =
      marginBeforeOf(item.box.style, axis).resolve(basis) + alignmentBaseline(item.box, axis, baseline, size);
    along.descent = outerSize - along.ascent;
  }
  shareBaselines(items, tracks);
}

/** The same from the items' final layouts. */
export function alignBaselines(items: GridItem[], tracks: GridAxis): void {
  const axis = tracks.axis;
  for (let i = 0; i < items.length; i++) {
    const box = items[i].box;
    const along = items[i].along(axis);
    const baseline = along.alignment.baseline === BaselineSet.First ? box.firstBaseline : box.lastBaseline;
    along.ascent = box.margin.before(axis) + alignmentBaseline(box, axis, baseline, box.height);
    along.descent = box.marginBoxSize(axis) - along.ascent;
  }
  shareBaselines(items, tracks);
}

/** https://drafts.csswg.org/css-grid-2/#row-align: a baseline that depends on a track cannot help to size that track. */
function hasCyclicSize(item: GridItem, axis: Axis): bool {
  const along = item.along(axis);
  return preferredSizeOf(item.box.style, axis).hasPercent && (along.spansIntrinsicTrack || along.spansFlexibleTrack);
}

function shareBaselines(items: GridItem[], tracks: GridAxis): void {
  for (let i = 0; i < tracks.tracks.length; i++) tracks.tracks[i].baselines = null;
  for (let i = 0; i < items.length; i++) {
    const along = items[i].along(tracks.axis);
    if (along.alignment.baseline !== BaselineSet.None)
      groupOf(along, tracks).add(along.ascent, along.ascent + along.descent);
  }
  for (let i = 0; i < items.length; i++) {
    const along = items[i].along(tracks.axis);
    along.shim = along.alignment.baseline === BaselineSet.None ? 0 : shimIn(groupOf(along, tracks), along);
  }
}

function shimIn(group: BaselineGroup, along: ItemAxis): LayoutUnit {
  return along.alignment.edge === StaticEdge.Before ? group.ascent - along.ascent : group.descent - along.descent;
}

/** A spanning item shares its first baseline in its first track, and its last in its last. */
function groupOf(along: ItemAxis, tracks: GridAxis): BaselineGroup {
  const set = along.alignment.baseline;
  const track = tracks.tracks[set === BaselineSet.First ? along.span.start : along.span.end - 1];
  if (!track.baselines) track.baselines = new BaselineGroups();
  return track.baselines!.groupOf(set);
}

/** https://drafts.csswg.org/css-grid-2/#grid-baselines */
export function setGridBaselines(grid: Grid): void {
  if (grid.items.length === 0) return;
  grid.box.firstBaseline = baselineInContainer(baselineItem(grid.items, BaselineSet.First), BaselineSet.First);
  grid.box.lastBaseline = baselineInContainer(baselineItem(grid.items, BaselineSet.Last), BaselineSet.Last);
}

/** In the outermost row with items: one that is aligned by this baseline, else the one in the outermost column. */
function baselineItem(items: GridItem[], set: BaselineSet): RenderBox {
  let best = items[0];
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    let order = inwardness(item.row, set) - inwardness(best.row, set);
    if (order === 0) order = <i32>(best.row.alignment.baseline === set) - <i32>(item.row.alignment.baseline === set);
    if (order === 0) order = inwardness(item.column, set) - inwardness(best.column, set);
    if (order < 0 || (order === 0 && set === BaselineSet.Last)) best = item;
  }
  return best.box;
}

function inwardness(along: ItemAxis, set: BaselineSet): i32 {
  return set === BaselineSet.First ? along.span.start : -along.span.end;
}
