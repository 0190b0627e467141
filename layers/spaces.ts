import { mat3, mat4 } from "gl-matrix";
import { type AnimatedTarget, isAnimating, peakScaleOf, transformAt } from "./animation/animated-target";
import type { StickySpaceRecord, TransformRecord } from "./commit/generated/records";
import type { CommittedTree } from "./committed-tree";
import { homographyOf, longerStep } from "./geometry/homography";
import { newMatrix } from "./geometry/matrix";
import { translated } from "./geometry/rect";
import { stickyShift } from "./scrolling/sticky";

/** Where a node of the transform tree is at one moment. */
export class Space {
  readonly toScreen: mat4 = newMatrix();
  /** Whether an animation moves it, now or after a delay. */
  isMoving = false;
  /** The largest scale that the animations on it and on its ancestors give it. */
  peakScale = 1;
  /** The 3D rendering context that it is sorted in, or 0, and the space whose plane it lies in there. */
  context = 0;
  plane: Space = this;
  /** It hides its back face and shows that, or it is flattened into a plane which does. */
  isTurnedAway = false;
  /** The sum of the sticky offsets up to its scroller. */
  stuckX = 0;
  stuckY = 0;

  /** https://drafts.csswg.org/css-transforms-2/#backface-visibility-property */
  get showsBackface(): boolean {
    return mat3.determinant(homographyOf(this.toScreen)) * mat4.determinant(this.toScreen) < 0;
  }

  inherit(parent: Space): void {
    mat4.copy(this.toScreen, parent.toScreen);
    this.isMoving = parent.isMoving;
    this.peakScale = parent.peakScale;
    this.context = parent.context;
    this.plane = parent.plane;
    this.isTurnedAway = parent.isTurnedAway;
    this.stuckX = this.stuckY = 0;
  }

  translate(x: number, y: number, z: number): void {
    const matrix = this.toScreen;
    for (let row = 0; row < 4; row++) matrix[12 + row] += matrix[row] * x + matrix[4 + row] * y + matrix[8 + row] * z;
  }

  /** Depth neither comes in nor goes out any more. */
  flatten(): void {
    const matrix = this.toScreen;
    matrix[2] = matrix[6] = matrix[14] = matrix[8] = matrix[9] = matrix[11] = 0;
    matrix[10] = 1;
  }
}

/** Works out every node of a page's transform tree, from its animations and its scroll offsets. */
export class Spaces {
  /** By node. They are used again from frame to frame. */
  readonly all: Space[] = [new Space()];
  private readonly animated: mat4 = newMatrix();

  constructor(private readonly tree: CommittedTree) {}

  update(now: number): void {
    const { all, tree } = this;
    const { transforms } = tree.structure;
    while (all.length < transforms.length) all.push(new Space());
    all.length = transforms.length;
    for (let index = 1; index < transforms.length; index++) {
      const node = transforms[index];
      const space = all[index];
      space.inherit(all[node.record.parent]);
      if (node.kind === "matrix") this.transform(space, node.record, now);
      else if (node.kind === "sticky") this.stick(space, node.record);
      else {
        const position = tree.scrolling.all[node.record.scroll];
        space.translate(-position.shownX, -position.shownY, 0);
      }
    }
  }

  /** https://drafts.csswg.org/css-transforms-2/#accumulated-3d-transformation-matrix-computation */
  private transform(space: Space, node: TransformRecord, now: number): void {
    if (!node.keepsDepth) space.flatten();
    if (node.context !== 0) {
      space.context = node.context;
      space.plane = space;
      if (node.keepsDepth) space.isTurnedAway = false;
    }
    const target = this.tree.animations.get(node.target);
    const matrix = target?.animations.some(({ property }) => property !== "opacity")
      ? this.animate(target, node, now)
      : node.matrix;
    space.translate(node.x + node.originX, node.y + node.originY, node.originZ);
    if (matrix) mat4.multiply(space.toScreen, space.toScreen, matrix);
    space.translate(-node.originX, -node.originY, -node.originZ);
    if (node.hidesBackface && space.showsBackface) space.isTurnedAway = true;

    if (target && isAnimating(target, "transform", now)) {
      space.isMoving = true;
      space.peakScale *= peakScaleOf(target);
    } else if (matrix) space.peakScale *= longerStep(matrix[0], matrix[1], matrix[4], matrix[5]);
  }

  /** Animations are in CSS pixels, so their matrix is conjugated by the device scale. */
  private animate(target: AnimatedTarget, node: TransformRecord, now: number): mat4 {
    const { scale } = this.tree.structure;
    const box = { width: node.boxWidth / scale, height: node.boxHeight / scale };
    const matrix = transformAt(this.animated, target, box, now);
    for (let axis = 0; axis < 3; axis++) {
      matrix[12 + axis] *= scale;
      matrix[4 * axis + 3] /= scale;
    }
    return matrix;
  }

  private stick(space: Space, node: StickySpaceRecord): void {
    const position = this.tree.scrolling.all[node.scroll];
    const [boxFollows, containerFollows] = [this.all[node.boxFollows], this.all[node.containerFollows]];
    const [x, y] = stickyShift(
      translated(node.view, position.shownX, position.shownY),
      translated(node.box, boxFollows.stuckX, boxFollows.stuckY),
      translated(node.container, containerFollows.stuckX, containerFollows.stuckY),
    );
    space.translate(x, y, 0);
    space.stuckX = boxFollows.stuckX + x;
    space.stuckY = boxFollows.stuckY + y;
  }
}
