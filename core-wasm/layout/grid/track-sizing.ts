import { INDEFINITE } from "../../geometry/layout-unit";
import { contentOffsetOf } from "../alignment/alignment-axis";
import { stretchesContent } from "../alignment/content-distribution";
import { IntrinsicSizes } from "../layout-cache";
import { expandFlexibleTracks } from "./flexible-tracks";
import { Grid } from "./grid";
import { GridAxis } from "./grid-axis";
import { shimBaselineAlignedItems } from "./grid-baselines";
import { GridItem } from "./grid-item";
import { resolveIntrinsicTrackSizes } from "./intrinsic-tracks";
import { shareEqually } from "./space-sharing";
import { itemsSizing } from "./subgrids";
import { Sizing } from "./track";

/** https://drafts.csswg.org/css-grid-2/#algo-track-sizing */
export function sizeTracks(grid: Grid, tracks: GridAxis): void {
  if (tracks.isSubgrid) {
    tracks.inheritTracks();
    return;
  }
  const items = itemsSizing(grid, tracks);
  sizeTracksToMinimums(items, tracks);
  growTracks(items, tracks);
  tracks.positionTracks(contentOffsetOf(grid.box, tracks.axis));
}

/** https://drafts.csswg.org/css-grid-2/#intrinsic-sizes */
export function intrinsicColumnSizes(grid: Grid): IntrinsicSizes {
  const items = itemsSizing(grid, grid.columns);
  sizeTracksToMinimums(items, grid.columns);
  const minContent = grid.columns.extent;
  growTracks(items, grid.columns);
  return new IntrinsicSizes(minContent, grid.columns.extent);
}

/** All that there is to do under a min-content constraint. */
function sizeTracksToMinimums(items: GridItem[], tracks: GridAxis): void {
  tracks.initializeTracks();
  for (let i = 0; i < items.length; i++) resetItem(items[i], tracks);
  shimBaselineAlignedItems(items, tracks);
  resolveIntrinsicTrackSizes(items, tracks);
}

/** A grid of indefinite size gives its tracks all that they ask for. */
function growTracks(items: GridItem[], tracks: GridAxis): void {
  maximizeTracks(tracks);
  expandFlexibleTracks(items, tracks);
  stretchAutoTracks(tracks);
}

function resetItem(item: GridItem, tracks: GridAxis): void {
  const along = item.along(tracks.axis);
  along.contributions = null;
  along.minSizings = 0;
  along.maxSizings = 0;
  for (let i = along.span.start; i < along.span.end; i++) {
    along.minSizings |= tracks.tracks[i].minSizing;
    along.maxSizings |= tracks.tracks[i].maxSizing;
  }
}

/** https://drafts.csswg.org/css-grid-2/#algo-grow-tracks */
function maximizeTracks(tracks: GridAxis): void {
  const growing = tracks.tracks.filter((track) => track.growthLimit > track.baseSize);
  for (let i = 0; i < growing.length; i++) {
    const track = growing[i];
    track.growthPotential = track.growthLimit - track.baseSize;
    track.incurredIncrease = tracks.size === INDEFINITE ? track.growthPotential : 0;
  }
  if (tracks.size !== INDEFINITE) shareEqually(growing, max(0, tracks.size - tracks.extent));
  for (let i = 0; i < growing.length; i++) growing[i].baseSize += growing[i].incurredIncrease;
}

/** https://drafts.csswg.org/css-grid-2/#algo-stretch */
export function stretchAutoTracks(tracks: GridAxis): void {
  if (tracks.size === INDEFINITE || !stretchesContent(tracks.contentAlignment)) return;
  let free = tracks.size - tracks.extent;
  if (free <= 0) return;
  const stretching = tracks.tracks.filter((track) => track.maxSizing === Sizing.Auto);
  for (let i = 0; i < stretching.length; i++) {
    const share = free / (stretching.length - i);
    stretching[i].baseSize += share;
    free -= share;
  }
}
