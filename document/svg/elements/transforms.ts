import { multiplyByList } from "../../../layers/animation/transform-list";
import { newMatrix } from "../../../layers/geometry/matrix";
import type { Rect } from "../../../layers/geometry/rect";
import { toTransformList } from "../../animation/transform-lists";
import type { GeometryBox } from "../../css/generated/computed-values";
import { about, IDENTITY, type Matrix, product } from "../geometry/affine";
import { outset, sized } from "../geometry/boxes";
import { inUserUnits } from "../syntax/lengths";
import { parseTransformList } from "../syntax/transform-list";
import { penOf } from "./pen";
import type { Site } from "./site";
import { sizeOf } from "./viewports";

const PROPERTIES = ["translate", "rotate", "scale", "transform"] as const;

/** https://drafts.csswg.org/css-box-4/#keywords, for an element with no CSS box. */
export function referenceBoxOf(site: Site, name: GeometryBox, box: Rect): Rect {
  if (name === "view-box") return sized(0, 0, site.setting.viewport.width, site.setting.viewport.height);
  const isFillBox = name === "fill-box" || name === "content-box" || name === "padding-box";
  return isFillBox ? box : outset(box, penOf(site)?.reach ?? 0);
}

/** https://drafts.csswg.org/css-transforms-2/#ctm, flattened. The attribute stands in for a `transform` of none. */
export function transformOf(site: Site, box: Rect): Matrix {
  const { style } = site;
  const attribute = style.get("transform").length > 0 ? IDENTITY : parseTransformList(site.attribute("transform"));
  const list = PROPERTIES.flatMap((name) => toTransformList(style.get(name)));
  if (list.length === 0 && attribute === IDENTITY) return IDENTITY;
  const reference = referenceBoxOf(site, style.get("transform-box"), box);
  const size = sizeOf(reference);
  const origin = style.get("transform-origin");
  const x = reference.left + (inUserUnits(origin.x, size, "width") ?? 0);
  const y = reference.top + (inUserUnits(origin.y, size, "height") ?? 0);
  if (list.length === 0) return about(x, y, attribute);
  const m = multiplyByList(newMatrix(), list, size);
  return about(x, y, product([m[0], m[1], m[4], m[5], m[12], m[13]], attribute));
}
