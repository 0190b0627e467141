/** Drivers that run on the CPU. They are right, but slower and larger than the software compositor. */
const EMULATORS = /llvmpipe|lavapipe|softpipe|swrast|swiftshader|software (rasterizer|renderer)|basic render|\bwarp\b/i;

export function isEmulator(description: string): boolean {
  return EMULATORS.test(description);
}

export function emulationError(description: string): Error {
  return new Error(`the GPU is emulated on the CPU (${description})`);
}
