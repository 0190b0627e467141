import type { StartScripts } from "../../document/page/scripts";
import { nodeRealms } from "../../document/script/host/realm.node";
import { startScripts } from "../../document/script/host/start-scripts";
import { startWorker } from "./script-workers.node";

const platform = { createRealm: nodeRealms(launcher.compile), startWorker };

export const start: StartScripts = (page, source) => startScripts(platform, page, source);
