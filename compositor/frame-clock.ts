import { displayTime } from "../layers/clock";
import type { Backend } from "../platform-backends/backend";
import type { WorkCounts } from "./stats";

/** For a display that is always ready, and so sets no pace of its own. */
const DEFAULT_INTERVAL = 1000 / 60;
/** Leaves room for a display whose replies jitter. */
const LATE_REFRESHES = 1.25;

/** Follows the display's refreshes, to tell when the next frame will be seen. It holds the compositor's one timer. */
export class FrameClock {
  private lastRefresh = 0;
  private lastFrameTime = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private alarm = Infinity;
  /** A timer may ring a little early, and its time counts as having come. */
  private rungAt = 0;

  constructor(
    private readonly backend: Backend,
    private readonly work: WorkCounts,
    private readonly onAlarm: () => void,
  ) {}

  get interval(): number {
    return this.backend.display.refreshInterval || DEFAULT_INTERVAL;
  }

  /** `wasDue` says that this frame was wanted at the refresh after the last one's. Returns whether it came late. */
  frameDisplayed(time: number, wasDue: boolean): boolean {
    const refreshes = wasDue ? (time - this.lastRefresh) / this.interval : 0;
    this.work.droppedFrames += Math.max(Math.round(refreshes) - 1, 0);
    this.lastRefresh = time;
    return refreshes > LATE_REFRESHES;
  }

  /** The refresh that will show a frame that is begun now, behind `queued` others. It never goes back. */
  nextFrameTime(queued: number): number {
    const { interval, lastRefresh } = this;
    const refreshes =
      Math.max(Math.floor((Math.max(displayTime(), this.rungAt) - lastRefresh) / interval + 1e-3), 0) + 1 + queued;
    this.lastFrameTime = Math.max(this.lastFrameTime, lastRefresh + refreshes * interval);
    return this.lastFrameTime;
  }

  /** Replaces the alarm. Infinity sets none. */
  wakeAt(time: number): void {
    if (time === this.alarm) return;
    clearTimeout(this.timer);
    this.alarm = time;
    if (time === Infinity) return;
    this.work.timersSet++;
    const ring = (): void => {
      this.rungAt = Math.min(time, displayTime() + this.interval);
      this.alarm = Infinity;
      this.onAlarm();
    };
    this.timer = setTimeout(ring, Math.min(Math.max(Math.ceil(time - displayTime()), 0), 2 ** 31 - 1));
  }
}
