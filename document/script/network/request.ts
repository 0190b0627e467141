import { parseUrl } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { AbortSignal } from "../events/abort";
import { BODY, type Body, extractBody } from "./body";
import { Headers, TOKEN } from "./headers";

const DEFAULTS = { method: "GET", mode: "cors", credentials: "same-origin", cache: "default", redirect: "follow" };
const CHOICES = {
  mode: /^(cors|no-cors|same-origin)$/,
  credentials: /^(omit|same-origin|include)$/,
  cache: /^(default|no-store|reload|no-cache|force-cache|only-if-cached)$/,
  redirect: /^(follow|error|manual)$/,
};

export interface RequestInit extends Partial<typeof DEFAULTS> {
  readonly headers?: unknown;
  readonly body?: unknown;
  readonly signal?: AbortSignal | null;
}

/** https://fetch.spec.whatwg.org/#concept-method-normalize. Null for one that a page may not use. */
export function normalizeMethod(method: string): string | null {
  if (!TOKEN.test(method) || /^(connect|trace|track)$/i.test(method)) return null;
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
}

/** https://fetch.spec.whatwg.org/#request-class */
export class Request {
  [BODY]: Body | null;
  readonly #url: string;
  readonly #settings: typeof DEFAULTS;
  readonly #headers: Headers;
  readonly #signal: AbortSignal;

  constructor(input: unknown, options?: RequestInit | null) {
    const init = options ?? {};
    const base = input instanceof Request ? input : undefined;
    const url = parseUrl(base?.url ?? `${input}`);
    if (!url || url.username || url.password) throw new TypeError(`Cannot make a request for "${input}"`);
    this.#url = url.href;
    this.#settings = { ...(base ? base.#settings : DEFAULTS) };
    for (const [name, choices] of Object.entries(CHOICES) as [keyof typeof CHOICES, RegExp][]) {
      this.#settings[name] = `${init[name] ?? this.#settings[name]}`;
      if (!choices.test(this.#settings[name]))
        throw new TypeError(`"${init[name]}" is not a valid ${name} for a request`);
    }
    const method = normalizeMethod(`${init.method ?? this.#settings.method}`);
    if (!method) throw new TypeError(`A request cannot have the method "${init.method}"`);
    this.#settings.method = method;
    this.#headers = new Headers(init.headers ?? base?.headers);
    this.#signal = init.signal ?? base?.signal ?? new AbortSignal();
    this[BODY] = extractBody(init.body, this.#headers) ?? base?.[BODY] ?? null;
    if (this[BODY] && /^(GET|HEAD)$/.test(method)) throw new TypeError(`A ${method} request cannot have a body`);
  }

  get url(): string {
    return this.#url;
  }
  get method(): string {
    return this.#settings.method;
  }
  get mode(): string {
    return this.#settings.mode;
  }
  get credentials(): string {
    return this.#settings.credentials;
  }
  get cache(): string {
    return this.#settings.cache;
  }
  get redirect(): string {
    return this.#settings.redirect;
  }
  get headers(): Headers {
    return this.#headers;
  }
  get signal(): AbortSignal {
    return this.#signal;
  }

  clone(): Request {
    return Object.assign(new Request(this), { [BODY]: this[BODY]?.clone() ?? null });
  }
}

expose({ Request });
