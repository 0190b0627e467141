import { byId } from "./elements";
import type { Sample } from "./frame-meter";

const SERIES = ["raster", "page", "compositor"] as const;
const SPAN_MS = 15_000;
const FRAME_MS = 1000 / 60;
/** The top of the plot: room for a frame at 60 Hz, or for two or four where they take that long. */
const CEILINGS = [20, 40, 80];

/** Each thread's frame time, with the newest at the right. */
export class Plot {
  readonly #canvas = byId<HTMLCanvasElement>("plot");
  readonly #context = this.#canvas.getContext("2d") as CanvasRenderingContext2D;
  readonly #style = getComputedStyle(this.#canvas);
  #samples: Sample[] = [];

  add(sample: Sample): void {
    this.#samples = [...this.#samples.filter(({ time }) => time > sample.time - SPAN_MS), sample];
    this.#showNumbers(sample);
    this.#draw(sample.time);
  }

  clear(): void {
    this.#samples = [];
  }

  #showNumbers(newest: Sample): void {
    const recent = this.#samples.filter(({ time }) => time > newest.time - 1000);
    for (const series of SERIES) {
      const mean = recent.reduce((sum, sample) => sum + sample[series], 0) / recent.length;
      byId(`${series}-time`).textContent = series === "page" && newest.isPageBlocked ? "stuck" : mean.toFixed(1);
    }
    const frames = newest.stats.work.frames - recent[0].stats.work.frames;
    byId("rate").textContent = String(frames && Math.round((1000 * frames) / (newest.time - recent[0].time)));
  }

  #draw(now: number): void {
    const context = this.#context;
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    Object.assign(this.#canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    context.scale(devicePixelRatio, devicePixelRatio);
    const usual = this.#samples.map(({ compositor }) => compositor).sort((a, b) => a - b)[this.#samples.length >> 1];
    const ceiling = CEILINGS.find((value) => value > usual * 1.3) ?? Math.max(...CEILINGS);
    const x = (time: number): number => width * (1 - (now - time) / SPAN_MS);
    const y = (milliseconds: number): number => 1 + (height - 2) * (1 - Math.min(1, milliseconds / ceiling));

    context.fillStyle = `${this.#color("page")}22`;
    context.beginPath();
    for (const [i, { time, isPageBlocked }] of this.#samples.entries()) {
      const left = x(this.#samples[i - 1]?.time ?? time);
      if (isPageBlocked) context.rect(left, 0, x(time) - left, height);
    }
    context.fill();

    context.fillStyle = this.#color("line");
    context.fillRect(0, Math.round(y(FRAME_MS)), width, 1);
    context.fillStyle = this.#color("muted");
    context.font = "10px system-ui, sans-serif";
    context.fillText("16.7 ms, for 60 frames a second", 0, y(FRAME_MS) - 4);

    Object.assign(context, { lineWidth: 1.5, lineJoin: "round" });
    for (const series of SERIES) {
      context.strokeStyle = this.#color(series);
      context.beginPath();
      for (const sample of this.#samples) context.lineTo(x(sample.time), y(sample[series]));
      context.stroke();
    }
  }

  #color(name: string): string {
    return this.#style.getPropertyValue(`--${name}`).trim();
  }
}
