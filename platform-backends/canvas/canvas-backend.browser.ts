import type { Backend, BackendListener, CanvasSurface, Display, MemorySurface, Surfaces } from "../backend";

type DisplaySize = Pick<Display, "width" | "height" | "scale">;

/**
 * Shows frames on a page's `<canvas>`, from a worker. A canvas keeps its first kind of context for good, so that one
 * is 2D: it takes pixels from memory and pictures from a GPU's canvas alike, and the compositor can change.
 */
export class CanvasBackend implements Backend {
  display: Display;
  readonly surfaces: Surfaces = { memory: () => this.#openMemory(), canvas: () => this.#openCanvas() };
  readonly #context: OffscreenCanvasRenderingContext2D;
  #listener: BackendListener | undefined;
  #frameRequest = 0;

  constructor(canvas: OffscreenCanvas, size: DisplaySize) {
    const context = canvas.getContext("2d", { alpha: false });
    if (!context) throw new Error("the canvas is already in use");
    this.#context = context;
    this.display = { ...size, refreshInterval: 1000 / 60, visible: true };
    canvas.addEventListener("contextrestored", () => this.#listener?.displayChanged());
  }

  listen(listener: BackendListener): void {
    this.#listener = listener;
  }

  resize(size: DisplaySize): void {
    this.display = { ...this.display, ...size };
    this.#listener?.displayChanged();
  }

  close(): void {
    cancelAnimationFrame(this.#frameRequest);
  }

  /** `ImageData` cannot lie in shared memory, so the buffer is not borrowed. */
  #openMemory(): MemorySurface {
    let image: ImageData | undefined;
    return {
      acquire: () => {
        const { width, height } = this.display;
        const kept = image?.width === width && image.height === height ? image : undefined;
        image = kept ?? new ImageData(width, height);
        return { pixels: new Uint8Array(image.data.buffer), stride: width * 4, format: "rgba", age: kept ? 1 : 0 };
      },
      present: (damage) => {
        if (!image) throw new Error("no buffer was acquired");
        this.#fit(image);
        for (const { left, top, right, bottom } of damage) {
          this.#context.putImageData(image, 0, 0, left, top, right - left, bottom - top);
        }
        this.#replyAtNextRefresh();
      },
      close(): void {
        image = undefined;
      },
    };
  }

  #openCanvas(): CanvasSurface {
    const canvas = new OffscreenCanvas(this.display.width, this.display.height);
    return {
      canvas,
      present: () => {
        this.#fit(canvas);
        this.#context.drawImage(canvas, 0, 0);
        this.#replyAtNextRefresh();
      },
      close(): void {
        canvas.width = canvas.height = 0;
      },
    };
  }

  /** A new size clears the canvas, so it waits for the first frame of that size. */
  #fit({ width, height }: { width: number; height: number }): void {
    const { canvas } = this.#context;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  }

  /** A hidden tab has no animation frames, so the compositor rests with it. */
  #replyAtNextRefresh(): void {
    this.#frameRequest = requestAnimationFrame((time) => this.#listener?.frameDisplayed(performance.timeOrigin + time));
  }
}
