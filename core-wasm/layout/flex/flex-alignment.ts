import { clampUnit, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { contentOffsetOf, contentSizeOf, offsetAtEdge } from "../alignment/alignment-axis";
import { BaselineSet, baselineInContainer } from "../alignment/baseline-groups";
import { distributeContent, soleSubjectEdge } from "../alignment/content-distribution";
import { alignInRoom } from "../alignment/self-alignment";
import { autoMarginCount } from "../alignment/stretching";
import { distributeToAutoMargins } from "../box-edges";
import { StaticEdge, StaticPosition } from "../positioned/static-position";
import { FlexContainer } from "./flex-container";
import { FlexItem } from "./flex-item";
import { FlexLine, totalCrossSize } from "./flex-line";
import { crossAlignmentOf } from "./flex-style";

/** https://drafts.csswg.org/css-flexbox-1/#algo-line-align */
export function placeItems(container: FlexContainer, lines: FlexLine[]): void {
  const box = container.box;
  const cross = container.cross;
  const gap = container.crossGap;
  const free = contentSizeOf(box, cross.axis) - totalCrossSize(lines, gap);
  const spacing = distributeContent(box.style.alignContent, cross, free, lines.length);
  let offset = contentOffsetOf(box, cross.axis);
  for (let position = 0; position < lines.length; position++) {
    const line = lines[cross.indexAt(position, lines.length)];
    alignAlongMainAxis(container, line);
    for (let i = 0; i < line.items.length; i++) alignInLine(line.items[i], line, offset + spacing.shiftOf(position));
    offset = clampUnit(<f64>offset + line.crossSize + gap);
  }
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-main-align */
function alignAlongMainAxis(container: FlexContainer, line: FlexLine): void {
  const main = container.main;
  const count = line.items.length;
  const free = feedAutoMargins(container, line);
  const spacing = distributeContent(container.box.style.justifyContent, main, free, count);
  let offset = contentOffsetOf(container.box, main.axis);
  for (let position = 0; position < count; position++) {
    const box = line.items[main.indexAt(position, count)].box;
    box.setOffset(main.axis, offset + spacing.shiftOf(position) + box.margin.before(main.axis));
    offset = clampUnit(<f64>offset + box.marginBoxSize(main.axis) + line.gap);
  }
}

/** Returns the free space that they leave. */
function feedAutoMargins(container: FlexContainer, line: FlexLine): LayoutUnit {
  const axis = container.main.axis;
  let used = <f64>line.gapTotal;
  let autoMargins = 0;
  for (let i = 0; i < line.items.length; i++) {
    used += line.items[i].box.marginBoxSize(axis);
    autoMargins += autoMarginCount(line.items[i].box.style, axis);
  }
  const free = clampUnit(contentSizeOf(container.box, axis) - used);
  if (free <= 0 || autoMargins === 0) return free;
  for (let i = 0; i < line.items.length; i++) {
    const box = line.items[i].box;
    distributeToAutoMargins(box, axis, (free / autoMargins) * autoMarginCount(box.style, axis));
  }
  return 0;
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-cross-align */
function alignInLine(item: FlexItem, line: FlexLine, lineOffset: LayoutUnit): void {
  const box = item.box;
  const cross = item.container.cross;
  const alignment = item.alignment;
  const offset =
    alignment.baseline === BaselineSet.None
      ? alignInRoom(box, alignment, cross, line.crossSize)
      : line.baselines.groupOf(alignment.baseline).baselineIn(line.crossSize, alignment.edge) - item.ascent;
  box.setOffset(cross.axis, lineOffset + offset + box.margin.before(cross.axis));
}

/** https://drafts.csswg.org/css-flexbox-1/#flex-baselines */
export function setFlexBaselines(container: FlexContainer, lines: FlexLine[]): void {
  if (lines.length === 0) return;
  const start = container.cross.flexStart === container.cross.start ? 0 : lines.length - 1;
  container.box.firstBaseline = baselineOfLine(container, lines[start], BaselineSet.First);
  container.box.lastBaseline = baselineOfLine(container, lines[lines.length - 1 - start], BaselineSet.Last);
}

/** That of the line's own baseline group, else of the other group, else of the item at that end of the line. */
function baselineOfLine(container: FlexContainer, line: FlexLine, set: BaselineSet): LayoutUnit {
  const items = line.items;
  const edge = set === BaselineSet.First ? StaticEdge.Before : StaticEdge.After;
  let aligned: FlexItem | null = null;
  for (let i = 0; i < items.length && !container.isColumn; i++) {
    const alignment = items[i].alignment;
    if (alignment.baseline !== BaselineSet.None && (!aligned || alignment.edge === edge)) aligned = items[i];
  }
  if (aligned) return baselineInContainer(aligned.box, aligned.alignment.baseline);
  const isForward = container.main.flexStart === container.main.start;
  return baselineInContainer(items[isForward === (set === BaselineSet.First) ? 0 : items.length - 1].box, set);
}

/** https://drafts.csswg.org/css-flexbox-1/#abspos-items: each stands where it would as the only item. */
export function setStaticPositions(container: FlexContainer): void {
  const box = container.box;
  for (let i = 0; i < box.children.length; i++) {
    const child = changetype<RenderBox>(box.children[i]);
    if (!child.isAbsolute) continue;
    const mainEdge = soleSubjectEdge(box.style.justifyContent, container.main);
    const crossEdge = crossAlignmentOf(child, box.style, container.cross).edge;
    const inlineEdge = container.isColumn ? crossEdge : mainEdge;
    const blockEdge = container.isColumn ? mainEdge : crossEdge;
    const x = box.contentLeft + offsetAtEdge(inlineEdge, box.contentWidth);
    const y = box.contentTop + offsetAtEdge(blockEdge, box.contentHeight);
    child.staticPosition = new StaticPosition(x, y, inlineEdge, blockEdge);
  }
}
