import type { MemoryLender } from "../backend";
import type { DisplayBuffer } from "../buffer-ring";
import { mapForDrawing } from "../linux/mapped-memory.node";
import { attempt, exchange } from "../linux/system-calls.node";
import type { Card } from "./card.node";
import { CREATE_DUMB, DESTROY_DUMB, DRM_CONSTANTS as DRM, MAP_DUMB } from "./drm-abi";

export interface DumbBuffer extends DisplayBuffer {
  readonly framebuffer: number;
}

/** Memory that the display scans out, and that the raster threads draw in. */
export function createDumbBuffer(card: Card, width: number, height: number, lender: MemoryLender): DumbBuffer {
  const { descriptor } = card;
  const { handle, pitch, size } = exchange(descriptor, DRM.DRM_IOCTL_MODE_CREATE_DUMB, CREATE_DUMB, {
    width,
    height,
    bpp: 32,
  });
  try {
    const { offset } = exchange(descriptor, DRM.DRM_IOCTL_MODE_MAP_DUMB, MAP_DUMB, { handle });
    const framebuffer = card.addFramebuffer(handle, width, height, pitch);
    const { bytes, unmap } = mapForDrawing(lender, descriptor, Number(size), offset);
    const destroy = (): void => {
      unmap();
      card.removeFramebuffer(framebuffer);
    };
    return { framebuffer, width, height, stride: pitch, pixels: bytes, destroy };
  } finally {
    // The framebuffer and the mapping each keep the memory alive.
    attempt(() => exchange(descriptor, DRM.DRM_IOCTL_MODE_DESTROY_DUMB, DESTROY_DUMB, { handle }));
  }
}
