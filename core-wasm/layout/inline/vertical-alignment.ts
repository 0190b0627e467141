import { Axis } from "../../geometry/axis";
import { floorToPixel, fromPixels, LayoutUnit, toPixels, UNITS_PER_PIXEL } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { renderView } from "../../render-tree/render-view";
import { Display, Style, VerticalAlign } from "../../style/style";
import { fontMetrics } from "../../text/font-metrics";
import { FaceField, GlyphField } from "../../text/protocol";
import { TextSlice } from "../../text/text-slice";
import { atomicInlineBaseline } from "../layout-box";
import { hasRoomAtEdge } from "./inline-edges";
import { Line, LineBox } from "./line";
import { ItemKind } from "./paragraph";

/** https://drafts.csswg.org/css2/#line-height. Sets the line's height and each box's baseline. */
export function alignVertically(line: Line): void {
  if (line.isPhantom) return;
  measureBoxes(line);
  const boxes = line.boxes;
  const root = line.root;
  for (let i = boxes.length - 1; i > 0; i--) alignInParent(boxes[i]);
  if (!root.hasExtent) root.include(0, 0);
  makeRoomAtLineEdges(root, boxes);

  line.height = root.ascent + root.descent;
  root.baseline = root.ascent;
  for (let i = 1; i < boxes.length; i++) {
    const box = boxes[i];
    const keyword = box.hasExtent ? alignmentOf(box) : VerticalAlign.Baseline;
    if (keyword === VerticalAlign.Top) box.baseline = box.ascent;
    else if (keyword === VerticalAlign.Bottom) box.baseline = line.height - box.descent;
    else box.baseline += box.parent!.baseline;
  }
}

function lineHeightOf(style: Style): LayoutUnit {
  const lineHeight = style.lineHeight;
  if (lineHeight.isNumber) return fromPixels(lineHeight.value * toPixels(fromPixels(style.fontSize)));
  if (!lineHeight.isNormal) return nearestUnit(lineHeight.value);
  const font = fontMetrics(style);
  return fromPixels(font.ascent + font.descent + font.lineGap);
}

function nearestUnit(pixels: f32): LayoutUnit {
  return fromPixels(pixels + 0.5 / <f32>UNITS_PER_PIXEL);
}

function alignmentOf(box: LineBox): VerticalAlign {
  return box.style.verticalAlign.keyword;
}

function measureBoxes(line: Line): void {
  const hasQuirks = renderView().hasLineHeightQuirks;
  for (let i = 0; i < line.boxes.length; i++) {
    const box = line.boxes[i];
    if (i > 0 && box.renderer.isBox) includeMarginBox(box);
    else if (!hasQuirks || keepsStrutInQuirksMode(box)) includeStrut(box);
  }
  for (let i = 0; i < line.pieces.length; i++) {
    const piece = line.pieces[i];
    const item = piece.item;
    const slice = piece.slice;
    if (slice && piece.container.style.lineHeight.isNormal) includeUsedFaces(piece.container, slice);
    if (!hasQuirks || !item) continue;
    if (item.kind <= ItemKind.Tab || (item.kind === ItemKind.ForcedBreak && !piece.followsContent))
      includeStrut(piece.container);
  }
}

/** https://quirks.spec.whatwg.org/#the-line-height-calculation-quirk */
function keepsStrutInQuirksMode(box: LineBox): bool {
  const renderer = box.renderer;
  if (!box.parent) return renderer.style.display === Display.ListItem;
  return (
    (box.hasStartEdge && hasRoomAtEdge(renderer, ItemKind.BoxStart)) ||
    (box.hasEndEdge && hasRoomAtEdge(renderer, ItemKind.BoxEnd))
  );
}

function includeMarginBox(box: LineBox): void {
  const atomic = changetype<RenderBox>(box.renderer);
  const ascent = atomic.margin.top + atomicInlineBaseline(atomic);
  box.include(ascent, atomic.marginBoxSize(Axis.Block) - ascent);
}

function includeStrut(box: LineBox): void {
  const style = box.style;
  const font = fontMetrics(style);
  includeWithLeading(box, font.ascent, font.descent, lineHeightOf(style));
}

/** With `line-height: normal`, fallback fonts count too. */
function includeUsedFaces(box: LineBox, slice: TextSlice): void {
  const shaped = slice.shaped;
  let lastFace = -1;
  for (let glyph = shaped.firstGlyphAt(slice.start), end = shaped.firstGlyphAt(slice.end); glyph < end; glyph++) {
    const face = shaped.glyphInt(glyph, GlyphField.Face);
    if (face === lastFace) continue;
    lastFace = face;
    const ascent = shaped.faceLength(face, FaceField.Ascent);
    const descent = shaped.faceLength(face, FaceField.Descent);
    includeWithLeading(box, ascent, descent, fromPixels(ascent + descent + shaped.faceLength(face, FaceField.LineGap)));
  }
}

/** The half of the leading that goes above is rounded down to whole pixels, as in Chromium. */
function includeWithLeading(box: LineBox, ascent: f32, descent: f32, lineHeight: LayoutUnit): void {
  const halfLeading = (lineHeight - fromPixels(ascent + descent)) / 2;
  const above = fromPixels(ascent) + floorToPixel(halfLeading) * UNITS_PER_PIXEL;
  box.include(above, lineHeight - above);
}

function alignInParent(box: LineBox): void {
  const keyword = alignmentOf(box);
  if (keyword === VerticalAlign.Top || keyword === VerticalAlign.Bottom) return;
  const parent = box.parent!;
  if (keyword !== VerticalAlign.Baseline) box.baseline = baselineShift(box, keyword, parent.style);
  if (box.hasExtent) parent.include(box.ascent - box.baseline, box.descent + box.baseline);
}

/** https://drafts.csswg.org/css2/#propdef-vertical-align. Positive is down. */
function baselineShift(box: LineBox, keyword: VerticalAlign, parentStyle: Style): LayoutUnit {
  const style = box.style;
  const parentFont = fontMetrics(parentStyle);
  const ascent = box.hasExtent ? box.ascent : 0;
  const descent = box.hasExtent ? box.descent : 0;
  switch (keyword) {
    case VerticalAlign.Sub:
      return fromPixels(parentStyle.fontSize) / 5 + UNITS_PER_PIXEL;
    case VerticalAlign.Super:
      return -(fromPixels(parentStyle.fontSize) / 3 + UNITS_PER_PIXEL);
    case VerticalAlign.TextTop:
      return ascent - fromPixels(parentFont.ascent);
    case VerticalAlign.TextBottom:
      return fromPixels(parentFont.descent) - descent;
    case VerticalAlign.Middle:
      return (ascent - descent) / 2 - nearestUnit(parentFont.xHeight / 2);
    case VerticalAlign.WebkitBaselineMiddle:
      return (ascent - descent) / 2;
    default:
      return -style.verticalAlign.length.resolve(lineHeightOf(style));
  }
}

/** The tallest box at the line's top or bottom, if it is taller than the line, makes it grow on the other side. */
function makeRoomAtLineEdges(root: LineBox, boxes: LineBox[]): void {
  let height = root.ascent + root.descent;
  let edge = VerticalAlign.Baseline;
  for (let i = 1; i < boxes.length; i++) {
    const box = boxes[i];
    const keyword = alignmentOf(box);
    if (keyword !== VerticalAlign.Top && keyword !== VerticalAlign.Bottom) continue;
    if (!box.hasExtent || box.ascent + box.descent <= height) continue;
    height = box.ascent + box.descent;
    edge = keyword;
  }
  if (edge === VerticalAlign.Top) root.include(root.ascent, height - root.ascent);
  else if (edge === VerticalAlign.Bottom) root.include(height - root.descent, root.descent);
}
