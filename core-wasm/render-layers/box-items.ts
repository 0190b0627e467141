// The display items of one box, each in its phase.

import { selection } from "../editing/selection";
import { BorderSegment } from "../layout/table/border-segments";
import { EMPTY_HASH, hashFields, hashWord } from "../memory/hash";
import { NodeKind } from "../render-tree/node-kind";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { RenderColumns } from "../render-tree/render-columns";
import { RenderKind, RenderObject } from "../render-tree/render-object";
import { RenderTable, RenderTableCell } from "../render-tree/render-table";
import { Appearance, EmptyCells, FillAttachment, GeometryBox, ImageKind, Style, Visibility } from "../style/style";
import { addSvgItems } from "../svg/svg-items";
import { lendsBackgroundToCanvas } from "./canvas";
import { needsMask } from "./clip-shapes";
import {
  findCollapsedBorderInk,
  findColumnRuleInk,
  findDecorationInk,
  findOutlineInk,
  findReplacedInk,
  findTrackInk,
} from "./ink-overflow";
import { hasLiveContent, paintsAtomically } from "./layer-triggers";
import { PaintState, paintStateOf } from "./paint-state";
import { DisplayItem, ItemKind, Phase } from "./painting-order";
import { PropertyState } from "./properties/property-state";
import { cellsOver } from "./table-tracks";

/** A large table's borders make several chunks, so that a tile draws only those near it. */
const MAX_SEGMENTS_IN_ITEM = 64;

/** Those that come before the box's children. */
export function addBackgroundItems(box: RenderBox, state: PaintState): void {
  if (box.kind === RenderKind.View || !isVisible(box)) return;
  const phase = state.isStacked || paintsAtomically(box) ? Phase.Own : Phase.BlockBackgrounds;
  if (isTrack(box)) {
    if (hasBackground(box.style) || box.style.boxShadow.length > 0) addTrackItem(box, state, phase);
  } else if (showsDecorations(box)) {
    const item = addItem(ItemKind.BoxDecorations, box, state, phase, mayLookDifferent(box, state));
    item.dependOn(hashWord(hashGeometry(box), i32(lendsBackgroundToCanvas(box))));
    if (item.isStale) findDecorationInk(item.bounds, box);
  }
  if (box.kind === RenderKind.Columns && box.style.columnRuleWidth > 0) {
    const rules = state.takeItem(ItemKind.ColumnRules, box, state.contentProperties, state.hasChanged);
    state.flow.add(Phase.BlockBackgrounds, rules);
    findColumnRuleInk(rules.bounds, changetype<RenderColumns>(box));
  }
  if (selection.isIn(box)) addSelectionItem(changetype<RenderBlock>(box), state);
}

function addSelectionItem(editor: RenderBlock, state: PaintState): void {
  const item = state.takeItem(ItemKind.Selection, editor, state.contentProperties, true);
  state.flow.add(Phase.Foreground, item);
  const rects = selection.rectsIn(editor);
  item.bounds.clear();
  for (let i = 0; i < rects.length; i++) item.bounds.unite(rects[i]);
}

function addTrackItem(track: RenderBox, state: PaintState, phase: Phase): void {
  const item = addItem(ItemKind.TrackBackground, track, state, phase, mayLookDifferent(track, state));
  const cells = cellsOver(track);
  let hash = hashGeometry(track);
  for (let i = 0; i < cells.length; i++) hash = hashFields(hash, cells[i]);
  item.dependOn(hash);
  if (item.isStale) findTrackInk(item.bounds, track, cells);
}

/** Apart from its geometry. An image may have loaded, and some backgrounds follow the content or the viewport. */
function mayLookDifferent(box: RenderBox, state: PaintState): bool {
  const style = box.style;
  if (state.hasNewStyle) return true;
  if (box.needsPaint && (box.hasNodeKind(NodeKind.Fieldset) || box.isFormControl)) return true;
  if (box.needsPaint && style.borderImageSource.kind === ImageKind.Url) return true;
  const layers = style.backgroundLayers;
  for (let i = 0; i < layers.length; i++) {
    const layer = layers[i];
    if (layer.clip === GeometryBox.Text || layer.attachment !== FillAttachment.Scroll) return true;
    if (box.needsPaint && layer.image.kind === ImageKind.Url) return true;
  }
  return false;
}

function hashGeometry(box: RenderBox): u64 {
  const rect = paintStateOf(box).place(box.decoratedBox());
  return hashFields(hashFields(hashFields(EMPTY_HASH, rect), box.border), box.padding);
}

/** Those that come after its children. */
export function addTrailingItems(box: RenderBox, state: PaintState): void {
  if (!isVisible(box)) return;
  if (hasLiveContent(box)) {
    const item = state.takeItem(ItemKind.LiveContent, box, state.contentProperties, state.hasChanged);
    state.flow.add(Phase.Foreground, item);
    item.bounds.copy(state.layer.overflowClip!.rect);
  } else if (box.hasNodeKind(NodeKind.Svg)) {
    addSvgItems(box, state);
  } else if (box.kind === RenderKind.Replaced) {
    const item = addItem(ItemKind.Replaced, box, state, Phase.Foreground, state.hasChanged);
    if (item.isStale) findReplacedInk(item.bounds, box);
  } else if (box.kind === RenderKind.Table) {
    addCollapsedBorderItems(changetype<RenderTable>(box), state);
  }
}

function addCollapsedBorderItems(table: RenderTable, state: PaintState): void {
  const segments = table.borderSegments;
  for (let first = 0; first < segments.length; first += MAX_SEGMENTS_IN_ITEM) {
    const item = addItem(ItemKind.CollapsedBorders, table, state, Phase.BlockBackgrounds, false);
    item.first = first;
    item.end = min(segments.length, first + MAX_SEGMENTS_IN_ITEM);
    const run = first / MAX_SEGMENTS_IN_ITEM;
    if (run === table.borderHashes.length) table.borderHashes.push(hashSegments(segments, first, item.end));
    item.dependOn(hashWord(hashWord(table.borderHashes[run], state.x), state.y));
    if (item.isStale) findCollapsedBorderInk(item.bounds, table, item.first, item.end);
  }
}

function hashSegments(segments: BorderSegment[], first: i32, end: i32): u64 {
  let hash = EMPTY_HASH;
  for (let i = first; i < end; i++) {
    hash = hashWord(hashWord(hashFields(hash, segments[i].rect), segments[i].style), segments[i].color);
  }
  return hash;
}

export function addOutlineItem(renderer: RenderObject, state: PaintState): void {
  if (renderer.style.outlineWidth === 0 || renderer.kind === RenderKind.TableColumn || !isVisible(renderer)) return;
  const item = addItem(ItemKind.Outline, renderer, state, Phase.Outlines, state.hasChanged);
  if (item.isStale) findOutlineInk(item.bounds, renderer);
}

export function addMaskItem(renderer: RenderObject, state: PaintState): void {
  const layer = state.ownLayer;
  if (!layer || !needsMask(renderer)) return;
  // It also covers the descendants that escape the clips around the box.
  const properties = new PropertyState(layer);
  properties.copy(layer.ownProperties);
  properties.clip = properties.effect.outputClip;
  const item = state.takeItem(ItemKind.Mask, renderer, properties, state.hasChanged || state.hasNewProperties);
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

function addItem(
  kind: ItemKind,
  renderer: RenderObject,
  state: PaintState,
  phase: Phase,
  hasChanged: bool,
): DisplayItem {
  const item = state.takeItem(kind, renderer, state.ownProperties, hasChanged);
  state.flow.add(phase, item);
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
