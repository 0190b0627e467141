import { SetStroke } from "../../display-list/generated/operations";
import { clamp, FAR } from "../geometry/numbers";
import { take } from "../scratch";
import { Point } from "./flatten";
import { Polyline } from "./polyline";
import { StrokeOutline } from "./stroke-outline";

/** A subpath that would take a path past this many dashes and gaps is stroked solid. */
const MOST_DASHES: f64 = 200000;

/** https://svgwg.org/svg2-draft/painting.html#TermDashPositions */
@unmanaged
export class Dasher {
  private pen: SetStroke;
  private outline: StrokeOutline;
  private dash: Polyline;
  /** The length of the pattern taken twice, which always ends with a gap. */
  private period: f64;
  private dashesLeft: f64;
  private line: Polyline;
  /** The edge that the walk along `line` has reached, and how far along the line that edge starts. */
  private edge: i32;
  private edgeStart: f64;

  static of(pen: SetStroke, outline: StrokeOutline, dash: Polyline): Dasher {
    const dasher = take<Dasher>();
    dasher.pen = pen;
    dasher.outline = outline;
    dasher.dash = dash;
    dasher.dashesLeft = MOST_DASHES;
    dasher.period = 0;
    for (let i = 0; i < pen.dashCount * 2; i++) dasher.period += dasher.lengthAt(i);
    return dasher;
  }

  /** Returns false, having added nothing, if the subpath is to be solid. */
  add(line: Polyline, isClosed: bool): bool {
    if (this.period === 0 || line.count < 2) return false;
    this.line = line;
    const edges = isClosed ? line.count : line.count - 1;
    let length: f64 = 0;
    for (let i = 0; i < edges; i++) length += Point.norm(this.vectorOf(i));
    const dashes = (length / this.period + 1) * this.pen.dashCount * 2;
    if (!(dashes < this.dashesLeft)) return false;
    this.dashesLeft -= dashes;

    this.edge = 0;
    this.edgeStart = 0;
    const offset = clamp<f64>(this.pen.dashOffset, -FAR, FAR);
    let start = clamp(floor(offset / this.period) * this.period - offset, -this.period, 0.0);
    // On a closed subpath the dash at the start waits, since the last one may run on into it.
    let waitingLength: f64 = 0;
    for (let i = 0; start < length; i += 2) {
      let end = start + this.lengthAt(i);
      const next = end + this.lengthAt(i + 1);
      if (start <= 0 && end >= length) return false;
      if (isClosed && start <= 0 && end > 0) {
        waitingLength = end;
      } else if (end > 0 || start === 0) {
        if (end >= length) {
          end = length + waitingLength;
          waitingLength = 0;
        }
        this.addDash(max(start, 0.0), end, isClosed ? edges * 2 : edges);
      }
      start = next;
    }
    if (waitingLength > 0) this.addDash(length, length + waitingLength, edges * 2);
    return true;
  }

  private lengthAt(index: i32): f64 {
    return clamp<f64>(this.pen.firstDash.plus(index % this.pen.dashCount).length, 0, FAR);
  }

  /** Edges go on round a closed subpath. */
  private vectorOf(edge: i32): v128 {
    const line = this.line;
    return f64x2.sub(line.at((edge + 1) % line.count).point, line.at(edge % line.count).point);
  }

  private addDash(start: f64, end: f64, edges: i32): void {
    this.dash.count = 0;
    for (; ; this.edge++) {
      const vertex = this.line.at(this.edge % this.line.count);
      const vector = this.vectorOf(this.edge);
      const length = Point.norm(vector);
      const direction = Point.times(vector, 1 / length);
      const isLast = end <= this.edgeStart + length || this.edge + 1 >= edges;
      if (start < this.edgeStart + length || isLast) {
        this.dash.add(
          f64x2.add(vertex.point, Point.times(direction, max(start - this.edgeStart, 0.0))),
          vertex.isSmooth,
        );
      }
      if (isLast) {
        this.dash.add(f64x2.add(vertex.point, Point.times(direction, end - this.edgeStart)), false);
        this.outline.addOpen(this.dash, direction);
        return;
      }
      this.edgeStart += length;
    }
  }
}
