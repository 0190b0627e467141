import { Rect } from "../geometry/rect";
import { RenderObject } from "../render-tree/render-object";
import { PropertyState } from "./properties/property-state";

/** https://drafts.csswg.org/css2/#painting-order: the steps within one group, first to last. */
export enum Phase {
  /** The background and border of the box that the group is for. The layers below it come next. */
  Own,
  BlockBackgrounds,
  Floats,
  Foreground,
  /** The layers above come after these. */
  Outlines,
}

const PHASE_COUNT = Phase.Outlines + 1;

export enum ItemKind {
  CanvasBackground,
  /** Shadows, background and border, or the native look of a control. */
  BoxDecorations,
  /** The background of a row, a column or a group of either, behind its cells. */
  TrackBackground,
  CollapsedBorders,
  /** Some consecutive fragments of a block's lines: text, and the decorations of inline boxes. */
  Lines,
  Replaced,
  /** Some consecutive shapes of an inline drawing. */
  SvgPart,
  /** A video's picture, in a layer of its own. What it paints is the poster. */
  LiveContent,
  Outline,
  /** What `mask` and a `clip-path` of any shape let through. */
  Mask,
}

/** A link in a phase's list. */
export abstract class PaintStep {
  next: PaintStep | null = null;

  constructor(readonly isGroup: bool) {}
}

/** What the later stages keep for an item. They derive their own class from it. */
export class ItemData {}

/** The unit of painting and of caching: one part of one object. It becomes one chunk of a display list. */
export class DisplayItem extends PaintStep {
  /** Holds all its ink, in the space of `state`. */
  readonly bounds: Rect = new Rect();
  /** Of lines. A part of a drawing has its index in the first. */
  firstFragment: i32 = 0;
  endFragment: i32 = 0;
  /** It may no longer look as it was last recorded. */
  isStale: bool = true;
  data: ItemData | null = null;

  constructor(
    readonly kind: ItemKind,
    readonly renderer: RenderObject,
    public state: PropertyState,
  ) {
    super(false);
  }
}

/** What is painted atomically: a stacked layer, a float, an atomic inline, or a flex or grid item. */
export class PaintGroup extends PaintStep {
  /** Some layer has its parent outside this group. */
  holdsLayers: bool = false;
  /** The first step of each phase, then the last of each. */
  private readonly ends: StaticArray<PaintStep | null> = new StaticArray<PaintStep | null>(2 * PHASE_COUNT);

  constructor() {
    super(true);
  }

  first(phase: Phase): PaintStep | null {
    return this.ends[phase];
  }

  clear(): void {
    this.holdsLayers = false;
    for (let i = 0; i < this.ends.length; i++) this.ends[i] = null;
  }

  append(phase: Phase, step: PaintStep): void {
    const last = this.ends[PHASE_COUNT + phase];
    if (last) last.next = step;
    else this.ends[phase] = step;
    this.ends[PHASE_COUNT + phase] = step;
    step.next = null;
  }
}
