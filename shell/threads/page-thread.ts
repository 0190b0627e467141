import type { EmbeddedScripts } from "../../document/page/embedder";
import { Highlight } from "../../document/page/highlight";
import { Page, type PageEngine } from "../../document/page/page";
import { PageDriver } from "../../document/page/page-driver";
import { dumpTree } from "../../document/page/tree-dump";
import { Channel } from "./channel";
import type { PageRouter, PageService, PageSettings } from "./protocol";
import { RemoteEmbedder } from "./remote-embedder";

/** A page from the moment that it is asked for. */
class HostedPage {
  readonly embedder: RemoteEmbedder;
  #built: { readonly page: Page; readonly driver: PageDriver; readonly highlight: Highlight } | undefined;
  #giveUp: (reason: Error) => void = () => {};
  #isClosed = false;

  constructor(
    shell: Channel<PageRouter>,
    readonly settings: PageSettings,
    private readonly compositor: MessagePort,
  ) {
    this.embedder = new RemoteEmbedder(shell, settings);
  }

  get built(): { readonly page: Page; readonly driver: PageDriver; readonly highlight: Highlight } {
    if (!this.#built) throw new Error("no page is loaded");
    return this.#built;
  }

  /** Resolves once its first commit waits in the port. */
  build(engine: PageEngine): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#giveUp = reject;
      this.#build(engine).then(resolve, reject);
    });
  }

  close(): void {
    this.#isClosed = true;
    this.#giveUp(new Error("the page is closed"));
    this.#built?.driver.close();
    this.compositor.close();
  }

  async #build(engine: PageEngine): Promise<void> {
    const { embedder, settings } = this;
    const page = await Page.open(settings.document, {
      engine,
      embedder,
      viewport: settings.viewport,
      isLive: settings.isLive,
      isTrusted: settings.scripting !== null,
      host: {
        fetch: (url, destination) => embedder.ask("fetch", url, destination),
        openVideo: (url) => embedder.ask("openVideo", url),
      },
      sink: {
        warn: (line) => embedder.tell("warn", line),
        ignore: settings.isVerbose ? (line) => embedder.tell("ignore", line) : undefined,
      },
    });
    if (this.#isClosed) return page.close();
    this.#built = { page, driver: new PageDriver(page, this.compositor), highlight: new Highlight(page) };
    await this.#built.driver.commitWhenLoaded();
  }
}

/** The page's thread. It shows one page and builds the next, and keeps its compiled code and fonts for them all. */
export function servePages(port: MessagePort, engine: PageEngine, heldBytes = (): number => 0): void {
  let shown: HostedPage | undefined;
  let coming: HostedPage | undefined;
  const current = (): HostedPage["built"] => {
    if (!shown) throw new Error("no page is loaded");
    return shown.built;
  };
  const scripts = (): Promise<EmbeddedScripts> => current().page.startScripts();

  const service: PageService = {
    async prepare(settings, compositor) {
      coming?.close();
      const page = new HostedPage(shell, settings, compositor);
      coming = page;
      await page.build(engine).catch((error: unknown) => {
        if (coming === page) service.discard(settings.id);
        throw error;
      });
    },
    show() {
      shown?.close();
      [shown, coming] = [coming, undefined];
      if (shown?.settings.isLive) shown.built.driver.followDisplay();
    },
    discard(id) {
      if (coming?.settings.id !== id) return;
      coming.close();
      coming = undefined;
    },
    tell: (id, news) => [shown, coming].find((page) => page?.settings.id === id)?.embedder.receive(news),
    async resize(viewport) {
      current().page.resize(viewport);
      await current().driver.commitWhenLoaded();
    },
    async setTime(time) {
      await current().page.advanceTo(time);
      await current().driver.commitWhenLoaded();
    },
    commit: () => current().driver.commitWhenLoaded(),
    // What the compositor sent before this call is already in its port, and is read before a timer fires.
    catchUp: () => new Promise((resolve) => setTimeout(() => setTimeout(resolve))),
    async evaluate(source, patience) {
      const running = await scripts();
      return new Promise((resolve, reject) => {
        const giveUp = (): void =>
          reject(new Error(`its promise did not settle within the limit of ${patience / 1000} s`));
        const timer = setTimeout(giveUp, patience);
        running
          .evaluate(source)
          .then(resolve, reject)
          .finally(() => clearTimeout(timer));
      });
    },
    postMessage: async (data) => (await scripts()).receiveMessage(data),
    traverse: (delta) => current().page.scripts?.traverse(delta) ?? false,
    heldBytes,
    dump: (tree) => dumpTree(current().page, tree),
    times: () => current().page.timer.totals,
    takeTrace: (goesOn) => current().page.timer.takeTrace(goesOn),
    highlight: (tree, index) => shown?.built.highlight.moveTo(tree, index),
    block(milliseconds) {
      const end = performance.now() + milliseconds;
      while (performance.now() < end);
    },
  };
  const shell = new Channel<PageRouter>(port, service);
}
