import type { Pixels } from "../images/pixels";

/** What canvases need from the platform. Scripts cannot wait, so neither drawing nor decoding is asynchronous. */
export interface CanvasEngine {
  /** Called when a canvas first needs its pixels on the page's thread. */
  raster(): { readonly module: WebAssembly.Module; readonly isShared: boolean };
  /** Upright, with straight alpha. Of an animation, the first frame. Throws if the file is damaged. */
  decodeImage(file: Uint8Array): Pixels;
  /** Where a thread cannot block: called for each image of a page with scripts, before it counts as loaded. */
  prepareImage?(file: Uint8Array): Promise<void>;
}

/** For a platform that only decodes asynchronously. It keeps an image's pixels for as long as its file lives. */
export function decodingAhead(decode: (file: Uint8Array) => Promise<Pixels>): Omit<CanvasEngine, "raster"> {
  const decoded = new WeakMap<Uint8Array, Pixels>();
  return {
    prepareImage: (file) =>
      decode(file).then(
        (pixels) => void decoded.set(file, pixels),
        () => {},
      ),
    decodeImage(file) {
      const pixels = decoded.get(file);
      if (!pixels) throw new Error("it could not be decoded");
      return pixels;
    },
  };
}
