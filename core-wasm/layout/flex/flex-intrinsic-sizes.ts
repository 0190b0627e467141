import { Axis } from "../../geometry/axis";
import { clampUnit, INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { borderAndPaddingSum } from "../box-edges";
import { Constraints } from "../constraints";
import { borderBoxContributionOf } from "../intrinsic-sizes";
import { IntrinsicSizes } from "../layout-cache";
import { maxSize } from "../sizing";
import { determineLineCrossSize } from "./cross-sizes";
import { FlexContainer } from "./flex-container";
import { FlexItem } from "./flex-item";
import { collectIntoLines, totalCrossSize } from "./flex-line";
import { determineHypotheticalMainSize } from "./main-sizes";

/** https://drafts.csswg.org/css-flexbox-1/#intrinsic-sizes, for the content box. */
export function flexContentSizes(box: RenderBox, blockBasis: LayoutUnit): IntrinsicSizes {
  const container = new FlexContainer(box, INDEFINITE, blockBasis);
  const items = container.generateItems();
  return container.isColumn ? columnContentSizes(container, items) : rowContentSizes(container, items);
}

function rowContentSizes(container: FlexContainer, items: FlexItem[]): IntrinsicSizes {
  const gaps = <f64>container.mainGap * max(0, items.length - 1);
  let lowerSum = gaps;
  let upperSum = gaps;
  let widest: LayoutUnit = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    determineHypotheticalMainSize(item);
    const sizes = borderBoxContributionOf(item.box, item.initialConstraints());
    widest = max(widest, sizes.min + item.mainMargins);
    lowerSum += reachableSize(item, sizes.min) + item.mainMargins;
    upperSum += reachableSize(item, sizes.max) + item.mainMargins;
  }
  return new IntrinsicSizes(container.isMultiLine ? widest : max(0, clampUnit(lowerSum)), max(0, clampUnit(upperSum)));
}

/** As in Chromium, an item asks for the size of its content unless it cannot flex from its basis towards that. */
function reachableSize(item: FlexItem, wanted: LayoutUnit): LayoutUnit {
  const isStuck = item.hasDefiniteBasis && wanted !== item.baseSize && item.flexFactor(wanted > item.baseSize) === 0;
  return isStuck ? item.hypotheticalSize : wanted;
}

/** https://drafts.csswg.org/css-flexbox-1/#intrinsic-cross-sizes */
function columnContentSizes(container: FlexContainer, items: FlexItem[]): IntrinsicSizes {
  let lower: LayoutUnit = 0;
  let upper: LayoutUnit = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const sizes = borderBoxContributionOf(item.box, item.initialConstraints());
    item.stretchedSize = sizes.max;
    lower = max(lower, sizes.min + item.crossMargins);
    upper = max(upper, sizes.max + item.crossMargins);
  }
  const limit = container.isMultiLine ? intrinsicLineLimit(container) : MAX_UNIT;
  return new IntrinsicSizes(lower, limit === MAX_UNIT ? upper : widthOfWrappedColumns(container, items, limit));
}

function intrinsicLineLimit(container: FlexContainer): LayoutUnit {
  if (container.blockBasis !== INDEFINITE) return container.blockBasis;
  const limit = maxSize(container.box, Axis.Block, new Constraints(INDEFINITE, INDEFINITE));
  return limit === MAX_UNIT ? limit : limit - borderAndPaddingSum(container.box, Axis.Block, INDEFINITE);
}

/** Each item already has its max-content width imposed. */
function widthOfWrappedColumns(container: FlexContainer, items: FlexItem[], limit: LayoutUnit): LayoutUnit {
  for (let i = 0; i < items.length; i++) determineHypotheticalMainSize(items[i]);
  const lines = collectIntoLines(items, container.mainGap, limit);
  for (let i = 0; i < lines.length; i++) determineLineCrossSize(lines[i], false);
  return totalCrossSize(lines, container.crossGap);
}
