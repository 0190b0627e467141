// Which pixels of a row a quad covers, and how much. Even in perspective its edges are straight lines on the screen.

import { ceilInt } from "../geometry/numbers";
import { Floats, Quad } from "../pixels/quad";
import { take, takeSmall } from "../scratch";
import { Fields } from "./fields";
import { LineField, QuadField, ShapeField } from "./quad-list";
import { shapeCoverage } from "./shape-coverage";

/** Where a line that is not level crosses the rows. */
@unmanaged
class Crossing {
  slope: f64;
  offset: f64;
  /** How far along a row a smooth line fades, to each side. */
  feather: f64;
  isLeft: bool;
}

@unmanaged
export class Outline {
  /** The latest row that `aim` found. Between `solidLeft` and `solidRight` it is wholly covered. */
  left: i32;
  right: i32;
  solidLeft: i32;
  solidRight: i32;
  private lines: Fields;
  private shapes: Fields;
  private shapesEnd: Fields;
  private crossings: usize;

  static of(quad: Fields): Outline {
    const outline = take<Outline>();
    const lineCount = quad.int(QuadField.LineCount);
    outline.lines = quad.from(QuadField.Lines);
    outline.shapes = outline.lines.from(lineCount * LineField.Length);
    outline.shapesEnd = outline.shapes.from(quad.int(QuadField.ShapeCount) * ShapeField.Length);
    outline.crossings = takeSmall(lineCount * (LineField.Length << 3));
    for (let line = outline.lines; line !== outline.shapes; line = line.from(LineField.Length)) {
      const crossing = outline.crossingOf(line);
      const a = line.double(LineField.A);
      crossing.slope = -line.double(LineField.B) / a;
      crossing.offset = -line.double(LineField.C) / a - 0.5;
      crossing.feather = (line.double(LineField.IsSmooth) * 0.5) / abs(a);
      crossing.isLeft = a > 0;
    }
    return outline;
  }

  /** Whether it covers all of its bounds wholly. */
  @inline get isPlain(): bool {
    return this.lines === this.shapesEnd;
  }

  /** A line and its opposite cross a row at the same pixel, so neighbouring tiles neither overlap nor leave a gap. */
  aim(y: i32, left: i32, right: i32): void {
    const center = y + 0.5;
    let solidLeft = left;
    let solidRight = right;
    for (let line = this.lines; line !== this.shapes; line = line.from(LineField.Length)) {
      if (line.double(LineField.A) === 0) {
        const inside = line.double(LineField.B) * center + line.double(LineField.C);
        const feather = line.double(LineField.IsSmooth) * 0.5;
        if (inside < -feather || (inside === -feather && line.double(LineField.B) < 0)) right = left;
        if (inside < feather) solidRight = solidLeft;
        continue;
      }
      const crossing = this.crossingOf(line);
      const x = crossing.slope * center + crossing.offset;
      const before = ceilInt(x - crossing.feather);
      const after = ceilInt(x + crossing.feather);
      if (crossing.isLeft) {
        left = max(left, before);
        solidLeft = max(solidLeft, after);
      } else {
        right = min(right, after);
        solidRight = min(solidRight, before);
      }
    }
    for (let shape = this.shapes; shape !== this.shapesEnd; shape = shape.from(ShapeField.Length)) {
      const across = shape.from(ShapeField.Across);
      const solid = holdsRow(across, center) ? across : shape.from(ShapeField.Down);
      solidLeft = max(solidLeft, solid.int(0));
      solidRight = holdsRow(solid, center) ? min(solidRight, solid.int(2)) : solidLeft;
    }
    this.left = left;
    this.right = right;
    this.solidLeft = solidLeft < solidRight ? solidLeft : right;
    this.solidRight = solidLeft < solidRight ? solidRight : right;
  }

  @inline get isSolid(): bool {
    return this.solidLeft === this.left && this.solidRight === this.right;
  }

  /** Scales the latest row's pixels, which start at `row`, by their coverage. */
  fadeEnds(row: usize, y: i32): void {
    this.fade(row, this.left, this.solidLeft, y);
    this.fade(row + ((this.solidRight - this.left) << 2), this.solidRight, this.right, y);
  }

  /** The lanes are four neighbouring pixels. */
  private fade(pixels: usize, left: i32, right: i32, y: i32): void {
    for (let x = left; x < right; x += 4, pixels += 16) {
      const centers = Floats.centersFrom(x);
      let coverage = f32x4.splat(256);
      for (let line = this.lines; line !== this.shapes; line = line.from(LineField.Length)) {
        if (line.double(LineField.IsSmooth) === 0) continue;
        const start = f32x4.splat(<f32>(line.double(LineField.B) * (y + 0.5) + line.double(LineField.C) + 0.5));
        coverage = f32x4.mul(coverage, Floats.saturate(Floats.multiplyAdd(centers, line.lanes(LineField.A), start)));
      }
      for (let shape = this.shapes; shape !== this.shapesEnd; shape = shape.from(ShapeField.Length)) {
        coverage = f32x4.mul(coverage, shapeCoverage(shape, centers, y));
      }
      const rounded = f32x4.add(coverage, f32x4.splat(8388608));
      const factors = v128.shuffle<i16>(rounded, rounded, 0, 0, 2, 2, 4, 4, 6, 6);
      Quad.storeFirst(pixels, Quad.scale(v128.load(pixels), factors), right - x);
    }
  }

  @inline private crossingOf(line: Fields): Crossing {
    return changetype<Crossing>(this.crossings + line.address - this.lines.address);
  }
}

function holdsRow(rect: Fields, center: f64): bool {
  return center > rect.double(1) && center < rect.double(3);
}
