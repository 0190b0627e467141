import type { VideoResource, VideoSource } from "../../layers/commit/commit";
import type { Size } from "../../layers/geometry/rect";
import type { DecodedVideoFrame, VideoFrames } from "../options";
import type { Services } from "../services";
import { StreamPicture } from "./stream-picture";

/** Milliseconds behind, past which it is quicker to seek than to decode all the way. */
const SEEK_DISTANCE = 2000;
/** Containers round their timestamps. */
const TOLERANCE = 0.5;
/** Where a decoder died that gave no frame. */
const AT_OPENING = -1;

/**
 * Keeps a video's picture at the frame that the clock calls for, with one more decoded ahead. Positions go on rising
 * while it loops: `lapStart` is the position at which the stream in hand has its time 0.
 */
export class VideoPlayer {
  private readonly picture: StreamPicture;
  private frames: VideoFrames | null = null;
  private state: "playing" | "ended" | "closed" = "playing";
  private upcoming: DecodedVideoFrame | null = null;
  private shownSize: Size = { width: 1, height: 1 };
  private position = 0;
  private lapStart = 0;
  private duration: number | null = null;
  /** The positions between which the picture is right. Both are where the stream began until it gives a frame. */
  private shownFrom = 0;
  private shownUntil = 0;
  private framesSinceOpen = 0;
  /** A seek went past the end, which only playing the stream through can find. */
  private isFindingEnd = false;
  private isSeen = true;
  /** A file that has never given a frame gets no second try. */
  private lastDiedAt: number | null = AT_OPENING;

  constructor(
    private readonly source: VideoSource,
    public playback: VideoResource,
    private readonly services: Services,
    private readonly onChange: () => void,
  ) {
    this.picture = new StreamPicture(services.memory);
  }

  get isWaiting(): boolean {
    return this.state === "playing" && !this.upcoming && this.shownUntil <= this.position + TOLERANCE;
  }

  /** The view's time at which the next frame is due. */
  get nextChange(): number {
    const { startTime } = this.playback;
    return this.upcoming && startTime !== null ? startTime + this.lapStart + this.upcoming.time : Infinity;
  }

  frameAt(time: number, shown: Size): StreamPicture["frame"] {
    const { startTime, holdTime } = this.playback;
    this.position = Math.max(startTime === null ? holdTime : time - startTime, 0);
    this.shownSize = shown;
    if (this.state !== "closed" && this.needsSeek) this.seek();
    this.showIfDue();
    if (!this.isSeen) this.services.work.videoFramesShown++;
    this.isSeen = true;
    return this.picture.frame;
  }

  close(): void {
    this.stop("closed");
    this.picture.dispose();
  }

  private get needsSeek(): boolean {
    if (this.position + TOLERANCE < this.shownFrom) return true;
    if (this.state === "ended") return this.playback.loop;
    return (
      !this.frames ||
      (this.framesSinceOpen > 0 && !this.isFindingEnd && this.position > this.shownUntil + SEEK_DISTANCE)
    );
  }

  private seek(): void {
    const { position, duration } = this;
    const lapStart = duration && this.playback.loop ? position - (position % duration) : 0;
    this.shownFrom = this.shownUntil = position;
    this.open(lapStart, position - lapStart);
  }

  private open(lapStart: number, from: number): void {
    this.stop("playing");
    this.lapStart = lapStart;
    this.framesSinceOpen = 0;
    void this.pull(() => {
      const { videoDecoder } = this.services.options;
      if (!videoDecoder) throw new Error("there is no video decoder");
      this.frames = videoDecoder.open(this.source, from, this.shownSize);
    });
  }

  private async pull(before?: () => void): Promise<void> {
    let frames = this.frames;
    try {
      before?.();
      frames = this.frames;
      const frame = await frames?.next();
      if (frames !== this.frames) return;
      if (frame) this.upcoming = frame;
      else this.reachEnd();
      this.showIfDue();
    } catch (error) {
      if (frames !== this.frames) return;
      this.fail(error as Error);
    }
    this.onChange();
  }

  /** A decoder that dies is replaced, and the picture stays. One that dies at the same place again has a bad file. */
  private fail({ message }: Error): void {
    const diedAt = this.framesSinceOpen > 0 ? this.shownUntil : AT_OPENING;
    if (diedAt !== this.lastDiedAt) {
      this.lastDiedAt = diedAt;
      this.stop("playing");
      return;
    }
    this.close();
    this.services.options.events.warning(`cannot play ${this.source.url}: ${message}`);
  }

  /** A frame that is replaced before the display has seen it counts as dropped. */
  private showIfDue(): void {
    const frame = this.upcoming;
    const isFirstSinceSeek = this.shownFrom === this.shownUntil;
    if (!frame || (this.lapStart + frame.time > this.position + TOLERANCE && !isFirstSinceSeek)) return;
    this.picture.show(frame, true);
    if (!this.isSeen) this.services.work.videoFramesDropped++;
    this.isSeen = false;
    this.shownFrom = Math.min(this.lapStart + frame.time, this.position);
    this.shownUntil = this.lapStart + frame.time + Math.max(frame.duration, 2 * TOLERANCE);
    this.framesSinceOpen++;
    if (this.lastDiedAt === AT_OPENING) this.lastDiedAt = null;
    this.upcoming = null;
    void this.pull();
  }

  private reachEnd(): void {
    if (this.framesSinceOpen === 0) {
      if (this.isFindingEnd) throw new Error("it has no frames");
      this.isFindingEnd = true;
      this.open(this.lapStart, 0);
      return;
    }
    this.isFindingEnd = false;
    this.duration = this.shownUntil - this.lapStart;
    if (!this.playback.loop) this.stop("ended");
    else if (this.position > this.shownUntil) this.seek();
    else this.open(this.shownUntil, 0);
  }

  private stop(state: typeof this.state): void {
    this.frames?.close();
    this.frames = null;
    this.upcoming = null;
    this.state = state;
  }
}
