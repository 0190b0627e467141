import { displayTime } from "../../../layers/clock";
import type { Page } from "../../page/page";
import type { DocumentSource, PageScripts } from "../../page/scripts";
import * as core from "./core";
import type { RealmHost, ScriptPlatform } from "./realm";

export interface WindowHost extends RealmHost {
  readonly page: Page;
  readonly core: typeof core;
  readonly startWorker: ScriptPlatform["startWorker"];
}

/** What window-realm.ts exports. */
interface WindowEntry {
  start(source: DocumentSource | null): PageScripts;
}

/** Gives the page a realm with the Web APIs. */
export async function startScripts(
  platform: ScriptPlatform,
  page: Page,
  source: DocumentSource | null,
): Promise<PageScripts> {
  // The code for SVG loads on demand, and a script may measure a drawing as soon as it has made one.
  const prepareFor = async (text: string): Promise<void> => void (/svg/i.test(text) && (await page.drawings.load()));
  const [{ realm, install }] = await Promise.all([platform.createRealm("window"), prepareFor(source?.text ?? "svg")]);
  const host: WindowHost = {
    realm,
    platform: globalThis,
    isLive: page.isLive,
    embedder: page.embedder,
    location: page.document,
    objectUrls: page.loader.objectUrls,
    prepareFor,
    enter(steps) {
      // A transition that a script starts must not count from the last frame, which may be long ago.
      if (page.isLive) page.time = Math.max(page.time, displayTime());
      return page.timer.time("script", steps);
    },
    page,
    core,
    startWorker: platform.startWorker,
  };
  return page.timer.time("script", () => (install(host) as WindowEntry).start(source));
}
