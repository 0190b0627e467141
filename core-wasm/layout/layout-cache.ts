import { INDEFINITE, LayoutUnit } from "../geometry/layout-unit";
import { FlowSummary } from "./block/flow-summary";
import { Constraints } from "./constraints";

/** The min-content and max-content inline sizes. */
export class IntrinsicSizes {
  constructor(
    readonly min: LayoutUnit,
    readonly max: LayoutUnit,
  ) {}

  fitInto(available: LayoutUnit): LayoutUnit {
    return max(this.min, min(this.max, available));
  }
}

/** What a box would be under some constraints. */
export class Measurement {
  next: Measurement | null = null;

  constructor(
    readonly constraints: Constraints,
    readonly inlineSize: LayoutUnit,
    readonly blockSize: LayoutUnit,
    readonly firstBaseline: LayoutUnit,
    readonly lastBaseline: LayoutUnit,
  ) {}
}

const MEASUREMENT_SLOTS = 8;

/** What keeps nested flex boxes, grids and tables from exponential time, and unchanged boxes from any. */
export class LayoutCache {
  /** The constraints that the box and all in its flow now stand laid out under. */
  laidOutWith: Constraints | null = null;
  /** Of a block that shares its parent's formatting context, when its layout did not depend on its place. */
  flowSummary: FlowSummary | null = null;

  contentSizes: IntrinsicSizes | null = null;
  /** The block size that percentages resolved against when `contentSizes` was found. */
  contentSizesBasis: LayoutUnit = INDEFINITE;

  /** Newest first. */
  private measurements: Measurement | null = null;

  isLaidOutWith(constraints: Constraints): bool {
    const last = this.laidOutWith;
    return last !== null && last.equals(constraints);
  }

  findMeasurement(constraints: Constraints): Measurement | null {
    let measurement = this.measurements;
    while (measurement && !measurement.constraints.equals(constraints)) measurement = measurement.next;
    return measurement;
  }

  addMeasurement(newest: Measurement): void {
    newest.next = this.measurements;
    this.measurements = newest;
    let last: Measurement | null = newest;
    for (let slot = 1; last && slot < MEASUREMENT_SLOTS; slot++) last = last.next;
    if (last) last.next = null;
  }

  clear(): void {
    this.laidOutWith = null;
    this.contentSizes = null;
    this.measurements = null;
  }
}
