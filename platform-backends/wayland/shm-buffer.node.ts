import { ftruncateSync } from "node:fs";
import type { MemoryLender } from "../backend";
import type { DisplayBuffer } from "../buffer-ring";
import { MEMORY_CONSTANTS, mapForDrawing, mapShared } from "../linux/mapped-memory.node";
import { lastError, libc } from "../linux/system-calls.node";
import type { WaylandObject } from "./connection.node";

export interface ShmBuffer extends DisplayBuffer {
  readonly object: WaylandObject;
}

/** Pixels that the Wayland compositor shares. With a lender, the raster threads can draw in them. */
export function createShmBuffer(
  shm: WaylandObject,
  width: number,
  height: number,
  format: number,
  lender?: MemoryLender,
): ShmBuffer {
  const stride = width * 4;
  const length = stride * height;
  const descriptor = libc.memfdCreate("vitrine", MEMORY_CONSTANTS.MFD_CLOEXEC);
  if (descriptor < 0) throw lastError("making a buffer");
  try {
    ftruncateSync(descriptor, length);
    const { bytes, unmap } = lender ? mapForDrawing(lender, descriptor, length) : mapShared(descriptor, length);
    // libwayland sends a duplicate of the descriptor, and the buffer keeps its pool alive.
    const pool = shm.create("create_pool", "wl_shm_pool", descriptor, length);
    const object = pool.create("create_buffer", "wl_buffer", 0, width, height, stride, format);
    pool.destroy("destroy");
    const destroy = (): void => {
      object.destroy("destroy");
      unmap();
    };
    return { object, width, height, stride, pixels: bytes, destroy };
  } finally {
    libc.close(descriptor);
  }
}
