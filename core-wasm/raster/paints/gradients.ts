// Each gradient turns a row of pixels into offsets, four to a vector, and leaves the colours to its ramp.

import { SetConicGradient, SetLinearGradient, SetRadialGradient } from "../../display-list/generated/operations";
import { Affine } from "../geometry/affine";
import { PixelRect } from "../geometry/pixel-rect";
import { Floats } from "../pixels/quad";
import { fillSpan } from "../pixels/spans";
import { Surface } from "../pixels/surface";
import { take, takeSmall } from "../scratch";
import { ColorRamp } from "./color-ramp";
import { Shader, SurfaceShader } from "./shader";

/** A slope this small moves an offset by less than a colour's step across any screen. */
const NEGLIGIBLE_SLOPE: f64 = 1e-9;

@unmanaged
class Gradient extends Shader {
  ramp: ColorRamp;
  /** From raster space into the gradient's own, where it starts at the origin. */
  toGradient: Affine;
  /** Room for two rows of floats. */
  offsets: usize;
  /** For radial gradients: the first circle's radius, and how the second one differs from it. */
  radius: f32;
  growth: f32;
  driftX: f32;
  driftY: f32;

  static of(ramp: ColorRamp, toGradient: Affine, bounds: PixelRect): Gradient {
    const gradient = take<Gradient>();
    gradient.ramp = ramp;
    gradient.isOpaque = ramp.isOpaque;
    gradient.toGradient = toGradient;
    gradient.offsets = takeSmall((bounds.width + 4) << 3);
    return gradient;
  }

  /** Puts the gradient's x for each pixel in `offsets`. */
  mapX(x: i32, y: i32, count: i32): void {
    writeLine(this.offsets, x, count, this.toGradient.a, this.toGradient.mapX(0, y + 0.5));
  }

  /** Puts the gradient's x in `offsets`, and its y in the row after, which it returns. */
  mapPoints(x: i32, y: i32, count: i32): usize {
    const ys = this.offsets + ((count + 3) & ~3) * 4;
    this.mapX(x, y, count);
    writeLine(ys, x, count, this.toGradient.b, this.toGradient.mapY(0, y + 0.5));
    return ys;
  }

  finish(count: i32, row: usize): usize {
    this.ramp.shade(this.offsets, count, row);
    return row;
  }
}

function writeLine(target: usize, x: i32, count: i32, slope: f64, valueAtZero: f64): void {
  const slopes = f32x4.splat(<f32>slope);
  const intercepts = f32x4.splat(<f32>valueAtZero);
  let centers = Floats.centersFrom(x);
  const end = target + (count << 2);
  do {
    v128.store(target, Floats.multiplyAdd(centers, slopes, intercepts));
    centers = f32x4.add(centers, f32x4.splat(4));
    target += 16;
  } while (target < end);
}

export function linearGradient(paint: SetLinearGradient, toPaint: Affine, bounds: PixelRect): Shader | null {
  const ramp = ColorRamp.of(paint.firstStop, paint.stopCount, paint.spread, paint.alpha);
  if (ramp === null) return null;
  const dx = <f64>paint.x1 - paint.x0;
  const dy = <f64>paint.y1 - paint.y0;
  const squared = dx * dx + dy * dy;
  // A line of no length shows its last colour.
  const project = squared > 0 ? Affine.of(dx / squared, 0, dy / squared, 0, 0, 0) : Affine.of(0, 0, 0, 0, 1e10, 0);
  const toGradient = project.translated(-paint.x0, -paint.y0).times(toPaint);
  const gradient = Gradient.of(ramp, toGradient, bounds);
  gradient.isOpaque = ramp.isOpaque && isFinite(toGradient.a + toGradient.c + toGradient.e);
  gradient.shadeRow = abs(toGradient.a) < NEGLIGIBLE_SLOPE ? shadeVertical : shadeLinear;
  return abs(toGradient.c) < NEGLIGIBLE_SLOPE ? repeatedRow(gradient, bounds) : gradient;
}

function shadeLinear(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  const gradient = changetype<Gradient>(shader);
  gradient.mapX(x, y, count);
  return gradient.finish(count, row);
}

function shadeVertical(shader: Shader, _x: i32, y: i32, count: i32, row: usize): usize {
  fillSpan(row, count, load<u32>(shadeLinear(shader, 0, y, 1, row)));
  return row;
}

/** All rows of a horizontal gradient are the same one, as in a surface whose stride is 0. */
function repeatedRow(gradient: Gradient, bounds: PixelRect): Shader {
  const row = gradient.shade(bounds.left, 0, bounds.width, takeSmall(bounds.width << 2));
  const surface = Surface.over(row, 0, bounds.left, bounds.top, bounds.width, bounds.height);
  surface.isOpaque = gradient.isOpaque;
  return SurfaceShader.showing(surface);
}

export function radialGradient(paint: SetRadialGradient, toPaint: Affine, bounds: PixelRect): Shader | null {
  const ramp = ColorRamp.of(paint.firstStop, paint.stopCount, paint.spread, paint.alpha);
  if (ramp === null) return null;
  const gradient = Gradient.of(ramp, Affine.of(1, 0, 0, 1, -paint.x0, -paint.y0).times(toPaint), bounds);
  gradient.radius = paint.r0;
  gradient.growth = paint.r1 - paint.r0;
  gradient.driftX = paint.x1 - paint.x0;
  gradient.driftY = paint.y1 - paint.y0;
  const isConcentric = gradient.driftX === 0 && gradient.driftY === 0;
  gradient.shadeRow = isConcentric ? shadeConcentric : shadeCone;
  if (!isConcentric) gradient.isOpaque = false;
  return gradient;
}

function shadeConcentric(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  const gradient = changetype<Gradient>(shader);
  const map = gradient.toGradient;
  const stepX = f32x4.splat(<f32>map.a);
  const stepY = f32x4.splat(<f32>map.b);
  const startX = f32x4.splat(<f32>map.mapX(0, y + 0.5));
  const startY = f32x4.splat(<f32>map.mapY(0, y + 0.5));
  // Equal circles show the first colour inside and the last outside.
  const scale = f32x4.splat(gradient.growth === 0 ? 1e10 : 1 / gradient.growth);
  const radius = f32x4.splat(gradient.radius);
  let centers = Floats.centersFrom(x);
  let offsets = gradient.offsets;
  const end = offsets + (count << 2);
  do {
    const squared = Floats.squaredLength(
      Floats.multiplyAdd(centers, stepX, startX),
      Floats.multiplyAdd(centers, stepY, startY),
    );
    v128.store(offsets, f32x4.mul(f32x4.sub(f32x4.sqrt(squared), radius), scale));
    centers = f32x4.add(centers, f32x4.splat(4));
    offsets += 16;
  } while (offsets < end);
  return gradient.finish(count, row);
}

/**
 * https://html.spec.whatwg.org/multipage/canvas.html#dom-context-2d-createradialgradient
 * The greatest t with a·t² − 2b·t + c = 0 whose circle's radius is not negative.
 */
function shadeCone(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  const gradient = changetype<Gradient>(shader);
  const xs = gradient.offsets;
  const ys = gradient.mapPoints(x, y, count);
  const driftX = f32x4.splat(gradient.driftX);
  const driftY = f32x4.splat(gradient.driftY);
  const radius = f32x4.splat(gradient.radius);
  const growth = f32x4.splat(gradient.growth);
  const a = f32x4.sub(Floats.squaredLength(driftX, driftY), f32x4.mul(growth, growth));
  for (let i = 0; i < count << 2; i += 16) {
    const pointX = v128.load(xs + i);
    const pointY = v128.load(ys + i);
    const b = Floats.multiplyAdd(pointX, driftX, Floats.multiplyAdd(pointY, driftY, f32x4.mul(radius, growth)));
    const c = f32x4.sub(Floats.squaredLength(pointX, pointY), f32x4.mul(radius, radius));
    const root = f32x4.sqrt(f32x4.sub(f32x4.mul(b, b), f32x4.mul(a, c)));
    // With the root given b's sign, q / a and c / q are both accurate, and the second holds when a is 0.
    const q = f32x4.add(b, v128.bitselect(b, root, i32x4.splat(0x80000000)));
    const first = ifOnCone(f32x4.div(q, a), radius, growth);
    const second = ifOnCone(f32x4.div(c, q), radius, growth);
    v128.store(xs + i, v128.bitselect(second, f32x4.pmax(first, second), f32x4.ne(first, first)));
  }
  return gradient.finish(count, row);
}

/** The offsets, with NaN for those that name no circle. */
function ifOnCone(offsets: v128, radius: v128, growth: v128): v128 {
  const hasRadius = f32x4.ge(Floats.multiplyAdd(offsets, growth, radius), f32x4.splat(0));
  return v128.or(offsets, v128.not(v128.and(hasRadius, f32x4.lt(f32x4.abs(offsets), f32x4.splat(Infinity)))));
}

export function conicGradient(paint: SetConicGradient, toPaint: Affine, bounds: PixelRect): Shader | null {
  const ramp = ColorRamp.of(paint.firstStop, paint.stopCount, paint.spread, paint.alpha);
  if (ramp === null) return null;
  const angle = ((<f64>paint.degrees - 90) * Math.PI) / 180;
  const startAlongX = Affine.of(Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle), 0, 0);
  const gradient = Gradient.of(ramp, startAlongX.translated(-paint.x, -paint.y).times(toPaint), bounds);
  gradient.shadeRow = shadeConic;
  return gradient;
}

function shadeConic(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  const gradient = changetype<Gradient>(shader);
  const xs = gradient.offsets;
  const ys = gradient.mapPoints(x, y, count);
  for (let i = 0; i < count << 2; i += 16) v128.store(xs + i, turnsTowards(v128.load(xs + i), v128.load(ys + i)));
  return gradient.finish(count, row);
}

/** The angle of each point in turns, from 0 to 1: a polynomial for the first octant, then reflections. */
function turnsTowards(x: v128, y: v128): v128 {
  const across = f32x4.abs(x);
  const down = f32x4.abs(y);
  const slope = f32x4.div(f32x4.pmin(across, down), f32x4.pmax(f32x4.pmax(across, down), f32x4.splat(1e-20)));
  const squared = f32x4.mul(slope, slope);
  let radians = Floats.multiplyAdd(squared, f32x4.splat(0.0208351), f32x4.splat(-0.085133));
  radians = Floats.multiplyAdd(squared, radians, f32x4.splat(0.180141));
  radians = Floats.multiplyAdd(squared, radians, f32x4.splat(-0.3302995));
  radians = Floats.multiplyAdd(squared, radians, f32x4.splat(0.999866));
  let turns = f32x4.mul(f32x4.mul(radians, slope), f32x4.splat(<f32>(0.5 / Math.PI)));
  turns = v128.bitselect(f32x4.sub(f32x4.splat(0.25), turns), turns, f32x4.lt(across, down));
  turns = v128.bitselect(f32x4.sub(f32x4.splat(0.5), turns), turns, f32x4.lt(x, f32x4.splat(0)));
  return v128.bitselect(f32x4.sub(f32x4.splat(1), turns), turns, f32x4.lt(y, f32x4.splat(0)));
}
