import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { Style } from "../../style/style";
import { AlignmentAxis } from "../alignment/alignment-axis";
import { BaselineSet } from "../alignment/baseline-groups";
import { SelfAlignment, usedSelfAlignment } from "../alignment/self-alignment";
import { dependsOnContainingHeight, fillingSize } from "../alignment/stretching";
import { aspectRatioOf } from "../aspect-ratio";
import { borderAndPaddingSum, marginSum } from "../box-edges";
import { Constraints } from "../constraints";
import { IntrinsicSizes, Measurement } from "../layout-cache";
import { Grid } from "./grid";
import { GridAxis } from "./grid-axis";
import { isSubgrid } from "./inherited-tracks";
import { resolveSpan } from "./line-placement";
import { Span } from "./span";
import { Sizing } from "./track";

/** An item along one axis of its grid. */
export class ItemAxis {
  /** The sizing functions of its tracks, as sets. */
  minSizings: Sizing = 0;
  maxSizings: Sizing = 0;
  /** Its min-content and max-content contributions, margins included, once a track has asked for them. */
  contributions: IntrinsicSizes | null = null;
  /** From the left or top of its margin box to the baseline that aligns it, and on to the other edge. */
  ascent: LayoutUnit = 0;
  descent: LayoutUnit = 0;
  /** The margin that baseline alignment adds. */
  shim: LayoutUnit = 0;
  /** The margin that the edges and gaps of subgrids add, while it sizes the tracks of a grid above its own. */
  extraMargin: LayoutUnit = 0;

  constructor(
    readonly span: Span,
    readonly alignment: SelfAlignment,
    readonly isSubgrid: bool,
  ) {}

  get spansFlexibleTrack(): bool {
    return (this.maxSizings & Sizing.Flexible) !== 0;
  }

  get spansIntrinsicTrack(): bool {
    return ((this.minSizings | this.maxSizings) & Sizing.Intrinsic) !== 0;
  }
}

export class GridItem {
  readonly box: RenderBox;
  readonly grid: Grid;
  readonly column: ItemAxis;
  readonly row: ItemAxis;
  /** Its latest trial layout, which may do as the final one. */
  measurement: Measurement | null = null;

  constructor(box: RenderBox, grid: Grid) {
    this.box = box;
    this.grid = grid;
    this.column = itemAlong(box, grid.box.style, grid.columns);
    this.row = itemAlong(box, grid.box.style, grid.rows);
  }

  along(axis: Axis): ItemAxis {
    return axis === Axis.Inline ? this.column : this.row;
  }

  get mayTakeRowHeight(): bool {
    return this.fills(Axis.Block) || this.takesWidthFromRow || dependsOnContainingHeight(this.box.style);
  }

  /** As in Chromium, a box with a ratio gets its intrinsic width from the height that would fill its area. */
  private get takesWidthFromRow(): bool {
    return this.row.alignment.stretches && this.box.kind !== RenderKind.Replaced;
  }

  private get fitsWidth(): bool {
    return !this.column.alignment.stretches && this.box.style.width.isAuto;
  }

  /** https://drafts.csswg.org/css-grid-2/#grid-item-sizing. Either size of the area may be INDEFINITE. */
  constraintsIn(width: LayoutUnit, height: LayoutUnit): Constraints {
    const box = this.box;
    const constraints = new Constraints(width, dependsOnContainingHeight(box.style) ? height : INDEFINITE);
    constraints.fitsContent = !this.column.alignment.stretches;
    if (width !== INDEFINITE && this.fills(Axis.Inline))
      constraints.inlineSize = this.filledSize(Axis.Inline, width, constraints);
    if (
      height !== INDEFINITE &&
      (this.fills(Axis.Block) || (this.takesWidthFromRow && (width === INDEFINITE || this.fitsWidth)))
    )
      constraints.blockSize = this.filledSize(Axis.Block, height, constraints);
    return constraints;
  }

  /** https://drafts.csswg.org/css-grid-2/#subgrid-box-alignment: a subgrid fills its area, whatever its limits. */
  private filledSize(axis: Axis, room: LayoutUnit, constraints: Constraints): LayoutUnit {
    if (!this.along(axis).isSubgrid) return fillingSize(this.box, axis, room, constraints);
    const basis = constraints.containingInline;
    return max(room - marginSum(this.box, axis, basis), borderAndPaddingSum(this.box, axis, basis));
  }

  /** Under `normal`, a replaced element keeps its own size and a ratio is kept. */
  private fills(axis: Axis): bool {
    const alignment = this.along(axis).alignment;
    if (this.along(axis).isSubgrid) return true;
    if (!alignment.stretches) return false;
    return !alignment.isNormal || (this.box.kind !== RenderKind.Replaced && aspectRatioOf(this.box) <= 0);
  }
}

function itemAlong(box: RenderBox, container: Style, tracks: GridAxis): ItemAxis {
  const alignment = gridAlignmentOf(box, container, tracks.alignment);
  const sharesTracks = isSubgrid(box, tracks.axis);
  if (sharesTracks) alignment.baseline = BaselineSet.None;
  return new ItemAxis(resolveSpan(box.style, tracks), alignment, sharesTracks);
}

export function gridAlignmentOf(box: RenderBox, container: Style, along: AlignmentAxis): SelfAlignment {
  const value =
    along.axis === Axis.Inline
      ? usedSelfAlignment(box.style.justifySelf, container.justifyItems)
      : usedSelfAlignment(box.style.alignSelf, container.alignItems);
  return new SelfAlignment(box, value, along);
}
