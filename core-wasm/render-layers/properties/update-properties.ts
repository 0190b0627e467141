import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { containsAbsoluteBoxes, containsFixedBoxes } from "../../render-tree/containing-block";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { BackfaceVisibility, BlendMode, Position, WillChange } from "../../style/style";
import { BoxGeometry } from "../box-geometry";
import { canvas } from "../canvas";
import { needsMask } from "../clip-shapes";
import { filterStepsOf } from "../filters";
import { changingProperties, hasLiveContent, preserves3d } from "../layer-triggers";
import { RenderLayer } from "../render-layer";
import { applyPerspective } from "../style-transform";
import { findDirectReasons } from "./direct-reasons";
import { ClipNode, EffectNode, NodeRole, TransformNode } from "./nodes";
import { PropertyState } from "./property-state";
import { Reason } from "./reasons";
import { hasScrollRange, Scroller, userCanScroll } from "./scroller";
import { StickySpace } from "./sticky-space";

/** How many clip nodes the layer in hand has used. */
let clipsTaken = 0;

export function updateRootProperties(root: RenderLayer): void {
  const own = root.ownProperties;
  const viewport = new RoundedRect(Rect.snapped(BoxGeometry.of(root.renderer).borderBox));
  if (!own.transform) {
    own.transform = new TransformNode(NodeRole.Transform, root);
    own.clip = new ClipNode(root, own.transform, viewport);
    own.effect = new EffectNode(root, own.transform, own.clip);
    own.transform.directReasons = own.effect.directReasons = Reason.Root;
    own.scrollContainer = root;
  }
  own.clip.shape = viewport;

  const content = root.contentProperties;
  content.copy(own);
  updateScroller(root);
  // The page blends with its own background, and not with the white under a translucent one.
  updateEffect(root, content, root.hasBlendingChild && !canvas.hasOpaqueColor);
  root.absoluteProperties.copy(content);
  root.fixedProperties.copy(own);
  findDirectReasons(root, false);
}

/** Those of its parent must be up to date. */
export function updateLayerProperties(layer: RenderLayer): void {
  const parent = layer.parent!;
  const renderer = layer.renderer;
  const own = layer.ownProperties;
  const content = layer.contentProperties;
  clipsTaken = 0;
  own.copy(inheritedProperties(renderer, parent));
  own.effect = parent.contentProperties.effect;
  const escapesGroup = own.effect.parent !== null && own.transform !== parent.contentProperties.transform;
  layer.absoluteProperties.copy(parent.absoluteProperties);
  layer.fixedProperties.copy(parent.fixedProperties);

  const keepsDepth = isInDepthOf(renderer, parent.renderer);
  updateSticky(layer, keepsDepth);
  updateTransform(layer, keepsDepth || layer.nodes.sticky !== null, keepsDepth && preserves3d(parent.renderer));
  clipWholeLayer(layer, layer.cssClip);
  clipWholeLayer(layer, layer.shapeClip);
  updateEffect(layer, own, needsEffect(layer));
  if (layer.nodes.effect && mayHoldEscapingBoxes(renderer)) loosenOutputClip(layer);

  content.copy(own);
  const overflowClip = layer.overflowClip;
  if (overflowClip) content.clip = takeClip(layer, content.clip, overflowClip);
  updatePerspective(layer);
  updateScroller(layer);
  if (containsAbsoluteBoxes(renderer)) layer.absoluteProperties.copy(content);
  if (containsFixedBoxes(renderer)) layer.fixedProperties.copy(content);
  findDirectReasons(layer, isFixedOverScrolling(layer));
  layer.isNotable = escapesGroup || renderer.isInTopLayer || isNotable(layer);
}

function isNotable(layer: RenderLayer): bool {
  const nodes = layer.nodes;
  if (nodes.sticky || nodes.scroller || layer.hasDirectReason || hasLiveContent(layer.renderer)) return true;
  return layer.hasBlendingChild || layer.renderer.style.mixBlendMode !== BlendMode.Normal;
}

function inheritedProperties(renderer: RenderObject, parent: RenderLayer): PropertyState {
  if (!renderer.isAbsolute) return parent.contentProperties;
  return renderer.style.position === Position.Fixed ? parent.fixedProperties : parent.absoluteProperties;
}

/** A filter contains all its descendants. */
function mayHoldEscapingBoxes(renderer: RenderObject): bool {
  return renderer.isBox ? changetype<RenderBox>(renderer).hasEscapingDescendant : !containsFixedBoxes(renderer);
}

/** A group cannot be clipped as a whole by a clip that some of its content escapes. */
function loosenOutputClip(layer: RenderLayer): void {
  const effect = layer.nodes.effect!;
  const outer = effect.parent!.outputClip;
  const shared = effect.outputClip
    .commonAncestorWith(layer.absoluteProperties.clip)
    .commonAncestorWith(layer.fixedProperties.clip);
  effect.outputClip = shared.depth > outer.depth ? shared : outer;
}

/** Perspective and `preserve-3d` reach an element's children, and no further. */
function isInDepthOf(renderer: RenderObject, ancestor: RenderObject): bool {
  if (!preserves3d(ancestor) && !(ancestor.isBox && ancestor.style.perspective > 0)) return false;
  let parent = renderer.parent!;
  while (parent.isAnonymous && parent !== ancestor) parent = parent.parent!;
  return parent === ancestor;
}

function updateSticky(layer: RenderLayer, keepsDepth: bool): void {
  const nodes = layer.nodes;
  if (layer.renderer.style.position !== Position.Sticky) {
    nodes.sticky = null;
    return;
  }
  if (!nodes.sticky) nodes.sticky = new StickySpace(layer);
  const node = nodes.sticky!;
  const own = layer.ownProperties;
  node.attachTo(own.transform, keepsDepth);
  node.constrain(own.scrollContainer);
  own.transform = node;
}

/** A box that stays while the page scrolls gets a space even without a transform, to hang its GraphicsLayer on. */
function updateTransform(layer: RenderLayer, keepsDepth: bool, extendsContext: bool): void {
  const nodes = layer.nodes;
  const renderer = layer.renderer;
  const style = renderer.style;
  const matrix = layer.transform;
  const hidesBackface = style.backfaceVisibility === BackfaceVisibility.Hidden;
  if (!matrix && !(hidesBackface && extendsContext) && !isFixedOverScrolling(layer)) {
    nodes.transform = null;
    return;
  }
  if (!nodes.transform) nodes.transform = new TransformNode(NodeRole.Transform, layer);
  const node = nodes.transform!;
  node.attachTo(layer.ownProperties.transform, keepsDepth);
  if (matrix) node.matrix.copy(matrix);
  node.hidesBackface = hidesBackface;
  node.hasOwnPlane = extendsContext || preserves3d(renderer);
  if (preserves3d(renderer) && !extendsContext) node.context = renderer.id;
  if (matrix && style.animatedProperties & WillChange.Transform) node.animation = style.animationTarget;
  layer.ownProperties.transform = node;
}

function isFixedOverScrolling(layer: RenderLayer): bool {
  if (layer.renderer.style.position !== Position.Fixed) return false;
  const space = layer.parent!.fixedProperties.transform;
  return space.parent === null && space.owner.nodes.scroller !== null;
}

/** `clip`, `clip-path` and masks apply to all descendants, wherever their containing blocks are. */
function clipWholeLayer(layer: RenderLayer, shape: RoundedRect | null): void {
  if (!shape) return;
  const own = layer.ownProperties;
  const absolute = layer.absoluteProperties;
  const fixed = layer.fixedProperties;
  const node = takeClip(layer, own.clip, shape);
  absolute.clip = absolute.clip === own.clip ? node : takeClip(layer, absolute.clip, shape);
  fixed.clip = fixed.clip === own.clip ? node : takeClip(layer, fixed.clip, shape);
  own.clip = node;
}

function takeClip(layer: RenderLayer, parent: ClipNode, shape: RoundedRect): ClipNode {
  if (!layer.nodes.clips) layer.nodes.clips = [];
  const clips = layer.nodes.clips!;
  const space = layer.ownProperties.transform;
  if (clipsTaken === clips.length) clips.push(new ClipNode(layer, space, shape));
  const node = clips[clipsTaken++];
  node.parent = parent;
  node.depth = parent.depth + 1;
  node.space = space;
  node.shape = shape;
  return node;
}

function needsEffect(layer: RenderLayer): bool {
  const style = layer.renderer.style;
  if (style.opacity < 1 || style.filter.length > 0 || style.backdropFilter.length > 0) return true;
  if (style.mixBlendMode !== BlendMode.Normal || layer.hasBlendingChild || needsMask(layer.renderer)) return true;
  return (changingProperties(style) & (WillChange.Opacity | WillChange.Filter)) !== 0;
}

function updateEffect(layer: RenderLayer, state: PropertyState, isNeeded: bool): void {
  const nodes = layer.nodes;
  if (!isNeeded) {
    nodes.effect = null;
    return;
  }
  if (!nodes.effect) nodes.effect = new EffectNode(layer, state.transform, state.clip);
  const node = nodes.effect!;
  node.parent = state.effect;
  node.depth = state.effect.depth + 1;
  node.space = state.transform;
  node.outputClip = state.clip;
  node.filters = filterStepsOf(layer.renderer.style.filter, layer.renderer);
  state.effect = node;
}

function updatePerspective(layer: RenderLayer): void {
  const nodes = layer.nodes;
  const renderer = layer.renderer;
  if (!layer.transform || renderer.style.perspective === 0) {
    nodes.perspective = null;
    return;
  }
  if (!nodes.perspective) nodes.perspective = new TransformNode(NodeRole.Transform, layer);
  const node = nodes.perspective!;
  node.attachTo(layer.contentProperties.transform, preserves3d(renderer));
  applyPerspective(node.matrix, renderer.style, Rect.exact(BoxGeometry.of(renderer).borderBox));
  layer.contentProperties.transform = node;
}

/** A container that only scripts can scroll gets its node from the first one that does. */
function updateScroller(layer: RenderLayer): void {
  const nodes = layer.nodes;
  if (!isScrollContainer(layer.renderer)) {
    nodes.scroller = null;
    return;
  }
  const content = layer.contentProperties;
  content.scrollContainer = layer;
  const box = changetype<RenderBox>(layer.renderer);
  const known = nodes.scroller;
  if (!userCanScroll(box) && !(known !== null && known.isScrolledByPage && hasScrollRange(box))) {
    nodes.scroller = null;
    return;
  }
  const node = known ? known : new Scroller(layer);
  nodes.scroller = node;
  node.attachTo(content.transform, nodes.perspective !== null);
  node.measure();
  content.transform = node;
}

export function isScrollContainer(renderer: RenderObject): bool {
  if (!renderer.isBox || renderer.kind === RenderKind.Replaced) return false;
  return renderer.kind === RenderKind.View || changetype<RenderBox>(renderer).isScrollContainer;
}
