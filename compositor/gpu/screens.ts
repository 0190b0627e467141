import { heightOf, NOWHERE, type Rect, rect, type Size, union, widthOf } from "../../layers/geometry/rect";
import type { Backend, FrameBuffer, MemorySurface, Surface } from "../../platform-backends/backend";
import type { Drawable, GpuTexture } from "./device";
import type { Submission } from "./submission";
import { pictureDrawing, Target } from "./target";

/** The way from a finished frame on the GPU to the backend. */
export interface Screen {
  isReady(): boolean;
  show(frame: GpuTexture, damage: readonly Rect[], submission: Submission): void;
  close(): void;
}

/** The buffers of a canvas or a window. */
export interface SwapChain {
  /** OpenGL shows its first row at the bottom. */
  readonly isUpsideDown: boolean;
  nextBuffer(size: Size): Drawable;
  swap?(): void;
}

/** A surface that the GPU can draw on. */
export class DirectScreen implements Screen {
  constructor(
    private readonly surface: Surface,
    private readonly chain: SwapChain,
  ) {}

  isReady(): boolean {
    return true;
  }

  show(frame: GpuTexture, damage: readonly Rect[], submission: Submission): void {
    const bounds = rect(0, 0, frame.width, frame.height);
    const target = new Target(submission, this.chain.nextBuffer(frame), bounds, [bounds], true);
    const flip = this.chain.isUpsideDown ? { toSource: [1, 0, 0, 0, -1, 0, 0, frame.height, 1], isAligned: false } : {};
    target.draw({ ...pictureDrawing({ texture: frame, bounds, scale: 1 }, bounds), ...flip, operator: "copy" });
    target.flush();
    submission.submit();
    this.chain.swap?.();
    this.surface.present(damage);
  }

  close(): void {
    this.surface.close();
  }
}

/** A surface in ordinary memory, which gets the damage read back from the GPU. */
export class MemoryScreen implements Screen {
  private readonly surface: MemorySurface;
  private buffer: FrameBuffer | null = null;
  private isReading = false;
  private isClosed = false;

  constructor(
    backend: Backend,
    private readonly onLost: () => void,
  ) {
    const surface = backend.surfaces.memory?.({ borrow: (bytes) => new Uint8Array(bytes), giveBack: () => {} });
    if (!surface) throw new Error("the backend has no surface that it can draw on");
    this.surface = surface;
  }

  isReady(): boolean {
    if (this.isReading) return false;
    this.buffer = this.surface.acquire();
    return this.buffer !== null;
  }

  show(frame: GpuTexture, damage: readonly Rect[]): void {
    const { buffer } = this;
    if (!buffer) throw new Error("no buffer was acquired");
    const stale = buffer.age === 1 ? damage.reduce(union, NOWHERE) : rect(0, 0, frame.width, frame.height);
    const area = stale === NOWHERE ? rect(0, 0, 1, 1) : stale;
    this.isReading = true;
    frame.read(area).then(
      (pixels) => {
        this.isReading = false;
        if (this.isClosed) return;
        copyInto(buffer, area, pixels);
        this.surface.present(damage);
      },
      () => this.isClosed || this.onLost(),
    );
  }

  close(): void {
    this.isClosed = true;
    this.surface.close();
  }
}

function copyInto({ pixels: buffer, stride, format }: FrameBuffer, area: Rect, pixels: Uint8Array): void {
  for (let at = 0; format === "bgra" && at < pixels.length; at += 4) {
    const red = pixels[at];
    pixels[at] = pixels[at + 2];
    pixels[at + 2] = red;
  }
  const rowBytes = widthOf(area) * 4;
  for (let row = 0; row < heightOf(area); row++) {
    buffer.set(pixels.subarray(row * rowBytes, (row + 1) * rowBytes), (area.top + row) * stride + area.left * 4);
  }
}

/** Setting a canvas's size clears it and makes new buffers, even if the size is the same. */
export function fitCanvas(canvas: OffscreenCanvas, { width, height }: Size): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}
