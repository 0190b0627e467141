import { Path } from "../display-list/path";
import { PathVerb } from "../display-list/vocabulary";
import { Rect } from "../geometry/rect";
import { RoundedRect } from "../geometry/rounded-rect";
import { ClipPath, ClipPathKind, FillRule, Length, RadialExtent, Style } from "../style/style";
import { BoxGeometry } from "./box-geometry";

/** The compositor clips to rounded rectangles. Any other shape is a mask. */
export function needsPathMask(style: Style): bool {
  const clipPath = style.clipPath;
  return clipPath !== null && clipPath.kind === ClipPathKind.Polygon;
}

/** https://drafts.csswg.org/css-shapes-1/#basic-shape-functions: the shape, or its bounds where it needs a mask. */
export function clipPathShapeOf(geometry: BoxGeometry): RoundedRect | null {
  const clipPath = geometry.style.clipPath;
  if (!clipPath) return null;
  const reference = Rect.exact(geometry.rectOf(clipPath.box));
  switch (clipPath.kind) {
    case ClipPathKind.Box:
      return geometry.shapeOf(clipPath.box);
    case ClipPathKind.Inset:
      return insetShape(clipPath, reference);
    case ClipPathKind.Circle:
    case ClipPathKind.Ellipse:
      return ellipseShape(clipPath, reference);
    case ClipPathKind.Polygon:
      return new RoundedRect(boundsOfPath(pathOf(geometry)).roundOut());
    default:
      return null;
  }
}

/** Of a `clip-path` that needs a mask. */
export function pathOf(geometry: BoxGeometry): Path {
  const clipPath = geometry.style.clipPath!;
  const reference = Rect.exact(geometry.rectOf(clipPath.box));
  const path = new Path();
  for (let i = 0; i < clipPath.points.length; i++) {
    const x = reference.left + clipPath.points[i].x.resolvePixels(reference.width);
    const y = reference.top + clipPath.points[i].y.resolvePixels(reference.height);
    if (i === 0) path.moveTo(x, y);
    else path.lineTo(x, y);
  }
  return path;
}

/** Of a `clip-path` that needs a mask. A curve counts as the lines through its control points. */
export function clipPathContains(geometry: BoxGeometry, x: f32, y: f32): bool {
  const floats = pathOf(geometry).floats;
  let winding = 0;
  let start = 1;
  let last = 1;
  for (let i = 0; i < floats.length; ) {
    const verb = <PathVerb>floats[i++];
    if (verb === PathVerb.Move) {
      winding += crossingOf(floats, last, start, x, y);
      start = last = i;
    }
    for (const end = i + 2 * pointCountOf(verb); i < end; i += 2) {
      winding += crossingOf(floats, last, i, x, y);
      last = i;
    }
  }
  if (floats.length) winding += crossingOf(floats, last, start, x, y);
  return (geometry.style.clipPath!.fillRule === FillRule.Evenodd ? winding & 1 : winding) !== 0;
}

/** Whether the line between the points at two indices passes to the right of x and y, downwards (1) or upwards (-1). */
function crossingOf(floats: f32[], from: i32, to: i32, x: f32, y: f32): i32 {
  const fromY = floats[from + 1];
  const toY = floats[to + 1];
  if (fromY <= y === toY <= y) return 0;
  const crossing = floats[from] + ((floats[to] - floats[from]) * (y - fromY)) / (toY - fromY);
  return crossing > x ? (toY > fromY ? 1 : -1) : 0;
}

function pointCountOf(verb: PathVerb): i32 {
  return verb === PathVerb.Close ? 0 : max(verb, 1);
}

/** Of its points, which hold its curves. */
function boundsOfPath(path: Path): Rect {
  const floats = path.floats;
  const bounds = new Rect();
  for (let i = 0; i < floats.length; ) {
    const verb = <PathVerb>floats[i++];
    const end = i + 2 * pointCountOf(verb);
    for (; i < end; i += 2) bounds.include(floats[i] - 1, floats[i + 1] - 1, floats[i] + 1, floats[i + 1] + 1);
  }
  return bounds;
}

function insetShape(clipPath: ClipPath, reference: Rect): RoundedRect {
  const insets = clipPath.insets!;
  const width = reference.width;
  const height = reference.height;
  const rect = reference.inset(
    insets.top.resolvePixels(height),
    insets.right.resolvePixels(width),
    insets.bottom.resolvePixels(height),
    insets.left.resolvePixels(width),
  );
  const shape = new RoundedRect(rect.isEmpty ? rect.clear() : rect);
  for (let corner = 0; corner < clipPath.radii.length; corner++) {
    const radius = clipPath.radii[corner];
    shape.setRadius(corner, radius.x.resolvePixels(width), radius.y.resolvePixels(height));
  }
  return shape.constrainRadii();
}

function ellipseShape(clipPath: ClipPath, reference: Rect): RoundedRect {
  const width = reference.width;
  const height = reference.height;
  const x = clipPath.center!.x.resolvePixels(width);
  const y = clipPath.center!.y.resolvePixels(height);
  let radiusX: f32;
  let radiusY: f32;
  if (clipPath.kind === ClipPathKind.Ellipse) {
    radiusX = radiusAlong(clipPath.extentX, clipPath.radiusX, x, width);
    radiusY = radiusAlong(clipPath.extentY, clipPath.radiusY, y, height);
  } else if (clipPath.extentX === RadialExtent.Explicit) {
    radiusX = radiusY = clipPath.radiusX.resolvePixels(sqrt<f32>((width * width + height * height) / 2));
  } else {
    const across = radiusAlong(clipPath.extentX, null, x, width);
    const down = radiusAlong(clipPath.extentX, null, y, height);
    radiusX = radiusY = clipPath.extentX === RadialExtent.ClosestSide ? min(across, down) : max(across, down);
  }
  const rect = new Rect(x - radiusX, y - radiusY, x + radiusX, y + radiusY);
  return RoundedRect.ellipse(rect.moveBy(reference.left, reference.top));
}

/** The radius on one axis of an ellipse about `center`, in a box of that size. A corner counts as its side. */
export function radiusAlong(extent: RadialExtent, radius: Length | null, center: f32, size: f32): f32 {
  if (extent === RadialExtent.Explicit) return max<f32>(0, radius!.resolvePixels(size));
  const isClosest = extent === RadialExtent.ClosestSide || extent === RadialExtent.ClosestCorner;
  return isClosest ? min(abs(center), abs(size - center)) : max(abs(center), abs(size - center));
}
