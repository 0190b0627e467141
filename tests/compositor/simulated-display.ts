import type {
  Backend,
  BackendListener,
  DamageRect,
  Display,
  FrameBuffer,
  MemoryLender,
  MemorySurface,
} from "../../platform-backends/backend";
import { Picture } from "../support/picture";
import type { VirtualClock } from "./virtual-clock";

export const REFRESH = 1000 / 60;

export interface DisplayOptions {
  buffers?: number;
  format?: FrameBuffer["format"];
  /** False keeps its buffers out of the compositor's reach. */
  lends?: boolean;
}

/** A 60 Hz display with a swap chain. It takes only the damage from each buffer, as a small panel would. */
export class SimulatedDisplay implements Backend {
  display: Display;
  readonly surfaces = { memory: (lender: MemoryLender) => this.open(lender) };
  listener!: BackendListener;
  /** Milliseconds that drawing a frame takes. */
  frameCost = 0;
  /** Milliseconds that the display works on a frame, as a Wayland compositor does. Then it replies, at no refresh. */
  displayCost = 0;
  framesShown = 0;
  /** What the damage alone has put on the glass, and all that the latest buffer held. */
  glass: Picture;
  buffer: Picture;

  constructor(
    private readonly clock: VirtualClock,
    width: number,
    height: number,
    private readonly options: DisplayOptions,
  ) {
    this.display = { width, height, scale: 1, refreshInterval: REFRESH, visible: true };
    this.glass = this.buffer = new Picture(width, height, new Uint8Array(width * height * 4));
  }

  listen(listener: BackendListener): void {
    this.listener = listener;
  }

  change(display: Partial<Display>): void {
    this.display = { ...this.display, ...display };
    this.listener.displayChanged();
  }

  close(): void {}

  private open(lender: MemoryLender): MemorySurface {
    const { buffers = 3, format = "rgba", lends = true } = this.options;
    const { width, height } = this.display;
    const stride = width * 4 + 24;
    const chain = Array.from({ length: buffers }, () =>
      lends ? lender.borrow(stride * height) : new Uint8Array(stride * height),
    );
    let [presented, shown] = [0, 0];
    const show = (pixels: Uint8Array, damage: readonly DamageRect[], time: number) => {
      this.buffer = pictureOf({ pixels, stride, format, age: 0 }, width, height);
      for (const { left, top, right, bottom } of damage) {
        for (let row = top * width; row < bottom * width; row += width) {
          this.glass.data.set(this.buffer.data.subarray((row + left) * 4, (row + right) * 4), (row + left) * 4);
        }
      }
      shown++;
      this.framesShown++;
      this.listener.frameDisplayed(time);
      this.listener.bufferReleased();
    };
    return {
      acquire: () => {
        if (presented - shown + 1 >= buffers && presented > shown) return null;
        this.clock.now += this.frameCost;
        return { pixels: chain[presented % buffers], stride, format, age: presented < buffers ? 0 : buffers };
      },
      present: (damage) => {
        if (presented > shown) throw new Error("a frame was presented before the last was displayed");
        const pixels = chain[presented++ % buffers];
        const refresh = (Math.floor(this.clock.now / REFRESH + 1e-6) + 1) * REFRESH;
        const time = this.displayCost > 0 ? this.clock.now + this.displayCost : refresh;
        this.clock.at(time, () => show(pixels, damage, time));
      },
      close() {
        for (const pixels of chain) lender.giveBack(pixels);
      },
    };
  }
}

function pictureOf({ pixels, stride, format }: FrameBuffer, width: number, height: number): Picture {
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) data.set(pixels.subarray(y * stride, y * stride + width * 4), y * width * 4);
  for (let at = 0; format === "bgra" && at < data.length; at += 4) {
    const blue = data[at];
    data[at] = data[at + 2];
    data[at + 2] = blue;
  }
  return new Picture(width, height, data);
}
