import { Axis } from "../../geometry/axis";
import { RenderBox } from "../../render-tree/render-box";
import { AutoPlacement } from "./auto-placement";
import { GridRoom } from "./explicit-grid";
import { GridAxis } from "./grid-axis";
import { GridItem } from "./grid-item";
import { handDownLines } from "./subgrids";

/** A grid container for the length of one layout, or of one search for its intrinsic sizes. */
export class Grid {
  readonly box: RenderBox;
  readonly columns: GridAxis;
  readonly rows: GridAxis;
  readonly items: GridItem[] = [];

  constructor(box: RenderBox, inlineRoom: GridRoom, blockRoom: GridRoom) {
    this.box = box;
    this.columns = new GridAxis(box, Axis.Inline, inlineRoom);
    this.rows = new GridAxis(box, Axis.Block, blockRoom);
  }

  along(axis: Axis): GridAxis {
    return axis === Axis.Inline ? this.columns : this.rows;
  }

  /** https://drafts.csswg.org/css-grid-2/#placement: gives each item its area, and the grid its tracks. */
  placeItems(): void {
    const children = this.box.children;
    for (let i = 0; i < children.length; i++) {
      if (!children[i].isAbsolute) this.items.push(new GridItem(changetype<RenderBox>(children[i]), this));
    }
    this.keepInSubgrid(this.columns);
    this.keepInSubgrid(this.rows);
    this.countFromImplicitStart(this.columns);
    this.countFromImplicitStart(this.rows);
    new AutoPlacement(this).run();
    this.keepInSubgrid(this.columns);
    this.keepInSubgrid(this.rows);
    this.columns.createTracks(this.items);
    this.rows.createTracks(this.items);
    this.rows.initializeTracks();
    handDownLines(this.items, this.columns);
    handDownLines(this.items, this.rows);
  }

  /** https://drafts.csswg.org/css-grid-2/#subgrid-implicit: a subgrid has no implicit tracks. */
  private keepInSubgrid(tracks: GridAxis): void {
    for (let i = 0; tracks.isSubgrid && i < this.items.length; i++) {
      this.items[i].along(tracks.axis).span.clamp(0, tracks.explicit.trackCount);
    }
  }

  private countFromImplicitStart(tracks: GridAxis): void {
    const items = this.items;
    for (let i = 0; i < items.length; i++) {
      tracks.leadingCount = max(tracks.leadingCount, -items[i].along(tracks.axis).span.start);
    }
    for (let i = 0; i < items.length; i++) {
      const span = items[i].along(tracks.axis).span;
      if (span.isDefinite) span.moveTo(span.start + tracks.leadingCount);
    }
  }
}
