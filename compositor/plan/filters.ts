import { FilterKind } from "../../core-wasm/display-list/vocabulary";
import type { FilterRecord } from "../../layers/commit/generated/records";
import { type Homography, stepsAt } from "../../layers/geometry/homography";
import type { Filter } from "./frame-plan";

/** In screen pixels: the limits of a blur's standard deviation, and of how far all of a group's filters reach. */
const MAX_DEVIATION = 250;
export const MAX_REACH = 1024;

export const NO_FILTERS: readonly Filter[] = [];

const spreads = (kind: FilterKind): boolean => kind === FilterKind.Blur || kind === FilterKind.DropShadow;

/** A blur stays round, so under a transform that stretches one axis it gets the mean of the two scales. */
export function filtersOnScreen(records: readonly FilterRecord[], toScreen: Homography): Filter[] {
  const [ax, ay, bx, by] = stepsAt(toScreen, 0, 0).map((step) => (Number.isFinite(step) ? step : 0));
  const scale = Math.sqrt(Math.abs(ax * by - ay * bx));
  return records.map(({ kind, amount, x, y, color }) => ({
    kind,
    amount: spreads(kind) ? Math.min(Math.max(amount * scale, 0), MAX_DEVIATION) : amount,
    x: ax * x + bx * y,
    y: ay * x + by * y,
    color,
  }));
}

/** How many pixels away a pixel can change the result. */
export function reachOf(filters: readonly Filter[]): number {
  let reach = 0;
  for (const { kind, amount, x, y } of filters) {
    if (spreads(kind)) reach += Math.ceil(3 * amount + Math.max(Math.abs(x), Math.abs(y))) + 1;
  }
  return Math.min(reach, MAX_REACH);
}

export function sameFilters(a: readonly Filter[], b: readonly Filter[]): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
