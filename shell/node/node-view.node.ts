import { type LoadingContext, NodePageSource } from "../loading/page-source.node";
import { USER_AGENT } from "../loading/user-agent";
import { Web } from "../loading/web.node";
import { OriginList } from "../navigation/origins";
import type { StoredData } from "../store/stored-data.node";
import { ThreadedView, type ThreadedViewOptions } from "../threaded-view";
import type { WebOptions } from "../view.node";
import { returnFreeMemory } from "./free-memory.node";
import { collectGarbageEarly } from "./garbage.node";
import { encodePng } from "./png.node";
import { startThread } from "./start-thread.node";

const HEADER_NAME = /^[!#$%&'*+.^_`|~\w-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

interface NodeViewOptions extends ThreadedViewOptions, WebOptions, Pick<LoadingContext, "onFileWanted"> {
  readonly data?: StoredData;
  /** Bytes for the heap of the page's thread. */
  readonly memoryLimit?: number;
}

/** A view on Node's threads, files and network. */
export class NodeView extends ThreadedView {
  readonly #loading: LoadingContext;
  readonly #startOrigins = new Set<string>();
  readonly #stopCollecting = collectGarbageEarly();
  readonly #stopTrimming = returnFreeMemory();

  constructor(options: NodeViewOptions) {
    const { userAgent = USER_AGENT, certificateAuthority, trustOrigins = [] } = options;
    const headers = checkHeaders(options.headers ?? {});
    checkHeaders({ "user-agent": userAgent });
    const limits = { page: options.memoryLimit, compositor: undefined };
    super({ startThread: (name, onFailure) => startThread(name, onFailure, limits[name]), encodePng }, options);
    const trusted = new OriginList(trustOrigins);
    const headersFor = (origin: string): typeof headers =>
      this.#startOrigins.has(origin) || trusted.has(origin) ? headers : {};
    this.#loading = {
      web: new Web({ userAgent, certificateAuthority, headersFor, cookieFile: options.data?.cookies() }),
      onFileWanted: options.onFileWanted,
    };
  }

  locate(page: string, root: string | undefined): NodePageSource {
    return NodePageSource.locate(this.#loading, page, root);
  }

  locateStart(page: string, root: string | undefined): NodePageSource {
    const source = this.locate(page, root);
    this.#startOrigins.add(source.origin);
    return source;
  }

  loadPage(page: string, { root, trust }: { root?: string; trust?: boolean }): Promise<void> {
    return this.load(page, () => this.locateStart(page, root), trust);
  }

  override async close(): Promise<void> {
    this.#stopCollecting();
    this.#stopTrimming();
    await super.close();
    this.#loading.web.close();
  }
}

/** Gives them with names in lower case. A value may be a secret, so no message shows one. */
export function checkHeaders(headers: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => {
      if (!HEADER_NAME.test(name)) throw new RangeError(`${JSON.stringify(name)} is not the name of a header`);
      if (!HEADER_VALUE.test(value))
        throw new RangeError(`the header ${name} has a character that HTTP does not allow`);
      return [name.toLowerCase(), value];
    }),
  );
}
