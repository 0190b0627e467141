import { LayoutRect } from "../geometry/layout-rect";
import { LayoutUnit } from "../geometry/layout-unit";
import { PaintData, RenderObject } from "../render-tree/render-object";
import { Style } from "../style/style";
import { DisplayItem, ItemKind, PaintStep, PHASE_COUNT } from "./painting-order";
import { PropertyState } from "./properties/property-state";
import { RenderLayer } from "./render-layer";
import { StepLists } from "./step-lists";

const NO_VISIT = -1;
let lastVisit = 0;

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
  /** As of its last visit. */
  style: Style | null = null;

  /** What it and its descendants have for each phase. */
  readonly steps: StaticArray<PaintStep | null> = new StaticArray<PaintStep | null>(PHASE_COUNT);
  /** Of what is painted atomically (a stacked layer, a float, an atomic inline, a flex or grid item): all in order. */
  painting: PaintStep | null = null;

  // These five are valid during its visit.
  /** Where its items go, and where the layers stacked in it go. They differ for some inline boxes. */
  flow: StepLists = changetype<StepLists>(0);
  stack: StepLists = changetype<StepLists>(0);
  /** Its items may have to be recorded again. */
  hasChanged: bool = true;
  hasNewStyle: bool = true;
  /** The transforms, clips or effects around it have changed, so all that it holds must be placed again. */
  hasNewProperties: bool = true;

  private visit: i32 = 0;
  private previousVisit: i32 = 0;
  /** The last visit of its parent that gave it a place in the painting order. */
  private attachedIn: i32 = NO_VISIT;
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

  get isStackingContext(): bool {
    const own = this.ownLayer;
    return own !== null && own.isStackingContext;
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

  /** Whether the parent that is being visited held it the last time too. */
  wasAttachedTo(parent: PaintState): bool {
    return this.attachedIn === parent.previousVisit;
  }

  noteAttachedTo(parent: PaintState): void {
    this.attachedIn = parent.visit;
  }

  /** The compositor lets go of chunks that a commit leaves out, so what comes back starts afresh. */
  forgetItems(): void {
    this.items = null;
    this.visit = 0;
    this.painting = null;
    for (let phase = 0; phase < PHASE_COUNT; phase++) this.steps[phase] = null;
  }

  beginVisit(): void {
    this.previousVisit = this.visit;
    this.visit = ++lastVisit;
    this.itemsTaken = 0;
  }

  /** The object's next item: the one of the last frame where there is one, so that its chunk keeps its id. */
  takeItem(kind: ItemKind, renderer: RenderObject, properties: PropertyState, hasChanged: bool): DisplayItem {
    if (!this.items) this.items = [];
    const items = this.items!;
    const index = this.itemsTaken++;
    let found = index;
    while (found < items.length && items[found].kind !== kind) found++;
    if (found === items.length) items.push(new DisplayItem(kind, renderer, properties));
    const item = items[found];
    items[found] = items[index];
    items[index] = item;

    if (hasChanged) item.invalidate();
    if (this.hasNewProperties || item.state !== properties) item.isSettled = false;
    item.state = properties;
    return item;
  }

  dropUntakenItems(): void {
    const items = this.items;
    if (items) items.length = this.itemsTaken;
  }
}

export function paintStateOf(renderer: RenderObject): PaintState {
  if (!renderer.paintData) renderer.paintData = new PaintState();
  return changetype<PaintState>(renderer.paintData);
}
