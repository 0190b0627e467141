import { ceilInt, floorInt, nearestInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { Floats } from "../pixels/quad";
import { take, takeScratch } from "../scratch";
import { RoundedBox } from "./rounded-box";

/** A blur reaches this many standard deviations. */
export const BLUR_REACH: f64 = 3;
const ONE: f32 = 32767;
/** Profiles hold coverage with seven more bits. */
const PROFILE_SCALE: f32 = 255 * 128;

/**
 * A blurred rounded rectangle, with no image to blur. It is cut into slabs, each thin enough to pass for a rectangle.
 * A blurred rectangle is a profile across times a weight down, so a row is a weighted sum of a few profiles.
 */
@unmanaged
export class BlurredBox {
  private bounds: PixelRect;
  private sigma: f64;
  private slabCount: i32;
  /** The y of each slab's top, and then of the last one's bottom, as doubles. */
  private slabEdges: usize;
  /** For each slab, a 16-bit profile across `bounds`. */
  private profiles: usize;
  private profileBytes: i32;
  /** The current row's 16-bit weights, for the slabs from `firstSlab` on. */
  private weights: usize;
  private weightsEnd: usize;
  private firstSlab: i32;

  /** Null if it does not fit in scratch memory. */
  static of(shape: RoundedBox, sigma: f64, bounds: PixelRect): BlurredBox | null {
    const blurred = take<BlurredBox>();
    const slabHeight = max(sigma * 0.5, 0.25);
    const mostSlabs = <i64>ceilInt((bounds.height + 2 * BLUR_REACH * sigma) / slabHeight) + 8;
    blurred.bounds = bounds;
    blurred.sigma = sigma;
    blurred.firstSlab = 0;
    blurred.slabEdges = takeScratch((mostSlabs + 1) << 3);
    blurred.weights = takeScratch(mostSlabs << 1);
    if (blurred.slabEdges === 0 || blurred.weights === 0) return null;
    blurred.cutSlabs(shape, slabHeight, <i32>mostSlabs);
    blurred.profileBytes = ((bounds.width + 7) & ~7) << 1;
    blurred.profiles = takeScratch(<i64>blurred.slabCount * blurred.profileBytes);
    if (blurred.profiles === 0) return null;
    for (let slab = 0; slab < blurred.slabCount; slab++) blurred.writeProfile(shape, slab);
    return blurred;
  }

  /** Moves down to row `y`, and returns the first row below that may differ from it. */
  seekRow(y: i32): i32 {
    const reach = BLUR_REACH * this.sigma;
    const center = y + 0.5;
    while (this.firstSlab < this.slabCount && this.edge(this.firstSlab + 1) <= center - reach) this.firstSlab++;
    let weight = this.weights;
    let above = this.weightAbove(this.firstSlab, center);
    for (let slab = this.firstSlab; slab < this.slabCount && above < <i32>ONE; slab++, weight += 2) {
      const next = this.weightAbove(slab + 1, center);
      store<i16>(weight, next - above);
      above = next;
    }
    this.weightsEnd = weight;
    const isWithinOneSlab = weight === this.weights + 2 && this.edge(this.firstSlab) <= center - reach;
    return isWithinOneSlab ? max(floorInt(this.edge(this.firstSlab + 1) - reach), y + 1) : y + 1;
  }

  /** Writes the current row's coverage from `left` to `right`, eight pixels to a vector. */
  writeCoverage(left: i32, right: i32, row: usize): void {
    const profileBytes = this.profileBytes;
    const weights = this.weights;
    const weightsEnd = this.weightsEnd;
    const firstProfile = this.profiles + this.firstSlab * profileBytes + ((left - this.bounds.left) << 1);
    for (let i = 0; i < right - left; i += 8) {
      let sums = i16x8.splat(64);
      let profile = firstProfile + (i << 1);
      for (let weight = weights; weight < weightsEnd; weight += 2, profile += profileBytes) {
        sums = i16x8.add(sums, i16x8.q15mulr_sat_s(v128.load(profile), v128.load16_splat(weight)));
      }
      const coverage = i16x8.shr_u(sums, 7);
      v128.store64_lane(row + i, i8x16.narrow_i16x8_u(coverage, coverage), 0);
    }
  }

  @inline private edge(slab: i32): f64 {
    return load<f64>(this.slabEdges + (slab << 3));
  }

  private weightAbove(slab: i32, center: f64): i32 {
    const distance = f32x4.splat(<f32>((this.edge(slab) - center) / this.sigma));
    return nearestInt(f32x4.extract_lane(blurredStep(distance), 0) * ONE);
  }

  /** Slabs lie on a grid from the shape's top, so they do not depend on `bounds`. The straight part is one slab. */
  private cutSlabs(shape: RoundedBox, slabHeight: f64, mostSlabs: i32): void {
    const reach = BLUR_REACH * this.sigma;
    const end = shape.isEmpty ? -Infinity : min(this.bounds.bottom + reach, shape.bottom);
    let step = max(floor((this.bounds.top - reach - shape.top) / slabHeight), 0.0);
    let y = shape.top + step * slabHeight;
    if (y > shape.straightTop && y < shape.straightBottom) y = shape.straightTop;
    store<f64>(this.slabEdges, y);
    for (this.slabCount = 0; y < end && this.slabCount < mostSlabs; ) {
      if (y >= shape.straightTop && y < shape.straightBottom) {
        y = shape.straightBottom;
        step = floor((y - shape.top) / slabHeight);
      } else {
        const limit = y < shape.straightTop ? shape.straightTop : shape.bottom;
        const gridLine = shape.top + (step + 1) * slabHeight;
        if (gridLine <= limit) step += 1;
        y = min(gridLine, limit);
      }
      this.slabCount++;
      store<f64>(this.slabEdges + (this.slabCount << 3), y);
    }
  }

  private writeProfile(shape: RoundedBox, slab: i32): void {
    // Two-point Gaussian quadrature gives the slab's mean edges.
    const middle = (this.edge(slab) + this.edge(slab + 1)) * 0.5;
    const spread = (this.edge(slab + 1) - this.edge(slab)) * 0.2887;
    shape.seek(middle - spread);
    const upperLeft = shape.leftEdge;
    const upperRight = shape.rightEdge;
    shape.seek(middle + spread);
    const left = f32x4.splat(<f32>((upperLeft + shape.leftEdge) * 0.5));
    const right = f32x4.splat(<f32>((upperRight + shape.rightEdge) * 0.5));
    const perSigma = f32x4.splat(<f32>(1 / this.sigma));
    let address = this.profiles + slab * this.profileBytes;
    for (let x = this.bounds.left; x < this.bounds.right; x += 4, address += 8) {
      const centers = Floats.centersFrom(x);
      const entered = blurredStep(f32x4.mul(f32x4.sub(centers, left), perSigma));
      const exited = blurredStep(f32x4.mul(f32x4.sub(centers, right), perSigma));
      const coverage = f32x4.mul(Floats.saturate(f32x4.sub(entered, exited)), f32x4.splat(PROFILE_SCALE));
      const rounded = v128.and(f32x4.add(coverage, f32x4.splat(8388608)), i32x4.splat(0x7fff));
      v128.store64_lane(address, i16x8.narrow_i32x4_s(rounded, rounded), 0);
    }
  }
}

/** A step from 0 to 1 after three box blurs, which is within 1% of a Gaussian, at distances in standard deviations. */
function blurredStep(distances: v128): v128 {
  const zero = f32x4.splat(0);
  const magnitude = f32x4.abs(distances);
  const outer = f32x4.pmax(zero, f32x4.sub(f32x4.splat(3), magnitude));
  const inner = f32x4.pmax(zero, f32x4.sub(f32x4.splat(1), magnitude));
  const outerCubed = f32x4.mul(f32x4.mul(outer, outer), outer);
  const innerCubed = f32x4.mul(f32x4.mul(inner, inner), inner);
  const tail = f32x4.mul(Floats.multiplyAdd(innerCubed, f32x4.splat(-3), outerCubed), f32x4.splat(1.0 / 48));
  return v128.bitselect(tail, f32x4.sub(f32x4.splat(1), tail), f32x4.lt(distances, zero));
}
