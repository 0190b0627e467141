// The painting order is a tree of steps whose leaves are display items. A frame makes anew only the branches that lead
// to a change, and the later stages take each other branch as one piece.

import { Rect } from "../geometry/rect";
import { RenderObject } from "../render-tree/render-object";
import { PropertyState } from "./properties/property-state";
import { RenderLayer } from "./render-layer";

/** The lists to which a box and its descendants add steps, each in tree order. */
export enum Phase {
  // https://drafts.csswg.org/css2/#painting-order, up to the nearest box that is painted atomically.
  /** The background and border of that box. The layers below it come next. */
  Own,
  BlockBackgrounds,
  Floats,
  Foreground,
  Outlines,
  // RenderLayers, up to the nearest stacking context.
  StackedAtZero,
  StackedByIndex,
  /** Not painted from here: the RenderLayers that may matter to the compositor, and the top layer; up to the root. */
  Notable,
}

export const PHASE_COUNT = Phase.Notable + 1;

export enum StepKind {
  Item,
  Sequence,
  Layer,
}

export enum ItemKind {
  CanvasBackground,
  /** Shadows, background and border, or the native look of a control. */
  BoxDecorations,
  /** The background of a row, a column or a group of either, behind its cells. */
  TrackBackground,
  /** Some consecutive segments of a table's borders. */
  CollapsedBorders,
  ColumnRules,
  /** The caret, or what lies under selected text. */
  Selection,
  /** Some consecutive fragments of a block's lines: text, and the decorations of inline boxes. */
  Lines,
  Replaced,
  /** Some consecutive shapes of an inline drawing. */
  SvgPart,
  /** A video or a canvas, in a layer of its own. What it paints is the poster. */
  LiveContent,
  Outline,
  /** What `mask` and a `clip-path` of any shape let through. */
  Mask,
}

/** What the later stages keep for a step. They derive their own class from it. */
export class StepData {}

export abstract class PaintStep {
  /** Stage 5 has seen it as it is, and `data` is up to date. */
  isSettled: bool = false;
  data: StepData | null = null;

  constructor(readonly stepKind: StepKind) {}
}

/** The unit of painting and of caching: one part of one object. It becomes one chunk of a display list. */
export class DisplayItem extends PaintStep {
  /** Holds all its ink, in the space of `state`. */
  readonly bounds: Rect = new Rect();
  /** Of fragments or border segments. A part of a drawing has its index in the first. */
  first: i32 = 0;
  end: i32 = 0;
  /** It may no longer look as it was last recorded. */
  isStale: bool = true;
  private inputs: u64 = 0;

  constructor(
    readonly kind: ItemKind,
    readonly renderer: RenderObject,
    public state: PropertyState,
  ) {
    super(StepKind.Item);
  }

  invalidate(): void {
    this.isStale = true;
    this.isSettled = false;
  }

  /** Layout marks every box on the way to a change, most of which come out as they were. */
  dependOn(hashOfInputs: u64): void {
    if (hashOfInputs !== this.inputs) this.invalidate();
    this.inputs = hashOfInputs;
  }
}

/** Two or more steps, one after the other. It never changes. */
export class PaintSequence extends PaintStep {
  constructor(readonly steps: StaticArray<PaintStep>) {
    super(StepKind.Sequence);
  }
}

/** A longer run of steps is nested, so that the way to any one of them is short. */
const MAX_SEQUENCE_LENGTH = 16;

/** One step for all of these. Those parts of `previous` that would come out the same are used again. */
export function sequenceOf(steps: PaintStep[], previous: PaintStep | null): PaintStep | null {
  return steps.length ? joinSteps(steps, 0, steps.length, previous) : null;
}

function joinSteps(steps: PaintStep[], from: i32, to: i32, previous: PaintStep | null): PaintStep {
  if (to - from === 1) return steps[from];
  const old = previous !== null && previous.stepKind === StepKind.Sequence ? changetype<PaintSequence>(previous) : null;
  let stride = 1;
  while (stride * MAX_SEQUENCE_LENGTH < to - from) stride *= MAX_SEQUENCE_LENGTH;
  if (stride === 1 && old !== null && holdsSettled(old, steps, from, to)) return old;

  const parts = new StaticArray<PaintStep>((to - from + stride - 1) / stride);
  let isSame = old !== null && old.steps.length === parts.length;
  for (let i = 0; i < parts.length; i++) {
    const oldPart = old !== null && i < old.steps.length ? old.steps[i] : null;
    const part = joinSteps(steps, from + i * stride, min(to, from + (i + 1) * stride), oldPart);
    if (part !== oldPart || !part.isSettled) isSame = false;
    parts[i] = part;
  }
  return isSame ? old! : new PaintSequence(parts);
}

function holdsSettled(sequence: PaintSequence, steps: PaintStep[], from: i32, to: i32): bool {
  if (sequence.steps.length !== to - from) return false;
  for (let i = from; i < to; i++) if (steps[i] !== sequence.steps[i - from] || !steps[i].isSettled) return false;
  return true;
}

/** Adds to `layers` those of a step that is made of nothing else. */
export function listLayers(step: PaintStep | null, layers: RenderLayer[] = []): RenderLayer[] {
  if (!step) return layers;
  if (step.stepKind === StepKind.Layer) {
    layers.push(changetype<RenderLayer>(step));
  } else {
    const steps = changetype<PaintSequence>(step).steps;
    for (let i = 0; i < steps.length; i++) listLayers(steps[i], layers);
  }
  return layers;
}
