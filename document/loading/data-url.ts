import { parseContentType } from "./content-type";
import type { Resource } from "./resource";

/** https://fetch.spec.whatwg.org/#data-url-processor */
export function readDataUrl(url: string): Resource {
  const content = url.split("#", 1)[0];
  const comma = content.indexOf(",");
  if (comma < 0) throw new Error("it has no comma before its data");
  const header = content.slice("data:".length, comma).trim();
  const body = percentDecode(content.slice(comma + 1));
  const text = /; *base64$/i.test(header) ? decodeBase64(body) : body;
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return { url, bytes, ...parseContentType(header) };
}

/** A serialized URL is ASCII, so each character of the result is one byte. */
function percentDecode(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, digits: string) => String.fromCharCode(Number.parseInt(digits, 16)));
}

function decodeBase64(text: string): string {
  try {
    return atob(text);
  } catch {
    throw new Error("its data is not valid base64");
  }
}
