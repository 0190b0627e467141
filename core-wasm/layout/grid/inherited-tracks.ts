import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { templateAlong } from "./explicit-grid";

/** https://drafts.csswg.org/css-grid-2/#subgrid-listing: elsewhere than in a grid's flow, `subgrid` means `none`. */
export function isSubgrid(box: RenderBox, axis: Axis): bool {
  if (box.kind !== RenderKind.Grid || !templateAlong(box.style, axis).isSubgrid) return false;
  return box.parent!.kind === RenderKind.Grid && !box.isAbsolute && !box.containsLayout && !box.containsPaint;
}

/** What a subgrid takes from its parent along one axis, in the order of its own tracks. */
export class InheritedTracks {
  /** The left or top edge of each track and then its size, in the subgrid's border box. Empty until they are sized. */
  extents: LayoutUnit[] = [];

  constructor(
    readonly lineNames: string[][],
    /** The parent's. */
    readonly gap: LayoutUnit,
  ) {}

  get trackCount(): i32 {
    return this.lineNames.length - 1;
  }

  hasLines(lineNames: string[][]): bool {
    if (lineNames.length !== this.lineNames.length) return false;
    for (let line = 0; line < lineNames.length; line++) {
      if (!areEqual(lineNames[line], this.lineNames[line])) return false;
    }
    return true;
  }

  hasExtents(extents: LayoutUnit[]): bool {
    return areEqual(extents, this.extents);
  }
}

function areEqual<T>(a: T[], b: T[]): bool {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
