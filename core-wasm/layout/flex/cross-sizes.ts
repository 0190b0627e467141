import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { alignmentBaseline, BaselineSet } from "../alignment/baseline-groups";
import { marginBeforeOf } from "../box-edges";
import { measureBox } from "../layout-box";
import { usedInlineSize } from "../sizing";
import { FlexItem } from "./flex-item";
import { FlexLine } from "./flex-line";

/**
 * https://drafts.csswg.org/css-flexbox-1/#algo-cross-line. Where the container will set the line's size anyway,
 * `baselinesOnly` spares the trial layouts of the items that are not aligned by one.
 */
export function determineLineCrossSize(line: FlexLine, baselinesOnly: bool): void {
  let size: LayoutUnit = 0;
  for (let i = 0; i < line.items.length; i++) {
    const item = line.items[i];
    if (item.alignment.baseline !== BaselineSet.None) joinBaselineGroup(item, line);
    else if (!baselinesOnly) size = max(size, hypotheticalCrossSize(item) + item.crossMargins);
  }
  line.crossSize = max(size, max(line.baselines.first.size, line.baselines.last.size));
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-cross-item */
function hypotheticalCrossSize(item: FlexItem): LayoutUnit {
  if (item.stretchedSize !== INDEFINITE) return item.stretchedSize;
  const constraints = item.flexedConstraints();
  if (item.container.isColumn) return usedInlineSize(item.box, constraints);
  const measured = measureBox(item.box, constraints);
  item.measurement = measured;
  return measured.blockSize;
}

function joinBaselineGroup(item: FlexItem, line: FlexLine): void {
  const axis = item.container.cross.axis;
  const set = item.alignment.baseline;
  const size = hypotheticalCrossSize(item);
  let baseline = INDEFINITE;
  if (axis === Axis.Block) {
    baseline = set === BaselineSet.First ? item.measurement!.firstBaseline : item.measurement!.lastBaseline;
  }
  const margin = marginBeforeOf(item.box.style, axis).resolve(max(0, item.container.inlineBasis));
  item.ascent = margin + alignmentBaseline(item.box, axis, baseline, size);
  line.baselines.groupOf(set).add(item.ascent, size + item.crossMargins);
}
