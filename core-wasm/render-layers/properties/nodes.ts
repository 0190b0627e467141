// The nodes of the transform, clip and effect trees. They last from frame to frame and are updated in place.

import { Matrix } from "../../geometry/matrix";
import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { Style } from "../../style/style";
import { FilterStep, NO_FILTERS } from "../filters";
import { RenderLayer } from "../render-layer";

/** What the later stages keep for a node. They derive their own class from it. */
export class NodeData {}

export enum NodeRole {
  Transform,
  Scroller,
  Sticky,
  Clip,
  Effect,
}

export abstract class PropertyNode {
  depth: i32 = 0;
  /** Why the compositor must apply it, and it cannot be painted: bits of `Reason`. Stage 5 derives the second. */
  directReasons: i32 = 0;
  derivedReasons: i32 = 0;
  data: NodeData | null = null;

  constructor(
    readonly role: NodeRole,
    readonly owner: RenderLayer,
  ) {}

  get reasons(): i32 {
    return this.directReasons | this.derivedReasons;
  }

  get isComposited(): bool {
    return this.reasons !== 0;
  }
}

/** A coordinate space. */
export class TransformNode extends PropertyNode {
  parent: TransformNode | null = null;
  /** To the parent's space, as the page last knew it. */
  readonly matrix: Matrix = new Matrix();
  /** The parent is a perspective or preserves 3D, so it is not flattened first. */
  keepsDepth: bool = false;
  /** https://drafts.csswg.org/css-transforms-2/#3d-rendering-context, or 0. */
  context: i32 = 0;
  /** It is sorted by depth in that context, and not flattened into the plane of an ancestor. */
  hasOwnPlane: bool = false;
  hidesBackface: bool = false;
  /** The compositor's handle on the animations that replace the matrix, or 0. */
  animation: i32 = 0;

  /** Makes it the identity, in the same plane as its parent. */
  attachTo(parent: TransformNode, keepsDepth: bool): void {
    this.parent = parent;
    this.depth = parent.depth + 1;
    this.matrix.reset();
    this.keepsDepth = keepsDepth;
    this.context = parent.context;
    this.hasOwnPlane = false;
    this.hidesBackface = false;
    this.animation = 0;
  }

  /** Makes `rect` hold, in the parent's space, every place to which the compositor may move it. */
  sweep(rect: Rect): void {
    if (rect.isEmpty) return;
    if (this.animation || (this.keepsDepth && !this.matrix.is2d)) rect.coverEverything();
    else this.matrix.mapRect(rect);
  }

  commonAncestorWith(other: TransformNode): TransformNode {
    let own: TransformNode = this;
    while (own !== other) {
      if (own.depth > other.depth) own = own.parent!;
      else other = other.parent!;
    }
    return own;
  }
}

export class ClipNode extends PropertyNode {
  parent: ClipNode | null = null;

  constructor(
    owner: RenderLayer,
    public space: TransformNode,
    public shape: RoundedRect,
  ) {
    super(NodeRole.Clip, owner);
  }

  commonAncestorWith(other: ClipNode): ClipNode {
    let own: ClipNode = this;
    while (own !== other) {
      if (own.depth > other.depth) own = own.parent!;
      else other = other.parent!;
    }
    return own;
  }
}

/** An isolated group, with its owner's opacity, filters, blend mode and mask. */
export class EffectNode extends PropertyNode {
  parent: EffectNode | null = null;
  filters: FilterStep[] = NO_FILTERS;

  constructor(
    owner: RenderLayer,
    public space: TransformNode,
    /** Applied to the finished group. It clips everything in the group too. */
    public outputClip: ClipNode,
  ) {
    super(NodeRole.Effect, owner);
  }

  get style(): Style {
    return this.owner.renderer.style;
  }
}
