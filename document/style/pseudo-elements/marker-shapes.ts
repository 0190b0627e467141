import { colorText } from "../../css/cssom/value-text";
import { type Part, part } from "../../dom/parts";
import type { ComputedStyle } from "../computed/computed-style";
import type { FontMeasures } from "../font-measures";

/** Between a marker that is a shape or an image, and its item. */
export const MARKER_GAP = 7;

const BULLETS = new Map([
  ["disc", "background: currentcolor; border-radius: 50%"],
  ["circle", "border-radius: 50%; box-shadow: 0 0 0 0.5px, inset 0 0 0 0.5px"],
  ["square", "background: currentcolor"],
]);

const TRIANGLES = { down: "0 7%, 50% 93%, 100% 7%", ltr: "0 0, 86% 50%, 0 100%", rtl: "100% 0, 14% 50%, 100% 100%" };

export function isShape(counterStyle: string): boolean {
  return BULLETS.has(counterStyle) || counterStyle === "disclosure-open" || counterStyle === "disclosure-closed";
}

/** Bullets are shapes and not glyphs, so that they are the same in every font. The measures are Chromium's. */
export function markerShape(
  name: string,
  style: ComputedStyle,
  { ascent, size }: FontMeasures,
  isOutside: boolean,
): Part {
  const bullet = BULLETS.get(name);
  const fill = style.get("-webkit-text-fill-color");
  const color = typeof fill === "number" ? `; color: ${colorText(fill)}` : "";
  if (!bullet) {
    const triangle = TRIANGLES[name === "disclosure-open" ? "down" : style.get("direction")];
    return shape(
      0.66 * size,
      0,
      isOutside ? MARKER_GAP + 1 : 0.4 * size,
      `background: currentcolor; clip-path: polygon(${triangle})${color}`,
    );
  }
  const offset = Math.floor((ascent * 2) / 3);
  const side = Math.floor((offset + 1) / 2);
  const lift = ascent - Math.floor((3 * (ascent - offset)) / 2) - side;
  return shape(side, lift, isOutside ? offset + MARKER_GAP - side : size + 1, bullet + color);
}

/** For an image with no size of its own. */
export function markerPicture(background: string, { ascent }: FontMeasures): Part {
  return shape(ascent / 2, 0, MARKER_GAP, `background: ${background}`);
}

/** Its margins leave it no height, so that it never makes a line taller. */
function shape(side: number, lift: number, gap: number, look: string): Part {
  const margins = `margin-block: ${-side - lift}px ${lift}px; margin-inline-end: ${gap}px`;
  return part("", `display: inline-block; width: ${side}px; height: ${side}px; ${margins}; ${look}`);
}
