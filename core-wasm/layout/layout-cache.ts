import { INDEFINITE, LayoutUnit } from "../geometry/layout-unit";
import { FlowSummary } from "./block/flow-summary";
import { Constraints } from "./constraints";
import { ColumnMeasure } from "./table/column-measures";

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

/**
 * How often one pass may measure a box anew. Some nests ask for new sizes at each level, which no cache can answer;
 * past this limit they get the last answer, so they come out roughly right and do not take exponential time.
 */
const MAX_TRIALS = 32;

let pass = 0;

export function beginLayoutPass(): void {
  pass++;
}

/** What keeps nested flex boxes, grids and tables from exponential time, and unchanged boxes from any. */
export class LayoutCache {
  /** The constraints that the box and all in its flow now stand laid out under. */
  laidOutWith: Constraints | null = null;
  /** Of a block that shares its parent's formatting context, when its layout did not depend on its place. */
  flowSummary: FlowSummary | null = null;

  contentSizes: IntrinsicSizes | null = null;
  /** The block size that percentages resolved against when `contentSizes` was found. */
  contentSizesBasis: LayoutUnit = INDEFINITE;
  /** Of a table's cell: what it asks of its column. */
  columnMeasure: ColumnMeasure | null = null;

  /** Newest first. */
  private measurements: Measurement | null = null;
  private trials: i32 = 0;
  private trialsPass: i32 = 0;

  /** Counts one more measurement, and tells whether it is within the limit. */
  allowsTrial(): bool {
    this.trials = this.trialsPass === pass ? this.trials + 1 : 1;
    this.trialsPass = pass;
    return this.trials <= MAX_TRIALS;
  }

  isLaidOutWith(constraints: Constraints): bool {
    const last = this.laidOutWith;
    return last !== null && last.equals(constraints);
  }

  /** Null if the box has to be measured. */
  findMeasurement(constraints: Constraints): Measurement | null {
    let measurement = this.measurements;
    while (measurement && !measurement.constraints.equals(constraints)) measurement = measurement.next;
    const newest = this.measurements;
    if (measurement !== null || newest === null || this.allowsTrial()) return measurement;
    return new Measurement(constraints, newest.inlineSize, newest.blockSize, newest.firstBaseline, newest.lastBaseline);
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
    this.columnMeasure = null;
    this.measurements = null;
  }
}
