import { Highlight } from "../../document/page/highlight";
import { Page, type PageEngine, type PageOptions } from "../../document/page/page";
import { PageDriver } from "../../document/page/page-driver";
import { dumpTree } from "../../document/page/tree-dump";
import { Channel } from "./channel";
import type { PageHost, PageService, PageSettings } from "./protocol";

interface ShownPage {
  readonly page: Page;
  readonly driver: PageDriver;
  readonly highlight: Highlight;
}

/** The page's thread. It shows one page at a time, and keeps its compiled code and fonts from each to the next. */
export function servePages(port: MessagePort, engine: PageEngine): void {
  let shown: ShownPage | undefined;
  const current = (): ShownPage => {
    if (!shown) throw new Error("no page is loaded");
    return shown;
  };

  const service: PageService = {
    async open(settings, compositor) {
      const page = await Page.open(settings.url, { ...settings, ...hostOf(settings), engine });
      const driver = new PageDriver(page, compositor);
      try {
        await driver.commitWhenLoaded();
      } catch (error) {
        driver.close();
        throw error;
      }
      shown?.driver.close();
      shown = { page, driver, highlight: new Highlight(page) };
      if (settings.isLive) driver.followDisplay();
    },
    async resize(viewport) {
      current().page.resize(viewport);
      await current().driver.commitWhenLoaded();
    },
    async setTime(time) {
      current().page.time = time;
      await current().driver.commitWhenLoaded();
    },
    commit: () => current().driver.commitWhenLoaded(),
    dump: (tree) => dumpTree(current().page, tree),
    times: () => current().page.timer.totals,
    highlight: (tree, index) => shown?.highlight.moveTo(tree, index),
    block(milliseconds) {
      const end = performance.now() + milliseconds;
      while (performance.now() < end);
    },
  };
  const shell = new Channel<PageHost>(port, service);

  function hostOf({ id, isVerbose }: PageSettings): Pick<PageOptions, "host" | "sink"> {
    return {
      host: {
        fetch: (url, destination) => shell.call("fetch", id, url, destination),
        openVideo: (url) => shell.call("openVideo", id, url),
      },
      sink: {
        warn: (line) => shell.notify("warn", id, line),
        ignore: isVerbose ? (line) => shell.notify("ignore", id, line) : undefined,
      },
    };
  }
}
