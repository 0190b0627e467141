import { parseUrl } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { BODY, type Body, extractBody } from "./body";
import { Headers } from "./headers";

interface ResponseInit {
  readonly status?: number;
  readonly statusText?: string;
  readonly headers?: unknown;
}

interface Head {
  readonly type: string;
  readonly url: string;
  readonly redirected: boolean;
  readonly status: number;
  readonly statusText: string;
}

const HEAD = Symbol("head");
export const NULL_BODY_STATUSES: readonly number[] = [101, 103, 204, 205, 304];

/** https://fetch.spec.whatwg.org/#response-class */
export class Response {
  [BODY]: Body | null;
  [HEAD]: Head;
  readonly #headers: Headers;

  constructor(body?: unknown, init?: ResponseInit | null) {
    const status = Number(init?.status ?? 200);
    if (!(status >= 200 && status <= 599)) throw new RangeError(`The status ${status} is not from 200 to 599`);
    this[HEAD] = { type: "default", url: "", redirected: false, status, statusText: `${init?.statusText ?? ""}` };
    this.#headers = new Headers(init?.headers);
    this[BODY] = extractBody(body, this.#headers);
    if (this[BODY] && NULL_BODY_STATUSES.includes(status))
      throw new TypeError(`A response of status ${status} cannot have a body`);
  }

  static error(): Response {
    return emptyResponse("error");
  }
  static redirect(url: string, status = 302): Response {
    return new Response(null, { status, headers: { location: parseUrl(url) } });
  }
  static json(data: unknown, init?: ResponseInit): Response {
    const headers = new Headers(init?.headers);
    if (!headers.has("content-type")) headers.set("content-type", "application/json");
    return new Response(JSON.stringify(data), { ...init, headers });
  }

  get type(): string {
    return this[HEAD].type;
  }
  get url(): string {
    return this[HEAD].url;
  }
  get redirected(): boolean {
    return this[HEAD].redirected;
  }
  get status(): number {
    return this[HEAD].status;
  }
  get statusText(): string {
    return this[HEAD].statusText;
  }
  get ok(): boolean {
    return this[HEAD].status >= 200 && this[HEAD].status <= 299;
  }
  get headers(): Headers {
    return this.#headers;
  }

  clone(): Response {
    return responseOf(this[HEAD], this.#headers, this[BODY]?.clone() ?? null);
  }
}

export function responseOf(head: Head, headers: unknown, body: Body | null): Response {
  return Object.assign(new Response(null, { headers }), { [HEAD]: head, [BODY]: body });
}

/** One that tells nothing but its type. */
export function emptyResponse(type: string): Response {
  return responseOf({ type, url: "", redirected: false, status: 0, statusText: "" }, [], null);
}

expose({ Response });
