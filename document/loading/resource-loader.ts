import { readDataUrl } from "./data-url";
import { causeOf, type Diagnostics } from "./diagnostics";
import type { Destination, OpenedVideo, Resource, ResourceHost } from "./resource";
import { describeUrl, withoutFragment } from "./urls";

const NOUNS: Record<Destination, string> = {
  document: "page",
  script: "script",
  style: "style sheet",
  image: "image",
  font: "font",
  video: "video",
};

/** One page's way to its resources. It knows what is still on the way, so that a picture can wait for it. */
export class ResourceLoader {
  /** The content of each `blob:` URL that a script has made. */
  readonly objectUrls = new Map<string, Pick<Resource, "bytes" | "mimeType">>();
  readonly #pending = new Set<Promise<unknown>>();

  constructor(
    private readonly host: ResourceHost,
    readonly diagnostics: Diagnostics,
    /** Called when tracked work ends, since the page then probably needs a frame. */
    private readonly onProgress: () => void = () => {},
  ) {}

  get isLoading(): boolean {
    return this.#pending.size > 0;
  }

  /** Rejects with the bare cause and reports nothing: for callers with another source to try. `url` is absolute. */
  fetch(url: string, destination: Destination): Promise<Resource> {
    return this.track(this.#read(url, destination));
  }

  /** A failure is reported, and gives null. `url` is absolute. */
  load(url: string, destination: Destination): Promise<Resource | null> {
    return this.track(
      this.#read(url, destination).catch((error: unknown) => {
        this.reportFailure(url, destination, error);
        return null;
      }),
    );
  }

  /** Rejects with the bare cause, as `fetch` does. */
  openVideo(url: string): Promise<OpenedVideo> {
    return this.track(this.host.openVideo?.(withoutFragment(url)) ?? Promise.reject(new Error("there is no decoder")));
  }

  reportFailure(url: string, destination: Destination, error: unknown): void {
    this.diagnostics.warn(`Cannot load the ${NOUNS[destination]} ${describeUrl(url)}: ${causeOf(error)}`);
  }

  /** Holds the page's load open until `work` ends. Wrap a whole chain, such as load, parse, load the imports. */
  track<T>(work: Promise<T>): Promise<T> {
    const finish = (): void => {
      this.#pending.delete(work);
      this.onProgress();
    };
    this.#pending.add(work);
    work.then(finish, finish);
    return work;
  }

  /** Resolves once nothing is on the way, however the loads ended. */
  async settled(): Promise<void> {
    while (this.isLoading) await Promise.allSettled(this.#pending);
  }

  async #read(url: string, destination: Destination): Promise<Resource> {
    const blob = this.objectUrls.get(withoutFragment(url));
    if (blob) return { ...blob, url, charset: "" };
    return url.startsWith("data:") ? readDataUrl(url) : this.host.fetch(withoutFragment(url), destination);
  }
}
