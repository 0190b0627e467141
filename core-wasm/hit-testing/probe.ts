import { LayoutRect } from "../geometry/layout-rect";
import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { BoxGeometry } from "../render-layers/box-geometry";
import { clipPathContains, needsPathMask } from "../render-layers/clip-path";
import { ClipNode, EffectNode, TransformNode } from "../render-layers/properties/nodes";
import { PropertyState } from "../render-layers/properties/property-state";
import { matrixToViewport } from "../render-layers/properties/to-viewport";

/** A point of the viewport, as it lies in whichever space it was last moved to. */
export class Probe {
  /** Not numbers where the space is seen edge on, or lies behind the eye. */
  x: f32 = 0;
  y: f32 = 0;
  private space: TransformNode | null = null;
  private matrix: Matrix = new Matrix();

  constructor(
    private readonly viewportX: f32,
    private readonly viewportY: f32,
  ) {}

  /** How far towards the viewer it lies, in the plane that a space of a 3D rendering context is flattened into. */
  depthIn(space: TransformNode): f64 {
    while (!space.hasOwnPlane) space = space.parent!;
    const m = this.moveTo(space).matrix;
    return (m.at(2) * this.x + m.at(6) * this.y + m.at(14)) / (m.at(3) * this.x + m.at(7) * this.y + m.at(15));
  }

  /** Finds where the line of sight meets the space's plane. */
  moveTo(space: TransformNode): Probe {
    if (space === this.space) return this;
    const m = matrixToViewport(space);
    this.space = space;
    this.matrix = m;
    const a = m.at(0) - m.at(3) * this.viewportX;
    const b = m.at(1) - m.at(3) * this.viewportY;
    const c = m.at(4) - m.at(7) * this.viewportX;
    const d = m.at(5) - m.at(7) * this.viewportY;
    const e = m.at(15) * this.viewportX - m.at(12);
    const f = m.at(15) * this.viewportY - m.at(13);
    const x = (e * d - c * f) / (a * d - b * c);
    const y = (a * f - e * b) / (a * d - b * c);
    const isInFront = m.at(3) * x + m.at(7) * y + m.at(15) > 0;
    this.x = isInFront ? <f32>x : f32.NaN;
    this.y = isInFront ? <f32>y : f32.NaN;
    return this;
  }

  isIn(rect: LayoutRect): bool {
    return Rect.snapped(rect).containsPoint(this.x, this.y);
  }

  /** Whether content with these properties can show at the point. */
  reaches(state: PropertyState): bool {
    for (let clip: ClipNode = state.clip; clip.parent; clip = clip.parent!) {
      this.moveTo(clip.space);
      if (!clip.shape.containsPoint(this.x, this.y)) return false;
    }
    for (let effect: EffectNode = state.effect; effect.parent; effect = effect.parent!) {
      if (!needsPathMask(effect.style)) continue;
      this.moveTo(effect.space);
      if (!clipPathContains(BoxGeometry.forClipPath(effect.owner.renderer), this.x, this.y)) return false;
    }
    return !isTurnedAway(state.transform);
  }
}

function isTurnedAway(space: TransformNode): bool {
  if (space.hidesBackface && matrixToViewport(space).showsBack) return true;
  const parent = space.parent;
  return parent !== null && !(space.hasOwnPlane && space.keepsDepth) && isTurnedAway(parent);
}
