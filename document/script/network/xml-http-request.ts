import { parseContentType } from "../../loading/content-type";
import { checkResourceSize } from "../../loading/limits";
import type { HeaderList } from "../../loading/network";
import { DOMException } from "../bindings/dom-exception";
import { parseUrl, platform } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { fire } from "../events/dispatch";
import { EventTarget } from "../events/event-target";
import { Blob } from "../files/blob";
import { decodeText, joinBytes } from "../files/bytes";
import { outsideWork } from "../loop/outside-work";
import { extractBytes } from "./body";
import { headerOf } from "./cors";
import { type FetchRequest, type FetchResponse, fetchResource, reportFailure } from "./fetching";
import { combined, validHeader } from "./headers";
import { normalizeMethod } from "./request";

enum State {
  Unsent,
  Opened,
  HeadersReceived,
  Loading,
  Done,
}

const RESPONSE_TYPE = /^(|arraybuffer|blob|document|json|text)$/;

let parseDocument: (text: string, isHtml: boolean, url: string) => object | null = () => null;

export function parseResponsesWith(parser: typeof parseDocument): void {
  parseDocument = parser;
}

class XMLHttpRequestEventTarget extends EventTarget {}
class XMLHttpRequestUpload extends XMLHttpRequestEventTarget {}

/** https://xhr.spec.whatwg.org/#interface-xmlhttprequest */
class XMLHttpRequest extends XMLHttpRequestEventTarget {
  readonly #upload = new XMLHttpRequestUpload();
  #state = State.Unsent;
  #request = { url: "", method: "", headers: [] as HeaderList };
  /** Set from `send` until the end. */
  #connection: AbortController | null = null;
  #response: FetchResponse | null = null;
  #parts: Uint8Array[] = [];
  #parsed: unknown;
  #responseType = "";
  #overriddenType: string | null = null;
  #timeout = 0;
  #withCredentials = false;

  get readyState(): number {
    return this.#state;
  }
  get upload(): XMLHttpRequestUpload {
    return this.#upload;
  }
  get timeout(): number {
    return this.#timeout;
  }
  set timeout(milliseconds: number) {
    this.#timeout = milliseconds;
  }
  get withCredentials(): boolean {
    return this.#withCredentials;
  }
  set withCredentials(isIncluded: boolean) {
    this.#withCredentials = isIncluded;
  }
  get responseType(): string {
    return this.#responseType;
  }
  set responseType(type: string) {
    if (RESPONSE_TYPE.test(type)) this.#responseType = type;
  }
  get responseURL(): string {
    return this.#response?.url ?? "";
  }
  get status(): number {
    return this.#response?.status ?? 0;
  }
  get statusText(): string {
    return this.#response?.statusText ?? "";
  }

  get responseText(): string {
    this.#ensureType("text");
    return this.#text();
  }
  get responseXML(): unknown {
    this.#ensureType("document");
    return this.#parse();
  }
  get response(): unknown {
    return /^(text)?$/.test(this.#responseType) ? this.#text() : this.#parse();
  }

  open(
    written: string,
    reference: string,
    isAsync: unknown = true,
    user?: string | null,
    password?: string | null,
  ): void {
    const [method, url] = [normalizeMethod(written), parseUrl(reference)];
    if (!method || !url) throw new DOMException(`Cannot ${written} "${reference}"`, "SyntaxError");
    if (!isAsync) throw new DOMException("Vitrine has no synchronous XMLHttpRequest", "InvalidAccessError");
    this.#reset();
    const headers: HeaderList = user ? [["authorization", `Basic ${platform.btoa(`${user}:${password ?? ""}`)}`]] : [];
    this.#request = { url: url.href, method, headers };
    if (this.#state !== State.Opened) this.#enter(State.Opened);
  }

  setRequestHeader(name: string, value: string): void {
    this.#ensureOpened();
    this.#request.headers = combined([...this.#request.headers, validHeader(name, value)]);
  }
  overrideMimeType(type: string): void {
    this.#overriddenType = type;
  }
  getResponseHeader(name: string): string | null {
    return headerOf(this.#response?.headers ?? [], name.toLowerCase());
  }
  getAllResponseHeaders(): string {
    return combined(this.#response?.headers ?? [])
      .map(([name, value]) => `${name}: ${value}\r\n`)
      .join("");
  }

  send(content: unknown = null): void {
    this.#ensureOpened();
    const { url, method, headers } = this.#request;
    const { bytes: body, type } =
      content === null || /^(GET|HEAD)$/.test(method) ? { bytes: undefined, type: "" } : extractBytes(content);
    const typed: HeaderList =
      type && headerOf(headers, "content-type") === null ? [...headers, ["content-type", type]] : headers;
    const connection = new platform.AbortController();
    this.#connection = connection;
    this.#report(this, "loadstart");
    if (body) this.#report(this.#upload, "loadstart", 0, body.length);
    const credentials = this.#withCredentials ? "include" : "same-origin";
    void this.#run({ url, method, headers: typed, body, mode: "cors", credentials }, connection);
  }

  abort(): void {
    if (this.#connection) this.#fail("abort");
    if (this.#state !== State.Done) return;
    this.#reset();
    this.#state = State.Unsent;
  }

  /** The time-out is in real time, since a manual clock stands still for the request. */
  async #run(request: FetchRequest, connection: AbortController): Promise<void> {
    const isCurrent = (): boolean => this.#connection === connection;
    let hasTimedOut = false;
    const expire = (): void => {
      hasTimedOut = true;
      connection.abort();
    };
    const timer = this.#timeout > 0 ? platform.setTimeout(expire, this.#timeout) : undefined;
    const aborted = new Promise<never>((_, reject) => connection.signal.addEventListener("abort", reject));
    const next = <Result>(work: Promise<Result>): Promise<Result> => outsideWork(Promise.race([work, aborted]));
    try {
      const response = await next(fetchResource(request, connection.signal));
      connection.signal.addEventListener("abort", response.cancel);
      if (!isCurrent()) return response.cancel();
      const sent = request.body?.length;
      if (sent !== undefined)
        for (const type of ["progress", "load", "loadend"]) this.#report(this.#upload, type, sent, sent);
      this.#response = response;
      this.#enter(State.HeadersReceived);
      for (let size = 0; isCurrent(); ) {
        const part = await next(response.read());
        size += part?.length ?? 0;
        checkResourceSize(size);
        if (isCurrent()) this.#receive(part);
      }
    } catch (error) {
      if (isCurrent() && !hasTimedOut) reportFailure(request.url, error);
      if (isCurrent()) this.#fail(hasTimedOut ? "timeout" : "error");
    } finally {
      platform.clearTimeout(timer);
    }
  }

  #receive(part: Uint8Array | null): void {
    if (part) this.#parts.push(part);
    else this.#connection = null;
    const loaded = this.#parts.reduce((sum, { length }) => sum + length, 0);
    const total = Number(this.getResponseHeader("content-length"));
    this.#enter(part ? State.Loading : State.Done);
    for (const type of part ? ["progress"] : ["load", "loadend"]) this.#report(this, type, loaded, total);
  }

  /** https://xhr.spec.whatwg.org/#request-error-steps */
  #fail(type: string): void {
    this.#reset();
    this.#enter(State.Done);
    this.#report(this, type);
    this.#report(this, "loadend");
  }

  #reset(): void {
    this.#connection?.abort();
    [this.#connection, this.#response, this.#parts, this.#parsed] = [null, null, [], undefined];
  }

  #enter(state: State): void {
    this.#state = state;
    fire(this, "readystatechange");
  }

  #report(target: object, type: string, loaded = 0, total = 0): void {
    fire(target, type, { lengthComputable: total > 0, loaded, total }, "ProgressEvent");
  }

  #ensureOpened(): void {
    if (this.#state !== State.Opened || this.#connection)
      throw new DOMException("The request is not open, or was already sent", "InvalidStateError");
  }

  #ensureType(type: string): void {
    if (this.#responseType && this.#responseType !== type)
      throw new DOMException(`The responseType is not "" or "${type}"`, "InvalidStateError");
  }

  #contentType(): string {
    return this.#overriddenType ?? this.getResponseHeader("content-type") ?? "text/xml";
  }

  #text(): string {
    return decodeText(joinBytes(this.#parts), parseContentType(this.#contentType()).charset || "utf-8");
  }

  #parse(): unknown {
    if (this.#state !== State.Done || !this.#response) return null;
    this.#parsed ??= this.#convert();
    return this.#parsed;
  }

  #convert(): unknown {
    if (this.#responseType === "arraybuffer") return joinBytes(this.#parts).buffer;
    if (this.#responseType === "blob") return new Blob(this.#parts, { type: this.#contentType() });
    if (this.#responseType === "json") {
      try {
        return JSON.parse(this.#text());
      } catch {
        return null;
      }
    }
    const { mimeType } = parseContentType(this.#contentType());
    const isHtml = mimeType === "text/html" && this.#responseType === "document";
    return isHtml || /[/+]xml$/.test(mimeType) ? parseDocument(this.#text(), isHtml, this.responseURL) : null;
  }
}

expose({ XMLHttpRequestEventTarget, XMLHttpRequestUpload, XMLHttpRequest });
