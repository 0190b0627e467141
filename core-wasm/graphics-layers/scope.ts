import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { addFilterInk } from "../render-layers/filters";
import { ClipNode, EffectNode, NodeRole, PropertyNode, TransformNode } from "../render-layers/properties/nodes";
import { RenderLayer } from "../render-layers/render-layer";
import { newEntryId } from "./records";

/** A transform, clip or effect that is painted: its operations stay open around the chunks that name it. */
export class Scope {
  readonly id: i32 = newEntryId();
  /** Among those of its holder. */
  next: Scope | null = null;
  /** That of its holder, when it was last needed. */
  revision: i32 = -1;
  /** Of its operations as they were last sent, and the last commit in which they changed. */
  hash: u64 = 0;
  changedIn: i32 = -1;
  /** The last display list that named it. */
  namedIn: i32 = -1;
  /** The space that its content is in. */
  space: TransformNode = changetype<TransformNode>(0);
  /** Of a transform: from `space` to that of the enclosing scope. */
  matrix: Matrix | null = null;
  /** Of an effect: holds all its content, before filters. It only grows, until the holder is revised. */
  readonly contentBounds: Rect = new Rect();

  constructor(
    readonly parent: Scope | null,
    readonly node: PropertyNode,
    /** The innermost owner of its node and of those around it. It holds all the scope's content. */
    readonly holder: RenderLayer,
  ) {}

  get clip(): ClipNode | null {
    return this.node.role === NodeRole.Clip ? changetype<ClipNode>(this.node) : null;
  }

  get effect(): EffectNode | null {
    return this.node.role === NodeRole.Effect ? changetype<EffectNode>(this.node) : null;
  }

  /** Maps the bounds of some content to the layer, and notes them in each group on the way. */
  placeInk(ink: Rect): void {
    for (let scope: Scope | null = this; scope && !ink.isEmpty; scope = scope.parent) {
      const clip = scope.clip;
      const effect = scope.effect;
      if (clip) {
        ink.intersect(clip.shape.rect);
      } else if (effect) {
        scope.contentBounds.unite(ink);
        addFilterInk(ink, effect.filters);
      } else {
        scope.matrix!.mapRect(ink);
      }
    }
  }

  /** Maps an opaque rectangle to a part of the layer that it is sure to cover. */
  placeOpaque(opaque: Rect): void {
    for (let scope: Scope | null = this; scope && !opaque.isEmpty; scope = scope.parent) {
      const clip = scope.clip;
      const matrix = scope.matrix;
      if (clip) opaque.intersect(clip.shape.innerRect());
      else if (matrix && matrix.isAxisAligned) matrix.mapRect(opaque);
      else opaque.clear();
    }
  }

  /** How many of the layer's pixels one unit of its content takes, at most. */
  get scale(): f32 {
    const parent = this.parent;
    const matrix = this.matrix;
    return (parent ? parent.scale : 1) * (matrix ? matrix.largestScale : 1);
  }
}
