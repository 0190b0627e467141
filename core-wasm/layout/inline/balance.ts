import { LayoutUnit, UNITS_PER_PIXEL } from "../../geometry/layout-unit";
import { TextWrapStyle } from "../../style/style";
import { BlockFlow } from "../block/block-flow";
import { Band } from "../block/float-area";
import { LineBreaker, LineRoom } from "./line-breaker";
import { Cursor, ItemKind, Paragraph } from "./paragraph";
import { indentOf, LineStart } from "./text-indent";

/** Chromium's limit too. */
const MAX_BALANCED_LINES = 6;
const TOO_MANY_LINES = MAX_BALANCED_LINES + 1;

/** https://drafts.csswg.org/css-text-4/#valdef-text-wrap-style-balance: how much shorter lines can be without growing in number. */
export function balancingSlack(flow: BlockFlow, paragraph: Paragraph): LayoutUnit {
  if (flow.block.style.textWrapStyle !== TextWrapStyle.Balance) return 0;
  for (let i = 0; i < paragraph.items.length; i++) {
    if (paragraph.items[i].kind === ItemKind.Float || paragraph.items[i].kind === ItemKind.Block) return 0;
  }
  const width = flow.bandAt(flow.nextOffset, 0).width;
  const lineCount = countLines(flow, paragraph, width);
  if (lineCount < 2 || lineCount === TOO_MANY_LINES) return 0;

  let tooNarrow = 0;
  let wideEnough = width;
  while (wideEnough - tooNarrow > UNITS_PER_PIXEL) {
    const middle = (tooNarrow + wideEnough) / 2;
    if (countLines(flow, paragraph, middle) > lineCount) tooNarrow = middle;
    else wideEnough = middle;
  }
  return width - wideEnough;
}

/** A line that overflows counts as too many. */
function countLines(flow: BlockFlow, paragraph: Paragraph, width: LayoutUnit): i32 {
  const block = flow.block;
  const breaker = new LineBreaker(flow, paragraph);
  const band = new Band(block.contentLeft, block.contentLeft + width);
  let count = 0;
  for (let cursor = new Cursor(); cursor.index < paragraph.items.length && count < TOO_MANY_LINES; count++) {
    const indent = indentOf(block, count ? LineStart.SoftWrap : LineStart.Block, block.contentWidth);
    const line = breaker.breakLine(cursor, new LineRoom(0, 0, band, indent));
    if (line.overflows) return TOO_MANY_LINES;
    cursor = line.end;
    breaker.leaveFirstLine(cursor);
  }
  return count;
}
