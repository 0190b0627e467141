import { Axis } from "../../geometry/axis";
import { clampUnit, INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { Alignment, Style } from "../../style/style";
import { AlignmentAxis } from "../alignment/alignment-axis";
import { distributeContent, gapAlong } from "../alignment/content-distribution";
import { ExplicitGrid, GridRoom } from "./explicit-grid";
import { GridItem } from "./grid-item";
import { LineNames } from "./line-names";
import { RenderGrid } from "./render-grid";
import { Span } from "./span";
import { Sizing, Track } from "./track";

/** https://drafts.csswg.org/css-grid-2/#subgrid-gaps: `normal` is the parent's gap in a subgrid, and else zero. */
export function usedGap(style: Style, axis: Axis, basis: LayoutUnit, normal: LayoutUnit): LayoutUnit {
  return (axis === Axis.Inline ? style.columnGap : style.rowGap).isNormal ? normal : gapAlong(style, axis, basis);
}

/** A grid's columns, or its rows. */
export class GridAxis {
  readonly axis: Axis;
  readonly alignment: AlignmentAxis;
  readonly explicit: ExplicitGrid;
  readonly names: LineNames;
  readonly tracks: Track[] = [];
  /** How many implicit tracks come before the explicit grid. */
  leadingCount: i32 = 0;
  /** The size of the content box, or INDEFINITE. */
  size: LayoutUnit;
  /** Whether the tracks have their sizes and offsets. */
  isSized: bool = false;

  private readonly style: Style;
  private uncollapsedCount: i32 = 0;

  constructor(box: RenderBox, axis: Axis, room: GridRoom) {
    const explicit = new ExplicitGrid(box.style, axis, room, changetype<RenderGrid>(box).inheritedAlong(axis));
    this.axis = axis;
    this.alignment = new AlignmentAxis(box, axis);
    this.explicit = explicit;
    this.names = new LineNames(explicit);
    this.size = room.size;
    this.style = box.style;
  }

  get gap(): LayoutUnit {
    const inherited = this.explicit.inherited;
    return usedGap(this.style, this.axis, this.size, inherited ? inherited.gap : 0);
  }

  get isSubgrid(): bool {
    return this.explicit.inherited !== null;
  }

  get contentAlignment(): Alignment {
    return this.axis === Axis.Inline ? this.style.justifyContent : this.style.alignContent;
  }

  get gapTotal(): f64 {
    return <f64>this.gap * max(0, this.uncollapsedCount - 1);
  }

  /** The tracks at their base sizes, and the gaps between them. */
  get extent(): LayoutUnit {
    let extent = this.gapTotal;
    for (let i = 0; i < this.tracks.length; i++) extent += this.tracks[i].baseSize;
    return clampUnit(extent);
  }

  /** https://drafts.csswg.org/css-grid-2/#implicit-grids: as many tracks as the placed items need. */
  createTracks(items: GridItem[]): void {
    let count = this.leadingCount + this.explicit.trackCount;
    for (let i = 0; i < items.length; i++) count = max(count, items[i].along(this.axis).span.end);
    for (let i = 0; i < count; i++) {
      const track = new Track(this.explicit.sizeOfTrack(i - this.leadingCount));
      track.isCollapsed = this.explicit.collapsesWhenEmpty(i - this.leadingCount);
      this.tracks.push(track);
    }
    for (let i = 0; i < items.length; i++) {
      const span = items[i].along(this.axis).span;
      for (let index = span.start; index < span.end; index++) this.tracks[index].isCollapsed = false;
    }
    for (let i = 0; i < count; i++) if (!this.tracks[i].isCollapsed) this.uncollapsedCount++;
  }

  initializeTracks(): void {
    for (let i = 0; i < this.tracks.length; i++) this.tracks[i].initialize(this.size);
    this.isSized = false;
  }

  /** https://drafts.csswg.org/css-grid-2/#grid-align */
  positionTracks(contentOffset: LayoutUnit): void {
    const free = this.size === INDEFINITE ? 0 : this.size - this.extent;
    const spacing = distributeContent(this.contentAlignment, this.alignment, free, this.uncollapsedCount);
    const gap = this.gap;
    let offset = contentOffset;
    let shown = 0;
    for (let position = 0; position < this.tracks.length; position++) {
      const track = this.tracks[this.alignment.indexAt(position, this.tracks.length)];
      if (!track.isCollapsed && shown++ > 0) offset += gap;
      track.offset = offset + spacing.shiftOf(max(0, shown - 1));
      offset = clampUnit(<f64>offset + track.baseSize);
    }
    this.isSized = true;
  }

  /** In place of sizing and positioning them. */
  inheritTracks(): void {
    const extents = this.explicit.inherited!.extents;
    for (let i = 0; i < this.tracks.length; i++) {
      this.tracks[i].offset = extents[2 * i];
      this.tracks[i].baseSize = extents[2 * i + 1];
    }
    this.isSized = true;
  }

  areaOffset(span: Span): LayoutUnit {
    return min(this.tracks[span.start].offset, this.tracks[span.end - 1].offset);
  }

  /** Before the tracks are sized, only fixed maximums tell; any other gives INDEFINITE. */
  areaSize(span: Span): LayoutUnit {
    if (!this.isSized) return this.fixedMaximum(span);
    const first = this.tracks[span.start];
    const last = this.tracks[span.end - 1];
    return clampUnit(<f64>max(first.offset + first.baseSize, last.offset + last.baseSize) - this.areaOffset(span));
  }

  private fixedMaximum(span: Span): LayoutUnit {
    let size = <f64>this.gap * (span.length - 1);
    for (let i = span.start; i < span.end; i++) {
      if (this.tracks[i].maxSizing !== Sizing.Fixed) return INDEFINITE;
      size += this.tracks[i].growthLimit;
    }
    return clampUnit(size);
  }
}
