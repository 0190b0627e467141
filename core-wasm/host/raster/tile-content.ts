import { TileContent } from "../../raster/protocol";

/** From what `classifyPixels` said of some pixels, and the first of them. */
export function isOpaque(content: TileContent, firstPixel: number): boolean {
  return content === TileContent.Opaque || (content === TileContent.OneColor && firstPixel >>> 24 === 255);
}
