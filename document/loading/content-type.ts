import type { Resource } from "./resource";

/** https://mimesniff.spec.whatwg.org/#parse-a-mime-type, keeping the one parameter that matters here. */
export function parseContentType(header: string): Pick<Resource, "mimeType" | "charset"> {
  return {
    mimeType: header.split(";", 1)[0].trim().toLowerCase(),
    charset: /;\s*charset="?([^";\s]+)/i.exec(header)?.[1] ?? "",
  };
}
