import { GradientAlpha, GradientSpread } from "../../../core-wasm/display-list/vocabulary";
import { heightOf, isEmpty, type Rect, widthOf } from "../../../layers/geometry/rect";
import { FULL, HALF } from "../../css/values/length";
import { inverse, product, scaling, translation } from "../geometry/affine";
import { transformed } from "../graphics/graphic";
import { colorPaint, faded, gradientPaint, type Paint, patternPaint } from "../graphics/paint";
import type { Write } from "../graphics/recorder";
import { inUserUnits, parseLength } from "../syntax/lengths";
import { parseTransformList } from "../syntax/transform-list";
import { parseViewBox, viewBoxTransform } from "../syntax/view-box";
import type { Site } from "./site";
import { Template, type Units } from "./template";

const GRADIENTS = ["linearGradient", "radialGradient"];

/** https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint, for an object with this bounding box. */
export function paintOf(site: Site, property: "fill" | "stroke", box: Rect, opacity: number): Paint | null {
  const { kind, color = 0, reference } = site.style.get(property);
  if (kind === "none") return null;
  if (kind === "context-fill" || kind === "context-stroke") {
    const { context } = site.setting;
    return context && paintOf(context, kind === "context-fill" ? "fill" : "stroke", box, opacity);
  }
  const server = site.resource(reference, "pattern", ...GRADIENTS);
  const paint = server ? (server.name === "pattern" ? patternOf : gradientOf)(server, box, opacity) : undefined;
  return paint === undefined ? colorPaint(faded(site.color(color), opacity)) : paint;
}

/** https://svgwg.org/svg2-draft/pservers.html#Gradients. Undefined where it cannot apply, and the fallback does. */
function gradientOf(site: Site, box: Rect, opacity: number): Paint | null | undefined {
  const template = new Template(site, box, ...GRADIENTS);
  const units = template.units("gradientUnits", "objectBoundingBox");
  const matrix = product(template.space(units), parseTransformList(template.attribute("gradientTransform")));
  if (!inverse(matrix)) return undefined;
  const stops = stopsOf(template.holder, opacity);
  if (stops.length === 0) return null;
  const geometry = (site.name === "linearGradient" ? linearGeometry : radialGeometry)(template, units);
  if (!geometry || stops.length === 1) return colorPaint(stops[stops.length - 1].color);
  // A gradient repeats from 0 to 1, wherever its stops are.
  const padded = [{ ...stops[0], offset: 0 }, ...stops, { ...stops[stops.length - 1], offset: 1 }];
  return gradientPaint((list) => {
    geometry(list);
    for (const { offset, color } of padded) list.addStop(offset, color);
  }, matrix);
}

function stopsOf(gradient: Site, opacity: number): { offset: number; color: number }[] {
  let offset = 0;
  return gradient
    .children()
    .filter(({ name }) => name === "stop")
    .map((stop) => {
      const written = inUserUnits(parseLength(stop.attribute("offset"), 0), { width: 1, height: 1 }, "width") ?? 0;
      offset = Math.min(Math.max(offset, written), 1);
      return {
        offset,
        color: faded(stop.color(stop.style.get("stop-color")), stop.style.get("stop-opacity") * opacity),
      };
    });
}

function spreadOf(template: Template): GradientSpread {
  const method = template.attribute("spreadMethod");
  if (method === "repeat") return GradientSpread.Repeat;
  return method === "reflect" ? GradientSpread.Reflect : GradientSpread.Pad;
}

/** Null where it has no extent. */
function linearGeometry(template: Template, units: Units): Write | null {
  const [x1, x2] = [template.length("x1", "width", units, 0), template.length("x2", "width", units, FULL)];
  const [y1, y2] = [template.length("y1", "height", units, 0), template.length("y2", "height", units, 0)];
  const spread = spreadOf(template);
  if (x1 === x2 && y1 === y2) return null;
  return (list) => list.setLinearGradient(x1, y1, x2, y2, spread, GradientAlpha.Straight);
}

function radialGeometry(template: Template, units: Units): Write | null {
  const [x, y] = [template.length("cx", "width", units, HALF), template.length("cy", "height", units, HALF)];
  const [focusX, focusY] = [template.length("fx", "width", units, x), template.length("fy", "height", units, y)];
  const radius = template.length("r", "diagonal", units, HALF);
  const focusRadius = Math.max(0, template.length("fr", "diagonal", units, 0));
  const spread = spreadOf(template);
  if (radius <= 0) return null;
  return (list) => list.setRadialGradient(focusX, focusY, focusRadius, x, y, radius, spread, GradientAlpha.Straight);
}

/** https://svgwg.org/svg2-draft/pservers.html#Patterns */
function patternOf(site: Site, box: Rect, opacity: number): Paint | null | undefined {
  const template = new Template(site, box, "pattern");
  const tile = template.region("patternUnits", 0, 0);
  if (isEmpty(tile)) return undefined;
  const viewBox = parseViewBox(template.attribute("viewBox"));
  const isRelative = !viewBox && template.units("patternContentUnits", "userSpaceOnUse") === "objectBoundingBox";
  const toTile = isRelative
    ? product(translation(tile.left, tile.top), scaling(widthOf(box), heightOf(box)))
    : viewBoxTransform(viewBox, template.attribute("preserveAspectRatio"), tile);
  const content = site.scene.contentOf(template.holder);
  const matrix = parseTransformList(template.attribute("patternTransform"));
  return content && patternPaint(transformed(content, toTile), tile, matrix, opacity);
}
