import { LayoutRect } from "../../geometry/layout-rect";
import { INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";

/** A bit set. */
export enum Sides {
  None = 0,
  Left = 1,
  Right = 2,
  Both = 3,
}

/** The room that floats leave across some stretch of the block axis. */
export class Band {
  /** Where the first of the floats beside it ends, so that there may be more room; INDEFINITE when there is none. */
  widensAt: LayoutUnit = INDEFINITE;

  constructor(
    public left: LayoutUnit,
    public right: LayoutUnit,
  ) {}

  get width(): LayoutUnit {
    return this.right - this.left;
  }

  get isNarrowed(): bool {
    return this.widensAt !== INDEFINITE;
  }
}

class PlacedFloat {
  constructor(
    readonly side: Sides,
    readonly marginBox: LayoutRect,
    /** The lowest bottom of this float and those before it, which ends a search backwards. */
    readonly bottomSoFar: LayoutUnit,
  ) {}
}

/** The floats of one block formatting context, relative to its root's border box. */
export class FloatArea {
  private readonly floats: PlacedFloat[] = [];
  private leftBottom: LayoutUnit = -MAX_UNIT;
  private rightBottom: LayoutUnit = -MAX_UNIT;
  /** No float may stand higher than an earlier one. */
  private lastTop: LayoutUnit = -MAX_UNIT;

  get count(): i32 {
    return this.floats.length;
  }

  /** The offset that is clear of the floats on `sides`. */
  bottom(sides: Sides): LayoutUnit {
    return max(sides & Sides.Left ? this.leftBottom : -MAX_UNIT, sides & Sides.Right ? this.rightBottom : -MAX_UNIT);
  }

  /** The room between `left` and `right` for something that spans `height` from `top`. */
  bandAt(top: LayoutUnit, height: LayoutUnit, left: LayoutUnit, right: LayoutUnit): Band {
    const band = new Band(left, right);
    const bottom = top + max(1, height);
    for (let i = this.floats.length - 1; i >= 0 && this.floats[i].bottomSoFar > top; i--) {
      const box = this.floats[i].marginBox;
      if (box.bottom <= top || box.y >= bottom) continue;
      if (this.floats[i].side === Sides.Left) {
        if (box.right <= left) continue;
        band.left = max(band.left, box.right);
      } else {
        if (box.x >= right) continue;
        band.right = min(band.right, box.x);
      }
      band.widensAt = band.isNarrowed ? min(band.widensAt, box.bottom) : box.bottom;
    }
    return band;
  }

  /** https://drafts.csswg.org/css2/#float-position: moves the margin box, whose `y` is the highest allowed, into place. */
  place(marginBox: LayoutRect, side: Sides, clear: Sides, left: LayoutUnit, right: LayoutUnit): void {
    marginBox.height = max(0, marginBox.height);
    marginBox.y = max(marginBox.y, max(this.lastTop, this.bottom(clear)));
    let band = this.bandAt(marginBox.y, marginBox.height, left, right);
    while (band.isNarrowed && band.width < marginBox.width) {
      marginBox.y = band.widensAt;
      band = this.bandAt(marginBox.y, marginBox.height, left, right);
    }
    marginBox.x = side === Sides.Left ? band.left : band.right - marginBox.width;

    const bottom = marginBox.bottom;
    this.lastTop = marginBox.y;
    if (side === Sides.Left) this.leftBottom = max(this.leftBottom, bottom);
    else this.rightBottom = max(this.rightBottom, bottom);
    this.floats.push(new PlacedFloat(side, marginBox, this.bottom(Sides.Both)));
  }
}
