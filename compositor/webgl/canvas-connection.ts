import { fitCanvas } from "../gpu/screens";
import type { GlConnection } from "./connection";
import { GL } from "./gl";

export function connectToCanvas(canvas: OffscreenCanvas, onLost: () => void): GlConnection {
  const gl = canvas.getContext("webgl", { alpha: false, antialias: false, depth: false, stencil: false });
  if (!gl) throw new Error("this browser has no WebGL, or has it turned off");
  canvas.addEventListener("webglcontextlost", onLost);
  const names = gl.getExtension("WEBGL_debug_renderer_info");
  return {
    gl,
    description: gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? GL.RENDERER),
    prepare: (size) => fitCanvas(canvas, size),
    close(): void {
      canvas.removeEventListener("webglcontextlost", onLost);
      if (!gl.isContextLost()) gl.getExtension("WEBGL_lose_context")?.loseContext();
    },
  };
}
