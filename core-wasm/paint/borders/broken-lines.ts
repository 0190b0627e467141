// Dashed and dotted lines, spaced as in Chromium: each starts and ends with a whole dash or dot.

import { Path } from "../../display-list/path";
import { StrokeCap, StrokeJoin } from "../../display-list/vocabulary";
import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { BorderStyle } from "../../style/style";
import { GraphicsContext } from "../graphics-context";
import { BorderSide } from "./border-side";

const MITER_LIMIT: f32 = 4;

/** Smaller dots are square. */
export function hasRoundDots(side: BorderSide): bool {
  return side.style === BorderStyle.Dotted && side.width > 3;
}

/** Along a band as thick as the side. */
export function strokeBrokenLine(context: GraphicsContext, band: Rect, side: BorderSide): void {
  const length = side.isHorizontal ? band.width : band.height;
  if (side.style !== BorderStyle.Dotted || hasRoundDots(side) || length < 5 * side.width) {
    strokeBand(context, band, side);
    return;
  }
  // Square dots keep to whole pixels, so the gaps beside the two ends take up what is left over.
  const slack = (length + side.width) % (2 * side.width);
  context.setColor(side.color);
  context.fillRect(partOfBand(band, side, 0, length - side.width));
  context.fillRect(partOfBand(band, side, length - side.width, 0));
  strokeBand(
    context,
    partOfBand(band, side, 2 * side.width + ceil(slack / 2), 2 * side.width + floor(slack / 2)),
    side,
  );
}

function partOfBand(band: Rect, side: BorderSide, lessAtStart: f32, lessAtEnd: f32): Rect {
  if (side.isHorizontal) return band.clone().inset(0, lessAtEnd, 0, lessAtStart);
  return band.clone().inset(lessAtStart, 0, lessAtEnd, 0);
}

function strokeBand(context: GraphicsContext, band: Rect, side: BorderSide): void {
  const half = side.width / 2;
  const cap: f32 = hasRoundDots(side) ? half : 0;
  const line = band.clone();
  if (side.isHorizontal) line.inset(half, cap, half, cap);
  else line.inset(cap, half, cap, half);
  setPen(context, side, side.width, side.isHorizontal ? band.width : band.height, false);
  context.list.strokePath(new Path().moveTo(line.left, line.top).lineTo(line.right, line.bottom));
}

export function strokeBrokenRing(context: GraphicsContext, middle: RoundedRect, side: BorderSide, pen: f32): void {
  setPen(context, side, pen, perimeterOf(middle), true);
  context.list.strokePath(new Path().addRoundedRect(middle));
}

function setPen(context: GraphicsContext, side: BorderSide, pen: f32, length: f32, isClosed: bool): void {
  const list = context.list;
  const width = side.width;
  context.setColor(side.color);
  list.setStroke(pen, StrokeJoin.Miter, hasRoundDots(side) ? StrokeCap.Round : StrokeCap.Butt, MITER_LIMIT, 0);
  if (hasRoundDots(side)) {
    // A little short, so that rounding does not lose the last dot.
    list.addDash(0);
    list.addDash(length < 2 * width ? 2 * width : width + evenGap(length, width, width, isClosed) - 0.01);
    return;
  }
  const isDashed = side.style === BorderStyle.Dashed;
  const dash = isDashed ? width * (width < 3 ? 3 : 2) : width;
  const gap: f32 = isDashed && width < 3 ? 2 * width : width;
  if (length <= 2 * dash) return;
  const twoDashes: f32 = 2 * dash + (isClosed ? 2 * gap : gap);
  const shrink = min<f32>(1, length / twoDashes);
  list.addDash(dash * shrink);
  list.addDash(isDashed && shrink === 1 ? evenGap(length, dash, gap, isClosed) : gap * shrink);
}

/** The gap nearest to the wanted one that makes a whole number of dashes fill the length. */
function evenGap(length: f32, dash: f32, wanted: f32, isClosed: bool): f32 {
  const unpaired: f32 = isClosed ? 0 : 1;
  const fewer = floor((length + unpaired * wanted) / (dash + wanted));
  const wider = (length - fewer * dash) / (fewer - unpaired);
  const narrower = (length - (fewer + 1) * dash) / (fewer + 1 - unpaired);
  return narrower <= 0 || abs(wider - wanted) < abs(narrower - wanted) ? wider : narrower;
}

/** With Ramanujan's approximation for each corner. */
function perimeterOf(shape: RoundedRect): f32 {
  let length: f32 = 2 * (shape.rect.width + shape.rect.height);
  for (let corner = 0; corner < 4; corner++) {
    const a = shape.radiusX(corner);
    const b = shape.radiusY(corner);
    length += (Mathf.PI / 4) * (3 * (a + b) - sqrt<f32>((3 * a + b) * (a + 3 * b))) - a - b;
  }
  return length;
}
