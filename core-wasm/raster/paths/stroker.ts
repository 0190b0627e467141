import { SetStroke } from "../../display-list/generated/operations";
import { Affine } from "../geometry/affine";
import { clamp } from "../geometry/numbers";
import { releaseScratch, scratchLeft, scratchMark, take } from "../scratch";
import { AreaAccumulator } from "./area-accumulator";
import { Dasher } from "./dasher";
import { FLATNESS, flattenPath, Point } from "./flatten";
import { PathData } from "./path-data";
import { Polyline } from "./polyline";
import { StrokeOutline } from "./stroke-outline";

/** A pen for `flattenPath` that collects each subpath in user space, and then strokes it. */
@unmanaged
class Stroker {
  line: Polyline;
  outline: StrokeOutline;
  dasher: Dasher;
  /** A subpath that only moves has no caps, but one that goes nowhere has. */
  hasSegments: bool;

  moveTo(x: f64, y: f64): void {
    this.finish(false);
    this.line.add(Point.of(x, y), false);
  }

  lineTo(x: f64, y: f64): void {
    this.line.add(Point.of(x, y), false);
    this.hasSegments = true;
  }

  glideTo(x: f64, y: f64): void {
    this.line.add(Point.of(x, y), true);
  }

  close(): void {
    const start = this.line.at(0).point;
    this.line.dropRepeatedStart();
    this.hasSegments = true;
    this.finish(this.line.count > 1);
    this.line.add(start, false);
  }

  /** Dashes and joins depend on curves that are out of sight. */
  misses(_left: f64, _top: f64, _right: f64, _bottom: f64): bool {
    return false;
  }

  finish(isClosed: bool): void {
    if (this.hasSegments && !this.dasher.add(this.line, isClosed)) {
      if (isClosed) this.outline.addClosed(this.line);
      else this.outline.addOpen(this.line, Point.of(1, 0));
    }
    this.line.count = 0;
    this.hasSegments = false;
  }
}

/** `toUser` places the path in the space where the pen is round, and `toRaster` maps that space. */
export function addStroke(
  area: AreaAccumulator,
  path: PathData,
  toUser: Affine,
  toRaster: Affine,
  pen: SetStroke,
): void {
  const mark = scratchMark();
  const room = scratchLeft() / 3;
  const line = Polyline.within(room);
  const dash = Polyline.within(room);
  if (line !== null && dash !== null && pen.width > 0) {
    const stroker = take<Stroker>();
    stroker.line = line;
    stroker.hasSegments = false;
    stroker.outline = StrokeOutline.into(area, toRaster, pen);
    stroker.dasher = Dasher.of(pen, stroker.outline, dash);
    // A wide pen magnifies the error in a line's direction, which shows at caps.
    const scale = toRaster.largestScale;
    flattenPath(path, toUser, FLATNESS / (scale * clamp(pen.width * scale * 0.25, 1.0, 16.0)), stroker);
    stroker.finish(false);
  }
  releaseScratch(mark);
}
