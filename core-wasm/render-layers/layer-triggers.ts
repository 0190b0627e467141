import { isTransformable } from "../render-tree/containing-block";
import { NodeKind } from "../render-tree/node-kind";
import { RenderBox } from "../render-tree/render-box";
import { Placement, RenderKind, RenderObject } from "../render-tree/render-object";
import {
  BackfaceVisibility,
  BlendMode,
  Isolation,
  Overflow,
  Position,
  Style,
  TransformStyle,
  WillChange,
} from "../style/style";

/** The properties that are about to change, or are changing. */
export function changingProperties(style: Style): WillChange {
  return style.willChange | style.animatedProperties;
}

/** It has a coordinate space of its own, and so contains all its descendants. */
export function hasOwnSpace(renderer: RenderObject): bool {
  if (!isTransformable(renderer)) return false;
  const style = renderer.style;
  if (style.hasTransform || changingProperties(style) & WillChange.Transform) return true;
  return style.perspective > 0 || style.transformStyle === TransformStyle.Preserve3d;
}

/** https://drafts.csswg.org/css2/#z-index, and what later modules add. The view stands in for the root element. */
export function isStackingContext(renderer: RenderObject): bool {
  const style = renderer.style;
  if (renderer.kind === RenderKind.View || hasOwnSpace(renderer) || hasEffect(style)) return true;
  if (style.position === Position.Fixed || style.position === Position.Sticky || renderer.isInTopLayer) return true;
  if (!style.zIndex.isAuto && (renderer.isPositioned || renderer.isFlexOrGridItem)) return true;
  if (changingProperties(style) & ~(WillChange.ScrollPosition | WillChange.Transform)) return true;
  if (!renderer.isBox) return false;
  const box = changetype<RenderBox>(renderer);
  return box.containsLayout || box.containsPaint;
}

/** It is painted as a whole by its stacking context, and not in its parent's phases. */
export function isStacked(renderer: RenderObject): bool {
  return renderer.isPositioned || isStackingContext(renderer);
}

/** A box whose phases all come at once, though it is not stacked. */
export function paintsAtomically(box: RenderObject): bool {
  return box.isFlexOrGridItem || (box.placement !== Placement.Block && box.placement !== Placement.Legend);
}

export function preserves3d(renderer: RenderObject): bool {
  return renderer.isBox && renderer.style.transformStyle === TransformStyle.Preserve3d;
}

/** What needs a layer for a clip, a space or a buffer, and yet keeps its place in the painting order. */
export function needsLayerInFlow(renderer: RenderObject): bool {
  if (!renderer.isBox) return false;
  if (hasLiveContent(renderer) || clipsOverflow(changetype<RenderBox>(renderer))) return true;
  return renderer.style.backfaceVisibility === BackfaceVisibility.Hidden;
}

/** Its pixels come to the compositor from elsewhere than a display list. */
export function hasLiveContent(renderer: RenderObject): bool {
  return (
    renderer.kind === RenderKind.Replaced &&
    (renderer.hasNodeKind(NodeKind.Video) || renderer.hasNodeKind(NodeKind.Canvas))
  );
}

/** Replaced content is clipped as it is painted. */
export function clipsOverflow(box: RenderBox): bool {
  if (box.kind === RenderKind.Replaced) return false;
  return box.overflowX !== Overflow.Visible || box.overflowY !== Overflow.Visible || box.containsPaint;
}

function hasEffect(style: Style): bool {
  if (style.opacity < 1 || style.filter.length > 0 || style.backdropFilter.length > 0) return true;
  if (style.mixBlendMode !== BlendMode.Normal || style.isolation === Isolation.Isolate) return true;
  return style.clipPath !== null || style.hasMask || style.maskImage[0].reference.length > 0;
}
