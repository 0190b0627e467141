import { RoundedRectField } from "../../display-list/fields";
import { Affine } from "../geometry/affine";
import { Box } from "../geometry/box";
import { ceilInt, clamp, FAR, floorInt, toAlpha } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { fillCoverage } from "../pixels/coverage-rows";
import { Floats } from "../pixels/quad";
import { take, takeSmall } from "../scratch";

export enum Corner {
  TopLeft,
  TopRight,
  BottomRight,
  BottomLeft,
}

/** The left or right side of a rounded box, as one row meets it. */
@unmanaged
class Flank {
  /** 1 on the right and -1 on the left. */
  outward: f64;
  edge: f64;
  /** The corner that the row crosses. Its radii are 0 if there is none. */
  radiusX: f64;
  radiusY: f64;
  /** How far the row lies beyond the corner's centre, towards the top or the bottom. */
  rise: f64;

  /** The outline's x, a little further along the corner than the row. */
  xAt(extraRise: f64): f64 {
    if (this.radiusX === 0) return this.edge;
    const sine = clamp((this.rise + extraRise) / this.radiusY, 0.0, 1.0);
    return this.edge - this.outward * this.radiusX * (1 - sqrt(1 - sine * sine));
  }

  /** How much of each of four pixels the corner leaves, from their distance to its ellipse. */
  @inline cornerCoverage(centers: v128): v128 {
    if (this.radiusX === 0 || this.rise <= 0) return f32x4.splat(1);
    const inverseX = f32x4.splat(<f32>(1 / this.radiusX));
    const inverseY = <f32>(1 / this.radiusY);
    const centerX = f32x4.splat(<f32>(this.edge - this.outward * this.radiusX));
    const u = f32x4.mul(f32x4.mul(f32x4.sub(centers, centerX), f32x4.splat(<f32>this.outward)), inverseX);
    const v = <f32>this.rise * inverseY;
    const level = f32x4.sqrt(Floats.squaredLength(u, f32x4.splat(v)));
    const slope = f32x4.sqrt(Floats.squaredLength(f32x4.mul(u, inverseX), f32x4.splat(v * inverseY)));
    const distance = f32x4.div(f32x4.mul(level, f32x4.sub(level, f32x4.splat(1))), slope);
    return v128.bitselect(f32x4.sub(f32x4.splat(0.5), distance), f32x4.splat(1), f32x4.gt(u, f32x4.splat(0)));
  }
}

/** An upright rounded rectangle, whose coverage is read a row at a time. */
@unmanaged
export class RoundedBox extends Box {
  /** After `seekRow`: coverage is 0 outside the outer columns, and `rowAlpha` between the inner ones. */
  outerLeft: i32;
  innerLeft: i32;
  innerRight: i32;
  outerRight: i32;
  rowAlpha: i32;
  private rowFraction: f64;
  private radii: usize;
  private leftFlank: Flank;
  private rightFlank: Flank;

  static square(box: Box): RoundedBox {
    const shape = take<RoundedBox>();
    shape.setEdges(box.left, box.top, box.right, box.bottom);
    shape.radii = takeSmall(64);
    for (let corner = 0; corner < 4; corner++) shape.setRadii(corner, 0, 0);
    shape.leftFlank = take<Flank>();
    shape.leftFlank.outward = -1;
    shape.leftFlank.edge = shape.left;
    shape.rightFlank = take<Flank>();
    shape.rightFlank.outward = 1;
    shape.rightFlank.edge = shape.right;
    return shape;
  }

  /** `transform` is upright. */
  static mapped(field: RoundedRectField, transform: Affine): RoundedBox {
    const shape = RoundedBox.square(transform.mapBox(Box.from(field)));
    for (let corner = 0; corner < 4; corner++) {
      const mirrored = corner ^ (transform.a < 0 ? 1 : 0) ^ (transform.d < 0 ? 3 : 0);
      shape.setRadii(mirrored, field.radiusX(corner) * abs(transform.a), field.radiusY(corner) * abs(transform.d));
    }
    shape.shrinkOverlappingRadii();
    return shape;
  }

  @inline radiusX(corner: Corner): f64 {
    return load<f64>(this.radii + (corner << 4));
  }

  @inline radiusY(corner: Corner): f64 {
    return load<f64>(this.radii + (corner << 4), 8);
  }

  /** Between this and `straightBottom` both sides are straight. */
  get straightTop(): f64 {
    return this.top + max(this.radiusY(Corner.TopLeft), this.radiusY(Corner.TopRight));
  }

  get straightBottom(): f64 {
    return this.bottom - max(this.radiusY(Corner.BottomLeft), this.radiusY(Corner.BottomRight));
  }

  get isSquare(): bool {
    return this.straightTop === this.top && this.straightBottom === this.bottom;
  }

  /** The radius, if all corners that are round are the same circle, and else 0. */
  get commonRadius(): f64 {
    let common: f64 = 0;
    for (let corner = 0; corner < 4; corner++) {
      const radius = this.radiusX(corner);
      if (radius !== this.radiusY(corner) || (radius !== 0 && common !== 0 && radius !== common)) return 0;
      if (radius !== 0) common = radius;
    }
    return common;
  }

  /** A corner with either radius 0 is square. */
  setRadii(corner: Corner, x: f64, y: f64): void {
    const isRound = x > 1e-3 && y > 1e-3;
    store<f64>(this.radii + (corner << 4), isRound ? min(x, FAR) : 0);
    store<f64>(this.radii + (corner << 4), isRound ? min(y, FAR) : 0, 8);
  }

  /** https://drafts.csswg.org/css-backgrounds-3/#corner-overlap */
  shrinkOverlappingRadii(): void {
    const across = max(this.radiusX(0) + this.radiusX(1), this.radiusX(2) + this.radiusX(3));
    const down = max(this.radiusY(0) + this.radiusY(3), this.radiusY(1) + this.radiusY(2));
    if (across <= this.width && down <= this.height) return;
    const factor = min(this.width / across, this.height / down);
    for (let corner = 0; corner < 4; corner++) {
      this.setRadii(corner, this.radiusX(corner) * factor, this.radiusY(corner) * factor);
    }
  }

  /** Whether it covers every one of the pixels fully. It is convex, so the first and last rows tell. */
  encloses(pixels: PixelRect): bool {
    return this.coversRow(pixels.top, pixels) && this.coversRow(pixels.bottom - 1, pixels);
  }

  /** Puts the flanks on the outline at height `y`, for `leftEdge` and `rightEdge`. */
  seek(y: f64): void {
    this.aimFlank(this.leftFlank, Corner.TopLeft, Corner.BottomLeft, y);
    this.aimFlank(this.rightFlank, Corner.TopRight, Corner.BottomRight, y);
  }

  get leftEdge(): f64 {
    return this.leftFlank.xAt(0);
  }

  get rightEdge(): f64 {
    return this.rightFlank.xAt(0);
  }

  /** Moves to row `y`, and returns the first row below that may differ from it. */
  seekRow(y: i32): i32 {
    this.rowFraction = this.isEmpty ? 0 : min<f64>(y + 1, this.bottom) - max<f64>(y, this.top);
    this.rowAlpha = toAlpha(this.rowFraction);
    if (this.rowAlpha === 0) {
      this.outerLeft = this.innerLeft = this.innerRight = this.outerRight = 0;
      return y < this.top && !this.isEmpty ? max(floorInt(this.top), y + 1) : i32.MAX_VALUE;
    }
    this.seek(y + 0.5);
    this.outerLeft = floorInt(this.leftFlank.xAt(-0.5));
    this.outerRight = max(ceilInt(this.rightFlank.xAt(-0.5)), this.outerLeft);
    this.innerLeft = min(ceilInt(this.leftFlank.xAt(0.5)), this.outerRight);
    this.innerRight = max(floorInt(this.rightFlank.xAt(0.5)), this.innerLeft);
    return y >= this.straightTop ? max(floorInt(this.straightBottom), y + 1) : y + 1;
  }

  /** Writes the current row's coverage from `left` to `right`, and up to a vector more. */
  writeCoverage(left: i32, right: i32, row: usize): void {
    const origin = row - left;
    const outerLeft = clamp(this.outerLeft, left, right);
    const innerLeft = clamp(this.innerLeft, left, right);
    const innerRight = clamp(this.innerRight, left, right);
    const outerRight = clamp(this.outerRight, left, right);
    fillCoverage(row, outerLeft - left, 0);
    this.writeEdgeCoverage(outerLeft, innerLeft, origin);
    fillCoverage(origin + innerLeft, innerRight - innerLeft, this.rowAlpha);
    this.writeEdgeCoverage(innerRight, outerRight, origin);
    fillCoverage(origin + outerRight, right - outerRight, 0);
  }

  private coversRow(y: i32, pixels: PixelRect): bool {
    this.seekRow(y);
    return this.rowFraction >= 1 && this.innerLeft <= pixels.left && this.innerRight >= pixels.right;
  }

  private aimFlank(flank: Flank, upper: Corner, lower: Corner, y: f64): void {
    const aboveUpper = this.top + this.radiusY(upper) - y;
    const belowLower = y - (this.bottom - this.radiusY(lower));
    const corner = aboveUpper > belowLower ? upper : lower;
    flank.rise = max(aboveUpper, belowLower);
    flank.radiusX = flank.rise > -0.5 ? this.radiusX(corner) : 0;
    flank.radiusY = this.radiusY(corner);
  }

  /** Four pixels to a vector: the exact area within the straight sides, limited by the corners. */
  private writeEdgeCoverage(left: i32, right: i32, origin: usize): void {
    for (let x = left; x < right; x += 4) {
      const centers = Floats.centersFrom(x);
      const fromLeft = Floats.saturate(f32x4.sub(centers, f32x4.splat(<f32>(this.left - 0.5))));
      const fromRight = Floats.saturate(f32x4.sub(f32x4.splat(<f32>(this.right + 0.5)), centers));
      const across = f32x4.sub(f32x4.add(fromLeft, fromRight), f32x4.splat(1));
      const straight = f32x4.mul(across, f32x4.splat(<f32>this.rowFraction));
      const corners = f32x4.pmin(this.leftFlank.cornerCoverage(centers), this.rightFlank.cornerCoverage(centers));
      const coverage = Floats.saturate(f32x4.pmin(straight, corners));
      store<u32>(origin + x, Floats.toBytes(f32x4.mul(coverage, f32x4.splat(255))));
    }
  }
}
