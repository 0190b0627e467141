import { FilterKind as ListFilterKind } from "../display-list/vocabulary";
import { Rect } from "../geometry/rect";
import { inbox } from "../memory/inbox";
import { RenderObject } from "../render-tree/render-object";
import { renderView } from "../render-tree/render-view";
import { Filter, FilterKind } from "../style/style";
import { readSvgFilter } from "../svg/imports";
import { BoxGeometry } from "./box-geometry";
import { reachOfBlur } from "./ink-overflow";

/** A filter as display lists and the compositor have it. */
export class FilterStep {
  constructor(
    readonly kind: ListFilterKind,
    /** A standard deviation for a blur or a shadow. */
    readonly amount: f32,
    readonly x: f32 = 0,
    readonly y: f32 = 0,
    readonly color: u32 = 0,
  ) {}
}

export const NO_FILTERS: FilterStep[] = [];

/** A reference to an SVG filter counts only where `owner` is given. */
export function filterStepsOf(filters: Filter[], owner: RenderObject | null = null): FilterStep[] {
  if (filters.length === 0) return NO_FILTERS;
  const steps: FilterStep[] = [];
  for (let i = 0; i < filters.length; i++) {
    const filter = filters[i];
    const shadow = filter.shadow;
    if (shadow) steps.push(new FilterStep(ListFilterKind.DropShadow, shadow.blur, shadow.x, shadow.y, shadow.color));
    else if (filter.kind === FilterKind.Blur) steps.push(new FilterStep(ListFilterKind.Blur, filter.radius));
    else if (filter.kind !== FilterKind.Reference) steps.push(new FilterStep(listKindOf(filter.kind), filter.amount));
    else if (owner !== null && !owner.isAnonymous) addSvgFilter(steps, owner, i);
  }
  return steps;
}

function addSvgFilter(steps: FilterStep[], owner: RenderObject, index: i32): void {
  const scale = renderView().scale;
  const box = Rect.exact(BoxGeometry.of(owner).borderBox);
  const count = readSvgFilter(owner.node!.id, index, box.width / scale, box.height / scale);
  const words = inbox.reader();
  for (let i = 0; i < count; i++) {
    const kind = words.int();
    const unit: f32 = kind === ListFilterKind.Blur || kind === ListFilterKind.DropShadow ? scale : 1;
    steps.push(new FilterStep(kind, words.float() * unit, words.float() * unit, words.float() * unit, words.int()));
  }
}

/** Grows `ink` to hold what filters make of it. */
export function addFilterInk(ink: Rect, steps: FilterStep[]): void {
  for (let i = 0; i < steps.length && !ink.isEmpty; i++) {
    const step = steps[i];
    if (step.kind === ListFilterKind.Blur) ink.inflate(reachOfBlur(step.amount));
    else if (step.kind === ListFilterKind.DropShadow)
      ink.unite(ink.clone().moveBy(step.x, step.y).inflate(reachOfBlur(step.amount)));
  }
}

/** Of a filter that changes colours alone. */
function listKindOf(kind: FilterKind): ListFilterKind {
  switch (kind) {
    case FilterKind.Brightness:
      return ListFilterKind.Brightness;
    case FilterKind.Contrast:
      return ListFilterKind.Contrast;
    case FilterKind.Grayscale:
      return ListFilterKind.Grayscale;
    case FilterKind.HueRotate:
      return ListFilterKind.HueRotate;
    case FilterKind.Invert:
      return ListFilterKind.Invert;
    case FilterKind.Opacity:
      return ListFilterKind.Opacity;
    case FilterKind.Saturate:
      return ListFilterKind.Saturate;
    default:
      return ListFilterKind.Sepia;
  }
}
