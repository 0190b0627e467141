import { clampUnit, LayoutUnit } from "../../geometry/layout-unit";
import { FlexItem } from "./flex-item";
import { FlexLine } from "./flex-line";

/** https://drafts.csswg.org/css-flexbox-1/#resolve-flexible-lengths: sets each item's `mainSize`. */
export function resolveFlexibleLengths(line: FlexLine, innerMainSize: LayoutUnit): void {
  const items = line.items;
  const growing = line.hypotheticalSize < innerMainSize;
  const room = <f64>innerMainSize - line.gapTotal;
  let unfrozen = freezeInflexibleItems(items, growing, line.hypotheticalSize === innerMainSize);
  const initialFreeSpace = freeSpaceIn(items, room);
  while (unfrozen > 0) {
    distributeFreeSpace(items, freeSpaceIn(items, room), initialFreeSpace, growing);
    unfrozen -= freezeViolatingItems(items);
  }
}

/** Returns how many items are left to flex. */
function freezeInflexibleItems(items: FlexItem[], growing: bool, fitsExactly: bool): i32 {
  let unfrozen = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const isPastLimit = growing ? item.baseSize > item.hypotheticalSize : item.baseSize < item.hypotheticalSize;
    item.mainSize = item.hypotheticalSize;
    item.isFrozen = fitsExactly || isPastLimit || item.flexFactor(growing) === 0;
    if (!item.isFrozen) unfrozen++;
  }
  return unfrozen;
}

function freeSpaceIn(items: FlexItem[], room: f64): f64 {
  let free = room;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    free -= (item.isFrozen ? item.mainSize : item.baseSize) + item.mainMargins;
  }
  return free;
}

/** An item shrinks in proportion to the size of its content box too. */
function weightOf(item: FlexItem, growing: bool): f64 {
  return item.flexFactor(growing) * (growing ? 1 : <f64>(item.baseSize - item.mainBorderAndPadding));
}

function distributeFreeSpace(items: FlexItem[], remainingFreeSpace: f64, initialFreeSpace: f64, growing: bool): void {
  let factors: f64 = 0;
  let weights: f64 = 0;
  for (let i = 0; i < items.length; i++) {
    if (items[i].isFrozen) continue;
    factors += items[i].flexFactor(growing);
    weights += weightOf(items[i], growing);
  }
  const fraction = initialFreeSpace * factors;
  const free = factors < 1 && abs(fraction) < abs(remainingFreeSpace) ? fraction : remainingFreeSpace;
  const hasShares = weights > 0 && free > 0 === growing;

  // Rounding the running total, and not each share, makes the shares add up to the free space.
  let weightSoFar: f64 = 0;
  let given: f64 = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item.isFrozen) continue;
    weightSoFar += weightOf(item, growing);
    const due = hasShares ? nearest(free * (weightSoFar / weights)) : 0;
    item.mainSize = clampUnit(item.baseSize + due - given);
    given = due;
  }
}

/** Returns how many items it froze, which is at least one. */
function freezeViolatingItems(items: FlexItem[]): i32 {
  let totalViolation: f64 = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!item.isFrozen) totalViolation += item.clampMainSize(item.mainSize) - item.mainSize;
  }

  let frozen = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item.isFrozen) continue;
    const clamped = item.clampMainSize(item.mainSize);
    if (totalViolation !== 0 && (clamped - item.mainSize) * totalViolation <= 0) continue;
    item.mainSize = clamped;
    item.isFrozen = true;
    frozen++;
  }
  return frozen;
}
