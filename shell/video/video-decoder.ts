import type { DecodedVideoFrame, VideoDecoder } from "../../compositor/options";
import type { VideoSource } from "../../layers/commit/commit";
import type { Size } from "../../layers/geometry/rect";

type DecodeFrames = (source: VideoSource, from: number, shown: Size) => AsyncGenerator<DecodedVideoFrame>;

/** `load` gives a platform's decoder, and is not called for a page without video. */
export function videoDecoder(load: () => Promise<{ decodeFrames: DecodeFrames }>): VideoDecoder {
  return {
    open(source, from, shown) {
      const opening = load().then(({ decodeFrames }) => decodeFrames(source, from, shown));
      return {
        next: async () => (await (await opening).next()).value ?? null,
        // Whoever closes a video no longer cares how it ends.
        close: () => void opening.then((frames) => frames.return(undefined)).catch(() => {}),
      };
    },
  };
}

/** No larger than it is shown, and no larger than it is. */
export function decodedSize(natural: Size, shown: Size): Size {
  const side = (name: keyof Size): number => Math.max(1, Math.round(Math.min(natural[name], shown[name])));
  return { width: side("width"), height: side("height") };
}
