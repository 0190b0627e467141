import type { Pixels } from "../../document/images/pixels";

/** With the browser's own decoders, which run off this thread and apply the orientation. */
export async function decodeStill(format: string, file: Uint8Array): Promise<Pixels> {
  const bitmap = await createImageBitmap(new Blob([file as Uint8Array<ArrayBuffer>])).catch(() => {
    throw new Error(`the ${format.toUpperCase()} file is damaged, or of a kind that this browser does not support`);
  });
  const { width, height } = bitmap;
  const context = readableContext(width, height);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return readPixels(context);
}

export function readableContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(`the browser has no canvas of ${width}x${height} pixels`);
  return context;
}

export function readPixels(context: OffscreenCanvasRenderingContext2D): Pixels {
  const { width, height } = context.canvas;
  return { width, height, data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer) };
}
