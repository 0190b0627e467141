import type { Element } from "../dom/element";
import { parseNonNegativeInteger } from "../dom/microsyntaxes";
import { type NaturalSize, NO_NATURAL_SIZE } from "../images/natural-size";
import type { ImageContent } from "./image-content";
import type { ReplacedContent } from "./replaced-content";

export function sizeOf(width: number, height: number): NaturalSize {
  return { width, height, ratio: width > 0 && height > 0 ? width / height : -1 };
}

/** https://html.spec.whatwg.org/multipage/canvas.html#attr-canvas-width */
export function canvasSizeOf(canvas: Element): NaturalSize {
  const side = (name: string): number | null => parseNonNegativeInteger(canvas.getAttribute(name));
  return sizeOf(side("width") ?? 300, side("height") ?? 150);
}

export function canvasContent(canvas: Element): ReplacedContent {
  return { update: () => ({ size: canvasSizeOf(canvas) }) };
}

/** A video has its poster's size until it has one of its own. */
export function videoContent(poster: ImageContent, videoSize: () => NaturalSize | undefined): ReplacedContent {
  return {
    update() {
      const { imageId, size } = poster.update();
      return { imageId, size: videoSize() ?? (imageId ? size : NO_NATURAL_SIZE) };
    },
    dispose: () => poster.dispose(),
  };
}
