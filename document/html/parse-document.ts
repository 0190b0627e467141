import { Document } from "../dom/document";
import { decodeHtml, decodeXml } from "./encoding";

export interface DocumentSource {
  readonly url: string;
  readonly bytes: Uint8Array;
  readonly contentType: string;
}

const XML_TYPE = /^[^;]*[/+]xml\s*(;|$)/i;

/** XML that is not well-formed gives a warning, and the document up to its first error. */
export async function parseDocument(source: DocumentSource, warn: (line: string) => void): Promise<Document> {
  const document = new Document(source.url, !XML_TYPE.test(source.contentType));
  const { text, encoding } = (document.isHtml ? decodeHtml : decodeXml)(source.bytes, source.contentType);
  document.encoding = encoding;
  if (document.isHtml) {
    (await import("./parse-html")).parseHtml(text, document);
  } else {
    const { parseXml } = await import("./parse-xml");
    try {
      parseXml(text, document);
    } catch (error) {
      warn(`${source.url.slice(0, 200)} is not well-formed XML: ${(error as Error).message}`);
    }
  }
  readMetadata(document);
  return document;
}

function readMetadata(document: Document): void {
  let baseUrl: string | null = null;
  for (const element of document.descendantElements()) {
    if (element.htmlName === "base") baseUrl ??= document.resolveUrl(element.getAttribute("href"));
    else if (element.htmlName === "meta" && element.getAttribute("http-equiv")?.toLowerCase() === "content-language") {
      document.language = element.getAttribute("content")?.match(/^\s*([^\s,]+)\s*$/)?.[1] ?? document.language;
    }
  }
  document.baseUrl = baseUrl ?? document.url;
}
