import { toPixels } from "../../geometry/layout-unit";
import { Matrix } from "../../geometry/matrix";
import { GraphicsLayer } from "../../graphics-layers/graphics-layer";
import { recordOf } from "../../graphics-layers/records";
import { BoxGeometry } from "../../render-layers/box-geometry";
import { FilterStep, filterStepsOf } from "../../render-layers/filters";
import { ItemKind } from "../../render-layers/painting-order";
import { ClipNode, EffectNode, NodeRole, PropertyNode, TransformNode } from "../../render-layers/properties/nodes";
import { Scroller, userScrollsX, userScrollsY } from "../../render-layers/properties/scroller";
import { StickySpace } from "../../render-layers/properties/sticky-space";
import { RenderLayer } from "../../render-layers/render-layer";
import { objectRectOf } from "../../render-layers/replaced-geometry";
import { applyOperations, transformBoxOf } from "../../render-layers/style-transform";
import { RenderBox } from "../../render-tree/render-box";
import { renderView } from "../../render-tree/render-view";
import { GeometryBox, OverscrollBehavior, ScrollbarWidth, WillChange } from "../../style/style";
import { blendOf } from "../effects";
import { CommitWriter, EffectRecord, LayerRecord, TransformRecord } from "../generated/commit-writer";
import { commitMatrixOf, commitRadiiOf, commitRectOf } from "./commit-geometry";

/** Writes the layers of a commit, each after those nodes of the trees that it needs. */
export class StructureWriter {
  constructor(
    private readonly commit: CommitWriter,
    private readonly serial: i32,
  ) {}

  writeLayer(layer: GraphicsLayer): void {
    const nodes = layer.nodes;
    const record = new LayerRecord();
    record.id = layer.id;
    record.reasons = layer.reasons;
    record.transform = this.indexOf(nodes.space);
    record.clip = this.indexOf(nodes.clip);
    record.scroll = this.scrollIndex(scrollerAround(nodes.space));
    record.effect = this.indexOf(nodes.effect);
    const item = layer.soleItem;
    if (item && item.kind === ItemKind.Mask) {
      record.isMask = true;
    } else if (item) {
      record.stream = layer.owner.nodeId;
      record.streamRect = commitRectOf(objectRectOf(changetype<RenderBox>(item.renderer)));
    }
    this.commit.layer(record);
  }

  /** Writes the node, unless it is a root or this commit has it already. */
  private indexOf(node: PropertyNode): i32 {
    if (node.depth === 0) return 0;
    const record = recordOf(node);
    if (record.committedIn !== this.serial) {
      record.index = this.write(node);
      record.committedIn = this.serial;
    }
    return record.index;
  }

  private write(node: PropertyNode): i32 {
    if (node.role === NodeRole.Clip) return this.writeClip(changetype<ClipNode>(node));
    if (node.role === NodeRole.Effect) return this.writeEffect(changetype<EffectNode>(node));
    if (node.role === NodeRole.Transform || !node.isComposited)
      return this.writeTransform(changetype<TransformNode>(node));
    if (node.role === NodeRole.Sticky) return this.writeSticky(changetype<StickySpace>(node));
    return this.writeScroller(changetype<Scroller>(node));
  }

  private scrollIndex(scroller: Scroller | null): i32 {
    if (!scroller) return 0;
    this.indexOf(scroller);
    return recordOf(scroller).scrollIndex;
  }

  private writeTransform(node: TransformNode): i32 {
    const record = new TransformRecord();
    record.parent = this.indexOf(node.parent!);
    record.keepsDepth = node.keepsDepth;
    record.hidesBackface = node.hidesBackface;
    record.context = node.hasOwnPlane ? node.context : 0;
    if (node.animation) {
      describeAnimated(record, node.owner);
    } else if (node.matrix.isTranslation && node.matrix.is2d) {
      record.x = node.matrix.translationX;
      record.y = node.matrix.translationY;
    } else {
      record.matrix = commitMatrixOf(node.matrix);
    }
    return this.commit.transform(record);
  }

  private writeScroller(node: Scroller): i32 {
    const box = node.box;
    const root = box === renderView() ? renderView().rootElement : null;
    const style = root ? root.style : box.style;
    const parent = this.indexOf(node.parent!);
    const scroll = this.commit.scroller({
      id: node.owner.nodeId,
      parent: this.scrollIndex(scrollerAround(node.parent!, node)),
      transform: parent,
      clip: this.indexOf(node.owner.ownProperties.clip),
      port: commitRectOf(node.port),
      minimumX: node.range.left,
      minimumY: node.range.top,
      maximumX: node.range.right,
      maximumY: node.range.bottom,
      userScrollsX: userScrollsX(box),
      userScrollsY: userScrollsY(box),
      containsX: style.overscrollBehaviorX !== OverscrollBehavior.Auto,
      containsY: style.overscrollBehaviorY !== OverscrollBehavior.Auto,
      hidesBars: style.scrollbarWidth === ScrollbarWidth.None,
    });
    recordOf(node).scrollIndex = scroll;
    return this.commit.scrolledSpace({ parent, scroll });
  }

  private writeSticky(node: StickySpace): i32 {
    const boxFollows = node.boxFollows;
    const containerFollows = node.containerFollows;
    return this.commit.stickySpace({
      parent: this.indexOf(node.parent!),
      scroll: this.scrollIndex(node.scroller),
      view: commitRectOf(node.view),
      box: commitRectOf(node.box),
      container: commitRectOf(node.container),
      boxFollows: boxFollows ? this.indexOf(boxFollows) : 0,
      containerFollows: containerFollows ? this.indexOf(containerFollows) : 0,
    });
  }

  private writeClip(node: ClipNode): i32 {
    return this.commit.clip({
      parent: this.indexOf(node.parent!),
      transform: this.indexOf(node.space),
      rect: commitRectOf(node.shape.rect),
      radii: commitRadiiOf(node.shape),
    });
  }

  private writeEffect(node: EffectNode): i32 {
    const style = node.style;
    const record = new EffectRecord();
    record.parent = this.indexOf(node.parent!);
    record.transform = this.indexOf(node.space);
    record.clip = this.indexOf(node.outputClip);
    record.opacity = style.opacity;
    record.blendMode = blendOf(style.mixBlendMode);
    if (style.animatedProperties & WillChange.Opacity) record.target = style.animationTarget;
    if (style.backdropFilter.length > 0) {
      const shape = BoxGeometry.of(node.owner.renderer).shapeOf(GeometryBox.BorderBox);
      record.backdrop = commitRectOf(shape.rect);
      record.backdropRadii = commitRadiiOf(shape);
    }
    const index = this.commit.effect(record);
    this.writeFilters(node.filters, false);
    this.writeFilters(filterStepsOf(style.backdropFilter), true);
    return index;
  }

  private writeFilters(steps: FilterStep[], onBackdrop: bool): void {
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      this.commit.filter({ onBackdrop, kind: step.kind, amount: step.amount, x: step.x, y: step.y, color: step.color });
    }
  }
}

/** The compositor puts the animated matrix between the two halves of the transform origin. */
function describeAnimated(record: TransformRecord, layer: RenderLayer): void {
  const style = layer.renderer.style;
  const origin = style.transformOrigin;
  const reference = transformBoxOf(changetype<RenderBox>(layer.renderer));
  const matrix = new Matrix();
  applyOperations(matrix, style, reference);
  record.target = style.animationTarget;
  record.x = toPixels(layer.originX);
  record.y = toPixels(layer.originY);
  record.originX = reference.left + origin.x.resolvePixels(reference.width);
  record.originY = reference.top + origin.y.resolvePixels(reference.height);
  record.originZ = origin.z;
  record.matrix = commitMatrixOf(matrix);
  record.boxWidth = reference.width;
  record.boxHeight = reference.height;
}

/** What a drag in the space scrolls. On a fixed box that is the viewport, though the box does not move with it. */
function scrollerAround(space: TransformNode, except: Scroller | null = null): Scroller | null {
  for (; space.parent; space = space.parent!) {
    if (space.role === NodeRole.Scroller && space.isComposited) return changetype<Scroller>(space);
  }
  const viewport = space.owner.nodes.scroller;
  return viewport !== null && viewport !== except && viewport.isComposited ? viewport : null;
}
