import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { Node } from "../../render-tree/node";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { Style } from "../../style/style";
import { GridAxis } from "./grid-axis";
import { InheritedTracks, isSubgrid } from "./inherited-tracks";

/** A grid container. It keeps the tracks of its last layout, which absolute boxes are placed in. */
export class RenderGrid extends RenderBox {
  columns: GridAxis | null = null;
  rows: GridAxis | null = null;
  /** By axis. A subgrid's layout depends on them as it does on its constraints, so a change empties its cache. */
  private readonly inherited: StaticArray<InheritedTracks | null> = new StaticArray<InheritedTracks | null>(2);

  constructor(node: Node | null, style: Style) {
    super(RenderKind.Grid, node, style);
  }

  /** Null unless it is a subgrid along this axis. */
  inheritedAlong(axis: Axis): InheritedTracks | null {
    return isSubgrid(this, axis) ? this.inherited[axis] : null;
  }

  inheritLines(axis: Axis, lineNames: string[][], gap: LayoutUnit): void {
    const known = this.inherited[axis];
    if (known !== null && known.gap === gap && known.hasLines(lineNames)) return;
    this.inherited[axis] = new InheritedTracks(lineNames, gap);
    this.cache.clear();
  }

  inheritExtents(axis: Axis, extents: LayoutUnit[]): void {
    const tracks = this.inherited[axis]!;
    if (tracks.hasExtents(extents)) return;
    tracks.extents = extents;
    this.cache.clear();
  }
}
