import { Agent, get, type IncomingMessage } from "node:http";
import { promisify } from "node:util";
import { brotliDecompress, constants, inflateRaw, unzip } from "node:zlib";
import { parseContentType } from "../../document/loading/content-type";
import type { Destination, Resource } from "../../document/loading/resource";
import { version } from "../../package.json";
import { checkResourceSize, MAX_REDIRECTS, MAX_RESOURCE_BYTES, TIME_LIMITS, type TimeLimits } from "./limits";

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const CONNECTIONS = { keepAlive: true, maxSockets: 6 };

/** Font services choose formats by the engine that the user agent names, and give the modern ones to WebKit's. */
const USER_AGENT = `Mozilla/5.0 (Linux) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.0 Safari/605.1.15 Vitrine/${version}`;

const ACCEPTED_TYPES: Partial<Record<Destination, string>> = {
  document: "text/html,application/xhtml+xml,*/*;q=0.8",
  style: "text/css,*/*;q=0.1",
  image: "image/webp,image/png,image/svg+xml,image/*;q=0.8,*/*;q=0.5",
};

const plainAgent = new Agent(CONNECTIONS);
let secureAgent: Promise<Agent> | undefined;

/** https://fetch.spec.whatwg.org/#http-fetch */
export async function fetchOverHttp(
  address: string,
  destination: Destination,
  signal: AbortSignal,
  limits: TimeLimits = TIME_LIMITS,
): Promise<Resource> {
  const deadline = AbortSignal.timeout(limits.total);
  try {
    return await followRedirects(new URL(address), destination, AbortSignal.any([signal, deadline]), limits);
  } catch (error) {
    throw deadline.aborted ? new Error(`it passed the limit of ${limits.total / 1000} s for a load`) : error;
  }
}

async function followRedirects(
  start: URL,
  destination: Destination,
  signal: AbortSignal,
  limits: TimeLimits,
): Promise<Resource> {
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await request(url, destination, signal, limits);
    const { statusCode = 0, headers } = response;
    if (statusCode >= 200 && statusCode < 300) {
      const bytes = await decompress(await readBody(response), headers["content-encoding"]);
      return { url: url.href, bytes, ...parseContentType(headers["content-type"] ?? "") };
    }
    response.destroy();
    if (!REDIRECT_STATUSES.includes(statusCode) || !headers.location) {
      throw new Error(`the server answered ${statusCode} ${response.statusMessage}`);
    }
    url = redirectTarget(url, headers.location);
  }
  throw new Error(`it passed the limit of ${MAX_REDIRECTS} redirects`);
}

/** Only a relative location keeps the credentials of `from`, so they never reach another origin. */
function redirectTarget(from: URL, location: string): URL {
  const target = URL.parse(Buffer.from(location, "latin1").toString(), from.href);
  if (!target || !/^https?:$/.test(target.protocol)) throw new Error("it redirects to something that is not http(s)");
  return target;
}

function agentFor(url: URL): Agent | Promise<Agent> {
  if (url.protocol === "http:") return plainAgent;
  secureAgent ??= import("node:https").then((https) => new https.Agent(CONNECTIONS));
  return secureAgent;
}

async function request(
  url: URL,
  destination: Destination,
  signal: AbortSignal,
  limits: TimeLimits,
): Promise<IncomingMessage> {
  const agent = await agentFor(url);
  const headers = {
    accept: ACCEPTED_TYPES[destination] ?? "*/*",
    "accept-encoding": "gzip, deflate, br",
    "user-agent": USER_AGENT,
  };
  return new Promise((resolve, reject) => {
    let response: IncomingMessage | undefined;
    const outgoing = get(url, { agent, headers, signal, timeout: limits.silence }, (incoming) => {
      response = incoming;
      resolve(incoming);
    });
    outgoing.on("timeout", () =>
      (response ?? outgoing).destroy(new Error(`the server was silent for the limit of ${limits.silence / 1000} s`)),
    );
    outgoing.on("error", (error: NodeJS.ErrnoException) => {
      // A server may close an idle connection just as it is used again.
      const wasStale = !response && outgoing.reusedSocket && error.code === "ECONNRESET";
      if (wasStale) resolve(request(url, destination, signal, limits));
      else reject(error);
    });
  });
}

async function readBody(response: IncomingMessage): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of response) {
    size += part.length;
    checkResourceSize(Math.max(size, Number(response.headers["content-length"] ?? 0)));
    parts.push(part);
  }
  return Buffer.concat(parts, size);
}

async function decompress(body: Buffer, header = ""): Promise<Buffer> {
  const encoding = header.trim().toLowerCase();
  const options = { maxOutputLength: MAX_RESOURCE_BYTES, chunkSize: 4 * constants.Z_DEFAULT_CHUNK };
  try {
    if (encoding === "br") return await promisify(brotliDecompress)(body, options);
    // Some servers send "deflate" without the zlib header, whose first byte names method 8.
    if (encoding === "deflate" && (body[0] & 0x0f) !== 8) return await promisify(inflateRaw)(body, options);
    return ["gzip", "x-gzip", "deflate"].includes(encoding) ? await promisify(unzip)(body, options) : body;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") checkResourceSize(Number.POSITIVE_INFINITY);
    throw new Error(`its ${encoding} compression is damaged`);
  }
}
