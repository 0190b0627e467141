import { VideoSampleSink } from "mediabunny";
import type { DecodedVideoFrame } from "../../compositor/options";
import type { VideoSource } from "../../layers/commit/commit";
import type { Size } from "../../layers/geometry/rect";
import { readableContext, readPixels } from "../browser/decode-still.browser";
import { naturalSizeOf, openTrack } from "./demux.browser";
import { decodedSize } from "./video-decoder";

export async function* decodeFrames(source: VideoSource, from: number, shown: Size): AsyncGenerator<DecodedVideoFrame> {
  const track = await openTrack(source);
  const { width, height } = decodedSize(await naturalSizeOf(track), shown);
  const context = readableContext(width, height);
  const start = Math.max(0, await track.getFirstTimestamp());
  for await (const sample of new VideoSampleSink(track).samples(start + from / 1000)) {
    const times = { time: (sample.timestamp - start) * 1000, duration: sample.duration * 1000 };
    sample.draw(context, 0, 0, width, height);
    sample.close();
    yield { ...readPixels(context), ...times };
  }
}
