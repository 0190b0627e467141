import type { GpuContext, OpenGpuRenderer, Renderer, RendererName } from "./renderer";
import type { Services } from "./services";
import { SoftwareRenderer } from "./software/software-renderer";

type GpuName = Exclude<RendererName, "software">;

/** In order of preference. Each is loaded only when it is tried. */
const GPU_RENDERERS: Record<GpuName, () => Promise<OpenGpuRenderer>> = {
  webgl: async () => (await import("./webgl/webgl-renderer")).openWebGl,
  webgpu: async () => (await import("./webgpu/webgpu-renderer")).openWebGpu,
};

/** A renderer that is asked for by name and missing is an error. `auto` takes a real GPU, else software. */
export async function openRenderer(
  name: RendererName | "auto",
  services: Services,
  lost: () => void,
): Promise<Renderer> {
  const { options, memory, work } = services;
  const { backend } = options;
  const openGpu = async (gpu: GpuName): Promise<Renderer> => {
    const context: GpuContext = {
      backend,
      allowsEmulation: name !== "auto",
      pixelsOf: (texture) => memory.pixelsOf(texture),
      colorMatrix: (kind, amount) => memory.colorMatrix(kind, amount),
      work,
      lost,
    };
    const open = await GPU_RENDERERS[gpu]();
    return open(context).catch((cause: Error) => {
      throw new Error(`the ${gpu} compositor cannot start: ${cause.message}`, { cause });
    });
  };

  if (name !== "auto" && name !== "software") return openGpu(name);
  if (name === "auto" && !options.manualClock && (backend.surfaces.egl || backend.surfaces.canvas)) {
    for (const gpu of Object.keys(GPU_RENDERERS) as GpuName[]) {
      const renderer = await openGpu(gpu).catch(() => null);
      if (renderer) return renderer;
    }
  }
  return new SoftwareRenderer(services);
}
