import { RectField, RoundedRectField } from "../../display-list/fields";
import { SetStroke } from "../../display-list/generated/operations";
import { FillRule } from "../../display-list/vocabulary";
import { Blitter } from "../blitter";
import { Affine } from "../geometry/affine";
import { Box } from "../geometry/box";
import { PixelRect } from "../geometry/pixel-rect";
import { AreaAccumulator } from "../paths/area-accumulator";
import { FLATNESS, flattenCubic, flattenPath, Point } from "../paths/flatten";
import { PathData } from "../paths/path-data";
import { strokeReach } from "../paths/stroke-outline";
import { addStroke } from "../paths/stroker";
import { take } from "../scratch";
import { fillRing, fillRoundedBox } from "./box-fills";
import { RoundedBox } from "./rounded-box";

/** How far along its tangents the cubic for a quarter of an ellipse has its control points. */
const QUARTER_ARC: f64 = 0.5522847498;

/** Anything that can be filled or clipped to. It knows the cheapest way to its coverage. */
@unmanaged
export class Shape {
  /** The pixels that it may touch. */
  bounds: PixelRect;
  /** Whether it is exactly those pixels. */
  isWholePixels: bool;
  /** A box, with its hole if it is a ring. Both are in raster space if `transform` is null. */
  private box: RoundedBox | null;
  private hole: RoundedBox | null;
  private transform: Affine | null;
  private path: PathData | null;
  private rule: FillRule;
  private pen: SetStroke | null;
  private pathToUser: Affine;

  static rect(rect: Box, transform: Affine, isAliased: bool): Shape {
    if (!transform.isUpright) return Shape.ofBox(RoundedBox.square(rect), transform);
    const box = transform.mapBox(rect);
    if (!isAliased && !box.isPixelAligned) return Shape.ofBox(RoundedBox.square(box), null);
    const shape = Shape.within(box.nearestPixels(), null);
    shape.isWholePixels = true;
    return shape;
  }

  static roundedRect(field: RoundedRectField, transform: Affine, isAliased: bool): Shape {
    const box = boxOf(field, transform);
    if (box.isSquare) return Shape.rect(Box.from(<RectField>field), transform, isAliased);
    return Shape.ofBox(box, transform.isUpright ? null : transform);
  }

  static ring(outer: RoundedRectField, inner: RoundedRectField, transform: Affine): Shape {
    const shape = Shape.ofBox(boxOf(outer, transform), transform.isUpright ? null : transform);
    shape.hole = boxOf(inner, transform);
    shape.rule = FillRule.EvenOdd;
    return shape;
  }

  static filledPath(path: PathData, rule: FillRule, transform: Affine): Shape {
    if (path.isRectangle && transform.isUpright) {
      const rect = Shape.rect(path.bounds(), transform, false);
      if (rect.isWholePixels) return rect;
    }
    const shape = Shape.within(transform.mapBox(path.bounds()).enclosingPixels(), transform);
    shape.path = path;
    shape.rule = rule;
    return shape;
  }

  /** The pen is round in user space, which `transform` maps. */
  static strokedPath(path: PathData, pathToUser: Affine, pen: SetStroke, transform: Affine): Shape {
    const reach = pathToUser.mapBox(path.bounds()).inflated(strokeReach(pen));
    const shape = Shape.within(transform.mapBox(reach).enclosingPixels(), transform);
    shape.path = path;
    shape.pathToUser = pathToUser;
    shape.pen = pen;
    return shape;
  }

  private static ofBox(box: RoundedBox, transform: Affine | null): Shape {
    const mapped: Box = transform === null || box.isEmpty ? box : transform.mapBox(box);
    const shape = Shape.within(box.isEmpty ? PixelRect.between(0, 0, 0, 0) : mapped.enclosingPixels(), transform);
    shape.box = box;
    return shape;
  }

  private static within(bounds: PixelRect, transform: Affine | null): Shape {
    const shape = take<Shape>();
    shape.bounds = bounds;
    shape.isWholePixels = false;
    shape.box = null;
    shape.hole = null;
    shape.transform = transform;
    shape.path = null;
    shape.rule = FillRule.NonZero;
    shape.pen = null;
    return shape;
  }

  /** True only if it surely covers all of `pixels` fully. */
  encloses(pixels: PixelRect): bool {
    if (this.isWholePixels) return this.bounds.contains(pixels);
    const box = this.box;
    return box !== null && this.transform === null && this.hole === null && box.encloses(pixels);
  }

  /** The blitter's bounds lie within the shape's. */
  cover(blitter: Blitter): void {
    const box = this.box;
    const hole = this.hole;
    const transform = this.transform;
    if (transform !== null) {
      const area = AreaAccumulator.filling(blitter, this.rule);
      while (area.nextWindow()) this.addOutline(area, transform);
    } else if (box === null) {
      blitter.coverRect(blitter.left, blitter.top, blitter.right, blitter.bottom, 255);
    } else if (hole === null) {
      fillRoundedBox(box, blitter);
    } else {
      fillRing(box, hole, blitter);
    }
  }

  private addOutline(area: AreaAccumulator, transform: Affine): void {
    const path = this.path;
    const pen = this.pen;
    if (path === null) {
      addBoxOutline(area, this.box, transform, true);
      addBoxOutline(area, this.hole, transform, false);
    } else if (pen === null) {
      flattenPath(path, transform, FLATNESS, area);
    } else {
      addStroke(area, path, this.pathToUser, transform, pen);
    }
  }
}

/** In raster space if the transform is upright, and else in user space. */
function boxOf(field: RoundedRectField, transform: Affine): RoundedBox {
  return RoundedBox.mapped(field, transform.isUpright ? transform : Affine.scaling(1, 1));
}

/** A hole runs the other way round, so that its edges cancel those of the box that they lie on. */
function addBoxOutline(area: AreaAccumulator, box: RoundedBox | null, transform: Affine, isClockwise: bool): void {
  if (box === null || box.isEmpty) return;
  for (let step = 0; step < 4; step++) {
    const corner = isClockwise ? step : 3 - step;
    const isLeft = corner === 0 || corner === 3;
    const x = isLeft ? box.left : box.right;
    const y = corner < 2 ? box.top : box.bottom;
    const innerX = x + box.radiusX(corner) * (isLeft ? 1 : -1);
    const innerY = y + box.radiusY(corner) * (corner < 2 ? 1 : -1);
    const tip = Point.of(transform.mapX(x, y), transform.mapY(x, y));
    const onSide = Point.of(transform.mapX(x, innerY), transform.mapY(x, innerY));
    const onEnd = Point.of(transform.mapX(innerX, y), transform.mapY(innerX, y));
    // Either way round, the first and third corners are entered along a side.
    const from = step & 1 ? onEnd : onSide;
    const to = step & 1 ? onSide : onEnd;
    if (step === 0) area.moveTo(Point.x(from), Point.y(from));
    else area.lineTo(Point.x(from), Point.y(from));
    flattenCubic(from, Point.between(from, tip, QUARTER_ARC), Point.between(to, tip, QUARTER_ARC), to, FLATNESS, area);
  }
}
