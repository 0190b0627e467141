// What every backend must do. It asserts with Node alone, so that it also runs inside the virtual machine.

import assert from "node:assert/strict";
import type { BackendModule, BackendSettings, FrameBuffer, MemoryLender } from "../../platform-backends/backend";

const PAGE = 65536;
const FRAMES = 8;

/** Lends as the compositor does, and counts what is still out. */
function makeLender(): MemoryLender & { loans: Set<Uint8Array> } {
  const loans = new Set<Uint8Array>();
  return {
    loans,
    borrow(bytes) {
      const pages = Math.ceil(bytes / PAGE);
      const memory = new Uint8Array(new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true }).buffer);
      loans.add(memory);
      return memory;
    },
    giveBack: (memory) => assert.ok(loans.delete(memory), "only what was borrowed is given back"),
  };
}

/** Gives how many frames were displayed. */
export async function checkContract({ openBackend }: BackendModule, settings: BackendSettings): Promise<number> {
  const backend = await openBackend({ ...settings, warn() {}, end: (failure) => assert.fail(failure) });
  let [replies, wake] = [0, () => {}];
  const news = () => new Promise<void>((resolve) => (wake = resolve));
  backend.listen({
    frameDisplayed(time) {
      assert.ok(Math.abs(time - performance.timeOrigin - performance.now()) < 60_000, "the time is the display's");
      replies++;
      wake();
    },
    bufferReleased: () => wake(),
    displayChanged() {},
    surfaceLost() {},
    input() {},
  });
  try {
    const { width, height, scale, refreshInterval, visible } = backend.display;
    assert.ok(
      Number.isInteger(width) &&
        Number.isInteger(height) &&
        width * height * scale > 0 &&
        refreshInterval >= 0 &&
        visible,
    );
    assert.deepEqual({ width, height }, settings.size ?? { width, height });
    const lender = makeLender();
    const surface = backend.surfaces.memory?.(lender) ?? assert.fail("it has a memory surface");
    const ages = new Set<number>();
    for (let frame = 1; frame <= FRAMES; frame++) {
      let buffer: FrameBuffer | null;
      for (buffer = surface.acquire(); !buffer; buffer = surface.acquire()) await news();
      const { pixels, stride, age } = buffer;
      assert.ok(
        stride % 4 === 0 && stride >= width * 4 && pixels.length >= stride * height,
        "the buffer has the display's size",
      );
      assert.ok(
        age < frame && (age === 0 || pixels[stride * height - 4] === frame - age),
        "its age names the frame in it",
      );
      ages.add(age);
      pixels.fill(frame, 0, stride * height);
      surface.present([{ left: 0, top: 0, right: width, bottom: height }]);
      assert.equal(replies, frame - 1, "a frame gets one reply, later than its call");
      while (replies < frame) await news();
    }
    assert.ok(Math.max(...ages) > 0, "buffers are used again");
    surface.close();
    assert.equal(lender.loans.size, 0, "it keeps no borrowed memory");
    return replies;
  } finally {
    backend.close();
  }
}
