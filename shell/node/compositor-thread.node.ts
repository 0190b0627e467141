import { availableParallelism } from "node:os";
import { workerData } from "node:worker_threads";
import raster from "wasm:raster";
import { chooseBackend } from "../../platform-backends/choose-backend.node";
import { HeadlessBackend } from "../../platform-backends/headless/headless-backend";
import { displaySizeOf, serveCompositor } from "../threads/compositor-thread";
import { imageDecoder } from "../threads/image-decoder";
import { rasterThreads } from "../threads/raster-threads";
import { videoDecoder } from "../video/video-decoder";
import { compileAsset } from "./assets.node";
import { CodecClient } from "./codec-client.node";
import { collectGarbageEarly } from "./garbage.node";
import { startThread } from "./start-thread.node";

collectGarbageEarly();

const codecs = new CodecClient();

const { stop } = serveCompositor(workerData, async ({ viewport, display }, events) => ({
  ...(display
    ? await chooseBackend(display.backend, { ...display, ...events })
    : { backend: new HeadlessBackend(displaySizeOf(viewport)), name: "headless" }),
  rasterModule: compileAsset(raster),
  rasterThreads: rasterThreads(availableParallelism(), startThread),
  imageDecoder: imageDecoder((format, file) => codecs.decode(format, file)),
  videoDecoder: videoDecoder(() => import("../video/ffmpeg-frames.node")),
}));

// A thread that crashes still gives the display and the console back.
process.on("exit", stop);
