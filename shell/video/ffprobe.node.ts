import { text } from "node:stream/consumers";
import type { VideoSource } from "../../layers/commit/commit";
import { runTool } from "./ffmpeg.node";

const ENTRIES =
  "stream=width,height,sample_aspect_ratio,avg_frame_rate,r_frame_rate:stream_side_data=rotation:format=duration";
const TIME_LIMIT_MS = 20_000;
const USUAL_RATE = 30;
const MAX_RATE = 120;

export interface VideoTraits {
  /** Upright, in square pixels. */
  readonly width: number;
  readonly height: number;
  /** Frames a second. */
  readonly rate: number;
  /** In milliseconds. */
  readonly duration: number;
}

interface ProbedStream {
  readonly width: number;
  readonly height: number;
  readonly sample_aspect_ratio?: string;
  readonly avg_frame_rate?: string;
  readonly r_frame_rate?: string;
  readonly side_data_list?: readonly { readonly rotation?: number }[];
}

export async function probeVideo(source: VideoSource): Promise<VideoTraits> {
  const tool = runTool("ffprobe", source, ["-select_streams", "V:0", "-show_entries", ENTRIES, "-of", "json"]);
  const timer = setTimeout(tool.stop, TIME_LIMIT_MS);
  const [json] = await Promise.all([text(tool.output), tool.finished]).finally(() => clearTimeout(timer));
  const probed = json.trim().endsWith("}") ? JSON.parse(json) : {};
  const stream: ProbedStream | undefined = probed.streams?.[0];
  if (!stream?.width || !stream.height) throw new Error("no picture was found in it");

  const sides = [Math.round(stream.width * (ratioOf(stream.sample_aspect_ratio) || 1)), stream.height];
  const isOnItsSide = stream.side_data_list?.some(({ rotation = 0 }) => Math.abs(rotation) % 180 === 90);
  const [width, height] = isOnItsSide ? sides.reverse() : sides;
  const rate = ratioOf(stream.avg_frame_rate) || ratioOf(stream.r_frame_rate) || USUAL_RATE;
  const duration = Number(probed.format?.duration) * 1000 || Number.POSITIVE_INFINITY;
  return { width, height, rate: Math.min(rate, MAX_RATE), duration };
}

/** Of `30000/1001` or `4:3`; 0 where it is unknown. */
function ratioOf(fraction = ""): number {
  const [above, below] = fraction.split(/[/:]/).map(Number);
  return below > 0 ? above / below : 0;
}
