import type { Bitmap } from "../../layers/commit/commit";
import type { ImageAnimation } from "../options";

/** Browsers take a frame that lasts this many milliseconds or fewer to mean a tenth of a second. */
const TOO_SHORT = 10;

/** Which frame of an animated image is due. A frame is decoded only when it is drawn, so one out of sight is free. */
export class ImagePlayback {
  private readonly ends: number[] = [];
  private due = 0;
  private dueUntil: number;
  private taken = 0;

  constructor(
    private readonly animation: ImageAnimation,
    readonly start: number,
  ) {
    for (const duration of animation.durations)
      this.ends.push((this.ends.at(-1) ?? 0) + (duration > TOO_SHORT ? duration : 100));
    this.dueUntil = start + this.ends[0];
  }

  get isBehind(): boolean {
    return this.taken !== this.due;
  }

  /** Never, while nothing has drawn the frame that is due. */
  get nextChange(): number {
    return this.isBehind ? Infinity : this.dueUntil;
  }

  /** Returns whether what was drawn is now out of date. */
  advance(time: number): boolean {
    const { ends, start, isBehind } = this;
    const length = ends[ends.length - 1];
    const plays = Math.floor(Math.max(time - start, 0) / length);
    const hasEnded = plays >= this.animation.plays;
    const playStart = start + plays * length;
    this.due = hasEnded
      ? ends.length - 1
      : Math.max(
          ends.findIndex((end) => playStart + end > time),
          0,
        );
    this.dueUntil = hasEnded ? Infinity : playStart + ends[this.due];
    // A frame that is behind stays so until it is drawn, even if the animation comes round to the one in hand.
    if (isBehind) this.taken = -1;
    return !isBehind && this.isBehind;
  }

  takeFrame(): Bitmap {
    this.taken = this.due;
    return this.animation.frame(this.due);
  }
}
