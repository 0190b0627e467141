import { availableParallelism } from "node:os";
import { workerData } from "node:worker_threads";
import raster from "wasm:raster";
import { HeadlessBackend } from "../../platform-backends/headless/headless-backend";
import { serveCompositor } from "../threads/compositor-thread";
import { imageDecoder } from "../threads/image-decoder";
import { rasterThreads } from "../threads/raster-threads";
import { videoDecoder } from "../video/video-decoder";
import { compileAsset } from "./assets.node";
import { CodecClient } from "./codec-client.node";
import { startThread } from "./start-thread.node";

const codecs = new CodecClient();

serveCompositor(workerData, (size) => ({
  backend: new HeadlessBackend(size),
  rasterModule: compileAsset(raster),
  rasterThreads: rasterThreads(availableParallelism(), startThread),
  imageDecoder: imageDecoder((format, file) => codecs.decode(format, file)),
  videoDecoder: videoDecoder(() => import("../video/ffmpeg-frames.node")),
}));
