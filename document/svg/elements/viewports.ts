// The elements that give their content a place of its own: <svg>, <symbol>, <use> and <image>.

import { Sampling } from "../../../core-wasm/display-list/vocabulary";
import { heightOf, isEmpty, type Rect, type Size, widthOf } from "../../../layers/geometry/rect";
import { type Matrix, mapRect, translation } from "../geometry/affine";
import { sized, toListRect } from "../geometry/boxes";
import { clipped, type Graphic, transformed } from "../graphics/graphic";
import type { Recorder } from "../graphics/recorder";
import { isSvgElement } from "../presentation-attributes";
import { parseViewBox, viewBoxTransform } from "../syntax/view-box";
import type { Site } from "./site";

const DEFAULT_IMAGE_SIZE = { width: 300, height: 150 };

export function sizeOf(box: Rect): Size {
  return { width: widthOf(box), height: heightOf(box) };
}

/** An element with a viewport as its children see it, and the transform from their user space to its own. */
export interface View {
  readonly site: Site;
  readonly matrix: Matrix;
}

/** https://svgwg.org/svg2-draft/coords.html#EstablishingANewSVGViewport */
export function viewOf(site: Site, viewport: Rect): View {
  const viewBox = parseViewBox(site.attribute("viewBox"));
  const matrix = viewBoxTransform(viewBox, site.attribute("preserveAspectRatio"), viewport);
  return { site: site.with({ viewport: sizeOf(viewBox ?? viewport) }), matrix };
}

/** The children, seen through `viewport`. */
export function viewportContentOf(site: Site, viewport: Rect, clips = site.clipsOverflow): Graphic | null {
  const view = viewOf(site, viewport);
  const content = isEmpty(viewport) ? null : site.scene.contentOf(view.site);
  if (!content) return null;
  const placed = transformed(content, view.matrix);
  return clips ? clipped(placed, viewport) : placed;
}

/** Of an inner `<svg>` or a `<symbol>`. The `<use>` that shows it has the last word on its size. */
export function nestedViewportRectOf(site: Site): Rect {
  const user = site.from?.name === "use" ? site.from : null;
  const [width, height] = (["width", "height"] as const).map(
    (axis) => user?.length(axis, axis) ?? site.length(axis, axis) ?? site.setting.viewport[axis],
  );
  return sized(site.length("x", "width") ?? 0, site.length("y", "height") ?? 0, width, height);
}

export function nestedViewportOf(site: Site): Graphic | null {
  return site.name === "symbol" && site.from?.name !== "use"
    ? null
    : viewportContentOf(site, nestedViewportRectOf(site));
}

/** https://svgwg.org/svg2-draft/struct.html#UseElement: what it shows. Nothing is cloned. */
export function usedSiteOf(site: Site): Site | null {
  const target = site.scene.findLinked(site);
  if (!target || !isSvgElement(target) || site.isWithin(target)) return null;
  return site.with({ isCopy: true, isReferenced: true, context: site }).child(target);
}

/** https://svgwg.org/svg2-draft/embedded.html#ImageElement */
export function imageOf(site: Site): Graphic | null {
  const image = site.isVisible ? site.scene.imageOf(site) : null;
  if (!image) return null;
  const { width, height, ratio } = image.naturalSize;
  const natural = { ...DEFAULT_IMAGE_SIZE, ...(width > 0 && height > 0 ? { width, height } : {}) };
  if (ratio > 0) natural.height = natural.width / ratio;
  const [across, down] = [site.size("width"), site.size("height")];
  const scale = across !== undefined ? across / natural.width : (down ?? natural.height) / natural.height;
  const box = sized(
    site.coordinate("x"),
    site.coordinate("y"),
    across ?? natural.width * scale,
    down ?? natural.height * scale,
  );
  if (isEmpty(box)) return null;
  const whole = sized(0, 0, natural.width, natural.height);
  const target = ratio > 0 ? mapRect(viewBoxTransform(whole, site.attribute("preserveAspectRatio"), box), whole) : box;
  const picture = pictureOf(site, image.id, target);
  return picture && { ...(site.clipsOverflow ? clipped(picture, box) : picture), box };
}

function pictureOf(site: Site, id: number, target: Rect): Graphic | null {
  const vector = site.scene.host.vectorImage(id);
  if (vector) {
    const content = vector.graphicAt(sizeOf(target));
    return content && transformed(content, translation(target.left, target.top));
  }
  const isCrisp = ["pixelated", "crisp-edges"].includes(site.style.get("image-rendering"));
  const record = (recorder: Recorder): void =>
    recorder.draw(target, (list) => {
      list.drawImage(id, [0, 0, 1, 1], toListRect(target), isCrisp ? Sampling.Nearest : Sampling.Smooth);
      recorder.useImage(id, widthOf(target), heightOf(target));
    });
  return { box: target, ink: target, record };
}
