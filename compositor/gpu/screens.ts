import { mat3 } from "gl-matrix";
import { IDENTITY, inverseOf, isTranslation } from "../../layers/geometry/homography";
import { heightOf, type Rect, rect, type Size, union, widthOf } from "../../layers/geometry/rect";
import type { Backend, FrameBuffer, MemorySurface, Surface } from "../../platform-backends/backend";
import { type Rotation, toDisplay, turnedSize } from "../rotation";
import type { Drawable, GpuTexture } from "./device";
import type { Submission } from "./submission";
import { plainDrawing, Target, texelsOf } from "./target";

export interface Frame {
  readonly texture: GpuTexture;
  readonly rotation: Rotation;
}

/** The way from a finished frame on the GPU to the backend. */
export interface Screen {
  isReady(): boolean;
  /** `damage` is in the display's pixels. */
  show(frame: Frame, damage: readonly Rect[], submission: Submission): void;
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

  show(frame: Frame, damage: readonly Rect[], submission: Submission): void {
    const size = turnedSize(frame.texture, frame.rotation);
    copyTurned(frame, this.chain.nextBuffer(size), this.chain.isUpsideDown, submission);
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

  show(frame: Frame, damage: readonly Rect[], submission: Submission): void {
    const { buffer } = this;
    if (!buffer) throw new Error("no buffer was acquired");
    const { width, height } = turnedSize(frame.texture, frame.rotation);
    const area = buffer.age === 1 && damage.length > 0 ? damage.reduce(union) : rect(0, 0, width, height);
    const turned = frame.rotation === 0 ? null : submission.surfaces.take({ width, height });
    if (turned) copyTurned(frame, turned, false, submission);
    this.isReading = true;
    (turned ?? frame.texture).read(area).then(
      (pixels) => {
        this.isReading = false;
        if (this.isClosed) return;
        copyInto(buffer, area, pixels);
        this.surface.present(damage);
      },
      () => this.isClosed || this.onLost(),
    );
    if (turned) submission.surfaces.giveBack(turned);
  }

  close(): void {
    this.isClosed = true;
    // The frame loop waits for the reply to a frame that will now never arrive.
    if (this.isReading) this.surface.present([]);
    this.surface.close();
  }
}

function copyTurned(
  { texture, rotation }: Frame,
  buffer: Drawable,
  isUpsideDown: boolean,
  submission: Submission,
): void {
  const { width, height } = turnedSize(texture, rotation);
  const bounds = rect(0, 0, width, height);
  const toSource = [...(inverseOf(toDisplay(texture, rotation)) ?? IDENTITY)];
  if (isUpsideDown) mat3.multiply(toSource, toSource, [1, 0, 0, 0, -1, 0, 0, height, 1]);
  const texels = texelsOf({ texture, bounds: rect(0, 0, texture.width, texture.height), scale: 1 });
  const target = new Target(submission, buffer, bounds, [bounds], true);
  target.draw({ ...plainDrawing(texels, bounds), toSource, isAligned: isTranslation(toSource), operator: "copy" });
  target.flush();
  submission.submit();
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
