import type { StartScripts } from "../../document/page/scripts";
import { browserRealms } from "../../document/script/host/realm.browser";
import { startScripts } from "../../document/script/host/start-scripts";
import { readAsset } from "./assets.browser";

const platform = { createRealm: browserRealms(async (name) => new TextDecoder().decode(await readAsset(name))) };

export const start: StartScripts = (page, source) => startScripts(platform, page, source);
