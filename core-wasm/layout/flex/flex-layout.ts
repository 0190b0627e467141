import { Axis } from "../../geometry/axis";
import { clampUnit, INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { contentSizeOf } from "../alignment/alignment-axis";
import { stretchesContent } from "../alignment/content-distribution";
import { hasContentBasedHeightLimit, layoutItem } from "../alignment/stretching";
import { aspectRatioOf } from "../aspect-ratio";
import { Constraints } from "../constraints";
import { definiteContentBlockSize, maxSize, minSize, specifiedBlockSize, usedBlockSize } from "../sizing";
import { determineLineCrossSize } from "./cross-sizes";
import { placeItems, setFlexBaselines, setStaticPositions } from "./flex-alignment";
import { FlexContainer } from "./flex-container";
import { collectIntoLines, FlexLine, longestLineSize, totalCrossSize } from "./flex-line";
import { resolveFlexibleLengths } from "./flexible-lengths";
import { determineHypotheticalMainSize } from "./main-sizes";

export { flexContentSizes } from "./flex-intrinsic-sizes";

/** https://drafts.csswg.org/css-flexbox-1/#layout-algorithm */
export function layoutFlex(box: RenderBox, constraints: Constraints): void {
  const container = new FlexContainer(box, box.contentWidth, definiteContentBlockSize(box, constraints));
  const items = container.generateItems();
  for (let i = 0; i < items.length; i++) determineHypotheticalMainSize(items[i]);
  const lines = collectIntoLines(items, container.mainGap, lineLengthLimit(container, constraints));
  if (container.isColumn) setHeight(box, constraints, longestLineSize(lines));

  const sizesLine = !container.isMultiLine && (container.isColumn || !heightDependsOnContent(box, constraints));
  for (let i = 0; i < lines.length; i++) {
    resolveFlexibleLengths(lines[i], contentSizeOf(box, container.main.axis));
    determineLineCrossSize(lines[i], sizesLine);
  }
  if (!container.isColumn) setHeight(box, constraints, totalCrossSize(lines, container.crossGap));

  stretchLines(container, lines);
  for (let i = 0; i < lines.length; i++) layoutItems(lines[i]);
  placeItems(container, lines);
  setFlexBaselines(container, lines);
  setStaticPositions(container);
}

function lineLengthLimit(container: FlexContainer, constraints: Constraints): LayoutUnit {
  const box = container.box;
  if (!container.isMultiLine) return MAX_UNIT;
  if (!container.isColumn) return box.contentWidth;
  if (container.blockBasis !== INDEFINITE) return container.blockBasis;
  if (constraints.ignoresBlockSize) return MAX_UNIT;
  let height = constraints.blockSize;
  if (height === INDEFINITE) height = max(minSize(box, Axis.Block, constraints), maxSize(box, Axis.Block, constraints));
  return height - box.borderAndPadding(Axis.Block);
}

function heightDependsOnContent(box: RenderBox, constraints: Constraints): bool {
  if (constraints.blockSize !== INDEFINITE) return false;
  if (hasContentBasedHeightLimit(box.style) || aspectRatioOf(box) > 0) return true;
  return specifiedBlockSize(box, constraints) === INDEFINITE;
}

function setHeight(box: RenderBox, constraints: Constraints, contentHeight: LayoutUnit): void {
  box.height = usedBlockSize(box, constraints, max(0, contentHeight) + box.borderAndPadding(Axis.Block));
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-line-stretch. A single line always has the container's size. */
function stretchLines(container: FlexContainer, lines: FlexLine[]): void {
  const free = contentSizeOf(container.box, container.cross.axis) - totalCrossSize(lines, container.crossGap);
  if (container.isMultiLine && (free <= 0 || !stretchesContent(container.box.style.alignContent))) return;
  for (let i = 0; i < lines.length; i++) lines[i].crossSize = clampUnit(<f64>lines[i].crossSize + free / lines.length);
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-stretch */
function layoutItems(line: FlexLine): void {
  for (let i = 0; i < line.items.length; i++) {
    const item = line.items[i];
    if (item.alignment.stretches) item.stretchTo(line.crossSize);
    layoutItem(item.box, item.flexedConstraints(), item.measurement);
  }
}
