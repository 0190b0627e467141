import type { Display, EglSurface } from "../backend";
import { loadLibrary, type Pointer } from "../linux/native-library.node";
import type { Card } from "./card.node";
import { DRM_CONSTANTS } from "./drm-abi";
import type { Scanout } from "./scanout.node";

export const LIBGBM = {
  file: "libgbm.so.1",
  debianPackage: "libgbm1",
  prototypes: {
    createDevice: "struct gbm_device *gbm_create_device(int)",
    destroyDevice: "void gbm_device_destroy(struct gbm_device *)",
    createSurface:
      "struct gbm_surface *gbm_surface_create(struct gbm_device *, uint32_t, uint32_t, uint32_t, uint32_t)",
    destroySurface: "void gbm_surface_destroy(struct gbm_surface *)",
    lockFrontBuffer: "struct gbm_bo *gbm_surface_lock_front_buffer(struct gbm_surface *)",
    releaseBuffer: "void gbm_surface_release_buffer(struct gbm_surface *, struct gbm_bo *)",
    handleOf: "union gbm_bo_handle gbm_bo_get_handle(struct gbm_bo *)",
    strideOf: "uint32_t gbm_bo_get_stride(struct gbm_bo *)",
  },
};

export const GBM_CONSTANTS = { EGL_PLATFORM_GBM_KHR: 0x31d7, GBM_BO_USE_SCANOUT: 1, GBM_BO_USE_RENDERING: 4 };

/** A window for EGL whose buffers go to the display. It has one size for good. */
export function openGbmSurface(card: Card, scanout: Scanout, { width, height }: Display): EglSurface {
  const gbm = loadLibrary(LIBGBM);
  const device = gbm.createDevice(card.descriptor);
  const uses = GBM_CONSTANTS.GBM_BO_USE_SCANOUT | GBM_CONSTANTS.GBM_BO_USE_RENDERING;
  const surface = device && gbm.createSurface(device, width, height, DRM_CONSTANTS.DRM_FORMAT_XRGB8888, uses);
  if (!surface) {
    if (device) gbm.destroyDevice(device);
    throw new Error(`GBM has no driver for ${card.path} (Debian: apt install libgl1-mesa-dri)`);
  }
  const framebuffers = new Map<Pointer, number>();
  let isOpen = true;

  return {
    platform: GBM_CONSTANTS.EGL_PLATFORM_GBM_KHR,
    nativeDisplay: device,
    nativeWindow: surface,
    visualId: DRM_CONSTANTS.DRM_FORMAT_XRGB8888,
    present(): void {
      const buffer: Pointer | null = gbm.lockFrontBuffer(surface);
      if (!buffer) throw new Error("GBM has no frame to show");
      const framebuffer =
        framebuffers.get(buffer) ?? card.addFramebuffer(gbm.handleOf(buffer).u32, width, height, gbm.strideOf(buffer));
      framebuffers.set(buffer, framebuffer);
      scanout.show({ framebuffer, width, height, release: () => isOpen && gbm.releaseBuffer(surface, buffer) });
    },
    close(): void {
      // EGL has ended by now, and has taken the buffers with it.
      isOpen = false;
      scanout.clear();
      for (const framebuffer of framebuffers.values()) card.removeFramebuffer(framebuffer);
      gbm.destroySurface(surface);
      gbm.destroyDevice(device);
    },
  };
}
