import { FillRule } from "../../../core-wasm/display-list/vocabulary";
import { EVERYWHERE, isEmpty, type Rect } from "../../../layers/geometry/rect";
import { IDENTITY, inverse, product, scaling } from "../geometry/affine";
import { outset, toListRect } from "../geometry/boxes";
import { PathMeasure } from "../geometry/path-measure";
import { type Graphic, invisible, stacked } from "../graphics/graphic";
import { BLACK, colorPaint, type Paint } from "../graphics/paint";
import type { Recorder, Write } from "../graphics/recorder";
import { markersOf } from "./markers";
import { paintOf } from "./paint-servers";
import { type Pen, penOf } from "./pen";
import { type Geometry, geometryOf } from "./shape-geometry";
import type { Site } from "./site";

export const FILL_RULES = { nonzero: FillRule.NonZero, evenodd: FillRule.EvenOdd };

/** Whether a shape paints just once, so that its `opacity` can go into that paint and needs no group. */
export function paintsOnce({ style }: Site): boolean {
  const hasMarkers = style.get("marker-start") || style.get("marker-mid") || style.get("marker-end");
  return !hasMarkers && (style.get("fill").kind === "none" || style.get("stroke").kind === "none");
}

/** https://svgwg.org/svg2-draft/render.html#PaintingShapesAndText */
export function shapeOf(site: Site, opacity: number): Graphic | null {
  const geometry = geometryOf(site);
  if (!geometry) return null;
  const { box } = geometry;
  if (site.setting.isInClipPath) return site.isVisible ? silhouetteOf(site, geometry) : null;
  if (!site.isVisible) return invisible(box);
  const fillPaint = paintOf(site, "fill", box, site.style.get("fill-opacity") * opacity);
  const steps = {
    fill: fillOf(site, geometry, fillPaint, FILL_RULES[site.style.get("fill-rule")]),
    stroke: strokeOf(site, geometry, opacity),
    markers: geometry.radii ? null : markersOf(site, geometry.path()),
  };
  const painted = stacked(site.style.get("paint-order").map((step) => steps[step]));
  return painted ? { ...painted, box } : invisible(box);
}

function silhouetteOf(site: Site, geometry: Geometry): Graphic | null {
  const rule = FILL_RULES[site.style.get("clip-rule")];
  const fill = fillOf(site, geometry, colorPaint(BLACK), rule);
  return fill && { ...fill, outline: { path: geometry.path(), rule, isRect: geometry.radii?.[0] === 0 } };
}

export function paintedShape(box: Rect, ink: Rect, paint: Paint, shape: Write): Graphic {
  return { box, ink, record: (recorder: Recorder) => paint(recorder, ink, shape, IDENTITY) };
}

function withRendering(site: Site, shape: Write): Write {
  const rendering = site.style.get("shape-rendering");
  if (rendering !== "crispedges" && rendering !== "optimizespeed") return shape;
  return (list) => {
    list.setAntialiasing(false);
    shape(list);
    list.setAntialiasing(true);
  };
}

function fillOf(site: Site, { box, radii, path }: Geometry, paint: Paint | null, rule: FillRule): Graphic | null {
  if (!paint || isEmpty(box) || site.name === "line") return null;
  const shape: Write = (list) => {
    if (!radii) list.fillPath(rule, path().floats);
    else if (radii[0] === 0) list.fillRect(toListRect(box));
    else list.fillRoundedRect({ rect: toListRect(box), radii: [...radii, ...radii, ...radii, ...radii] });
  };
  return paintedShape(box, box, paint, withRendering(site, shape));
}

function strokeOf(site: Site, geometry: Geometry, opacity: number): Graphic | null {
  const { box } = geometry;
  const statedLength = Number(site.attribute("pathLength"));
  const pen = penOf(site, () => (statedLength > 0 ? new PathMeasure(geometry.path()).length / statedLength : 1));
  const paint = pen && paintOf(site, "stroke", box, site.style.get("stroke-opacity") * opacity);
  if (!pen || !paint) return null;
  const path = geometry.path();
  const strokeAlong = (floats: readonly number[]): Write =>
    withRendering(site, (list) => {
      pen.set(list);
      list.strokePath(floats);
    });
  if (site.style.get("vector-effect") === "non-scaling-stroke")
    return nonScalingStroke(site, geometry, pen, paint, strokeAlong);
  return paintedShape(box, outset(box, geometry.radii ? pen.reach : pen.cornerReach), paint, strokeAlong(path.floats));
}

/** https://svgwg.org/svg2-draft/coords.html#VectorEffects: the pen works in the page's CSS pixels. */
function nonScalingStroke(
  { scene }: Site,
  { box, path }: Geometry,
  pen: Pen,
  paint: Paint,
  strokeAlong: (floats: readonly number[]) => Write,
): Graphic {
  const record = (recorder: Recorder): void => {
    const toPixels = product(scaling(1 / scene.host.viewport.scale), recorder.matrix);
    const fromPixels = inverse(toPixels);
    if (!fromPixels) return;
    const { bounds, floats } = path().transformed(toPixels);
    recorder.transformed(fromPixels, () =>
      paint(recorder, outset(bounds, pen.cornerReach), strokeAlong(floats), toPixels),
    );
  };
  return { box, ink: EVERYWHERE, record };
}
