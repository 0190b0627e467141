import {
  Opcode,
  Operation,
  SetConicGradient,
  SetImagePattern,
  SetLinearGradient,
  SetRadialGradient,
  SetStroke,
} from "../../display-list/generated/operations";
import { Blend, Operator } from "../../display-list/vocabulary";
import { Blitter } from "../blitter";
import { Affine } from "../geometry/affine";
import { PixelRect } from "../geometry/pixel-rect";
import { conicGradient, linearGradient, radialGradient } from "../paints/gradients";
import { imagePattern } from "../paints/images";
import { Shader } from "../paints/shader";
import { fadeColor, premultiplyColor } from "../pixels/quad";
import { Surface } from "../pixels/surface";
import { take } from "../scratch";
import { Shape } from "../shapes/shape";
import { Clip } from "./clip";

/** All that `save` saves. What its fields point to never changes, so a copy is cheap. */
@unmanaged
export class DrawState {
  surface: Surface;
  clip: Clip;
  transform: Affine;
  /** The operation that set a gradient or a pattern. Without one, the paint is `color`. */
  paint: Operation | null;
  paintTransform: Affine | null;
  /** Not premultiplied. */
  color: u32;
  pen: SetStroke | null;
  alpha: i32;
  blend: Blend;
  operator: Operator;
  isAliased: bool;

  static initial(surface: Surface, transform: Affine): DrawState {
    const state = take<DrawState>();
    state.paint = null;
    state.paintTransform = null;
    state.color = 0xff000000;
    state.pen = null;
    state.isAliased = false;
    state.drawApart(surface, transform);
    return state;
  }

  /** Starts on another surface. The clip and the blending wait for when that is drawn back. */
  drawApart(surface: Surface, transform: Affine): void {
    this.surface = surface;
    this.transform = transform;
    this.clip = Clip.covering(surface, null);
    this.alpha = 255;
    this.blend = Blend.Normal;
    this.operator = Operator.SourceOver;
  }

  /** A blitter with this state's clip and blending but no paint yet, or null if nothing of `bounds` shows. */
  blitterWithin(bounds: PixelRect): Blitter | null {
    const visible = this.clip.intersection(bounds);
    if (visible.isEmpty) return null;
    const blitter = Blitter.onto(this.surface, visible);
    blitter.clip = this.clip.maskWithin(visible);
    blitter.shaderAlpha = this.alpha;
    blitter.blend = this.blend;
    blitter.operator = this.operator;
    blitter.isAliased = this.isAliased;
    return blitter;
  }

  coloredBlitterWithin(bounds: PixelRect, color: u32): Blitter | null {
    const blitter = this.blitterWithin(bounds);
    if (blitter === null) return null;
    blitter.color = fadeColor(premultiplyColor(color), this.alpha);
    return blitter.color === 0 && blitter.isSourceOver ? null : blitter;
  }

  /** A blitter with this state's paint too. */
  paintingBlitterWithin(bounds: PixelRect): Blitter | null {
    const paint = this.paint;
    if (paint === null) return this.coloredBlitterWithin(bounds, this.color);
    const blitter = this.blitterWithin(bounds);
    if (blitter === null) return null;
    blitter.shader = this.shaderFor(paint, blitter);
    return blitter.shader === null ? null : blitter;
  }

  fill(shape: Shape): void {
    const blitter = this.paintingBlitterWithin(shape.bounds);
    if (blitter !== null) shape.cover(blitter);
  }

  private shaderFor(paint: Operation, bounds: PixelRect): Shader | null {
    const paintTransform = this.paintTransform;
    const toPaint = (paintTransform === null ? this.transform : this.transform.times(paintTransform)).inverse();
    if (toPaint === null) return null;
    switch (paint.code) {
      case Opcode.SetLinearGradient:
        return linearGradient(changetype<SetLinearGradient>(paint), toPaint, bounds);
      case Opcode.SetRadialGradient:
        return radialGradient(changetype<SetRadialGradient>(paint), toPaint, bounds);
      case Opcode.SetConicGradient:
        return conicGradient(changetype<SetConicGradient>(paint), toPaint, bounds);
      default:
        return imagePattern(changetype<SetImagePattern>(paint), toPaint);
    }
  }
}
