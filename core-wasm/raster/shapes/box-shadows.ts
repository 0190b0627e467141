// https://drafts.csswg.org/css-backgrounds-3/#shadow-shape
// A shadow is a `RoundedBox` when it is sharp and a `BlurredBox` otherwise; both are read by `seekRow`.

import { Blitter } from "../blitter";
import { clamp } from "../geometry/numbers";
import { invertCoverage, multiplyCoverage } from "../pixels/coverage-rows";
import { takeSmall } from "../scratch";
import { BlurredBox } from "./blurred-box";
import { coverRows } from "./box-fills";
import { RoundedBox } from "./rounded-box";

/** Below this, anti-aliasing blurs as much. */
const SHARP_SIGMA: f64 = 0.3;

export function fillBoxShadow(box: RoundedBox, shadow: RoundedBox, sigma: f64, isInset: bool, blitter: Blitter): void {
  if (sigma < SHARP_SIGMA) {
    fillShadowRows(box, shadow, isInset, blitter);
  } else if (isInset || !box.encloses(blitter)) {
    const blurred = BlurredBox.of(shadow, sigma, blitter);
    if (blurred !== null) fillShadowRows<BlurredBox>(box, blurred, isInset, blitter);
  }
}

function fillShadowRows<Shadow>(box: RoundedBox, shadow: Shadow, isInset: bool, blitter: Blitter): void {
  const origin = takeSmall(blitter.width) - blitter.left;
  const boxRow = takeSmall(blitter.width);
  for (let y = blitter.top; y < blitter.bottom; ) {
    const end = min(min(box.seekRow(y), shadow.seekRow(y)), blitter.bottom);
    const hidesMiddle = !isInset && box.rowAlpha === 255;
    const hiddenLeft = hidesMiddle ? clamp(box.innerLeft, blitter.left, blitter.right) : blitter.right;
    const hiddenRight = clamp(box.innerRight, hiddenLeft, blitter.right);
    for (let side = 0; side < 2; side++) {
      const left = side === 0 ? blitter.left : hiddenRight;
      const right = side === 0 ? hiddenLeft : blitter.right;
      if (left === right) continue;
      shadow.writeCoverage(left, right, origin + left);
      box.writeCoverage(left, right, boxRow);
      invertCoverage(isInset ? origin + left : boxRow, right - left);
      multiplyCoverage(origin + left, origin + left, boxRow, right - left);
      coverRows(blitter, left, y, right, end, origin);
    }
    y = end;
  }
}
