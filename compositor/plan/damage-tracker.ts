import { mapRect, sameNumbers } from "../../layers/geometry/homography";
import { inflated, intersection, type Rect, roundedOut, sameRect, scaled, union } from "../../layers/geometry/rect";
import type { Region } from "../../layers/geometry/region";
import { sameFilters } from "./filters";
import { type Content, type Depth, forEachPlacement, type Group, type Placement } from "./placement";
import { sameClip } from "./screen-clip";

/** Finds what differs on the screen from one frame to the next, by comparing their placements. */
export class DamageTracker {
  private previous: Placement[] = [];
  private backdrops: Placement[] = [];

  /** Adds to `damage` what has changed since the last call. */
  compare(root: Group, damage: Region): void {
    const old: (Placement | null)[] = this.previous;
    const current: Placement[] = [];
    forEachPlacement(root, (placement) => current.push(placement));
    let places: Map<Placement["key"], number> | undefined;
    let lastPlace = -1;
    for (const placement of current) {
      let place = lastPlace + 1;
      if (old[place]?.key !== placement.key) {
        places ??= new Map(old.map((was, index) => [was?.key ?? "", index]));
        place = places.get(placement.key) ?? -1;
      }
      const was = place > lastPlace ? old[place] : null;
      lastPlace = Math.max(lastPlace, place);
      if (was && looksTheSame(was, placement)) {
        old[place] = null;
        addContentDamage(was, placement, damage);
      } else damage.add(onScreen(placement, placement.bounds));
    }
    for (const was of old) if (was) damage.add(onScreen(was, was.bounds));
    this.previous = current;
    this.backdrops = current.filter(({ content }) => content.kind === "backdrop");
    this.includeBackdrops(damage);
  }

  /** A backdrop reads pixels that are then drawn over, so it is drawn whole or not at all. */
  includeBackdrops(region: Region): void {
    let areas = this.backdrops.map((backdrop) => onScreen(backdrop, backdrop.bounds));
    for (let grew = true; grew; ) {
      const touched = areas.filter((area) => region.overlaps(area));
      areas = areas.filter((area) => !touched.includes(area));
      for (const area of touched) region.add(area);
      grew = touched.length > 0;
    }
  }
}

function addContentDamage(was: Placement, placement: Placement, damage: Region): void {
  const { content, toScreen, isAligned } = placement;
  if (content.kind !== "layer") return;
  for (const area of content.damage) {
    const sampled = inflated(roundedOut(scaled(area, content.tiling.scale)), isAligned ? 0 : 1);
    const shown = inflated(roundedOut(mapRect(toScreen, sampled)), isAligned ? 0 : 1);
    damage.add(onScreen(placement, intersection(shown, union(was.bounds, placement.bounds))));
  }
}

/** Where a change to `area` of a placement can show, after the filters and clips of its groups. */
function onScreen(placement: Placement, area: Rect): Rect {
  let shown = area;
  let group = placement.group;
  for (; group.parent; group = group.parent) {
    shown = intersection(group.reach > 0 ? inflated(shown, group.reach) : shown, group.clip.scissor);
  }
  return intersection(shown, group.visible);
}

function looksTheSame(a: Placement, b: Placement): boolean {
  // The smooth edges of a resampled layer move with its bounds.
  const sameEdges = (b.isAligned && b.content.kind === "layer") || sameRect(a.area, b.area);
  return (
    sameNumbers(a.toScreen, b.toScreen) &&
    sameEdges &&
    sameContent(a.content, b.content) &&
    sameClip(a.clip, b.clip) &&
    sameDepth(a.depth, b.depth) &&
    a.group.masks.includes(a) === b.group.masks.includes(b) &&
    sameGroup(a.group, b.group)
  );
}

function sameContent(a: Content, b: Content): boolean {
  switch (a.kind) {
    case "layer":
      return b.kind === a.kind && a.tiling === b.tiling;
    case "stream":
      return b.kind === a.kind && a.texture === b.texture && a.serial === b.serial;
    case "color":
      return b.kind === a.kind && a.color === b.color;
    case "backdrop":
      return b.kind === a.kind && sameFilters(a.filters, b.filters);
  }
}

function sameDepth(a: Depth | null, b: Depth | null): boolean {
  return a && b ? a.context === b.context && sameNumbers(a.z, b.z) : a === b;
}

function sameGroup(a: Group | null, b: Group | null): boolean {
  if (!a || !b) return a === b;
  return (
    a.opacity === b.opacity &&
    a.isPass === b.isPass &&
    (!a.isPass || a.firstLayer === b.firstLayer) &&
    a.blend === b.blend &&
    a.masks.length === b.masks.length &&
    sameFilters(a.filters, b.filters) &&
    sameClip(a.clip, b.clip) &&
    sameDepth(a.depth, b.depth) &&
    sameGroup(a.parent, b.parent)
  );
}
