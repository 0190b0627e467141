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

  get color(): u32 {
    const source = canvasBackgroundSource(renderView());
    return source ? source.style.backgroundColor : 0;
  }

  get hasOpaqueColor(): bool {
    return this.color >>> 24 === 0xff;
  }

  /** The item, if it comes first in the painting of this box: the view, or a root element whose effects apply to it. */
  backgroundWithin(box: RenderObject): DisplayItem | null {
    const view = renderView();
    if (box !== view && !box.isRootElement) return null;
    const root = paintStateOf(view).layer;
    const source = canvasBackgroundSource(view);
    const element = source ? paintStateOf(view.rootElement!).ownLayer : null;
    const isAffected = root.hasBlendingChild || (element !== null && affectsBackground(element));
    if (!source || !hasBackground(source.style) || !(isAffected || source.style.hasBackgroundImage)) {
      this.item = null;
      return null;
    }
    const host = element !== null && element.isStacked && isAffected ? element : root;
    if (host.renderer !== box) return null;

    if (!this.item) this.item = new DisplayItem(ItemKind.CanvasBackground, view, root.contentProperties);
    const item = this.item!;
    item.invalidate();
    item.bounds.copy(Rect.exact(view.scrollableOverflow.clone().include(0, 0, view.width, view.height))).roundOut();
    if (host !== root) {
      item.state = host.ownProperties;
      coverFromWithin(item.bounds, host.transform);
    } else if (!isAffected && isAllFixed(source.style)) {
      item.state = root.ownProperties;
      item.bounds.copy(root.ownProperties.clip.shape.rect);
    } else {
      item.state = root.contentProperties;
    }
    return item;
  }
}

export const canvas = new Canvas();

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
