import type { DecodedImage, ImageDecoder } from "../../compositor/options";
import type { CodecFormat } from "../../document/images/decoders/codecs";
import { sniffImageFormat } from "../../document/images/image-format";
import type { Pixels } from "../../document/images/pixels";
import type { Size } from "../../layers/geometry/rect";

/** Gives upright RGBA with straight alpha, no smaller than `shown`. */
export type DecodeStill = (format: CodecFormat, file: Uint8Array, shown: Size) => Promise<Pixels>;

/** A GIF stays on the compositor's thread, which asks for its frames as it draws. */
export function imageDecoder(decodeStill: DecodeStill): ImageDecoder {
  return {
    decode({ bytes }, shown) {
      const format = sniffImageFormat(bytes);
      if (!format || format === "svg") return Promise.reject(new Error("it is not a bitmap"));
      return format === "gif" ? decodeGif(bytes) : decodeStill(format, bytes, shown);
    },
  };
}

/** At its own size, and of an animation the first frame. */
export async function decodeWhole(file: Uint8Array, decodeStill: DecodeStill): Promise<Pixels> {
  const size = { width: Infinity, height: Infinity };
  return (await imageDecoder(decodeStill).decode({ id: 0, url: "", bytes: file, ...size }, size)) as Pixels;
}

async function decodeGif(file: Uint8Array): Promise<DecodedImage> {
  const { GifAnimation } = await import("../../document/images/decoders/gif");
  const animation = new GifAnimation(file);
  return { ...animation.frame(0), animation: animation.durations.length > 1 ? animation : undefined };
}
