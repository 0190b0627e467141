import { ClipSide } from "../../display-list/vocabulary";
import { Blitter } from "../blitter";
import { PixelRect } from "../geometry/pixel-rect";
import { CoverageMask } from "../pixels/coverage-mask";
import { invertCoverage, multiplyCoverage } from "../pixels/coverage-rows";
import { releaseScratch, scratchMark, take } from "../scratch";
import { Shape } from "../shapes/shape";

/** A rectangle of whole pixels, and a mask over it where that is not enough. */
@unmanaged
export class Clip extends PixelRect {
  private mask: CoverageMask | null;

  static covering(bounds: PixelRect, mask: CoverageMask | null): Clip {
    const clip = take<Clip>();
    clip.setBounds(bounds);
    clip.mask = mask;
    return clip;
  }

  /** The mask, unless it would change nothing within `bounds`. */
  maskWithin(bounds: PixelRect): CoverageMask | null {
    const mask = this.mask;
    if (mask === null) return null;
    for (let y = bounds.top; y < bounds.bottom; y++) {
      if (mask.solidLeft(y) > bounds.left || mask.solidRight(y) < bounds.right) return mask;
    }
    return null;
  }

  narrowed(shape: Shape, side: ClipSide, isAliased: bool): Clip {
    const overlap = this.intersection(shape.bounds);
    if (side === ClipSide.Inside) {
      if (overlap.isEmpty || shape.encloses(overlap)) return Clip.covering(overlap, this.mask);
    } else if (overlap.isEmpty) {
      return this;
    } else if (shape.encloses(this)) {
      return nothing();
    }
    const mask = CoverageMask.blank(side === ClipSide.Inside ? overlap : this);
    if (mask === null) return nothing();

    const mark = scratchMark();
    const blitter = Blitter.capturing(mask);
    blitter.setBounds(overlap);
    blitter.isAliased = isAliased;
    shape.cover(blitter);
    releaseScratch(mark);

    const outer = this.mask;
    for (let y = mask.top; y < mask.bottom; y++) {
      const row = mask.at(mask.left, y);
      if (side === ClipSide.Outside) invertCoverage(row, mask.width);
      if (outer !== null) multiplyCoverage(row, row, outer.at(mask.left, y), mask.width);
      mask.findSolidStretch(y);
    }
    return Clip.covering(mask, mask);
  }
}

function nothing(): Clip {
  return Clip.covering(PixelRect.between(0, 0, 0, 0), null);
}
