import { setMaxListeners } from "node:events";
import { parseContentType } from "../../../document/loading/content-type";
import type { HeaderList } from "../../../document/loading/network";
import type { Destination, Resource } from "../../../document/loading/resource";
import { withoutCredentials } from "../../../document/loading/urls";
import { checkResourceSize, MAX_REDIRECTS, TIME_LIMITS, type TimeLimits } from "../limits";
import { Refusal, type ResourceRequest } from "../page-source";
import type { HttpClient } from "./http-client.node";
import type { Reply } from "./transport.node";

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const BUSY_STATUSES = [408, 429];
const KEEP_THEIR_METHOD = [307, 308];

const ACCEPTED_TYPES: Partial<Record<Destination, string>> = {
  document: "text/html,application/xhtml+xml,*/*;q=0.8",
  style: "text/css,*/*;q=0.1",
  image: "image/webp,image/png,image/svg+xml,image/*;q=0.8,*/*;q=0.5",
};

/** https://fetch.spec.whatwg.org/#http-fetch, for a resource that is needed whole. `page` is the one that asks. */
export async function fetchResource(
  client: HttpClient,
  request: ResourceRequest,
  page: URL | null,
  limits: TimeLimits = TIME_LIMITS,
): Promise<Resource> {
  const deadline = AbortSignal.timeout(limits.total);
  try {
    const signal = AbortSignal.any([request.signal, deadline]);
    // Each redirect listens to it.
    setMaxListeners(2 * MAX_REDIRECTS, signal);
    return await followRedirects(client, { ...request, signal }, page, limits.silence);
  } catch (error) {
    throw deadline.aborted ? new Error(`it passed the limit of ${limits.total / 1000} s for a load`) : error;
  }
}

async function followRedirects(
  client: HttpClient,
  request: ResourceRequest,
  page: URL | null,
  silence: number,
): Promise<Resource> {
  const { destination, signal, revalidate } = request;
  let { form } = request;
  let url = new URL(request.url);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const formHeaders: HeaderList = form
      ? [
          ["content-type", form.contentType],
          ["origin", page?.origin ?? "null"],
        ]
      : [];
    const reply = await client.request({
      url: url.href,
      method: form ? "POST" : "GET",
      headers: [["accept", ACCEPTED_TYPES[destination] ?? "*/*"], ...formHeaders],
      body: form?.body,
      credentials: true,
      cache: revalidate ? "no-cache" : "default",
      page,
      as: destination === "document" && !form ? "navigation" : "request",
      signal,
      silence,
    });
    const { status, headers } = reply;
    if (status >= 200 && status < 300) {
      const type = parseContentType(headers["content-type"] ?? "");
      return { url: withoutCredentials(url).href, bytes: await readWhole(reply), ...type };
    }
    reply.cancel();
    if (!REDIRECT_STATUSES.includes(status) || !headers.location) {
      throw new (status < 500 && !BUSY_STATUSES.includes(status) ? Refusal : Error)(
        `the server answered ${status} ${reply.statusText}`,
      );
    }
    if (!KEEP_THEIR_METHOD.includes(status)) form = undefined;
    url = redirectTarget(url, headers.location);
  }
  throw new Error(`it passed the limit of ${MAX_REDIRECTS} redirects`);
}

/** https://fetch.spec.whatwg.org/#concept-response-location-url */
function redirectTarget(from: URL, location: string): URL {
  const target = URL.parse(Buffer.from(location, "latin1").toString(), from.href);
  if (!target || !/^https?:$/.test(target.protocol)) throw new Error("it redirects to something that is not http(s)");
  target.hash ||= from.hash;
  return target;
}

async function readWhole(reply: Reply): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of reply.body) {
    size += part.length;
    checkResourceSize(Math.max(size, Number(reply.headers["content-length"] ?? 0)));
    parts.push(part);
  }
  return Buffer.concat(parts, size);
}
