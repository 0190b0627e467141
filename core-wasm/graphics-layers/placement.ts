import { Matrix } from "../geometry/matrix";
import { ClipNode, EffectNode, PropertyNode, TransformNode } from "../render-layers/properties/nodes";
import { PropertyState } from "../render-layers/properties/property-state";
import { compositedSpaceOf } from "./derived-reasons";
import { layerSpanOf } from "./records";
import { Scope } from "./scope";

/** The nodes that the compositor applies to a GraphicsLayer. Content may share a layer only if these are the same. */
export class LayerNodeSet {
  constructor(
    readonly space: TransformNode,
    readonly clip: ClipNode,
    readonly effect: EffectNode,
  ) {}

  equals(other: LayerNodeSet): bool {
    return this.space === other.space && this.clip === other.clip && this.effect === other.effect;
  }
}

const ancestorToSpace = new Matrix();

/** Splits a property state in two: what the compositor applies, and the scope that paints the rest. */
export class Placement {
  nodes: LayerNodeSet = changetype<LayerNodeSet>(0);
  scope: Scope | null = null;
  private state: PropertyState | null = null;

  restart(): void {
    this.state = null;
  }

  find(state: PropertyState): void {
    if (state === this.state) return;
    this.state = state;
    // All the content of the outermost effect that is painted goes into one layer.
    let group: EffectNode | null = null;
    let effect = state.effect;
    for (; !effect.isComposited; effect = effect.parent!) group = effect;
    const space = compositedSpaceOf(group ? group.space : state.transform);
    this.setNodes(space, compositedClipOf(group ? group.outputClip : state.clip, space, effect), effect);
    this.scope = this.scopeOf(state.transform, state.clip, state.effect);
  }

  /** For pixels that come from no display list, to which the compositor must apply everything. */
  findUnpainted(state: PropertyState): void {
    this.state = null;
    this.setNodes(state.transform, state.clip, state.effect);
    this.scope = null;
  }

  private setNodes(space: TransformNode, clip: ClipNode, effect: EffectNode): void {
    const old = changetype<LayerNodeSet | null>(this.nodes);
    if (old && old.space === space && old.clip === clip && old.effect === effect) return;
    this.nodes = new LayerNodeSet(space, clip, effect);
  }

  private scopeOf(space: TransformNode, clip: ClipNode, effect: EffectNode): Scope | null {
    if (effect === this.nodes.effect) return this.inSpace(this.clipped(null, clip, this.nodes.clip), space);
    const group = this.enter(this.scopeOf(effect.space, effect.outputClip, effect.parent!), effect, effect.space);
    return this.inSpace(this.clipped(group, clip, effect.outputClip), space);
  }

  private clipped(scope: Scope | null, clip: ClipNode, applied: ClipNode): Scope | null {
    if (clip.depth <= applied.depth) return scope;
    return this.enter(this.inSpace(this.clipped(scope, clip.parent!, applied), clip.space), clip, clip.space);
  }

  private inSpace(scope: Scope | null, space: TransformNode): Scope | null {
    return this.spaceOf(scope) === space ? scope : this.enter(scope, space, space);
  }

  private spaceOf(scope: Scope | null): TransformNode {
    return scope ? scope.space : this.nodes.space;
  }

  private enter(parent: Scope | null, node: PropertyNode, space: TransformNode): Scope {
    const scope = scopeFor(parent, node);
    if (scope.revision === scope.holder.revision) return scope;
    scope.revision = scope.holder.revision;
    scope.space = space;
    scope.contentBounds.clear();
    if (node === space) {
      if (!scope.matrix) scope.matrix = new Matrix();
      findMatrixBetween(scope.matrix!, space, this.spaceOf(parent));
    }
    return scope;
  }
}

/** The same object as in the last frame, so that it keeps its id. A new one drives out those that are out of use. */
function scopeFor(parent: Scope | null, node: PropertyNode): Scope {
  const holder = parent !== null && parent.holder.depth > node.owner.depth ? parent.holder : node.owner;
  const span = layerSpanOf(holder);
  let known = span.firstScope;
  for (; known; known = known!.next) if (known.parent === parent && known.node === node) return known;

  const scope = new Scope(parent, node, holder);
  let last = scope;
  for (known = span.firstScope; known; known = known!.next) {
    if (known.revision < holder.revision - 1) continue;
    last.next = known;
    last = known;
  }
  last.next = null;
  span.firstScope = scope;
  return scope;
}

/** The innermost clip that cannot be painted: it moves apart from the layer, or applies after the layer's effect. */
function compositedClipOf(clip: ClipNode, space: TransformNode, effect: EffectNode): ClipNode {
  while (clip.depth > effect.outputClip.depth && compositedSpaceOf(clip.space) === space) clip = clip.parent!;
  return clip;
}

/** `to` is mostly an ancestor of `from`, but not where a fixed box is painted inside a scrolled clip or group. */
function findMatrixBetween(matrix: Matrix, from: TransformNode, to: TransformNode): void {
  const ancestor = from.commonAncestorWith(to);
  matrix.reset();
  if (to !== ancestor) {
    descend(ancestorToSpace.reset(), ancestor, to);
    if (ancestorToSpace.invert2d()) matrix.copy(ancestorToSpace);
  }
  descend(matrix, ancestor, from);
}

function descend(matrix: Matrix, ancestor: TransformNode, space: TransformNode): void {
  if (space === ancestor) return;
  descend(matrix, ancestor, space.parent!);
  matrix.multiply(space.matrix).flatten();
}
