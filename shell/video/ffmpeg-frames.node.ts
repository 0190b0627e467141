import type { DecodedVideoFrame } from "../../compositor/options";
import type { VideoSource } from "../../layers/commit/commit";
import type { Size } from "../../layers/geometry/rect";
import { runTool } from "./ffmpeg.node";
import { probeVideo, type VideoTraits } from "./ffprobe.node";
import { decodedSize } from "./video-decoder";

/** A video that loops is opened again and again. */
const knownTraits = new WeakMap<VideoSource, VideoTraits>();

/** FFmpeg scales the frames and evens out their rate. It runs ahead only as far as its pipe holds. */
export async function* decodeFrames(source: VideoSource, from: number, shown: Size): AsyncGenerator<DecodedVideoFrame> {
  const traits = knownTraits.get(source) ?? (await probeVideo(source));
  knownTraits.set(source, traits);
  const { width, height } = decodedSize(traits, shown);
  const duration = 1000 / traits.rate;
  let index = Math.floor(from / duration + 1e-6);
  // A little early, since a container rounds its times and FFmpeg drops what comes before the one sought.
  const seek = index > 0 ? ["-ss", (((index - 0.25) * duration) / 1000).toFixed(6)] : [];
  const filters = `fps=${traits.rate}:start_time=0,scale=${width}:${height}:flags=bilinear`;
  const output = ["-map", "0:V:0", "-vf", filters, "-pix_fmt", "rgba", "-f", "rawvideo", "pipe:1"];
  const tool = runTool("ffmpeg", source, ["-nostdin", "-hwaccel", "auto", ...seek], output);
  try {
    for await (const data of inPieces(tool.output, width * height * 4)) {
      yield { width, height, data, time: index++ * duration, duration };
    }
    await tool.finished;
  } finally {
    tool.stop();
  }
}

/** Every piece is the same array, filled anew. */
async function* inPieces(stream: AsyncIterable<Buffer>, size: number): AsyncGenerator<Uint8Array> {
  const piece = new Uint8Array(size);
  let filled = 0;
  for await (const chunk of stream) {
    for (let at = 0; at < chunk.length; ) {
      const copied = chunk.copy(piece, filled, at);
      at += copied;
      filled = (filled + copied) % size;
      if (filled === 0) yield piece;
    }
  }
}
