import type { Compositor } from "../../compositor/compositor";
import type { Input } from "../../platform-backends/backend";
import { arrowPixels, CURSOR_SIZE, IdleTimer } from "../../platform-backends/input/cursor";
import { drawLines } from "./pixel-font";

const STATS_INTERVAL_MS = 1000;
/** The figures are a dot high for so many pixels of the picture's shorter side. */
const PIXELS_PER_DOT = 240;

/** What the compositor draws above the page: the mouse's cursor, and the figures of `--overlay`. */
export class Overlays {
  readonly #arrow = { width: CURSOR_SIZE, height: CURSOR_SIZE, data: arrowPixels() };
  readonly #cursor: IdleTimer | undefined;
  readonly #statsTimer: ReturnType<typeof setInterval> | undefined;
  #last = { frames: 0, time: performance.now(), text: "" };

  constructor(
    private readonly compositor: Compositor,
    wanted: { readonly cursor?: boolean; readonly stats?: boolean },
  ) {
    if (wanted.cursor)
      this.#cursor = new IdleTimer((isShown) => isShown || compositor.setOverlay(null, { name: "cursor", x: 0, y: 0 }));
    if (wanted.stats) this.#statsTimer = setInterval(() => this.#showStats(), STATS_INTERVAL_MS);
  }

  follow(input: Input): void {
    if (!this.#cursor || input.type !== "pointer") return;
    if (input.device !== "mouse") {
      if (input.phase === "down") this.#cursor.hide();
      return;
    }
    this.#cursor.show();
    this.compositor.setOverlay(this.#arrow, { name: "cursor", x: Math.floor(input.x), y: Math.floor(input.y) });
  }

  close(): void {
    this.#cursor?.stop();
    clearInterval(this.#statsTimer);
  }

  #showStats(): void {
    const { work, layers } = this.compositor.stats();
    const time = performance.now();
    const lines = [
      `${Math.round((Math.max(0, work.frames - this.#last.frames) * 1000) / (time - this.#last.time))} FPS`,
      `${work.droppedFrames} DROPPED`,
      `${layers.length} LAYERS`,
      `${Math.round(process.memoryUsage.rss() / 2 ** 20)} MB`,
    ];
    const text = lines.join();
    const isNew = text !== this.#last.text;
    // The frame that shows new figures is not one of the page's.
    this.#last = { frames: work.frames + Number(isNew), time, text };
    const { width, height } = this.compositor.display;
    if (isNew) this.compositor.setOverlay(drawLines(lines, Math.ceil(Math.min(width, height) / PIXELS_PER_DOT)));
  }
}
