import harfbuzz from "asset:harfbuzzjs/dist/harfbuzz.wasm";
import raster from "wasm:raster-unshared";
import tree from "wasm:tree";
import { decodingAhead } from "../../document/canvas/canvas-engine";
import { FontStore } from "../../document/text/fonts/font-store";
import { decodeWhole } from "../threads/image-decoder";
import { servePages } from "../threads/page-thread";
import { compileAsset, readAsset } from "./assets.browser";
import { decodeStill } from "./decode-still.browser";
import { threadStart } from "./start-thread.browser";

const [{ port }, treeModule, harfbuzzModule, rasterModule] = await Promise.all([
  threadStart(),
  compileAsset(tree),
  compileAsset(harfbuzz),
  compileAsset(raster),
]);

servePages(port, {
  treeModule,
  fontStore: new FontStore(harfbuzzModule, { readBundled: (name) => readAsset(`fonts/${name}`) }),
  startScripts: async (page, source) => (await import("./scripts.browser")).start(page, source),
  canvas: {
    raster: () => ({ module: rasterModule, isShared: false }),
    ...decodingAhead((file) => decodeWhole(file, decodeStill)),
  },
});
