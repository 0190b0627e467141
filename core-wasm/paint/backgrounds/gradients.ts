import { GradientAlpha, GradientSpread } from "../../display-list/vocabulary";
import { sineOf } from "../../geometry/matrix";
import { Rect } from "../../geometry/rect";
import { radiusAlong } from "../../render-layers/clip-path";
import { Size } from "../../render-layers/replaced-geometry";
import { Gradient, Image, ImageKind, RadialExtent } from "../../style/style";
import { GraphicsContext } from "../graphics-context";
import { addColorStops } from "./color-stops";

/** https://drafts.csswg.org/css-images-3/#degenerate-radials: what stands for "arbitrarily small". */
const TINY: f32 = 1.0 / 1024;

/** Makes the gradient, filling `box`, the paint of the shapes that follow. */
export function setGradient(context: GraphicsContext, image: Image, box: Rect): void {
  const gradient = image.gradient!;
  if (image.kind === ImageKind.LinearGradient) setLinearGradient(context, gradient, box);
  else if (image.kind === ImageKind.RadialGradient) setRadialGradient(context, gradient, box);
  else setConicGradient(context, gradient, box);
}

function spreadOf(gradient: Gradient): GradientSpread {
  return gradient.repeats ? GradientSpread.Repeat : GradientSpread.Pad;
}

/** https://drafts.csswg.org/css-images-3/#linear-gradient-syntax */
function setLinearGradient(context: GraphicsContext, gradient: Gradient, box: Rect): void {
  let x = <f32>sineOf(gradient.angle);
  let y = <f32>-sineOf(gradient.angle + 90);
  if (gradient.cornerX && gradient.cornerY) {
    // Square to the diagonal through the two other corners.
    const diagonal = Mathf.hypot(box.width, box.height);
    x = (<f32>gradient.cornerX * box.height) / diagonal;
    y = (<f32>gradient.cornerY * box.width) / diagonal;
  } else if (gradient.cornerX || gradient.cornerY) {
    x = <f32>gradient.cornerX;
    y = <f32>gradient.cornerY;
  }
  const length = abs(box.width * x) + abs(box.height * y);
  const startX = box.left + (box.width - x * length) / 2;
  const startY = box.top + (box.height - y * length) / 2;
  const endX = startX + x * length;
  context.list.setLinearGradient(
    startX,
    startY,
    endX,
    startY + y * length,
    spreadOf(gradient),
    GradientAlpha.Premultiplied,
  );
  addColorStops(context, gradient, length);
}

/** https://drafts.csswg.org/css-images-3/#radial-gradient-syntax */
function setRadialGradient(context: GraphicsContext, gradient: Gradient, box: Rect): void {
  const x = gradient.center!.x.resolvePixels(box.width);
  const y = gradient.center!.y.resolvePixels(box.height);
  const radii = radiiOf(gradient, x, y, box);
  const radius = max(radii.width, TINY);
  context.list.setRadialGradient(0, 0, 0, 0, 0, radius, spreadOf(gradient), GradientAlpha.Premultiplied);
  addColorStops(context, gradient, radius);
  context.list.transformPaint(1, 0, 0, max(radii.height, TINY) / radius, box.left + x, box.top + y);
}

function radiiOf(gradient: Gradient, x: f32, y: f32, box: Rect): Size {
  const extent = gradient.extent;
  const across = radiusAlong(extent, gradient.radiusX, x, box.width);
  if (gradient.isCircle && extent === RadialExtent.Explicit) return new Size(across, across);
  const down = radiusAlong(extent, gradient.radiusY, y, box.height);
  const reachesCorner = extent === RadialExtent.ClosestCorner || extent === RadialExtent.FarthestCorner;
  if (!gradient.isCircle)
    return reachesCorner ? new Size(across * Mathf.SQRT2, down * Mathf.SQRT2) : new Size(across, down);
  let radius = Mathf.hypot(across, down);
  if (!reachesCorner) radius = extent === RadialExtent.ClosestSide ? min(across, down) : max(across, down);
  return new Size(radius, radius);
}

/** https://drafts.csswg.org/css-images-4/#conic-gradient-syntax */
function setConicGradient(context: GraphicsContext, gradient: Gradient, box: Rect): void {
  const x = box.left + gradient.center!.x.resolvePixels(box.width);
  const y = box.top + gradient.center!.y.resolvePixels(box.height);
  context.list.setConicGradient(x, y, gradient.angle, spreadOf(gradient), GradientAlpha.Premultiplied);
  addColorStops(context, gradient, 1);
}
