import { clampUnit, INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { maxContentContribution, minContentContribution, minimumContribution } from "./contributions";
import { GridAxis } from "./grid-axis";
import { GridItem } from "./grid-item";
import { shareByFlexFactor, shareEqually } from "./space-sharing";
import { INFINITE, Sizing, Track } from "./track";

/** The steps of https://drafts.csswg.org/css-grid-2/#algo-spanning-items, in order. */
enum Step {
  IntrinsicMinimums,
  ContentBasedMinimums,
  MaxContentMinimums,
  IntrinsicMaximums,
  MaxContentMaximums,
}

/** https://drafts.csswg.org/css-grid-2/#algo-content */
export function resolveIntrinsicTrackSizes(items: GridItem[], tracks: GridAxis): void {
  const groups = groupBySpan(items, tracks);
  for (let i = 0; i < groups.length; i++) {
    for (let step = Step.IntrinsicMinimums; step <= Step.MaxContentMaximums; step++)
      accommodate(groups[i], tracks, step);
  }
  for (let i = 0; i < tracks.tracks.length; i++) tracks.tracks[i].growthLimit = tracks.tracks[i].finiteGrowthLimit;
}

/** Shortest spans first, and last all that cross a flexible track. */
function groupBySpan(items: GridItem[], tracks: GridAxis): GridItem[][] {
  const groups = new Map<i32, GridItem[]>();
  for (let i = 0; i < items.length; i++) {
    const along = items[i].along(tracks.axis);
    if (!along.spansIntrinsicTrack) continue;
    const key = along.spansFlexibleTrack ? i32.MAX_VALUE : along.span.length;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(items[i]);
  }
  const keys = groups.keys().sort();
  const ordered: GridItem[][] = [];
  for (let i = 0; i < keys.length; i++) ordered.push(groups.get(keys[i]));
  return ordered;
}

/** https://drafts.csswg.org/css-grid-2/#extra-space */
function accommodate(items: GridItem[], tracks: GridAxis, step: Step): void {
  const affected: Track[] = [];
  for (let i = 0; i < items.length; i++) planIncreases(items[i], tracks, step, affected);
  for (let i = 0; i < items.length; i++) {
    const span = items[i].along(tracks.axis).span;
    for (let index = span.start; index < span.end; index++) applyPlannedIncrease(tracks.tracks[index], step);
  }
}

function planIncreases(item: GridItem, tracks: GridAxis, step: Step, affected: Track[]): void {
  const along = item.along(tracks.axis);
  let covered = <f64>tracks.gap * (along.span.length - 1);
  affected.length = 0;
  for (let index = along.span.start; index < along.span.end; index++) {
    const track = tracks.tracks[index];
    covered += affectedSize(track, step);
    if (isAffected(track, step) && track.isFlexible === along.spansFlexibleTrack) affected.push(track);
  }
  if (affected.length === 0) return;

  const space = max(0, clampUnit(contributionFor(item, tracks, step) - covered));
  for (let i = 0; i < affected.length; i++) {
    affected[i].incurredIncrease = 0;
    affected[i].growthPotential = potentialWithinLimit(affected[i], step);
  }
  if (along.spansFlexibleTrack) shareByFlexFactor(affected, space);
  else shareBeyondLimits(affected, shareEqually(affected, space), step);
  for (let i = 0; i < affected.length; i++) {
    affected[i].plannedIncrease = max(affected[i].plannedIncrease, affected[i].incurredIncrease);
  }
}

function shareBeyondLimits(affected: Track[], space: LayoutUnit, step: Step): void {
  if (space === 0) return;
  const preferred = step === Step.MaxContentMinimums ? Sizing.Auto | Sizing.MaxContent : Sizing.Intrinsic;
  let hasPreferred = false;
  for (let i = 0; i < affected.length; i++) if (affected[i].maxSizing & preferred) hasPreferred = true;
  for (let i = 0; i < affected.length; i++) {
    const track = affected[i];
    if (growsLimits(step)) track.growthPotential = potentialWithinFitContent(track);
    else track.growthPotential = !hasPreferred || (track.maxSizing & preferred) !== 0 ? INFINITE : 0;
  }
  shareEqually(affected, space);
}

function applyPlannedIncrease(track: Track, step: Step): void {
  const increase = track.plannedIncrease;
  track.plannedIncrease = INDEFINITE;
  if (step === Step.MaxContentMaximums) track.isInfinitelyGrowable = false;
  if (increase === INDEFINITE) return;
  const size = clampUnit(<f64>affectedSize(track, step) + increase);
  if (step === Step.IntrinsicMaximums) track.isInfinitelyGrowable = track.growthLimit === INFINITE;
  if (!growsLimits(step)) track.baseSize = size;
  track.growthLimit = growsLimits(step) ? size : max(track.growthLimit, size);
}

function growsLimits(step: Step): bool {
  return step >= Step.IntrinsicMaximums;
}

function affectedSize(track: Track, step: Step): LayoutUnit {
  return growsLimits(step) ? track.finiteGrowthLimit : track.baseSize;
}

function isAffected(track: Track, step: Step): bool {
  switch (step) {
    case Step.IntrinsicMinimums:
      return (track.minSizing & Sizing.Intrinsic) !== 0;
    case Step.ContentBasedMinimums:
      return (track.minSizing & (Sizing.MinContent | Sizing.MaxContent)) !== 0;
    case Step.MaxContentMinimums:
      return track.minSizing === Sizing.MaxContent;
    case Step.IntrinsicMaximums:
      return (track.maxSizing & Sizing.Intrinsic) !== 0;
    default:
      return (track.maxSizing & (Sizing.Auto | Sizing.MaxContent)) !== 0;
  }
}

function contributionFor(item: GridItem, tracks: GridAxis, step: Step): LayoutUnit {
  if (step === Step.IntrinsicMinimums) return minimumContribution(item, tracks);
  const isMaxContent = step === Step.MaxContentMinimums || step === Step.MaxContentMaximums;
  return isMaxContent ? maxContentContribution(item, tracks.axis) : minContentContribution(item, tracks.axis);
}

function potentialWithinLimit(track: Track, step: Step): LayoutUnit {
  if (!growsLimits(step)) return track.growthLimit === INFINITE ? INFINITE : track.growthLimit - track.baseSize;
  return track.growthLimit === INFINITE || track.isInfinitelyGrowable ? potentialWithinFitContent(track) : 0;
}

function potentialWithinFitContent(track: Track): LayoutUnit {
  if (track.fitContentLimit === INFINITE) return INFINITE;
  return max(0, track.fitContentLimit - track.finiteGrowthLimit - track.incurredIncrease);
}
