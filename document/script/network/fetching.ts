import { parseContentType } from "../../loading/content-type";
import { readDataUrl } from "../../loading/data-url";
import { causeOf } from "../../loading/diagnostics";
import { checkResourceSize, MAX_REDIRECTS, MAX_RESOURCE_BYTES } from "../../loading/limits";
import type { HeaderList, NetworkRequest, NetworkResponse } from "../../loading/network";
import type { Resource } from "../../loading/resource";
import { describeUrl, withoutFragment } from "../../loading/urls";
import { host, platform } from "../bindings/host";
import { joinBytes } from "../files/bytes";
import {
  corsFault,
  exposedHeaders,
  headerOf,
  isForbiddenHeader,
  isSafeHeader,
  isSafeMethod,
  preflightFault,
  unsafeHeaderNames,
} from "./cors";
import { isSameOrigin, originOf, ownOrigin } from "./origins";

const REDIRECTS = [301, 302, 303, 307, 308];

/** https://fetch.spec.whatwg.org/#concept-request. The unions are those of the specification. */
export interface FetchRequest extends Pick<NetworkRequest, "url" | "method" | "headers" | "body" | "cache"> {
  readonly mode: string;
  readonly credentials: string;
  readonly redirect?: string;
}

export interface FetchResponse extends NetworkResponse {
  /** The caller hides what an opaque response holds, since a script element may still run it. */
  readonly type: "basic" | "cors" | "opaque" | "opaqueredirect";
  readonly redirected: boolean;
}

/** https://fetch.spec.whatwg.org/#concept-main-fetch. Rejects with the bare cause. */
export async function fetchResource(first: FetchRequest, signal?: globalThis.AbortSignal): Promise<FetchResponse> {
  if (/^(data|blob):/.test(first.url)) return localResponse(withoutFragment(first.url));
  const isAllowed = (header: HeaderList[number]): boolean =>
    !isForbiddenHeader(header[0]) && (first.mode !== "no-cors" || isSafeHeader(header));
  let request = { ...first, url: withoutFragment(first.url), headers: first.headers.filter(isAllowed) as HeaderList };
  let origin = ownOrigin() === "file://" ? "null" : ownOrigin();
  let type: FetchResponse["type"] = "basic";
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    if (!isSameOrigin(request.url)) type = crossOriginType(request);
    const response = await exchange(request, type, origin, signal);
    const location = REDIRECTS.includes(response.status) ? headerOf(response.headers, "location") : null;
    if (location === null) {
      const headers =
        type === "cors" && !response.isChecked
          ? exposedHeaders(response, request.credentials === "include")
          : response.headers;
      return filtered(response, { headers, type, redirected: response.url !== withoutFragment(first.url) });
    }
    response.cancel();
    if (request.redirect === "manual") return filtered(response, { type: "opaqueredirect", redirected: false });
    if (request.redirect === "error") throw new Error("it redirects, which the request forbids");
    const next = redirected(request, response.status, location);
    if (!isSameOrigin(request.url) && originOf(next.url) !== originOf(request.url)) origin = "null";
    request = next;
  }
  throw new Error(`it passed the limit of ${MAX_REDIRECTS} redirects`);
}

function filtered(
  response: NetworkResponse,
  fields: Pick<FetchResponse, "type" | "redirected"> & Partial<FetchResponse>,
): FetchResponse {
  const { url, status, statusText, headers, isChecked } = response;
  return {
    url,
    status,
    statusText,
    headers,
    isChecked,
    read: () => response.read(),
    cancel: () => response.cancel(),
    ...fields,
  };
}

function crossOriginType({ url, mode, method }: FetchRequest): "cors" | "opaque" {
  if (mode === "same-origin") throw new Error("it is of another origin");
  if (!/^https?:/.test(url)) throw new Error("a page may not ask for a URL of that scheme");
  if (mode === "no-cors" && !isSafeMethod(method)) throw new Error(`the mode no-cors does not allow ${method}`);
  return mode === "no-cors" ? "opaque" : "cors";
}

/** https://fetch.spec.whatwg.org/#concept-http-fetch, for one hop. */
async function exchange(
  request: FetchRequest,
  type: FetchResponse["type"],
  origin: string,
  signal?: globalThis.AbortSignal,
): Promise<NetworkResponse> {
  const { network } = host.embedder;
  const { url, method, body, cache } = request;
  const isIncluded = request.credentials === "include";
  const refuseUnless = (response: NetworkResponse, fault: string | null): void => {
    if (!fault || response.isChecked) return;
    response.cancel();
    throw new Error(`CORS forbids it: ${fault}`);
  };
  const unsafe = unsafeHeaderNames(request.headers);
  // A browser that hosts Vitrine sends its own preflights.
  if (type === "cors" && (unsafe.length > 0 || !isSafeMethod(method)) && !("WorkerGlobalScope" in platform)) {
    const asked: HeaderList = [
      ["origin", origin],
      ["accept", "*/*"],
      ["access-control-request-method", method],
    ];
    const headers: HeaderList =
      unsafe.length > 0 ? [...asked, ["access-control-request-headers", unsafe.join(",")]] : asked;
    const reply = await network.request({ url, method: "OPTIONS", headers, credentials: false }, signal);
    refuseUnless(reply, corsFault(reply, origin, isIncluded) ?? preflightFault(reply, method, unsafe, isIncluded));
    reply.cancel();
  }
  const headers = [...request.headers];
  if (headerOf(headers, "accept") === null) headers.push(["accept", "*/*"]);
  if (type === "cors" || !/^(GET|HEAD)$/.test(method)) headers.push(["origin", origin]);
  const credentials = isIncluded || (request.credentials === "same-origin" && type === "basic");
  const response = await network.request({ url, method, headers, body, cache, credentials }, signal);
  if (type === "cors") refuseUnless(response, corsFault(response, origin, isIncluded));
  return response;
}

/** https://fetch.spec.whatwg.org/#http-redirect-fetch */
function redirected<Request extends FetchRequest>(request: Request, status: number, location: string): Request {
  const url = platform.URL.parse(location, request.url)?.href;
  if (!url || !/^https?:/.test(url)) throw new Error("it redirects to something that is not an http(s) URL");
  const becomesGet = status === 303 ? request.method !== "HEAD" : status < 303 && request.method === "POST";
  const isDropped = (name: string): boolean =>
    (becomesGet && name.startsWith("content-")) ||
    (name === "authorization" && originOf(url) !== originOf(request.url));
  const headers = request.headers.filter(([name]) => !isDropped(name));
  return { ...request, url: withoutFragment(url), headers, ...(becomesGet && { method: "GET", body: undefined }) };
}

function localResponse(url: string): FetchResponse {
  const content = url.startsWith("data:") ? readDataUrl(url) : host.objectUrls.get(url);
  if (!content) throw new Error("the object URL has been revoked");
  const parts = [joinBytes([content.bytes])];
  const head = { url, status: 200, statusText: "OK", isChecked: true, type: "basic", redirected: false } as const;
  return {
    ...head,
    headers: [["content-type", content.mimeType]],
    read: async () => parts.pop() ?? null,
    cancel: () => void parts.pop(),
  };
}

export async function readWhole(source: Pick<NetworkResponse, "read" | "cancel">): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for (let part = await source.read(); part; part = await source.read()) {
    size += part.length;
    if (size > MAX_RESOURCE_BYTES) source.cancel();
    checkResourceSize(size);
    parts.push(part);
  }
  return joinBytes(parts);
}

/** For an element that needs all of a successful reply. Rejects with the bare cause. */
export async function fetchWhole(url: string, mode: string, credentials: string): Promise<Resource> {
  const response = await fetchResource({ url, method: "GET", headers: [], mode, credentials });
  if (response.status < 200 || response.status > 299) {
    response.cancel();
    throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  }
  const type = parseContentType(headerOf(response.headers, "content-type") ?? "");
  return { url: response.url, bytes: await readWhole(response), ...type };
}

/** A page's error says little about a failed request, as in a browser. Its author is told the cause. */
export function reportFailure(url: string, error: unknown): void {
  host.embedder.console("error", `Cannot load ${describeUrl(url)}: ${causeOf(error)}`);
}
