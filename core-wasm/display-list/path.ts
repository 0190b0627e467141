import { Corner, RoundedRect } from "../geometry/rounded-rect";
import { PathVerb } from "./vocabulary";

/** How far along its tangents the cubic for a quarter of an ellipse has its control points. */
const QUARTER_ARC: f32 = 0.5522848;

/** Builds a path in the encoding of display lists. */
export class Path {
  readonly floats: f32[] = [];

  moveTo(x: f32, y: f32): Path {
    return this.verb(PathVerb.Move).point(x, y);
  }

  lineTo(x: f32, y: f32): Path {
    return this.verb(PathVerb.Line).point(x, y);
  }

  quadraticTo(x1: f32, y1: f32, x: f32, y: f32): Path {
    return this.verb(PathVerb.Quadratic).point(x1, y1).point(x, y);
  }

  cubicTo(x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32): Path {
    return this.verb(PathVerb.Cubic).point(x1, y1).point(x2, y2).point(x, y);
  }

  close(): Path {
    return this.verb(PathVerb.Close);
  }

  /** A quarter of an ellipse from the current point, whose tangents meet at the given corner. */
  quarterArcTo(cornerX: f32, cornerY: f32, x: f32, y: f32): Path {
    const fromX = this.floats[this.floats.length - 2];
    const fromY = this.floats[this.floats.length - 1];
    return this.verb(PathVerb.Cubic)
      .point(fromX + (cornerX - fromX) * QUARTER_ARC, fromY + (cornerY - fromY) * QUARTER_ARC)
      .point(x + (cornerX - x) * QUARTER_ARC, y + (cornerY - y) * QUARTER_ARC)
      .point(x, y);
  }

  addRect(x: f32, y: f32, width: f32, height: f32): Path {
    const right = x + width;
    const bottom = y + height;
    return this.moveTo(x, y).lineTo(right, y).lineTo(right, bottom).lineTo(x, bottom).close();
  }

  /** Clockwise, from the end of the top left corner. */
  addRoundedRect(shape: RoundedRect): Path {
    const left = shape.rect.left;
    const top = shape.rect.top;
    const right = shape.rect.right;
    const bottom = shape.rect.bottom;
    this.moveTo(left + shape.radiusX(Corner.TopLeft), top);
    this.lineTo(right - shape.radiusX(Corner.TopRight), top);
    this.quarterArcTo(right, top, right, top + shape.radiusY(Corner.TopRight));
    this.lineTo(right, bottom - shape.radiusY(Corner.BottomRight));
    this.quarterArcTo(right, bottom, right - shape.radiusX(Corner.BottomRight), bottom);
    this.lineTo(left + shape.radiusX(Corner.BottomLeft), bottom);
    this.quarterArcTo(left, bottom, left, bottom - shape.radiusY(Corner.BottomLeft));
    this.lineTo(left, top + shape.radiusY(Corner.TopLeft));
    this.quarterArcTo(left, top, left + shape.radiusX(Corner.TopLeft), top);
    return this.close();
  }

  /** Clockwise, from the rightmost point. */
  addEllipse(x: f32, y: f32, radiusX: f32, radiusY: f32): Path {
    const left = x - radiusX;
    const top = y - radiusY;
    const right = x + radiusX;
    const bottom = y + radiusY;
    this.moveTo(right, y).quarterArcTo(right, bottom, x, bottom).quarterArcTo(left, bottom, left, y);
    return this.quarterArcTo(left, top, x, top).quarterArcTo(right, top, right, y).close();
  }

  private verb(verb: PathVerb): Path {
    this.floats.push(<f32>verb);
    return this;
  }

  private point(x: f32, y: f32): Path {
    this.floats.push(x);
    this.floats.push(y);
    return this;
  }
}
