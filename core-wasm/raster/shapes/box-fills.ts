// Upright rectangles, rounded rectangles and rings, without going through a path.

import { Blitter } from "../blitter";
import { clamp } from "../geometry/numbers";
import { subtractCoverage } from "../pixels/coverage-rows";
import { takeSmall } from "../scratch";
import { fillWithCachedCorners } from "./box-corners";
import { RoundedBox } from "./rounded-box";

export function fillRoundedBox(shape: RoundedBox, blitter: Blitter): void {
  if (fillWithCachedCorners(shape, blitter)) return;
  const origin = takeSmall(blitter.width) - blitter.left;
  for (let y = blitter.top; y < blitter.bottom; ) {
    const end = min(shape.seekRow(y), blitter.bottom);
    const outerLeft = clamp(shape.outerLeft, blitter.left, blitter.right);
    const innerLeft = clamp(shape.innerLeft, blitter.left, blitter.right);
    const innerRight = clamp(shape.innerRight, blitter.left, blitter.right);
    const outerRight = clamp(shape.outerRight, blitter.left, blitter.right);
    if (innerLeft > outerLeft) {
      shape.writeCoverage(outerLeft, innerLeft, origin + outerLeft);
      coverRows(blitter, outerLeft, y, innerLeft, end, origin);
    }
    blitter.coverRect(innerLeft, y, innerRight, end, shape.rowAlpha);
    if (outerRight > innerRight) {
      shape.writeCoverage(innerRight, outerRight, origin + innerRight);
      coverRows(blitter, innerRight, y, outerRight, end, origin);
    }
    y = end;
  }
}

export function fillRing(outer: RoundedBox, inner: RoundedBox, blitter: Blitter): void {
  const origin = takeSmall(blitter.width) - blitter.left;
  const innerRow = takeSmall(blitter.width);
  for (let y = blitter.top; y < blitter.bottom; ) {
    const end = min(min(outer.seekRow(y), inner.seekRow(y)), blitter.bottom);
    const left = clamp(outer.outerLeft, blitter.left, blitter.right);
    const right = clamp(outer.outerRight, left, blitter.right);
    const holeLeft = inner.rowAlpha === 255 ? clamp(inner.innerLeft, left, right) : right;
    const holeRight = clamp(inner.innerRight, holeLeft, right);
    for (let side = 0; side < 2; side++) {
      const start = side === 0 ? left : holeRight;
      const stop = side === 0 ? holeLeft : right;
      if (start === stop) continue;
      outer.writeCoverage(start, stop, origin + start);
      inner.writeCoverage(start, stop, innerRow);
      subtractCoverage(origin + start, innerRow, stop - start);
      coverRows(blitter, start, y, stop, end, origin);
    }
    y = end;
  }
}

/** Gives every row the same coverage, which `origin` holds by column. */
export function coverRows(blitter: Blitter, left: i32, top: i32, right: i32, bottom: i32, origin: usize): void {
  for (let y = top; y < bottom; y++) blitter.coverMask(left, y, right - left, origin + left);
}
