import { causeOf } from "../../document/loading/diagnostics";
import { forwardInput } from "../../platform-backends/canvas/canvas-input.browser";
import type { Platform } from "../platform";
import { ThreadedView } from "../threaded-view";
import type { CommonViewOptions, ViewSize } from "../view";
import { encodePng } from "./png.browser";
import { startThread } from "./start-thread.browser";

/** A live view that follows a canvas: its size, the device pixel ratio, and its pointer and wheel. */
export class CanvasView extends ThreadedView {
  readonly #closing = new AbortController();
  readonly #observer = new ResizeObserver(() => this.#followCanvas());

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly settings: CommonViewOptions & { readonly pageWidth?: number },
  ) {
    holdNaturalSize(canvas);
    super(platformFor(canvas), { ...settings, ...sizeOf(canvas, settings.pageWidth), isLive: true });
    const deviceWidth = (): number => canvas.clientWidth * devicePixelRatio;
    forwardInput(canvas, deviceWidth, (input) => this.threads.compositor.notify("input", input), this.#closing.signal);
    this.#observer.observe(canvas);
    this.#watchPixelRatio();
  }

  override close(): Promise<void> {
    this.#closing.abort();
    this.#observer.disconnect();
    return super.close();
  }

  /** The ratio changes with zoom, and when the window moves to another screen. */
  #watchPixelRatio(): void {
    const onChange = (): void => {
      this.#followCanvas();
      this.#watchPixelRatio();
    };
    const options = { once: true, signal: this.#closing.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, options);
  }

  #followCanvas(): void {
    if (!this.canvas.clientWidth || !this.canvas.clientHeight) return;
    this.resize(sizeOf(this.canvas, this.settings.pageWidth)).catch((error: unknown) => {
      if (!this.#closing.signal.aborted) this.warn(`Cannot follow the canvas's size: ${causeOf(error)}`);
    });
  }
}

/** A canvas that CSS does not size would otherwise grow by the pixel ratio with each frame of a new size. */
function holdNaturalSize({ style, width, height }: HTMLCanvasElement): void {
  style.contain = "size";
  style.containIntrinsicSize = `${width}px ${height}px`;
}

function sizeOf(canvas: HTMLCanvasElement, pageWidth: number | undefined): ViewSize {
  const [width, height] = [canvas.clientWidth || canvas.width, canvas.clientHeight || canvas.height];
  const zoom = width / (pageWidth ?? width);
  return { width: pageWidth ?? width, height: height / zoom, scale: zoom * devicePixelRatio };
}

/** A canvas can be handed to a worker only once. */
function platformFor(canvas: HTMLCanvasElement): Platform {
  let isHandedOver = false;
  return {
    encodePng,
    startThread(name, onFailure) {
      if (name === "page" || isHandedOver) return startThread(name, onFailure);
      isHandedOver = true;
      return startThread(name, onFailure, canvas.transferControlToOffscreen());
    },
  };
}
