// https://drafts.csswg.org/css-backgrounds-3/#special-backgrounds

import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { NodeKind } from "../render-tree/node-kind";
import { RenderObject } from "../render-tree/render-object";
import { RenderView, renderView } from "../render-tree/render-view";
import { Contain, FillAttachment, ImageKind, Style } from "../style/style";
import { hasBackground } from "./box-items";
import { paintStateOf } from "./paint-state";
import { DisplayItem, ItemKind } from "./painting-order";
import { RenderLayer } from "./render-layer";

/** The root element or the body: the one whose background is the canvas's. */
export function canvasBackgroundSource(view: RenderView): RenderObject | null {
  const root = view.rootElement;
  if (!root || hasBackground(root.style) || root.style.contain !== Contain.None) return root;
  for (let i = 0; i < root.children.length; i++) {
    const child = root.children[i];
    if (child.hasNodeKind(NodeKind.Body)) return child.style.contain === Contain.None ? child : root;
  }
  return root;
}

export function lendsBackgroundToCanvas(renderer: RenderObject): bool {
  if (!renderer.isRootElement && !renderer.hasNodeKind(NodeKind.Body)) return false;
  return canvasBackgroundSource(renderView()) === renderer;
}

/** What lies under the whole page. */
export class Canvas {
  /** Null where the background is a plain colour, which the compositor can lay down with no tiles. */
  item: DisplayItem | null = null;
  color: u32 = 0;

  update(root: RenderLayer): void {
    const view = changetype<RenderView>(root.renderer);
    const source = canvasBackgroundSource(view);
    this.color = source ? source.style.backgroundColor : 0;
    // The root element's effects apply to the background too.
    const elementLayer = source ? paintStateOf(view.rootElement!).ownLayer : null;
    const isAffected = root.hasBlendingChild || (elementLayer !== null && affectsBackground(elementLayer));
    if (!source || !hasBackground(source.style) || !(isAffected || source.style.hasBackgroundImage)) {
      this.item = null;
      return;
    }

    if (!this.item) this.item = new DisplayItem(ItemKind.CanvasBackground, view, root.contentProperties);
    const item = this.item!;
    item.isStale = true;
    item.bounds.copy(Rect.exact(view.scrollableOverflow.clone().include(0, 0, view.width, view.height))).roundOut();
    if (elementLayer && isAffected) {
      item.state = elementLayer.ownProperties;
      coverFromWithin(item.bounds, elementLayer.transform);
    } else if (!isAffected && isAllFixed(source.style)) {
      item.state = root.ownProperties;
      item.bounds.copy(root.ownProperties.clip.shape.rect);
    } else {
      item.state = root.contentProperties;
    }
  }
}

function affectsBackground(layer: RenderLayer): bool {
  const style = layer.renderer.style;
  if (layer.transform || layer.shapeClip || layer.hasBlendingChild) return true;
  return style.opacity < 1 || style.filter.length > 0 || style.animationTarget !== 0;
}

function coverFromWithin(area: Rect, transform: Matrix | null): void {
  if (!transform) return;
  const inverse = new Matrix().copy(transform);
  if (inverse.invert2d()) inverse.mapRect(area).roundOut();
}

function isAllFixed(style: Style): bool {
  const layers = style.backgroundLayers;
  for (let i = 0; i < layers.length; i++) {
    if (layers[i].image.kind !== ImageKind.None && layers[i].attachment !== FillAttachment.Fixed) return false;
  }
  return true;
}
