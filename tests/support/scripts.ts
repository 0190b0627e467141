import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { builtPath } from "../../build/built";
import type { StartScripts } from "../../document/page/scripts";
import { nodeRealms } from "../../document/script/host/realm.node";
import { startScripts } from "../../document/script/host/start-scripts";

const platform = {
  createRealm: nodeRealms((file, filename) => new Script(readFileSync(builtPath(file), "utf8"), { filename })),
};

export const start: StartScripts = (page, source) => startScripts(platform, page, source);
