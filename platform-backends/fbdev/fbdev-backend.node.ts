import { closeSync } from "node:fs";
import type { Backend, BackendOptions, FrameBuffer, MemorySurface } from "../backend";
import { HeadlessBackend } from "../headless/headless-backend";
import { InputDevices } from "../input/input-devices.node";
import { hideConsole } from "../linux/console.node";
import { listDevices } from "../linux/devices.node";
import { mapShared } from "../linux/mapped-memory.node";
import { attempt, ioctl, libc } from "../linux/system-calls.node";
import { FBDEV_CONSTANTS, type Framebuffer, openFramebuffer } from "./framebuffer.node";
import { PixelWriter } from "./pixel-writer";

/**
 * A frame buffer has one picture, and tells nothing of its refreshes. So frames are drawn in memory and paced by a
 * timer, as the headless backend does, and only their damage is written, which is all that an SPI panel is then sent.
 */
export function openBackend(options: BackendOptions): Backend {
  const path = options.device ?? listDevices("framebuffers")[0] ?? "/dev/fb0";
  const framebuffer = openFramebuffer(path);
  const { descriptor, width, height, bytesPerPixel } = framebuffer;
  let mapping: ReturnType<typeof mapPicture>;
  try {
    if (![2, 3, 4].includes(bytesPerPixel))
      throw new Error(`${path} has ${bytesPerPixel * 8} bits a pixel, and not 16, 24 or 32`);
    mapping = mapPicture(framebuffer);
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
  if (options.size && (options.size.width !== width || options.size.height !== height)) {
    options.warn(`${path} is ${width}x${height}, which only the kernel's settings can change`);
  }
  attempt(() => ioctl(descriptor, FBDEV_CONSTANTS.FBIOBLANK, FBDEV_CONSTANTS.FB_BLANK_UNBLANK));
  const showConsole = hideConsole();
  if (!showConsole)
    options.warn("The console may write over the page; start Vitrine on the console, or from its systemd unit");

  const writer = new PixelWriter(mapping.bytes, framebuffer);
  const memory = new HeadlessBackend({ width, height, refreshInterval: 1000 / (options.refreshRate ?? 60) });
  const inputs = new InputDevices(
    options,
    () => memory.display,
    (input) => memory.sendInput(input),
  );
  return {
    display: memory.display,
    needsCursor: true,
    surfaces: { memory: (lender) => writingThrough(memory.surfaces.memory(lender), writer) },
    listen: (listener) => memory.listen(listener),
    close(): void {
      memory.close();
      inputs.close();
      mapping.unmap();
      closeSync(descriptor);
      showConsole?.();
    },
  };
}

function mapPicture({ descriptor, address, start, stride, height }: Framebuffer): ReturnType<typeof mapShared> {
  const first = Number(address % BigInt(libc.getpagesize())) + start;
  const { bytes, unmap } = mapShared(descriptor, first + stride * height);
  return { bytes: bytes.subarray(first), unmap };
}

function writingThrough(surface: MemorySurface, writer: PixelWriter): MemorySurface {
  let buffer: FrameBuffer | null = null;
  return {
    acquire(): FrameBuffer | null {
      buffer = surface.acquire();
      return buffer && { ...buffer, format: writer.format };
    },
    present(damage): void {
      for (const area of damage) if (buffer) writer.write(buffer.pixels, buffer.stride, area);
      surface.present(damage);
    },
    close: () => surface.close(),
  };
}
