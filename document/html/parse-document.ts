import { Document } from "../dom/document";
import { LimitError, MAX_HTML_BYTES } from "../dom/limits";
import { causeOf, type Diagnostics } from "../loading/diagnostics";
import type { Resource } from "../loading/resource";
import { describeUrl } from "../loading/urls";
import { decodeHtml, decodeXml } from "./encoding";

const XML_TYPE = /[/+]xml$/;

/** XML that is not well-formed gives a warning, and the document up to its first error. Rejects past a limit. */
export async function parseDocument(resource: Resource, diagnostics: Diagnostics): Promise<Document> {
  const document = new Document(resource.url, !XML_TYPE.test(resource.mimeType));
  if (document.isHtml && resource.bytes.length > MAX_HTML_BYTES)
    throw new LimitError(`${MAX_HTML_BYTES} bytes of HTML`);
  const { text, encoding, doubt } = (document.isHtml ? decodeHtml : decodeXml)(resource);
  document.encoding = encoding;
  if (!text) diagnostics.warn(`${describeUrl(resource.url)} is empty`);
  if (doubt) diagnostics.warn(`${describeUrl(resource.url)} ${doubt}`);
  if (document.isHtml) {
    (await import("./parse-html")).parseHtml(text, document);
  } else {
    const { parseXml } = await import("./parse-xml");
    try {
      parseXml(text, document);
    } catch (error) {
      if (error instanceof LimitError) throw error;
      diagnostics.warn(`${describeUrl(resource.url)} is not well-formed XML: ${causeOf(error)}`);
    }
  }
  readMetadata(document);
  return document;
}

/** Finds the base URL and the language. */
export function readMetadata(document: Document): void {
  document.baseUrl = document.url;
  let baseUrl: string | null = null;
  for (const element of document.descendantElements()) {
    if (element.htmlName === "base") baseUrl ??= document.resolveUrl(element.getAttribute("href"));
    else if (element.htmlName === "meta" && element.getAttribute("http-equiv")?.toLowerCase() === "content-language") {
      document.language = element.getAttribute("content")?.match(/^\s*([^\s,]+)\s*$/)?.[1] ?? document.language;
    }
  }
  document.baseUrl = baseUrl ?? document.url;
}
