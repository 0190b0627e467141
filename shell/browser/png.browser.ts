import type { Pixels } from "../../document/images/pixels";
import { readableContext } from "./decode-still.browser";

export async function encodePng({ width, height, data }: Pixels): Promise<Uint8Array> {
  const context = readableContext(width, height);
  context.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return new Uint8Array(await (await context.canvas.convertToBlob()).arrayBuffer());
}
