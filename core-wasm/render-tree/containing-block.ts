import { Contain, Position, TransformStyle, WillChange } from "../style/style";
import { RenderKind, RenderObject } from "./render-object";
import { renderView } from "./render-view";

/** https://drafts.csswg.org/css-transforms-1/#transformable-element */
export function isTransformable(object: RenderObject): bool {
  return object.isBox && object.kind !== RenderKind.TableColumn;
}

/** https://drafts.csswg.org/css-position-3/#fixed-positioning-containing-block */
export function containsFixedBoxes(object: RenderObject): bool {
  if (!object.hasOwnStyle) return false;
  if (object.kind === RenderKind.View) return true;
  const style = object.style;
  const changing = style.willChange | style.animatedProperties;
  const isFiltered =
    style.filter.length > 0 ||
    style.backdropFilter.length > 0 ||
    (changing & (WillChange.Filter | WillChange.BackdropFilter)) !== 0;
  if (isFiltered && !object.isRootElement) return true;
  if (!isTransformable(object)) return false;
  if (style.hasTransform || style.perspective > 0 || style.transformStyle === TransformStyle.Preserve3d) return true;
  return (
    (changing & (WillChange.Transform | WillChange.Contain)) !== 0 ||
    (style.contain & (Contain.Layout | Contain.Paint)) !== 0
  );
}

/** https://drafts.csswg.org/css-position-3/#absolute-positioning-containing-block */
export function containsAbsoluteBoxes(object: RenderObject): bool {
  if (!object.hasOwnStyle) return false;
  return object.isPositioned || (object.style.willChange & WillChange.Position) !== 0 || containsFixedBoxes(object);
}

/** The object whose clips and scrolling apply to this one: its parent, unless it is absolute. Null for the view. */
export function containingBlockOf(object: RenderObject): RenderObject | null {
  let ancestor = object.parent;
  if (!object.isAbsolute) return ancestor;
  if (object.isInTopLayer) return renderView();
  const isFixed = object.style.position === Position.Fixed;
  while (ancestor && !(isFixed ? containsFixedBoxes(ancestor) : containsAbsoluteBoxes(ancestor)))
    ancestor = ancestor.parent;
  return ancestor;
}
