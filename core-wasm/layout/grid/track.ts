import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { Length, TrackSize } from "../../style/style";
import { BaselineGroups } from "../alignment/baseline-groups";

/** A growth limit that nothing has set yet. */
export const INFINITE: LayoutUnit = i32.MAX_VALUE;

/** https://drafts.csswg.org/css-grid-2/#grid-template-rows-track-sizing-function, as bits to make sets of. */
export enum Sizing {
  Fixed = 1,
  Flexible = 2,
  Auto = 4,
  MinContent = 8,
  MaxContent = 16,
  Intrinsic = Auto | MinContent | MaxContent,
}

export class Track {
  minSizing: Sizing = Sizing.Fixed;
  maxSizing: Sizing = Sizing.Fixed;
  fitContentLimit: LayoutUnit = INFINITE;
  /** An empty `auto-fit` track, which has no size and no gap. */
  isCollapsed: bool = false;

  baseSize: LayoutUnit = 0;
  growthLimit: LayoutUnit = 0;
  /** Of its left or top edge, from that of the grid's border box. */
  offset: LayoutUnit = 0;
  /** Null unless an item is aligned by a baseline in it. */
  baselines: BaselineGroups | null = null;

  // The state of https://drafts.csswg.org/css-grid-2/#extra-space
  plannedIncrease: LayoutUnit = INDEFINITE;
  incurredIncrease: LayoutUnit = 0;
  growthPotential: LayoutUnit = 0;
  isInfinitelyGrowable: bool = false;

  constructor(readonly size: TrackSize) {}

  get isFlexible(): bool {
    return this.maxSizing === Sizing.Flexible;
  }

  get flexFactor(): f64 {
    return this.isFlexible ? this.size.max.value : 0;
  }

  get finiteGrowthLimit(): LayoutUnit {
    return this.growthLimit === INFINITE ? this.baseSize : this.growthLimit;
  }

  get dependsOnGridSize(): bool {
    return this.isFlexible || this.size.min.hasPercent || this.size.max.hasPercent;
  }

  /** https://drafts.csswg.org/css-grid-2/#algo-init. A percentage of an INDEFINITE size counts as `auto`. */
  initialize(basis: LayoutUnit): void {
    if (this.isCollapsed) return;
    const size = this.size;
    const maxSizing = sizingOf(size.max, basis);
    const fixedMax = max(0, size.max.resolve(max(0, basis)));
    this.minSizing = sizingOf(size.min, basis);
    this.maxSizing = size.isFitContent ? Sizing.MaxContent : maxSizing;
    this.fitContentLimit = size.isFitContent && maxSizing === Sizing.Fixed ? fixedMax : INFINITE;
    this.baseSize = this.minSizing === Sizing.Fixed ? max(0, size.min.resolve(max(0, basis))) : 0;
    this.growthLimit = this.maxSizing === Sizing.Fixed ? max(this.baseSize, fixedMax) : INFINITE;
    this.isInfinitelyGrowable = false;
  }
}

function sizingOf(length: Length, basis: LayoutUnit): Sizing {
  if (length.isFixed || (length.hasPercent && basis !== INDEFINITE)) return Sizing.Fixed;
  if (length.isFlex) return Sizing.Flexible;
  if (length.isMinContent) return Sizing.MinContent;
  return length.isMaxContent ? Sizing.MaxContent : Sizing.Auto;
}
