import { Axis } from "../../geometry/axis";
import { LayoutRect } from "../../geometry/layout-rect";
import { clampUnit, fromPixels, INDEFINITE, LayoutUnit, UNITS_PER_PIXEL } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { RenderColumns } from "../../render-tree/render-columns";
import { ColumnFill, Style } from "../../style/style";
import { BlockFlow } from "../block/block-flow";
import { BlockFormattingContext } from "../block/block-formatting-context";
import { blockContentSizes } from "../block/block-intrinsic-sizes";
import { layoutContent } from "../block/block-layout";
import { Sides } from "../block/float-area";
import { placeInlineAxis } from "../block/inline-placement";
import { Constraints } from "../constraints";
import { beginLayout, layoutBox } from "../layout-box";
import { IntrinsicSizes } from "../layout-cache";
import { definiteContentBlockSize, maxSize, usedBlockSize } from "../sizing";
import { ColumnBreaks } from "./column-breaks";

const MAX_COLUMN_COUNT = 1000;

function gapOf(style: Style, basis: LayoutUnit): LayoutUnit {
  return style.columnGap.isNormal ? fromPixels(style.fontSize) : style.columnGap.resolve(basis);
}

/** https://drafts.csswg.org/css-multicol-1/#pseudo-algorithm */
function columnCountOf(style: Style, width: LayoutUnit, gap: LayoutUnit): i32 {
  const limit = style.columnCount > 0 ? min(style.columnCount, MAX_COLUMN_COUNT) : MAX_COLUMN_COUNT;
  if (style.columnWidth.isAuto) return limit;
  return max(1, min(limit, (width + gap) / (max(UNITS_PER_PIXEL, style.columnWidth.resolve(0)) + gap)));
}

export function columnsContentSizes(box: RenderColumns, blockBasis: LayoutUnit): IntrinsicSizes {
  const content = blockContentSizes(box, blockBasis);
  const count = <f64>max(1, box.style.columnCount);
  const gaps = (count - 1) * gapOf(box.style, 0);
  const width = box.style.columnWidth;
  const lower = width.isAuto ? clampUnit(count * content.min + gaps) : min(content.min, width.resolve(0));
  return new IntrinsicSizes(lower, clampUnit(count * max(content.max, width.resolve(0)) + gaps));
}

/** https://drafts.csswg.org/css-multicol-1/#the-multi-column-model */
export function layoutColumns(box: RenderColumns, constraints: Constraints): void {
  const basis = definiteContentBlockSize(box, constraints);
  const heightLimit =
    basis === INDEFINITE ? maxSize(box, Axis.Block, constraints) - box.borderAndPadding(Axis.Block) : basis;
  box.gaps = [];
  let y = box.contentTop;
  for (let i = 0; i < box.children.length; i++) {
    const child = changetype<RenderBox>(box.children[i]);
    if (child.isAnonymous) {
      child.y = y;
      layoutColumnRow(box, changetype<RenderBlock>(child), basis, heightLimit - (y - box.contentTop));
    } else {
      layoutBox(child, new Constraints(box.contentWidth, basis));
      placeInlineAxis(child, box, box.contentWidth - child.marginBoxSize(Axis.Inline));
      child.y = y + child.margin.top;
    }
    y += child.marginBoxSize(Axis.Block);
    if (box.firstBaseline === INDEFINITE && child.firstBaseline !== INDEFINITE)
      box.firstBaseline = child.y + child.firstBaseline;
  }
  box.contentExtent = y + box.padding.bottom + box.border.bottom;
  box.height = usedBlockSize(box, constraints, box.contentExtent);
}

/** Lays the content out as one long column, then deals its lines and boxes out. The row is as wide as a column. */
function layoutColumnRow(box: RenderColumns, row: RenderBlock, blockBasis: LayoutUnit, heightLimit: LayoutUnit): void {
  const gap = gapOf(box.style, box.contentWidth);
  const count = columnCountOf(box.style, box.contentWidth, gap);
  const constraints = new Constraints(max(0, (box.contentWidth + gap) / count - gap), blockBasis);
  beginLayout(row, constraints);
  const context = new BlockFormattingContext();
  context.lineBottoms = [];
  const flow = new BlockFlow(row, context, 0, constraints);
  flow.top = 0;
  layoutContent(flow);

  const breaks = new ColumnBreaks(
    row,
    context.lineBottoms!,
    max(context.nextOffset, context.floats.bottom(Sides.Both)),
  );
  const fillsFirst = box.style.columnFill === ColumnFill.Auto && blockBasis !== INDEFINITE;
  row.height = max(0, fillsFirst ? heightLimit : min(heightLimit, breaks.balancedHeight(count)));
  row.x = box.contentLeft + (box.isRightToLeft ? box.contentWidth - row.width : 0);
  const stride = box.isRightToLeft ? -(row.width + gap) : row.width + gap;
  const used = breaks.deal(row.height, stride);
  for (let column = 1; column < used; column++) {
    const left = row.x + column * stride;
    box.gaps.push(new LayoutRect(box.isRightToLeft ? left + row.width : left - gap, row.y, gap, row.height));
  }
}
