import { LayoutUnit } from "../../geometry/layout-unit";
import { Track } from "./track";

/** Adds to each track's `incurredIncrease` as far as its `growthPotential` allows, and returns what is left over. */
export function shareEqually(tracks: Track[], space: LayoutUnit): LayoutUnit {
  // What the tracks with the least potential cannot take is then shared among the rest.
  if (tracks.length > 1) tracks.sort((a, b) => a.growthPotential - b.growthPotential);
  let left = space;
  for (let i = 0; i < tracks.length; i++) {
    const share = min(left / (tracks.length - i), tracks[i].growthPotential);
    tracks[i].incurredIncrease += share;
    left -= share;
  }
  return left;
}

/** The same for flexible tracks, which have no limit. They share equally if all their factors are zero. */
export function shareByFlexFactor(tracks: Track[], space: LayoutUnit): void {
  let total: f64 = 0;
  for (let i = 0; i < tracks.length; i++) total += tracks[i].flexFactor;
  if (total === 0) {
    shareEqually(tracks, space);
    return;
  }
  let factors: f64 = 0;
  let given: LayoutUnit = 0;
  for (let i = 0; i < tracks.length; i++) {
    factors += tracks[i].flexFactor;
    const due = <LayoutUnit>nearest(space * (factors / total));
    tracks[i].incurredIncrease += due - given;
    given = due;
  }
}
