// https://drafts.csswg.org/css-backgrounds-3/#shadow-layers: outer shadows, background, inner shadows, then border.

import { ClipSide } from "../display-list/vocabulary";
import { LayoutRect } from "../geometry/layout-rect";
import { Rect } from "../geometry/rect";
import { RoundedRect } from "../geometry/rounded-rect";
import { InlineFragment } from "../layout/inline/inline-fragment";
import { BoxGeometry } from "../render-layers/box-geometry";
import { lendsBackgroundToCanvas } from "../render-layers/canvas";
import { paintStateOf } from "../render-layers/paint-state";
import { cellsOver } from "../render-layers/table-tracks";
import { fragmentsOf } from "../render-tree/bounds";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { RenderInline } from "../render-tree/render-inline";
import { RenderKind } from "../render-tree/render-object";
import { RenderTable, RenderTableCell } from "../render-tree/render-table";
import { BoxDecorationBreak, ImageKind } from "../style/style";
import { Background } from "./backgrounds/background";
import { paintBorderImage } from "./borders/border-image";
import { paintBorder } from "./borders/box-border";
import { paintInsetShadows, paintOuterShadows } from "./box-shadows";
import { GraphicsContext } from "./graphics-context";

export function paintBoxDecorations(context: GraphicsContext, box: RenderBox): void {
  const geometry = BoxGeometry.of(box);
  const hasBorder = !hasCollapsedBorder(box);
  const legend = box.isBlockContainer ? changetype<RenderBlock>(box).legend : null;
  paintOuterShadows(context, geometry);
  if (!lendsBackgroundToCanvas(box)) {
    const background = new Background(box, geometry, geometry);
    background.hidesUnderBorder = hasBorder && legend === null;
    background.paint(context);
  }
  paintInsetShadows(context, geometry);
  if (legend) paintBorderAround(context, geometry, legend);
  else if (hasBorder && !paintBorderImage(context, geometry)) paintBorder(context, geometry);
}

function hasCollapsedBorder(box: RenderBox): bool {
  if (box.kind === RenderKind.Table) return changetype<RenderTable>(box).collapsesBorders;
  return box.kind === RenderKind.TableCell && changetype<RenderTableCell>(box).collapsedBorder !== null;
}

/** https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements */
function paintBorderAround(context: GraphicsContext, geometry: BoxGeometry, legend: RenderBox): void {
  const fieldset = legend.parentBox!;
  const gap = new LayoutRect(legend.x, 0, legend.width, max(legend.y + legend.height, fieldset.border.top));
  context.save();
  context.clipRect(Rect.snapped(paintStateOf(fieldset).place(gap)), ClipSide.Outside);
  if (!paintBorderImage(context, geometry)) paintBorder(context, geometry);
  context.restore();
}

export function paintInlineDecorations(context: GraphicsContext, fragment: InlineFragment): void {
  const geometry = BoxGeometry.ofFragment(fragment);
  const style = geometry.style;
  const hasImage = style.hasBackgroundImage || style.borderImageSource.kind !== ImageKind.None;
  const isSliced =
    style.boxDecorationBreak === BoxDecorationBreak.Slice && !(fragment.hasLeftEdge && fragment.hasRightEdge);
  const whole = hasImage && isSliced ? unbrokenGeometryOf(fragment, geometry) : geometry;
  if (isSliced && style.boxShadow.length > 0)
    paintSlicedShadows(context, geometry, unbrokenGeometryOf(fragment, geometry));
  else paintOuterShadows(context, geometry);
  new Background(fragment.renderer, geometry, whole).paint(context);
  paintInsetShadows(context, geometry);

  if (whole !== geometry) {
    context.save();
    context.clipRect(sliceOf(geometry));
  }
  if (!paintBorderImage(context, whole)) paintBorder(context, geometry);
  if (whole !== geometry) context.restore();
}

function paintSlicedShadows(context: GraphicsContext, fragment: BoxGeometry, whole: BoxGeometry): void {
  context.save();
  context.clipRect(sliceOf(fragment));
  paintOuterShadows(context, whole);
  context.restore();
}

/** https://drafts.csswg.org/css-break-3/#break-decoration: the box as it would be on one line, under this fragment. */
function unbrokenGeometryOf(fragment: InlineFragment, geometry: BoxGeometry): BoxGeometry {
  const inline = changetype<RenderInline>(fragment.renderer);
  const fragments = fragmentsOf(inline);
  const own = fragments.indexOf(fragment);
  const rect = geometry.borderBox.clone();
  for (let i = 0; i < fragments.length; i++) {
    if (i === own) continue;
    rect.width += fragments[i].width;
    if (i < own !== inline.isRightToLeft) rect.x -= fragments[i].width;
  }
  return new BoxGeometry(inline.style, rect, inline.margin, inline.border, inline.padding);
}

/** All but what lies beyond the edges at which a fragment is cut. */
function sliceOf(geometry: BoxGeometry): Rect {
  const box = Rect.snapped(geometry.borderBox);
  const slice = Rect.everything();
  if (!geometry.hasLeftEdge) slice.left = box.left;
  if (!geometry.hasRightEdge) slice.right = box.right;
  return slice;
}

/** https://drafts.csswg.org/css2/#table-layers: the background is placed by the track, and shows behind its cells. */
export function paintTrackDecorations(context: GraphicsContext, track: RenderBox): void {
  const geometry = BoxGeometry.of(track);
  const hasShadows = track.kind !== RenderKind.TableColumn;
  if (hasShadows) paintOuterShadows(context, geometry);
  const background = new Background(track, geometry, geometry);
  const cells = cellsOver(track);
  for (let i = 0; i < cells.length; i++) {
    background.area = new RoundedRect(Rect.snapped(cells[i]));
    background.paint(context);
  }
  if (hasShadows) paintInsetShadows(context, geometry);
}
