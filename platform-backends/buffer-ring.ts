import type { FrameBuffer } from "./backend";

/** One on the screen, one that waits for it, and one to draw in. Each is made only when it is needed. */
const MAX_BUFFERS = 3;

export interface DisplayBuffer {
  readonly width: number;
  readonly height: number;
  /** XRGB8888. */
  readonly pixels: Uint8Array;
  readonly stride: number;
  destroy(): void;
}

interface Slot<Buffer> {
  readonly buffer: Buffer;
  /** The number of the frame that it holds, or 0. */
  frame: number;
  isHeld: boolean;
}

/** A display's buffers: which are free, and how old the frame in each is. */
export class BufferRing<Buffer extends DisplayBuffer> {
  #slots: Slot<Buffer>[] = [];
  #acquired: Slot<Buffer> | undefined;
  #frames = 0;

  constructor(private readonly create: (width: number, height: number) => Buffer) {}

  /** The free buffer with the newest frame, which needs the least drawing. */
  acquire(width: number, height: number): FrameBuffer | null {
    const fits = ({ buffer }: Slot<Buffer>): boolean => buffer.width === width && buffer.height === height;
    this.#destroy((slot) => !fits(slot) && !slot.isHeld);
    [this.#acquired] = this.#slots.filter((slot) => !slot.isHeld).sort((a, b) => b.frame - a.frame);
    if (!this.#acquired) {
      if (this.#slots.filter(fits).length >= MAX_BUFFERS) return null;
      this.#acquired = { buffer: this.create(width, height), frame: 0, isHeld: false };
      this.#slots.push(this.#acquired);
    }
    const { buffer, frame } = this.#acquired;
    return { pixels: buffer.pixels, stride: buffer.stride, format: "bgra", age: frame && this.#frames - frame + 1 };
  }

  /** The buffer that was acquired last. It is the display's until `release`. */
  handOver(): Buffer {
    const slot = this.#acquired;
    if (!slot) throw new Error("no buffer was acquired");
    Object.assign(slot, { frame: ++this.#frames, isHeld: true });
    this.#acquired = undefined;
    return slot.buffer;
  }

  release(buffer: Buffer): void {
    for (const slot of this.#slots) slot.isHeld &&= slot.buffer !== buffer;
  }

  close(): void {
    this.#destroy(() => true);
  }

  #destroy(isDone: (slot: Slot<Buffer>) => boolean): void {
    for (const { buffer } of this.#slots.filter(isDone)) buffer.destroy();
    this.#slots = this.#slots.filter((slot) => !isDone(slot));
  }
}
