import harfbuzz from "asset:harfbuzzjs/dist/harfbuzz.wasm";
import tree from "wasm:tree";
import { FontStore } from "../../document/text/fonts/font-store";
import { servePages } from "../threads/page-thread";
import { compileAsset, readAsset } from "./assets.browser";
import { threadStart } from "./start-thread.browser";

const [{ port }, treeModule, harfbuzzModule] = await Promise.all([
  threadStart(),
  compileAsset(tree),
  compileAsset(harfbuzz),
]);

servePages(port, {
  treeModule,
  fontStore: new FontStore(harfbuzzModule, { readBundled: (name) => readAsset(`fonts/${name}`) }),
});
