import harfbuzz from "asset:harfbuzzjs/dist/harfbuzz.wasm";
import { workerData } from "node:worker_threads";
import raster from "wasm:raster";
import tree from "wasm:tree";
import type { PageEngine } from "../../document/page/page";
import { nodeFontFiles } from "../../document/text/fonts/font-files.node";
import { FontStore } from "../../document/text/fonts/font-store";
import { servePages } from "../threads/page-thread";
import { assetPath, compileAsset } from "./assets.node";
import { CodecClient } from "./codec-client.node";
import { collectGarbageEarly } from "./garbage.node";

collectGarbageEarly();

const codecs = new CodecClient();

const engine: PageEngine = {
  treeModule: compileAsset(tree),
  fontStore: new FontStore(compileAsset(harfbuzz), nodeFontFiles(assetPath("fonts"))),
  startScripts: async (page, source) => (await import("./scripts.node")).start(page, source),
  canvas: {
    raster: () => ({ module: compileAsset(raster), isShared: true }),
    decodeImage: (file) => codecs.decodeNow(file),
  },
};

servePages(workerData, engine, () => {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
});
