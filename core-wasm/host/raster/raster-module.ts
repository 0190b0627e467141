import type { RasterExports } from "../generated/raster-interface";

/** Makes this thread's instance of the raster module. `scratch` is its own, from `RasterHeap.allocateScratch`. */
export function instantiateRaster(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  scratch: number,
): RasterExports {
  const abort = (_message: number, _file: number, line: number): never => {
    throw new Error(`an assertion of the raster module failed on line ${line}`);
  };
  const exports = new WebAssembly.Instance(module, { env: { memory, abort } }).exports as unknown as RasterExports;
  exports.attachScratch(scratch);
  return exports;
}
