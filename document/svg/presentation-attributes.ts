// The cascade imports this file, so it must not import the rest of the folder, which loads on demand.

import type { Element } from "../dom/element";
import { SVG_NAMESPACE } from "../dom/namespaces";

/** https://svgwg.org/svg2-draft/styling.html#PresentationAttributes */
const PROPERTIES = new Set(
  `alignment-baseline baseline-shift clip-path clip-rule color direction display dominant-baseline fill fill-opacity
  fill-rule filter flood-color flood-opacity font-family font-size font-size-adjust font-stretch font-style font-variant
  font-weight image-rendering letter-spacing marker-end marker-mid marker-start mask mask-type opacity overflow
  paint-order pointer-events shape-rendering stop-color stop-opacity stroke stroke-dasharray stroke-dashoffset
  stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor text-decoration
  transform-origin unicode-bidi vector-effect visibility word-spacing`.split(/\s+/),
);

/**
 * Positions, sizes and `transform` differ from one mark of a chart to the next, and would give each a style of its own.
 * They stay out of the cascade, and are read where a style leaves them at their initial values.
 */
const RADII = new Map(Object.entries({ circle: ["r"], ellipse: ["rx", "ry"], rect: ["rx", "ry"] }));

export function isSvgElement(element: Element | null, name?: string): boolean {
  return element?.namespace === SVG_NAMESPACE && (name === undefined || element.localName === name);
}

/** An `<svg>` that has a CSS box, and is not a part of another's drawing. */
export function isOutermostSvg(element: Element): boolean {
  return isSvgElement(element, "svg") && !isSvgElement(element.parentElement);
}

export function outermostSvgOf(element: Element | null): Element | null {
  if (!element || !isSvgElement(element)) return null;
  return isOutermostSvg(element) ? element : outermostSvgOf(element.parentElement);
}

/** The properties and values that an SVG element's attributes stand for. A bare number in them is in pixels. */
export function presentationAttributesOf(element: Element): [property: string, value: string][] {
  const geometry = isOutermostSvg(element) ? ["width", "height"] : RADII.get(element.localName);
  return element.attributes
    .filter(({ name, namespace }) => !namespace && (PROPERTIES.has(name) || geometry?.includes(name)))
    .map(({ name, value }) => [name, value]);
}
