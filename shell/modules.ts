export { default as rasterPath } from "wasm:raster";
export { default as treePath } from "wasm:tree";
