// https://drafts.csswg.org/css-overflow-3/#ink: rectangles that hold all that an item paints, known before it does.

import { LayoutRect } from "../geometry/layout-rect";
import { LayoutUnit, snapToPixel, toPixels } from "../geometry/layout-unit";
import { Rect } from "../geometry/rect";
import { InlineFragment } from "../layout/inline/inline-fragment";
import { RenderBox } from "../render-tree/render-box";
import { RenderColumns } from "../render-tree/render-columns";
import { RenderKind, RenderObject } from "../render-tree/render-object";
import { RenderTable } from "../render-tree/render-table";
import { GeometryBox, ImageKind, Length, Shadow, Style, TextDecorationStyle } from "../style/style";
import { BoxGeometry } from "./box-geometry";
import { paintStateOf } from "./paint-state";

/** A Gaussian blur has faded to nothing at three standard deviations. */
export function reachOfBlur(sigma: f32): f32 {
  return ceil<f32>(3 * sigma);
}

export function findDecorationInk(ink: Rect, box: RenderBox): void {
  addDecorationInk(ink.clear(), BoxGeometry.of(box));
}

function addDecorationInk(ink: Rect, geometry: BoxGeometry): void {
  const style = geometry.style;
  const box = Rect.snapped(geometry.borderBox);
  ink.unite(box);
  addShadowInk(ink, box, style.boxShadow);
  if (style.borderImageSource.kind !== ImageKind.None) ink.unite(borderImageAreaOf(geometry));
}

/** https://drafts.csswg.org/css-backgrounds-3/#border-image-area */
export function borderImageAreaOf(geometry: BoxGeometry): Rect {
  const outset = geometry.style.borderImageOutset;
  const border = geometry.border;
  return Rect.snapped(geometry.borderBox).inset(
    -outsetOf(outset.top, border.top),
    -outsetOf(outset.right, border.right),
    -outsetOf(outset.bottom, border.bottom),
    -outsetOf(outset.left, border.left),
  );
}

function outsetOf(outset: Length, border: LayoutUnit): f32 {
  return nearest(outset.isNumber ? outset.value * toPixels(border) : outset.value);
}

function addShadowInk(ink: Rect, caster: Rect, shadows: Shadow[]): void {
  for (let i = 0; i < shadows.length; i++) {
    const shadow = shadows[i];
    if (shadow.isInset) continue;
    const reach = shadow.spread + reachOfBlur(shadow.blur / 2);
    ink.unite(caster.clone().moveBy(shadow.x, shadow.y).inflate(reach));
  }
}

export function findTrackInk(ink: Rect, track: RenderBox, cells: LayoutRect[]): void {
  findDecorationInk(ink, track);
  for (let i = 0; i < cells.length; i++) ink.unite(Rect.snapped(cells[i]));
}

export function findCollapsedBorderInk(ink: Rect, table: RenderTable, first: i32, end: i32): void {
  const state = paintStateOf(table);
  const segments = table.borderSegments;
  const bounds = segments[first].rect.clone();
  for (let i = first + 1; i < end; i++) {
    const rect = segments[i].rect;
    bounds.include(rect.x, rect.y, rect.width, rect.height);
  }
  ink.copy(Rect.exact(state.place(bounds))).inflate(1);
}

export function findColumnRuleInk(ink: Rect, box: RenderColumns): void {
  ink.clear();
  for (let i = 0; i < box.gaps.length; i++) ink.unite(columnRuleOf(box, box.gaps[i]));
}

/** https://drafts.csswg.org/css-multicol-1/#column-gaps-and-rules */
export function columnRuleOf(box: RenderColumns, gap: LayoutRect): Rect {
  const width = box.style.columnRuleWidth;
  return Rect.snapped(
    paintStateOf(box).place(new LayoutRect(gap.x + (gap.width - width) / 2, gap.y, width, gap.height)),
  );
}

export function findReplacedInk(ink: Rect, box: RenderBox): void {
  const geometry = BoxGeometry.of(box);
  ink.copy(Rect.snapped(geometry.rectOf(GeometryBox.ContentBox)));
}

export function findOutlineInk(ink: Rect, renderer: RenderObject): void {
  const style = renderer.style;
  const reach = max<f32>(0, style.outlineOffset) + toPixels(style.outlineWidth);
  // A focus ring is a little wider than its width says.
  ink.copy(Rect.snapped(BoxGeometry.of(renderer).borderBox)).inflate(reach + 2);
}

export function addFragmentInk(ink: Rect, fragment: InlineFragment): void {
  if (fragment.renderer.kind === RenderKind.Inline) {
    addDecorationInk(ink, BoxGeometry.ofFragment(fragment));
    return;
  }
  if (fragment.lineBackground) ink.unite(contentAreaOf(fragment));
  const text = textInkOf(fragment);
  ink.unite(text);
  addShadowInk(ink, text, fragment.style.textShadow);
}

/** Of the glyphs and their decorations, without shadows. */
export function textInkOf(fragment: InlineFragment): Rect {
  const style = fragment.style;
  const ink = new Rect();
  for (let run = fragment.glyphRuns(); run; run = run!.next) {
    ink.include(run.inkLeft, run.inkTop, run.inkRight, run.inkBottom);
  }
  if (style.appliedTextDecorations.length > 0) {
    const reach = reachOfDecorations(style);
    const top = -toPixels(fragment.baseline);
    ink.include(0, top - reach, toPixels(fragment.width), top + toPixels(fragment.height) + reach);
  }
  if (ink.isEmpty) return ink;
  return ink.moveBy(textLeftOf(fragment), baselineOf(fragment)).inflate(1 + 2 * style.webkitTextStrokeWidth);
}

/** Of text, in whole pixels. */
export function contentAreaOf(fragment: InlineFragment): Rect {
  const area = new LayoutRect(fragment.x, fragment.y, fragment.width, fragment.height);
  return Rect.snapped(paintStateOf(fragment.renderer.parent!).place(area));
}

export function textLeftOf(fragment: InlineFragment): f32 {
  return toPixels(paintStateOf(fragment.renderer.parent!).x + fragment.x);
}

/** On a pixel edge. */
export function baselineOf(fragment: InlineFragment): f32 {
  return <f32>snapToPixel(paintStateOf(fragment.renderer.parent!).y + fragment.y + fragment.baseline);
}

/** How far beyond the content area a double or wavy line can lie. */
function reachOfDecorations(style: Style): f32 {
  let reach: f32 = 0;
  for (let i = 0; i < style.appliedTextDecorations.length; i++) {
    const decoration = style.appliedTextDecorations[i];
    const thickness = max(style.fontSize / 10, decoration.thickness.resolvePixels(style.fontSize));
    const offset = abs(decoration.underlineOffset.resolvePixels(style.fontSize));
    reach = max(
      reach,
      offset + (decoration.style === TextDecorationStyle.Solid ? 1.5 * thickness + 1 : 5 * thickness + 5),
    );
  }
  return reach;
}
