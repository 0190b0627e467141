// From the effects of styles to those of display lists.

import { Blend, FilterKind as ListFilterKind, Operator } from "../display-list/vocabulary";
import { Rect } from "../geometry/rect";
import { BlendMode, Filter, FilterKind } from "../style/style";
import { FilterRecord } from "./generated/commit-writer";
import { GraphicsContext } from "./graphics-context";

/** The two enums agree up to `plus-lighter`, which is an operator. */
export function blendOf(mode: BlendMode): Blend {
  return mode === BlendMode.PlusLighter ? Blend.Normal : <Blend>mode;
}

export function beginBlendedGroup(context: GraphicsContext, bounds: Rect, opacity: f32, mode: BlendMode): void {
  context.beginGroup(
    bounds,
    opacity,
    blendOf(mode),
    mode === BlendMode.PlusLighter ? Operator.Plus : Operator.SourceOver,
  );
}

/** To the group just begun. */
export function addFilters(context: GraphicsContext, filters: Filter[]): void {
  for (let i = 0; i < filters.length; i++) {
    const record = filterRecordOf(filters[i]);
    if (record) context.list.addFilter(record.kind, record.amount, record.x, record.y, record.color);
  }
}

/** Null for a reference to an SVG filter, which is ignored. */
export function filterRecordOf(filter: Filter): FilterRecord | null {
  if (filter.kind === FilterKind.Reference) return null;
  const record = new FilterRecord();
  record.kind = listKindOf(filter.kind);
  record.amount = filter.kind === FilterKind.Blur ? filter.radius : filter.amount;
  const shadow = filter.shadow;
  if (shadow) {
    record.amount = shadow.blur;
    record.x = shadow.x;
    record.y = shadow.y;
    record.color = shadow.color;
  }
  return record;
}

function listKindOf(kind: FilterKind): ListFilterKind {
  switch (kind) {
    case FilterKind.Blur:
      return ListFilterKind.Blur;
    case FilterKind.Brightness:
      return ListFilterKind.Brightness;
    case FilterKind.Contrast:
      return ListFilterKind.Contrast;
    case FilterKind.DropShadow:
      return ListFilterKind.DropShadow;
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
