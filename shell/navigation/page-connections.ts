import { causeOf } from "../../document/loading/diagnostics";
import type {
  NetworkRequest,
  NetworkResponse,
  ResponseHead,
  Socket,
  SocketEvent,
} from "../../document/loading/network";
import type { PageSource } from "../loading/page-source";
import { readingAhead } from "./read-ahead";

const NORMAL_CLOSURE = 1000;
const ABNORMAL_CLOSURE = 1006;

/** The requests and sockets that a page's scripts have open, by the numbers that the page gave them. */
export class PageConnections {
  readonly #requests = new Map<number, { readonly aborter: AbortController; response?: NetworkResponse }>();
  readonly #sockets = new Map<number, Promise<Socket | undefined>>();

  async request(id: number, source: PageSource, request: NetworkRequest): Promise<ResponseHead> {
    const aborter = new AbortController();
    this.#requests.set(id, { aborter });
    try {
      const response = await source.request(request, aborter.signal);
      aborter.signal.throwIfAborted();
      this.#requests.set(id, { aborter, response: { ...response, read: readingAhead(() => response.read()) } });
      const { read: _, cancel: __, ...head } = response;
      return head;
    } catch (error) {
      this.cancel(id);
      throw error;
    }
  }

  /** The page asks for each part, so a long body arrives no faster than it is read. */
  async read(id: number): Promise<Uint8Array | null> {
    try {
      const part = (await this.#requests.get(id)?.response?.read()) ?? null;
      if (!part) this.#requests.delete(id);
      return part;
    } catch (error) {
      this.cancel(id);
      throw error;
    }
  }

  cancel(id: number): void {
    const request = this.#requests.get(id);
    this.#requests.delete(id);
    request?.response?.cancel();
    request?.aborter.abort();
  }

  openSocket(
    id: number,
    open: (listener: (event: SocketEvent) => void) => Promise<Socket>,
    tell: (event: SocketEvent) => void,
  ): void {
    const listener = (event: SocketEvent): void => {
      if (event.type === "close") this.#sockets.delete(id);
      tell(event);
    };
    const fail = (error: unknown): undefined => {
      listener({ type: "error", cause: causeOf(error) });
      listener({ type: "close", code: ABNORMAL_CLOSURE, reason: "", wasClean: false });
    };
    this.#sockets.set(id, open(listener).catch(fail));
  }

  /** A socket refuses what its state does not allow, and reports its own end. */
  useSocket(id: number, use: (socket: Socket) => void): void {
    this.#sockets
      .get(id)
      ?.then((socket) => socket && use(socket))
      .catch(() => {});
  }

  close(): void {
    for (const id of this.#requests.keys()) this.cancel(id);
    for (const id of this.#sockets.keys()) this.useSocket(id, (socket) => socket.close(NORMAL_CLOSURE));
  }
}
