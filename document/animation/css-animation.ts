import { localTime, type Timing } from "../../layers/animation/timing";
import { LINEAR } from "../../layers/animation/timing-function";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { Playback } from "./animation-events";
import { KeyframeTracks } from "./keyframe-tracks";
import { itemAt } from "./style-request";

/** https://drafts.csswg.org/css-animations-1/#animations: one name in an element's `animation-name`. */
export class CssAnimation implements Playback {
  readonly kind = "animation";
  readonly tracks = new KeyframeTracks();
  timing: Timing;

  constructor(
    readonly name: string,
    style: ComputedStyle,
    index: number,
    now: number,
  ) {
    this.timing = timingOf(style, index, 0, now);
  }

  /** Follows a change of the `animation-*` properties, and keeps its own time. */
  retime(style: ComputedStyle, index: number, now: number): void {
    const { startTime } = this.timing;
    const timing = timingOf(style, index, localTime(this.timing, now), now);
    this.timing = startTime !== null && timing.startTime !== null ? { ...timing, startTime } : timing;
  }

  postpone(milliseconds: number): void {
    if (this.timing.startTime !== null)
      this.timing = { ...this.timing, startTime: this.timing.startTime + milliseconds };
  }
}

function timingOf(style: ComputedStyle, index: number, ownTime: number, now: number): Timing {
  const isPaused = itemAt(style.get("animation-play-state"), index) === "paused";
  return {
    startTime: isPaused ? null : now - ownTime,
    holdTime: isPaused ? ownTime : 0,
    playbackRate: 1,
    delay: itemAt(style.get("animation-delay"), index),
    duration: itemAt(style.get("animation-duration"), index),
    iterations: itemAt(style.get("animation-iteration-count"), index),
    iterationStart: 0,
    direction: itemAt(style.get("animation-direction"), index),
    fill: itemAt(style.get("animation-fill-mode"), index),
    easing: LINEAR,
  };
}
