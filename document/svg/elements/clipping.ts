import { MaskChannel } from "../../../core-wasm/display-list/vocabulary";
import { heightOf, type Rect, rect, widthOf } from "../../../layers/geometry/rect";
import type { ClipPath, RadialExtent } from "../../css/generated/computed-values";
import type { Length } from "../../css/values/length";
import { product, translation } from "../geometry/affine";
import { ellipsePath, rectPath } from "../geometry/arcs";
import { sized } from "../geometry/boxes";
import { Path } from "../geometry/path";
import { clipped, clippedToOutline, type Graphic, invisible, masked, transformed } from "../graphics/graphic";
import { type Axis, inUserUnits } from "../syntax/lengths";
import { parsePathData } from "../syntax/path-data";
import { FILL_RULES } from "./shapes";
import type { Site } from "./site";
import { Template } from "./template";
import { referenceBoxOf, transformOf } from "./transforms";
import { sizeOf } from "./viewports";

/** https://drafts.fxtf.org/css-masking-1/#the-clip-path */
export function withClipPath(content: Graphic, site: Site): Graphic {
  const clipPath = site.style.get("clip-path");
  if (!clipPath) return content;
  if (clipPath.kind !== "reference") {
    const reference = referenceBoxOf(site, clipPath.box, content.box);
    const path = basicShapeOf(clipPath, reference).transformed(translation(reference.left, reference.top));
    return clippedToOutline(content, { path, rule: FILL_RULES[clipPath.fillRule ?? "nonzero"], isRect: false });
  }
  const clip = site.resource(clipPath.reference, "clipPath");
  return clip ? withClipElement(content, clip) : content;
}

/** https://drafts.fxtf.org/css-masking-1/#ClipPathElement */
export function withClipElement(content: Graphic, clip: Site): Graphic {
  const shapes = clip.scene.contentOf(clip.with({ isInClipPath: true }));
  if (!shapes) return invisible(content.box);
  const template = new Template(clip, content.box);
  const space = template.space(template.units("clipPathUnits", "userSpaceOnUse"));
  const placed = transformed(shapes, product(transformOf(clip, shapes.box), space));
  const inner = placed.outline ? clippedToOutline(content, placed.outline) : masked(content, placed, MaskChannel.Alpha);
  return withClipPath(inner, clip);
}

/** https://drafts.fxtf.org/css-masking-1/#MaskElement */
export function withMask(content: Graphic, site: Site): Graphic {
  const mask = site.resource(site.style.get("mask-image")[0]?.reference, "mask");
  if (!mask) return content;
  const shapes = site.scene.contentOf(mask);
  if (!shapes) return invisible(content.box);
  const template = new Template(mask, content.box);
  const placed = transformed(shapes, template.space(template.units("maskContentUnits", "userSpaceOnUse")));
  const channel = mask.style.get("mask-type") === "alpha" ? MaskChannel.Alpha : MaskChannel.Luminance;
  return masked(content, clipped(placed, template.region("maskUnits", -10, 120)), channel);
}

/** https://drafts.csswg.org/css-shapes-1/#basic-shape-functions, from the top left of `reference`. */
function basicShapeOf(shape: ClipPath, reference: Rect): Path {
  const [width, height] = [widthOf(reference), heightOf(reference)];
  const resolve = (length: Length | undefined, axis: Axis): number => inUserUnits(length, sizeOf(reference), axis) ?? 0;
  if (shape.kind === "path") return parsePathData(shape.pathData ?? "");
  if (shape.points)
    return Path.through(shape.points.flatMap(({ x, y }) => [resolve(x, "width"), resolve(y, "height")])).close();
  if (shape.center) {
    const [x, y] = [resolve(shape.center.x, "width"), resolve(shape.center.y, "height")];
    const [across, down] = [
      [x, width - x],
      [y, height - y],
    ];
    const isCircle = shape.kind === "circle";
    const radiusX =
      sideAt(shape.extentX, isCircle ? [...across, ...down] : across) ??
      resolve(shape.radiusX, isCircle ? "diagonal" : "width");
    const radiusY = isCircle ? radiusX : (sideAt(shape.extentY, down) ?? resolve(shape.radiusY, "height"));
    return ellipsePath(sized(x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY));
  }
  const { top, right, bottom, left } = shape.insets ?? {};
  const box = rect(
    resolve(left, "width"),
    resolve(top, "height"),
    width - resolve(right, "width"),
    height - resolve(bottom, "height"),
  );
  const [radiusX, radiusY] = [resolve(shape.radii?.[0]?.x, "width"), resolve(shape.radii?.[0]?.y, "height")];
  const fit = Math.min(1, widthOf(box) / (2 * radiusX), heightOf(box) / (2 * radiusY));
  return fit > 0 ? rectPath(box, radiusX * fit, radiusY * fit) : new Path();
}

function sideAt(extent: RadialExtent = "explicit", offsets: readonly number[]): number | undefined {
  if (extent === "explicit") return undefined;
  return (extent.startsWith("closest") ? Math.min : Math.max)(...offsets.map(Math.abs));
}
