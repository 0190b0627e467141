// https://drafts.csswg.org/css-text-decor-4/#line-decoration, with Chromium's choices for `auto`.

import { Path } from "../../display-list/path";
import { ClipSide, StrokeCap, StrokeJoin } from "../../display-list/vocabulary";
import { toPixels } from "../../geometry/layout-unit";
import { Rect } from "../../geometry/rect";
import { Side } from "../../geometry/rounded-rect";
import {
  BorderStyle,
  Style,
  TextDecoration,
  TextDecorationLine,
  TextDecorationSkipInk,
  TextDecorationStyle,
  TextUnderlinePosition,
} from "../../style/style";
import { fontMetrics } from "../../text/font-metrics";
import { BorderSide } from "../borders/border-side";
import { strokeBrokenLine } from "../borders/broken-lines";
import { GraphicsContext } from "../graphics-context";
import { DecoratingBox } from "./decorating-box";
import { PlacedText } from "./text";

/** The most room that a line leaves on each side of a descender. */
const MAX_INK_CLEARANCE: f32 = 13;

/** Those among `lines` that the text has. */
export function paintDecorations(context: GraphicsContext, text: PlacedText, lines: TextDecorationLine): void {
  const decorations = text.fragment.style.appliedTextDecorations;
  for (let i = 0; i < decorations.length; i++) {
    for (let line = TextDecorationLine.Underline; line <= TextDecorationLine.LineThrough; line <<= 1) {
      if (decorations[i].lines & lines & line) paintLine(context, text, i, line);
    }
  }
}

function paintLine(context: GraphicsContext, text: PlacedText, index: i32, line: TextDecorationLine): void {
  const style = text.fragment.style;
  const decoration = style.appliedTextDecorations[index];
  const box = new DecoratingBox(text.fragment, index);
  const thickness = thicknessOf(decoration, box.style);
  const isUnderline = line === TextDecorationLine.Underline;
  const baseline = isUnderline ? text.y - toPixels(box.baselineShift) : text.y;
  const top = floor(baseline + offsetOf(line, decoration, isUnderline ? box.style : style, thickness) + 0.5);
  const band = Rect.sized(text.x, top, toPixels(text.fragment.width), floor(thickness));
  // A second line, or the middle of a wave, lies away from the text.
  const away = line === TextDecorationLine.Overline ? -nearest(thickness + 1) : nearest(thickness + 1);
  const skipsInk =
    line !== TextDecorationLine.LineThrough && style.textDecorationSkipInk !== TextDecorationSkipInk.None;
  const color = text.colorFor(decoration.color);

  context.setColor(color);
  if (decoration.style === TextDecorationStyle.Solid) {
    fillAroundGaps(context, band, skipsInk ? gapsIn(band, text, thickness) : []);
    return;
  }
  if (decoration.style === TextDecorationStyle.Double) {
    const second = band.clone().moveBy(0, away);
    const gaps: f32[] = skipsInk ? gapsIn(band.clone().unite(second), text, thickness) : [];
    fillAroundGaps(context, band, gaps);
    fillAroundGaps(context, second, gaps);
    return;
  }
  const isWavy = decoration.style === TextDecorationStyle.Wavy;
  if (!isWavy) band.bottom = top + nearest(thickness);
  else if (line !== TextDecorationLine.LineThrough) band.moveBy(0, away);
  const reach = band.clone().inset(isWavy ? -2 * thickness : 0, 0, isWavy ? -2 * thickness : 0, 0);
  context.save();
  context.clipRect(reach);
  const gaps: f32[] = skipsInk ? gapsIn(reach, text, thickness) : [];
  for (let i = 0; i < gaps.length; i += 2)
    context.clipRect(new Rect(gaps[i], reach.top, gaps[i + 1], reach.bottom), ClipSide.Outside);
  const broken = decoration.style === TextDecorationStyle.Dotted ? BorderStyle.Dotted : BorderStyle.Dashed;
  if (isWavy) strokeWave(context, band, thickness);
  else strokeBrokenLine(context, band.roundOut(), new BorderSide(Side.Top, band.height, broken, color));
  context.restore();
}

function thicknessOf(decoration: TextDecoration, style: Style): f32 {
  const specified = decoration.thickness;
  if (specified.isAuto) return max<f32>(1, style.fontSize / 10);
  if (specified.isNormal) return max<f32>(1, fontMetrics(style).underlineThickness);
  return max<f32>(1, floor(specified.resolvePixels(style.fontSize) + 0.5));
}

/** From the baseline down to the top of the line. */
function offsetOf(line: TextDecorationLine, decoration: TextDecoration, style: Style, thickness: f32): f32 {
  const metrics = fontMetrics(style);
  if (line === TextDecorationLine.Overline) return -metrics.ascent - floor(thickness);
  if (line === TextDecorationLine.LineThrough) return -metrics.ascent / 3 - thickness / 2;
  const exact = decoration.underlineOffset.resolvePixels(style.fontSize);
  const offset = floor(exact + 0.5);
  if (style.textUnderlinePosition === TextUnderlinePosition.Under) return metrics.descent + offset;
  if (style.textUnderlinePosition === TextUnderlinePosition.FromFont) return metrics.underlinePosition + exact;
  return decoration.underlineOffset.isAuto ? max<f32>(1, ceil(thickness / 2)) : offset;
}

/** https://drafts.csswg.org/css-text-decor-4/#text-decoration-skip-ink-property: the left and right end of each gap. */
function gapsIn(band: Rect, text: PlacedText, thickness: f32): f32[] {
  const clearance = min(thickness, MAX_INK_CLEARANCE);
  const gaps: f32[] = [];
  for (let run = text.glyphs; run; run = run!.next) {
    const crossings = run.inkCrossings(band.top - text.y + 0.5, band.bottom - text.y - 0.499);
    for (let i = 0; i < crossings.length; i += 2) {
      gaps.push(nearest(text.x + crossings[i] - clearance));
      gaps.push(nearest(text.x + crossings[i + 1] + clearance));
    }
  }
  return gaps;
}

function fillAroundGaps(context: GraphicsContext, band: Rect, gaps: f32[]): void {
  const piece = band.clone();
  for (let i = 0; i < gaps.length; i += 2) {
    piece.right = min(band.right, gaps[i]);
    context.fillRect(piece);
    piece.left = max(piece.left, gaps[i + 1]);
  }
  piece.right = band.right;
  context.fillRect(piece);
}

function strokeWave(context: GraphicsContext, band: Rect, thickness: f32): void {
  const wavelength: f32 = 1 + 2 * nearest<f32>(2 * thickness + 0.5);
  const pull: f32 = 0.5 + nearest<f32>(3 * thickness + 0.5);
  const y = band.top + 0.5;
  const wave = new Path().moveTo(band.left - wavelength, y);
  for (let x = band.left - wavelength; x < band.right + wavelength; x += wavelength) {
    wave.cubicTo(x + wavelength / 2, y + pull, x + wavelength / 2, y - pull, x + wavelength, y);
  }
  context.list.setStroke(thickness, StrokeJoin.Round, StrokeCap.Butt, 1, 0);
  context.list.strokePath(wave);
}
