import type { Document } from "../dom/document";
import { parseDocument } from "../html/parse-document";
import type { Diagnostics } from "../loading/diagnostics";
import type { Resource } from "../loading/resource";
import type { ResourceLoader } from "../loading/resource-loader";

const MAX_DOCUMENTS = 256;

/** Whatever type the file came with. */
export function parseSvg(resource: Resource, diagnostics: Diagnostics): Promise<Document> {
  return parseDocument({ ...resource, mimeType: "image/svg+xml" }, diagnostics);
}

/** The files, such as sheets of icons, into which a page's `<use>` elements and `url()` references point. */
export class LinkedDocuments {
  readonly #byUrl = new Map<string, Document | null>();

  constructor(
    private readonly loader: ResourceLoader,
    private readonly onLoad: () => void,
  ) {}

  /** Null until it has loaded. As in a browser, it must be of the origin of the document that names it. */
  get(url: string, from: Document): Document | null {
    const known = this.#byUrl.get(url);
    if (known !== undefined) return known;
    const [wanted, own] = [new URL(url), new URL(from.url)];
    if (wanted.origin !== own.origin || wanted.protocol !== own.protocol || wanted.protocol === "data:") {
      this.loader.reportFailure(url, "image", "SVG references read only from the page's own origin");
    } else if (this.#byUrl.size >= MAX_DOCUMENTS) {
      this.loader.diagnostics.warn(`Reached the limit of ${MAX_DOCUMENTS} files for a page's SVG references`);
    } else {
      this.#byUrl.set(url, null);
      void this.loader.track(this.#load(url));
    }
    return null;
  }

  async #load(url: string): Promise<void> {
    try {
      this.#byUrl.set(url, await parseSvg(await this.loader.fetch(url, "image"), this.loader.diagnostics));
    } catch (error) {
      return this.loader.reportFailure(url, "image", error);
    }
    this.onLoad();
  }
}
