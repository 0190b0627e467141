import { parseContentType } from "../../loading/content-type";
import type { HeaderList } from "../../loading/network";
import { DOMException } from "../bindings/dom-exception";
import { parseUrl, platform } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { fire, fireFromTask } from "../events/dispatch";
import { EventTarget } from "../events/event-target";
import { holdClockBriefly, outsideWork } from "../loop/outside-work";
import { type Alarm, clearAlarm, queueChainedTask, setAlarm } from "../loop/tasks";
import { headerOf } from "./cors";
import { EventStreamParser } from "./event-stream";
import { STREAM_PATIENCE } from "./fetch";
import { type FetchResponse, fetchResource, reportFailure } from "./fetching";
import { originOf } from "./origins";

enum State {
  Connecting,
  Open,
  Closed,
}

/** https://html.spec.whatwg.org/#the-eventsource-interface */
class EventSource extends EventTarget {
  readonly #url: string;
  readonly #withCredentials: boolean;
  readonly #parser = new EventStreamParser();
  readonly #connection = new platform.AbortController();
  #state = State.Connecting;
  #retry: Alarm | undefined;

  constructor(reference: string, init?: { withCredentials?: boolean }) {
    super();
    const url = parseUrl(`${reference}`);
    if (!url) throw new DOMException(`"${reference}" is not a valid URL`, "SyntaxError");
    this.#url = url.href;
    this.#withCredentials = Boolean(init?.withCredentials);
    void this.#connect();
  }

  get url(): string {
    return this.#url;
  }
  get withCredentials(): boolean {
    return this.#withCredentials;
  }
  get readyState(): number {
    return this.#state;
  }

  close(): void {
    this.#state = State.Closed;
    this.#connection.abort();
    clearAlarm(this.#retry);
  }

  async #connect(): Promise<void> {
    const { lastEventId } = this.#parser;
    const headers: HeaderList = [
      ["accept", "text/event-stream"],
      ...(lastEventId ? [["last-event-id", lastEventId] as const] : []),
    ];
    const credentials = this.#withCredentials ? "include" : "same-origin";
    try {
      const request = { url: this.#url, method: "GET", headers, mode: "cors", credentials, cache: "no-store" } as const;
      const response = await outsideWork(fetchResource(request, this.#connection.signal));
      const { mimeType } = parseContentType(headerOf(response.headers, "content-type") ?? "");
      if (response.status === 200 && mimeType === "text/event-stream") await this.#listen(response);
      else return this.#refuse(response);
    } catch (error) {
      if (this.#state !== State.Closed) reportFailure(this.#url, error);
    }
    queueChainedTask(() => this.#reconnect());
  }

  async #listen(response: FetchResponse): Promise<void> {
    if (this.#state === State.Closed) return response.cancel();
    this.#connection.signal.onabort = response.cancel;
    this.#state = State.Open;
    holdClockBriefly(STREAM_PATIENCE);
    fire(this, "open");
    this.#parser.restart();
    for (let part = await response.read(); part; part = await response.read()) {
      for (const { type, ...fields } of this.#parser.push(part)) {
        const init = { ...fields, origin: originOf(response.url) };
        queueChainedTask(() => this.#state === State.Closed || fireFromTask(this, type, init, "MessageEvent"));
      }
    }
  }

  #refuse(response: FetchResponse): void {
    response.cancel();
    if (this.#state === State.Closed) return;
    if (response.status !== 204)
      reportFailure(this.#url, `the reply, of status ${response.status}, is no event stream`);
    this.close();
    fire(this, "error");
  }

  #reconnect(): void {
    if (this.#state === State.Closed) return;
    this.#state = State.Connecting;
    this.#retry = setAlarm(this.#parser.retryDelay, () => void this.#connect());
    fire(this, "error");
  }
}

expose({ EventSource });
