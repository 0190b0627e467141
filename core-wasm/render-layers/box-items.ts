// The display items of one box, each in its phase.

import { NodeKind } from "../render-tree/node-kind";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind, RenderObject } from "../render-tree/render-object";
import { RenderTable, RenderTableCell } from "../render-tree/render-table";
import { Appearance, EmptyCells, ImageKind, Style, Visibility } from "../style/style";
import { addSvgItems } from "../svg/svg-items";
import { lendsBackgroundToCanvas } from "./canvas";
import { needsMask } from "./clip-shapes";
import {
  findCollapsedBorderInk,
  findDecorationInk,
  findOutlineInk,
  findReplacedInk,
  findTrackInk,
} from "./ink-overflow";
import { hasLiveContent } from "./layer-triggers";
import { PaintState } from "./paint-state";
import { DisplayItem, ItemKind, Phase } from "./painting-order";

/** Those that come before the box's children. */
export function addBackgroundItems(box: RenderBox, state: PaintState): void {
  if (box.kind === RenderKind.View || !isVisible(box)) return;
  const phase = state.ownGroup ? Phase.Own : Phase.BlockBackgrounds;
  if (!isTrack(box)) {
    if (!showsDecorations(box)) return;
    // Text shows through `background-clip: text`, so a change below changes the background.
    if (box.subtreeNeedsPaint && box.style.hasBackgroundImage) state.hasChanged = true;
    const item = addItem(ItemKind.BoxDecorations, box, state, phase);
    if (item.isStale) findDecorationInk(item.bounds, box);
  } else if (hasBackground(box.style) || box.style.boxShadow.length > 0) {
    // It follows the cells, which a column does not even hold.
    state.hasChanged = true;
    findTrackInk(addItem(ItemKind.TrackBackground, box, state, phase).bounds, box);
  }
}

/** Those that come after its children. */
export function addTrailingItems(box: RenderBox, state: PaintState): void {
  if (!isVisible(box)) return;
  if (hasLiveContent(box)) {
    const item = state.takeItem(ItemKind.LiveContent, box, state.contentProperties);
    state.group.append(Phase.Foreground, item);
    item.bounds.copy(state.layer.overflowClip!.rect);
  } else if (box.hasNodeKind(NodeKind.Svg)) {
    addSvgItems(box, state);
  } else if (box.kind === RenderKind.Replaced) {
    const item = addItem(ItemKind.Replaced, box, state, Phase.Foreground);
    if (item.isStale) findReplacedInk(item.bounds, box);
  } else if (box.kind === RenderKind.Table && changetype<RenderTable>(box).borderSegments.length > 0) {
    if (box.subtreeNeedsPaint) state.hasChanged = true;
    const item = addItem(ItemKind.CollapsedBorders, box, state, Phase.BlockBackgrounds);
    if (item.isStale) findCollapsedBorderInk(item.bounds, changetype<RenderTable>(box));
  }
}

export function addOutlineItem(renderer: RenderObject, state: PaintState): void {
  if (renderer.style.outlineWidth === 0 || renderer.kind === RenderKind.TableColumn || !isVisible(renderer)) return;
  const item = addItem(ItemKind.Outline, renderer, state, Phase.Outlines);
  if (item.isStale) findOutlineInk(item.bounds, renderer);
}

export function addMaskItem(renderer: RenderObject, state: PaintState): void {
  const layer = state.ownLayer;
  if (!layer || !needsMask(renderer)) return;
  const item = state.takeItem(ItemKind.Mask, renderer, layer.ownProperties);
  item.bounds.copy(layer.shapeClip!.rect).roundOut();
  layer.mask = item;
}

export function hasBackground(style: Style): bool {
  return style.backgroundColor >>> 24 !== 0 || style.hasBackgroundImage;
}

export function hasBoxDecorations(style: Style): bool {
  return hasBackground(style) || hasBorderOrShadow(style);
}

function hasBorderOrShadow(style: Style): bool {
  if (style.borderTopWidth | style.borderRightWidth | style.borderBottomWidth | style.borderLeftWidth) return true;
  return style.boxShadow.length > 0 || style.borderImageSource.kind !== ImageKind.None;
}

function addItem(kind: ItemKind, renderer: RenderObject, state: PaintState, phase: Phase): DisplayItem {
  const item = state.takeItem(kind, renderer, state.ownProperties);
  state.group.append(phase, item);
  return item;
}

function isVisible(renderer: RenderObject): bool {
  return renderer.style.visibility === Visibility.Visible;
}

function isTrack(box: RenderBox): bool {
  return box.isTablePart && box.kind !== RenderKind.TableCell;
}

function showsDecorations(box: RenderBox): bool {
  if (box.kind === RenderKind.TableCell && isHiddenAsEmpty(box)) return false;
  if (hasBorderOrShadow(box.style) || box.style.appearance !== Appearance.None) return true;
  return hasBackground(box.style) && !lendsBackgroundToCanvas(box);
}

/** https://drafts.csswg.org/css2/#empty-cells */
export function isHiddenAsEmpty(cell: RenderBox): bool {
  if (cell.style.emptyCells !== EmptyCells.Hide || changetype<RenderTableCell>(cell).collapsedBorder) return false;
  for (let i = 0; i < cell.children.length; i++) if (!cell.children[i].isAbsolute) return false;
  return true;
}
