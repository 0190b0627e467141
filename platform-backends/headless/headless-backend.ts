import type { Backend, BackendListener, Display, FrameBuffer, Input, MemoryLender, MemorySurface } from "../backend";

export type HeadlessDisplay = Pick<Display, "width" | "height"> & Partial<Display>;

/** Frames go to memory and no further. With a `refreshInterval` it replies as a display with vertical sync would. */
export class HeadlessBackend implements Backend {
  display: Display;
  readonly surfaces = { memory: (lender: MemoryLender): MemorySurface => this.openMemory(lender) };
  private listener: BackendListener | undefined;
  /** The number of the refresh that shows the latest frame. */
  private refresh = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(display: HeadlessDisplay) {
    this.display = { scale: 1, refreshInterval: 0, visible: true, ...display };
  }

  listen(listener: BackendListener): void {
    this.listener = listener;
  }

  resize(display: Partial<Display>): void {
    this.display = { ...this.display, ...display };
    this.refresh = 0;
    this.listener?.displayChanged();
  }

  sendInput(event: Input): void {
    this.listener?.input(event);
  }

  close(): void {
    clearTimeout(this.timer);
  }

  /** Nothing scans it out, so one buffer is enough. */
  private openMemory(lender: MemoryLender): MemorySurface {
    let buffer: FrameBuffer | undefined;
    let drawnFor: Display | undefined;
    const close = (): void => {
      if (buffer) lender.giveBack(buffer.pixels);
      buffer = undefined;
    };
    const acquire = (): FrameBuffer => {
      const { width, height } = this.display;
      if (buffer && drawnFor?.width === width && drawnFor.height === height) return { ...buffer, age: 1 };
      close();
      drawnFor = this.display;
      buffer = { pixels: lender.borrow(width * height * 4), stride: width * 4, format: "rgba", age: 0 };
      return buffer;
    };
    return { acquire, present: () => this.replyAtNextRefresh(), close };
  }

  private replyAtNextRefresh(): void {
    const { refreshInterval } = this.display;
    const now = performance.timeOrigin + performance.now();
    // A timer may ring early, and a refresh shows only one frame.
    this.refresh = refreshInterval && Math.max(Math.ceil(now / refreshInterval), this.refresh + 1);
    const time = refreshInterval ? this.refresh * refreshInterval : now;
    this.timer = setTimeout(() => this.listener?.frameDisplayed(time), Math.ceil(time - now));
  }
}
