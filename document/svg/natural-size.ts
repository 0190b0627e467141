import { heightOf, isEmpty, widthOf } from "../../layers/geometry/rect";
import type { Element } from "../dom/element";
import type { NaturalSize } from "../images/natural-size";
import { INITIAL_FONT } from "../text/font-description";
import { parseLength } from "./syntax/lengths";
import { parseViewBox } from "./syntax/view-box";

/** https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS, of an outermost `<svg>`. */
export function naturalSizeOf(svg: Element): NaturalSize {
  const [width, height] = ["width", "height"].map((name) => {
    const length = parseLength(svg.getAttribute(name), svg.style?.get("font-size") ?? INITIAL_FONT.size);
    return typeof length === "number" && length >= 0 ? length : -1;
  });
  if (width > 0 && height > 0) return { width, height, ratio: width / height };
  const viewBox = parseViewBox(svg.getAttribute("viewBox"));
  return { width, height, ratio: viewBox && !isEmpty(viewBox) ? widthOf(viewBox) / heightOf(viewBox) : -1 };
}
