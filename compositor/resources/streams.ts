import type { Commit } from "../../layers/commit/commit";
import type { Size } from "../../layers/geometry/rect";
import type { Services } from "../services";
import { CanvasPicture } from "./canvas-picture";
import type { StreamPicture } from "./stream-picture";
import { VideoPlayer } from "./video-player";

/** A page's videos and canvases: pictures that change with no new display list. */
export class Streams {
  private readonly canvases = new Map<number, CanvasPicture>();
  private readonly videos = new Map<number, VideoPlayer>();
  /** The videos in view. The others decode nothing, and wake nobody. */
  private watched: VideoPlayer[] = [];

  constructor(
    private readonly services: Services,
    private readonly onChange: () => void,
  ) {}

  /** Whether a video in view has yet to reach its frame. */
  get isWaiting(): boolean {
    return this.watched.some((video) => video.isWaiting);
  }

  apply({ videos = [], canvases = [], releasedStreams = [] }: Commit): void {
    for (const id of releasedStreams) this.release(id);
    for (const video of videos) {
      if (video.source) {
        this.release(video.id);
        this.videos.set(video.id, new VideoPlayer(video.source, video, this.services, this.onChange));
      }
      const player = this.videos.get(video.id);
      if (player) player.playback = video;
    }
    for (const canvas of canvases) {
      const picture = this.canvases.get(canvas.id) ?? new CanvasPicture(this.services);
      picture.update(canvas);
      this.canvases.set(canvas.id, picture);
    }
  }

  beginFrame(): void {
    this.watched = [];
  }

  frameAt(id: number, time: number, shown: Size): StreamPicture["frame"] {
    const video = this.videos.get(id);
    if (!video) return this.canvases.get(id)?.frame ?? null;
    this.watched.push(video);
    return video.frameAt(time, shown);
  }

  nextChange(): number {
    return Math.min(...this.watched.map((video) => video.nextChange));
  }

  dispose(): void {
    for (const id of [...this.videos.keys(), ...this.canvases.keys()]) this.release(id);
  }

  private release(id: number): void {
    this.videos.get(id)?.close();
    this.canvases.get(id)?.dispose();
    this.videos.delete(id);
    this.canvases.delete(id);
  }
}
