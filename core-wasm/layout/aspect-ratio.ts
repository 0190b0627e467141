import { Axis, crossAxisOf } from "../geometry/axis";
import { clampUnit, LayoutUnit, MAX_UNIT } from "../geometry/layout-unit";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind } from "../render-tree/render-object";
import { RenderReplaced } from "../render-tree/render-replaced";
import { BoxSizing } from "../style/style";
import { borderAndPaddingSum } from "./box-edges";
import { Constraints } from "./constraints";
import { isContentBased, maxSize, maxSizeOf, minSize, minSizeOf } from "./sizing";

/** https://drafts.csswg.org/css-sizing-4/#preferred-aspect-ratio: width over height, or zero for none. */
export function aspectRatioOf(box: RenderBox): f32 {
  const specified = box.style.aspectRatio;
  if (box.kind === RenderKind.Replaced && (specified.ratio <= 0 || specified.isAuto)) {
    const natural = changetype<RenderReplaced>(box).naturalSize;
    if (natural.hasRatio && !box.containsSize(Axis.Inline)) return natural.ratio;
  }
  return box.isTablePart ? 0 : max<f32>(0, specified.ratio);
}

/** The border-box size in the other axis that the ratio gives for `size` in the axis `from`. */
export function transferSize(box: RenderBox, from: Axis, size: LayoutUnit, constraints: Constraints): LayoutUnit {
  const ratio = <f64>aspectRatioOf(box);
  const factor = from === Axis.Inline ? 1 / ratio : ratio;
  const edges = borderAndPaddingSum(box, crossAxisOf(from), constraints.containingInline);
  const specified = box.style.aspectRatio;
  if (box.style.boxSizing === BoxSizing.BorderBox && specified.ratio > 0 && !specified.isAuto) {
    return max(edges, scaleSize(size, factor));
  }
  return edges + scaleSize(max(0, size - borderAndPaddingSum(box, from, constraints.containingInline)), factor);
}

/** Truncates as Chromium does, but not below a whole result that the ratio's rounding fell just short of. */
function scaleSize(size: LayoutUnit, factor: f64): LayoutUnit {
  return clampUnit(<f64>size * factor * (1 + 2e-7));
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio-size-transfers: keeps `size` within the limits of axis `from`. */
export function transferLimits(box: RenderBox, from: Axis, size: LayoutUnit, constraints: Constraints): LayoutUnit {
  const upper = isContentBased(maxSizeOf(box.style, from)) ? MAX_UNIT : maxSize(box, from, constraints);
  const lower = isContentBased(minSizeOf(box.style, from)) ? 0 : minSize(box, from, constraints);
  const limited = upper === MAX_UNIT ? size : min(size, transferSize(box, from, upper, constraints));
  return max(limited, transferSize(box, from, lower, constraints));
}
