import { LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { OverflowWrap } from "../../style/style";
import { Sides } from "../block/float-area";
import { clearedSidesOf, floatSideOf } from "../block/float-sides";
import { contributionOf } from "../intrinsic-sizes";
import { IntrinsicSizes } from "../layout-cache";
import { edgeWidth } from "./inline-edges";
import { InlineItem, ItemKind, Paragraph } from "./paragraph";
import { paragraphOf } from "./paragraph-builder";
import { SegmentEnd, SegmentReader } from "./segment-reader";
import { indentOf, LineStart } from "./text-indent";

/** https://drafts.csswg.org/css-sizing-3/#intrinsic-sizes, of the content box of a block with lines. */
export function inlineContentSizes(block: RenderBlock, blockBasis: LayoutUnit): IntrinsicSizes {
  const paragraph = paragraphOf(block);
  const items = paragraph.items;
  const widest = new StaticArray<LayoutUnit>(items.length);
  for (let i = 0; i < items.length; i++) {
    const sizes = sizesOf(items[i], blockBasis);
    items[i].width = sizes ? sizes.min : 0;
    widest[i] = sizes ? sizes.max : 0;
  }
  const narrowest = minContentSize(block, paragraph);
  for (let i = 0; i < items.length; i++) items[i].width = widest[i];
  return new IntrinsicSizes(narrowest, maxContentSize(block, paragraph));
}

function sizesOf(item: InlineItem, blockBasis: LayoutUnit): IntrinsicSizes | null {
  const kind = item.kind;
  if (kind === ItemKind.Atomic || kind === ItemKind.Float || kind === ItemKind.Block)
    return contributionOf(item.box, blockBasis);
  if (kind !== ItemKind.BoxStart && kind !== ItemKind.BoxEnd) return null;
  const width = edgeWidth(item.renderer, kind, 0);
  return new IntrinsicSizes(width, width);
}

/** Moves past the block at the cursor, and returns its width. */
function passBlock(reader: SegmentReader): LayoutUnit {
  const item = reader.paragraph.items[reader.cursor.index++];
  reader.cursor.offset = item.end;
  return item.width;
}

/** The longest line when every opportunity is taken. */
function minContentSize(block: RenderBlock, paragraph: Paragraph): LayoutUnit {
  paragraph.shareWidths();
  const reader = new SegmentReader(paragraph);
  reader.emergencyWrap = OverflowWrap.Anywhere;
  let size = 0;
  let indent = indentOf(block, LineStart.Block, 0);
  reader.startLine(indent);
  for (let end = SegmentEnd.Opportunity; end !== SegmentEnd.Paragraph; ) {
    end = reader.read();
    if (end === SegmentEnd.Float) {
      size = max(size, paragraph.items[reader.cursor.index - 1].width);
      continue;
    }
    if (reader.hasContent || reader.width) size = max(size, indent + reader.fittedWidth);
    // A negative indent can hold more than one segment on a line of no width.
    if (end === SegmentEnd.Opportunity && indent + reader.width < 0) continue;
    if (end === SegmentEnd.Block) size = max(size, passBlock(reader));
    indent = indentOf(block, end === SegmentEnd.Opportunity ? LineStart.SoftWrap : LineStart.ForcedBreak, 0);
    reader.leaveFirstLine(reader.cursor);
    reader.startLine(indent);
  }
  return size;
}

/** The longest line when only forced breaks are taken, with the floats that stand beside it. */
function maxContentSize(block: RenderBlock, paragraph: Paragraph): LayoutUnit {
  paragraph.shareWidths();
  const reader = new SegmentReader(paragraph);
  let size = 0;
  let leftFloats = 0;
  let rightFloats = 0;
  let indent = indentOf(block, LineStart.Block, 0);
  reader.startLine(indent);
  for (let end = SegmentEnd.Opportunity; end !== SegmentEnd.Paragraph; ) {
    end = reader.read();
    const line = reader.hasContent || reader.width ? indent + reader.width - reader.collapsibleSpace : 0;
    if (end === SegmentEnd.Opportunity) continue;
    size = max(size, line + leftFloats + rightFloats);
    if (end === SegmentEnd.Float) {
      const item = paragraph.items[reader.cursor.index - 1];
      const cleared = clearedSidesOf(item.box);
      if (cleared & Sides.Left) leftFloats = 0;
      if (cleared & Sides.Right) rightFloats = 0;
      if (floatSideOf(item.box) === Sides.Left) leftFloats = min(MAX_UNIT, leftFloats + max(0, item.width));
      else rightFloats = min(MAX_UNIT, rightFloats + max(0, item.width));
      continue;
    }
    if (end === SegmentEnd.Block) size = max(size, passBlock(reader));
    leftFloats = 0;
    rightFloats = 0;
    indent = indentOf(block, LineStart.ForcedBreak, 0);
    reader.leaveFirstLine(reader.cursor);
    reader.startLine(indent);
  }
  return size;
}
