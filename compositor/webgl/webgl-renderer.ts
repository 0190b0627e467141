import type { Surface } from "../../platform-backends/backend";
import { emulationError, isEmulator } from "../gpu/emulation";
import { checkFits, GpuRenderer } from "../gpu/gpu-renderer";
import { DirectScreen, MemoryScreen, type SwapChain } from "../gpu/screens";
import { PLAIN, programWith } from "../gpu/shaders/programs";
import type { GpuContext, Renderer } from "../renderer";
import { connectToCanvas } from "./canvas-connection";
import type { GlConnection } from "./connection";
import { WebGlDevice } from "./webgl-device";

/** WebGL 1 on the backend's canvas, or else GLES 2 through EGL. */
export async function openWebGl(context: GpuContext): Promise<Renderer> {
  const { backend, allowsEmulation } = context;
  let surface: Surface | undefined;
  let connection: GlConnection | undefined;
  const onLost = (): void => context.lost();
  try {
    if (backend.surfaces.canvas) {
      const canvasSurface = backend.surfaces.canvas();
      surface = canvasSurface;
      connection = connectToCanvas(canvasSurface.canvas, onLost);
    } else {
      if (!allowsEmulation) (await import("../gpu/render-nodes.node")).requireGpuHardware();
      const { connectToEgl } = await import("./egl.node");
      const window = backend.surfaces.egl?.();
      surface = window;
      connection = connectToEgl(window, onLost);
    }
    if (!allowsEmulation && isEmulator(connection.description)) throw emulationError(connection.description);

    const device = new WebGlDevice(connection, onLost);
    checkFits(backend.display, device.maxTextureSize);
    // The oldest GPUs have no single precision in fragment shaders, and refuse even this program.
    device.link(programWith({ isAligned: true, shapes: 0, cuts: 0, sampler: PLAIN }));
    const screen = surface ? new DirectScreen(surface, swapChainOf(connection)) : new MemoryScreen(backend, onLost);
    return new GpuRenderer("webgl", device, screen, context);
  } catch (error) {
    connection?.close();
    surface?.close();
    throw error;
  }
}

function swapChainOf({ prepare, swap }: GlConnection): SwapChain {
  return {
    isUpsideDown: true,
    nextBuffer({ width, height }) {
      prepare?.({ width, height });
      return { width, height };
    },
    swap,
  };
}
