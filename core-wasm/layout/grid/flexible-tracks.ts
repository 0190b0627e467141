import { clampUnit, INDEFINITE } from "../../geometry/layout-unit";
import { maxContentContribution } from "./contributions";
import { GridAxis } from "./grid-axis";
import { GridItem } from "./grid-item";
import { Track } from "./track";

/** Keeps a product that should be whole from being truncated to the unit below. */
const ROUNDING_SLACK = 1e-4;

/** https://drafts.csswg.org/css-grid-2/#algo-flex-tracks */
export function expandFlexibleTracks(items: GridItem[], tracks: GridAxis): void {
  const all = tracks.tracks;
  if (!all.some((track) => track.isFlexible)) return;
  const frSize =
    tracks.size === INDEFINITE ? frSizeForContent(items, tracks) : findFrSize(all, tracks.size - tracks.gapTotal);

  // Each track passes on the fraction of a unit that it cannot hold, so that together they fill their space.
  let carried = ROUNDING_SLACK;
  for (let i = 0; i < all.length; i++) {
    const size = frSize * all[i].flexFactor + carried;
    if (!all[i].isFlexible || size < all[i].baseSize) continue;
    all[i].baseSize = clampUnit(size);
    carried = size - floor(size);
  }
}

function frSizeForContent(items: GridItem[], tracks: GridAxis): f64 {
  let frSize: f64 = 0;
  for (let i = 0; i < tracks.tracks.length; i++) {
    const track = tracks.tracks[i];
    if (track.isFlexible) frSize = max(frSize, track.baseSize / max(1, track.flexFactor));
  }
  for (let i = 0; i < items.length; i++) {
    const along = items[i].along(tracks.axis);
    if (!along.spansFlexibleTrack) continue;
    const space = maxContentContribution(items[i], tracks.axis) - <f64>tracks.gap * (along.span.length - 1);
    frSize = max(frSize, findFrSize(tracks.tracks.slice(along.span.start, along.span.end), space));
  }
  return frSize;
}

/** https://drafts.csswg.org/css-grid-2/#algo-find-fr-size */
function findFrSize(tracks: Track[], space: f64): f64 {
  const flexible = tracks.filter((track) => track.flexFactor > 0);
  let leftover = space;
  let factors: f64 = 0;
  for (let i = 0; i < tracks.length; i++) {
    if (tracks[i].flexFactor > 0) factors += tracks[i].flexFactor;
    else leftover -= tracks[i].baseSize;
  }

  // In this order, the tracks whose base size exceeds their share all come first, and nothing needs restarting.
  flexible.sort((a, b) => <i32>Math.sign(b.baseSize / b.flexFactor - a.baseSize / a.flexFactor));
  for (let i = 0; i < flexible.length; i++) {
    const track = flexible[i];
    const frSize = leftover / max(1, factors);
    if (frSize * track.flexFactor > track.baseSize - 1) return frSize;
    leftover -= track.baseSize;
    factors -= track.flexFactor;
  }
  return 0;
}
