import { BufferSource, Input, type InputVideoTrack, MATROSKA, MP4, QTFF, WEBM } from "mediabunny";
import type { VideoSource } from "../../layers/commit/commit";
import type { Size } from "../../layers/geometry/rect";

export async function openTrack({ bytes = new Uint8Array() }: VideoSource): Promise<InputVideoTrack> {
  const input = new Input({ source: new BufferSource(bytes), formats: [MP4, QTFF, WEBM, MATROSKA] });
  const track = await input.getPrimaryVideoTrack().catch(() => {
    throw new Error("the file is damaged, or of a kind that is not supported");
  });
  if (!track) throw new Error("no picture was found in it");
  if (!(await track.canDecode()))
    throw new Error(`this browser cannot decode ${(await track.getCodec()) ?? "its codec"}`);
  return track;
}

export async function naturalSizeOf(track: InputVideoTrack): Promise<Size> {
  return { width: await track.getDisplayWidth(), height: await track.getDisplayHeight() };
}
