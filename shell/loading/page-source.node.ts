import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Destination, OpenedVideo, Resource } from "../../document/loading/resource";
import { locatePage } from "./page-location.node";
import { type PageSource, readVideo } from "./page-source";
import { RootFolder } from "./root-folder.node";
import { describeSystemError } from "./system-errors.node";

/** A local page reads its root folder and the web. A remote page reads the web alone. */
export class NodePageSource implements PageSource {
  readonly url: string;
  readonly #root: RootFolder | null;
  readonly #closing = new AbortController();

  constructor(page: string, root?: string) {
    try {
      const url = locatePage(page);
      this.url = url.href;
      this.#root = url.protocol === "file:" ? chooseRoot(fileURLToPath(url), root) : null;
    } catch (error) {
      throw new Error(describeSystemError(error));
    }
  }

  async fetch(url: string, destination: Destination): Promise<Resource> {
    try {
      return await this.#read(url, destination);
    } catch (error) {
      throw new Error(describeSystemError(error));
    }
  }

  /** A local video is never read whole: the decoder gets its real path, once that has passed the root's check. */
  async openVideo(url: string): Promise<OpenedVideo> {
    const path = url.startsWith("file:") ? this.#root?.locate(url) : undefined;
    const source = path ? { url: pathToFileURL(path).href } : await readVideo(url, this);
    const { width, height } = await (await import("../video/ffprobe.node")).probeVideo(source);
    return { source, width, height };
  }

  close(): void {
    this.#closing.abort();
  }

  async #read(url: string, destination: Destination): Promise<Resource> {
    const { protocol } = new URL(url);
    if (protocol === "http:" || protocol === "https:") {
      const { fetchOverHttp } = await import("./http.node");
      return fetchOverHttp(url, destination, this.#closing.signal);
    }
    if (protocol !== "file:") throw new Error(`${protocol} URLs are not supported`);
    if (!this.#root) throw new Error("a remote page may not read local files");
    return this.#root.read(url);
  }
}

function chooseRoot(page: string, chosen: string | undefined): RootFolder {
  const root = new RootFolder(chosen ?? process.cwd());
  if (root.holds(page)) return root;
  if (chosen !== undefined) throw new Error(`it is outside the root folder ${chosen}`);
  return new RootFolder(dirname(page));
}
