import type { CanvasSurface } from "../../platform-backends/backend";
import { emulationError, isEmulator } from "../gpu/emulation";
import { checkFits, GpuRenderer } from "../gpu/gpu-renderer";
import { DirectScreen, fitCanvas, MemoryScreen, type Screen } from "../gpu/screens";
import type { GpuContext, Renderer } from "../renderer";
import { FORMAT } from "./pipelines";
import { type Attachment, WebGpuDevice } from "./webgpu-device";

/** A browser's WebGPU on the backend's canvas, or else Dawn, whose frames are read back into memory. */
export async function openWebGpu(context: GpuContext): Promise<Renderer> {
  const { backend, allowsEmulation } = context;
  const adapter = await (backend.surfaces.canvas ? browserAdapter() : dawnAdapter(allowsEmulation));
  const { vendor, architecture, description, isFallbackAdapter } = adapter.info;
  const name = `${vendor} ${architecture} ${description}`.trim();
  if (!allowsEmulation && (isFallbackAdapter || isEmulator(name))) throw emulationError(name);
  checkFits(backend.display, adapter.limits.maxTextureDimension2D);

  const { maxTextureDimension2D } = adapter.limits;
  const gpu = await adapter.requestDevice({ requiredLimits: { maxTextureDimension2D } });
  const onLost = (): void => context.lost();
  try {
    const surface = backend.surfaces.canvas?.();
    const screen = surface ? canvasScreen(surface, gpu) : new MemoryScreen(backend, onLost);
    return new GpuRenderer("webgpu", new WebGpuDevice(gpu, surface !== undefined, onLost), screen, context);
  } catch (error) {
    gpu.destroy();
    throw error;
  }
}

async function browserAdapter(): Promise<GPUAdapter> {
  const adapter = await navigator.gpu?.requestAdapter();
  if (!adapter)
    throw new Error("this browser has no WebGPU here; it needs https or localhost, and a GPU that it trusts");
  return adapter;
}

async function dawnAdapter(allowsEmulation: boolean): Promise<GPUAdapter> {
  if (!allowsEmulation) (await import("../gpu/render-nodes.node")).requireGpuHardware();
  const { loadDawn } = await import("./dawn.node");
  const adapter = await (await loadDawn()).requestAdapter();
  if (adapter) return adapter;
  throw new Error(
    "WebGPU finds no GPU; install its Vulkan driver (Debian: apt install libvulkan1 mesa-vulkan-drivers)",
  );
}

function canvasScreen(surface: CanvasSurface, device: GPUDevice): Screen {
  const canvasContext = surface.canvas.getContext("webgpu");
  if (!canvasContext) {
    surface.close();
    throw new Error("this browser cannot draw with WebGPU on a canvas");
  }
  canvasContext.configure({ device, format: FORMAT, alphaMode: "opaque" });
  return new DirectScreen(surface, {
    isUpsideDown: false,
    nextBuffer({ width, height }): Attachment {
      fitCanvas(surface.canvas, { width, height });
      return { width, height, view: canvasContext.getCurrentTexture().createView() };
    },
  });
}
