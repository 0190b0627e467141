import { PathVerb } from "../../display-list/vocabulary";
import { Box } from "../geometry/box";
import { nearestInt } from "../geometry/numbers";
import { take } from "../scratch";

/** A verb and the points after it. */
@unmanaged
export class Segment {
  @inline get verb(): PathVerb {
    return nearestInt(load<f32>(changetype<usize>(this)));
  }

  @inline get pointCount(): i32 {
    return this.verb === PathVerb.Close ? 0 : max(this.verb, 1);
  }

  @inline get next(): Segment {
    return changetype<Segment>(changetype<usize>(this) + 4 + (this.pointCount << 3));
  }

  @inline x(point: i32): f64 {
    return load<f32>(changetype<usize>(this) + (point << 3), 4);
  }

  @inline y(point: i32): f64 {
    return load<f32>(changetype<usize>(this) + (point << 3), 8);
  }
}

/** A validated path, wherever it lies in memory. */
@unmanaged
export class PathData {
  first: Segment;
  end: Segment;

  static between(start: usize, end: usize): PathData {
    const path = take<PathData>();
    path.first = changetype<Segment>(start);
    path.end = changetype<Segment>(end);
    return path;
  }

  /** Whether it is one upright rectangle, as a move and three lines, closed or not. */
  get isRectangle(): bool {
    const start = changetype<usize>(this.first);
    const bytes = changetype<usize>(this.end) - start;
    if ((bytes !== 48 && bytes !== 52) || this.first.verb !== PathVerb.Move) return false;
    let corner = this.first;
    const startsAcross = corner.y(0) === corner.next.y(0);
    for (let side = 0; side < 4; side++) {
      const next = side === 3 ? this.first : corner.next;
      if (side < 3 && next.verb !== PathVerb.Line) return false;
      if (((side & 1) === 0) === startsAcross ? corner.y(0) !== next.y(0) : corner.x(0) !== next.x(0)) return false;
      corner = next;
    }
    return true;
  }

  /** Holds the control points too. The first two lanes of each vector are x and y. */
  bounds(): Box {
    const startsAtOrigin = this.first === this.end || this.first.verb !== PathVerb.Move;
    let least = f32x4.splat(startsAtOrigin ? 0 : Infinity);
    let most = f32x4.neg(least);
    for (let segment = this.first; segment !== this.end; segment = segment.next) {
      for (let i = 0; i < segment.pointCount; i++) {
        const point = v128.load64_zero(changetype<usize>(segment) + (i << 3), 4);
        least = f32x4.pmin(least, point);
        most = f32x4.pmax(most, point);
      }
    }
    const left = f32x4.extract_lane(least, 0);
    return Box.between(left, f32x4.extract_lane(least, 1), f32x4.extract_lane(most, 0), f32x4.extract_lane(most, 1));
  }
}
