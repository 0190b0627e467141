import { LayoutRect } from "../geometry/layout-rect";
import { LayoutUnit } from "../geometry/layout-unit";
import { PaintData, RenderObject } from "../render-tree/render-object";
import { DisplayItem, ItemKind, PaintGroup } from "./painting-order";
import { PropertyState } from "./properties/property-state";
import { RenderLayer } from "./render-layer";

/** What stages 4 to 6 keep for a box or an inline box. Text goes by its parent's. */
export class PaintState extends PaintData {
  /** Where the parent put it: a box's border box, or for an inline box that of its block, with relative offsets. */
  placedX: LayoutUnit = 0;
  placedY: LayoutUnit = 0;
  /** The same point, in the object's own space if it has one. */
  x: LayoutUnit = 0;
  y: LayoutUnit = 0;

  ownLayer: RenderLayer | null = null;
  parentLayer: RenderLayer | null = null;
  ownGroup: PaintGroup | null = null;
  /** Its own group, or else the one that it paints in. */
  group: PaintGroup = changetype<PaintGroup>(0);
  /** Its items must be recorded again. Valid during and after its visit. */
  hasChanged: bool = true;

  private items: DisplayItem[] | null = null;
  private itemsTaken: i32 = 0;

  /** Its own layer, or else the nearest one above. */
  get layer(): RenderLayer {
    const own = this.ownLayer;
    return own ? own : this.parentLayer!;
  }

  get isStacked(): bool {
    const own = this.ownLayer;
    return own !== null && own.isStacked;
  }

  /** For its background, border and outline. */
  get ownProperties(): PropertyState {
    const own = this.ownLayer;
    return own ? own.ownProperties : this.parentLayer!.contentProperties;
  }

  /** For what it holds. */
  get contentProperties(): PropertyState {
    return this.layer.contentProperties;
  }

  /** Moves a rectangle from the object's own coordinates to those that it is painted in. */
  place(rect: LayoutRect): LayoutRect {
    return rect.moveBy(this.x, this.y);
  }

  beginItems(): void {
    this.itemsTaken = 0;
  }

  /** The object's next item: the one of the last frame where there is one, so that its chunk keeps its id. */
  takeItem(kind: ItemKind, renderer: RenderObject, properties: PropertyState): DisplayItem {
    if (!this.items) this.items = [];
    const items = this.items!;
    const index = this.itemsTaken++;
    let found = index;
    while (found < items.length && items[found].kind !== kind) found++;
    if (found === items.length) items.push(new DisplayItem(kind, renderer, properties));
    const item = items[found];
    items[found] = items[index];
    items[index] = item;

    if (this.hasChanged) item.isStale = true;
    item.state = properties;
    return item;
  }

  endItems(): void {
    const items = this.items;
    if (items) items.length = this.itemsTaken;
  }
}

export function paintStateOf(renderer: RenderObject): PaintState {
  if (!renderer.paintData) renderer.paintData = new PaintState();
  return changetype<PaintState>(renderer.paintData);
}
