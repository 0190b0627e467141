import { LayoutUnit } from "../../geometry/layout-unit";

/** https://drafts.csswg.org/css2/#collapsing-margins: adjoining margins, as their largest and their most negative. */
export class CollapsedMargins {
  positive: LayoutUnit = 0;
  negative: LayoutUnit = 0;

  get size(): LayoutUnit {
    return this.positive + this.negative;
  }

  add(margin: LayoutUnit): void {
    this.positive = max(this.positive, margin);
    this.negative = min(this.negative, margin);
  }

  merge(other: CollapsedMargins): void {
    this.add(other.positive);
    this.add(other.negative);
  }

  sizeWith(other: CollapsedMargins): LayoutUnit {
    return max(this.positive, other.positive) + min(this.negative, other.negative);
  }

  clear(): void {
    this.positive = 0;
    this.negative = 0;
  }
}
