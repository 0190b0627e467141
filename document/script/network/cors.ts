import type { HeaderList, ResponseHead } from "../../loading/network";

const SAFE_METHOD = /^(GET|HEAD|POST)$/;
const SAFE_CONTENT_TYPE = /^\s*(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)\s*(;|$)/i;
const EXPOSED = /^(cache-control|content-language|content-length|content-type|expires|last-modified|pragma)$/;
const MAX_SAFE_VALUE = 128;

/** https://fetch.spec.whatwg.org/#forbidden-request-header */
const FORBIDDEN_HEADER =
  /^(accept-(charset|encoding)|access-control-request-(headers|method)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie|te|trailer|transfer-encoding|upgrade|via|proxy-.*|sec-.*)$/;

export function headerOf(headers: HeaderList, wanted: string): string | null {
  const values = headers.filter(([name]) => name === wanted).map(([, value]) => value);
  return values.length > 0 ? values.join(", ") : null;
}

function listIn({ headers }: ResponseHead, name: string): string[] {
  return (
    headerOf(headers, name)
      ?.split(",")
      .map((item) => item.trim()) ?? []
  );
}

export function isForbiddenHeader(name: string): boolean {
  return FORBIDDEN_HEADER.test(name);
}

export function isSafeMethod(method: string): boolean {
  return SAFE_METHOD.test(method);
}

/** https://fetch.spec.whatwg.org/#cors-safelisted-request-header */
export function isSafeHeader([name, value]: HeaderList[number]): boolean {
  if (value.length > MAX_SAFE_VALUE) return false;
  if (name === "content-type") return SAFE_CONTENT_TYPE.test(value);
  return name === "range" ? /^bytes=\d+-\d*$/.test(value) : /^(accept|accept-language|content-language)$/.test(name);
}

export function unsafeHeaderNames(headers: HeaderList): string[] {
  return [...new Set(headers.filter((header) => !isSafeHeader(header)).map(([name]) => name))].sort();
}

/** https://fetch.spec.whatwg.org/#concept-cors-check. Gives why it fails, or null. */
export function corsFault({ headers }: ResponseHead, origin: string, hasCredentials: boolean): string | null {
  const allowed = headerOf(headers, "access-control-allow-origin");
  if (allowed !== origin && (allowed !== "*" || hasCredentials))
    return `its Access-Control-Allow-Origin does not allow the origin ${origin}`;
  const allowsCredentials = headerOf(headers, "access-control-allow-credentials") === "true";
  return hasCredentials && !allowsCredentials ? "its Access-Control-Allow-Credentials is not true" : null;
}

/** https://fetch.spec.whatwg.org/#cors-preflight-fetch, past the CORS check. */
export function preflightFault(
  reply: ResponseHead,
  method: string,
  names: readonly string[],
  hasCredentials: boolean,
): string | null {
  const allows = (list: string[], item: string): boolean =>
    list.includes(item) || (list.includes("*") && !hasCredentials && item !== "authorization");
  if (reply.status < 200 || reply.status > 299) return `its preflight was answered with ${reply.status}`;
  if (!isSafeMethod(method) && !allows(listIn(reply, "access-control-allow-methods"), method))
    return `its preflight does not allow the method ${method}`;
  const allowedNames = listIn(reply, "access-control-allow-headers").map((name) => name.toLowerCase());
  const refused = names.find((name) => !allows(allowedNames, name));
  return refused ? `its preflight does not allow the header ${refused}` : null;
}

/** https://fetch.spec.whatwg.org/#concept-filtered-response-cors */
export function exposedHeaders(response: ResponseHead, hasCredentials: boolean): HeaderList {
  const listed = listIn(response, "access-control-expose-headers").map((name) => name.toLowerCase());
  return response.headers.filter(
    ([name]) => EXPOSED.test(name) || listed.includes(name) || (listed.includes("*") && !hasCredentials),
  );
}
