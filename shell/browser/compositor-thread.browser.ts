import sharedRaster from "wasm:raster";
import unsharedRaster from "wasm:raster-unshared";
import { CanvasBackend } from "../../platform-backends/canvas/canvas-backend.browser";
import { displaySizeOf, serveCompositor } from "../threads/compositor-thread";
import { imageDecoder } from "../threads/image-decoder";
import { rasterThreads } from "../threads/raster-threads";
import { videoDecoder } from "../video/video-decoder";
import { compileAsset } from "./assets.browser";
import { decodeStill } from "./decode-still.browser";
import { startThread, threadStart } from "./start-thread.browser";

const raster = crossOriginIsolated ? sharedRaster : unsharedRaster;
const [{ port, canvas }, rasterModule] = await Promise.all([threadStart(), compileAsset(raster)]);

serveCompositor(port, async ({ viewport }) => {
  if (!canvas) throw new Error("the canvas was lost with the compositor's thread; make a new view on a new canvas");
  return {
    backend: new CanvasBackend(canvas, displaySizeOf(viewport)),
    name: "canvas",
    rasterModule,
    rasterThreads: crossOriginIsolated ? rasterThreads(navigator.hardwareConcurrency, startThread) : undefined,
    imageDecoder: imageDecoder(decodeStill),
    videoDecoder: videoDecoder(() => import("../video/webcodecs-frames.browser")),
  };
});
