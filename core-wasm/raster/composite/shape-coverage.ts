import { Floats } from "../pixels/quad";
import { Fields } from "./fields";
import { ShapeField } from "./quad-list";

/** How much of four pixels of a row lies in a rounded rectangle, from their distance to its edge on the screen. */
export function shapeCoverage(shape: Fields, centers: v128, y: i32): v128 {
  const toShape = shape.from(ShapeField.ToShape);
  const w = mapped(toShape, 2, centers, y);
  const shapeX = f32x4.div(mapped(toShape, 0, centers, y), w);
  const shapeY = f32x4.div(mapped(toShape, 1, centers, y), w);
  const scaleX = shape.lanes(ShapeField.ScaleX);
  const scaleY = shape.lanes(ShapeField.ScaleY);
  const left = f32x4.mul(f32x4.sub(shapeX, shape.lanes(ShapeField.Rect)), scaleX);
  const top = f32x4.mul(f32x4.sub(shapeY, shape.lanes(ShapeField.Rect + 1)), scaleY);
  const right = f32x4.mul(f32x4.sub(shape.lanes(ShapeField.Rect + 2), shapeX), scaleX);
  const bottom = f32x4.mul(f32x4.sub(shape.lanes(ShapeField.Rect + 3), shapeY), scaleY);

  let coverage = f32x4.mul(coverageAt(f32x4.pmin(left, right)), coverageAt(f32x4.pmin(top, bottom)));
  for (let corner = 0; corner < 4; corner++) {
    const radii = shape.from(ShapeField.Radii + (corner << 1));
    if (radii.double(0) <= 0 || radii.double(1) <= 0) continue;
    const radiusX = f32x4.mul(radii.lanes(0), scaleX);
    const radiusY = f32x4.mul(radii.lanes(1), scaleY);
    const outX = f32x4.sub(radiusX, corner === 0 || corner === 3 ? left : right);
    const outY = f32x4.sub(radiusY, corner < 2 ? top : bottom);
    const isInCorner = f32x4.gt(f32x4.pmin(outX, outY), f32x4.splat(0));
    if (!v128.any_true(isInCorner)) continue;
    const curved = f32x4.pmin(coverage, coverageAt(depthInEllipse(outX, outY, radiusX, radiusY)));
    coverage = v128.bitselect(curved, coverage, isInCorner);
  }
  return v128.and(coverage, f32x4.gt(w, f32x4.splat(0)));
}

function mapped(map: Fields, row: i32, centers: v128, y: i32): v128 {
  return Floats.multiplyAdd(centers, map.lanes(row), f32x4.splat(<f32>map.rowStart(row, y)));
}

function coverageAt(depth: v128): v128 {
  return Floats.saturate(f32x4.add(depth, f32x4.splat(0.5)));
}

/** One step of Newton's method, which is exact for a circle. */
function depthInEllipse(x: v128, y: v128, radiusX: v128, radiusY: v128): v128 {
  const unitX = f32x4.div(x, radiusX);
  const unitY = f32x4.div(y, radiusY);
  const length = f32x4.sqrt(Floats.squaredLength(unitX, unitY));
  const gradient = f32x4.sqrt(Floats.squaredLength(f32x4.div(unitX, radiusX), f32x4.div(unitY, radiusY)));
  return f32x4.div(f32x4.mul(f32x4.sub(f32x4.splat(1), length), length), gradient);
}
