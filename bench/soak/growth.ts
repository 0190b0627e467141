import { median } from "../statistics";
import type { Sample } from "./samples";

export const MAX_GROWTH_MB = 5;
/** The share of a run that is warm-up, and that of each of the two stretches that are compared. */
export const QUARTER = 1 / 4;

export interface Growth {
  readonly before: Omit<Sample, "time">;
  readonly after: Omit<Sample, "time">;
  readonly isWithinBounds: boolean;
}

/** Compares the quarter of a run that follows its warm-up with the last. */
export function growthOf(samples: readonly Sample[]): Growth {
  const length = Math.floor(samples.length * QUARTER);
  if (length === 0) throw new RangeError("the run is too short to measure growth");
  const [before, after] = [levelOf(samples.slice(length, 2 * length)), levelOf(samples.slice(-length))];
  const isWithinBounds =
    after.megabytes - before.megabytes < MAX_GROWTH_MB &&
    after.descriptors <= before.descriptors &&
    after.threads <= before.threads;
  return { before, after, isWithinBounds };
}

/** Memory rises and falls with each collection. Decoders and connections come and go, and a leak raises their floor. */
function levelOf(samples: readonly Sample[]): Omit<Sample, "time"> {
  return {
    megabytes: median(samples.map(({ megabytes }) => megabytes)),
    descriptors: Math.min(...samples.map(({ descriptors }) => descriptors)),
    threads: Math.min(...samples.map(({ threads }) => threads)),
  };
}
