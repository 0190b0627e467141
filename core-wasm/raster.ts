// The raster module: stage 8 and the software compositor's kernels. Threads share its memory; nothing in it is managed.

export * from "./raster/composite/exports";
export * from "./raster/exports";
