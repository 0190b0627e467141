import type { Element } from "../dom/element";
import type { OpenedVideo } from "../loading/resource";
import type { Page } from "./page";

/** What one `<video>` has loaded and where it stands. Times are in milliseconds. */
export class VideoPlayback {
  state: "empty" | "loading" | "loaded" | "failed" = "empty";
  video: OpenedVideo | null = null;
  isPaused = true;
  /** The view's time at which it was at its start. Null while it stands, or waits for its first commit. */
  startTime: number | null = null;
  holdTime = 0;
  /** The id of the core's node under which the compositor knows it, and the video that it has there. */
  stream: { readonly id: number; readonly video: OpenedVideo } | null = null;
  /** The compositor has yet to hear of a change. */
  hasChanged = false;
  /** Tells a load from those before it. */
  #loads = 0;

  constructor(
    readonly element: Element,
    private readonly page: Page,
    private readonly onLoadEnd: () => void,
  ) {}

  get loops(): boolean {
    return this.element.hasAttribute("loop");
  }

  get position(): number {
    const duration = this.video?.duration ?? Number.POSITIVE_INFINITY;
    if (this.startTime === null) return Math.min(this.holdTime, duration);
    const elapsed = this.page.time - this.startTime;
    return this.loops ? elapsed % duration : Math.min(elapsed, duration);
  }

  /** https://html.spec.whatwg.org/#media-element-load-algorithm. Until it plays, a poster stands for the video. */
  load(plays = this.element.hasAttribute("autoplay")): void {
    const { element } = this;
    const sources = element.hasAttribute("src")
      ? [element]
      : [...element.childElements()].filter(({ htmlName }) => htmlName === "source");
    const urls = sources.flatMap((source) => element.document.resolveUrl(source.getAttribute("src")) ?? []);
    const isWanted = urls.length > 0 && (plays || !element.getAttribute("poster"));
    [this.state, this.video] = [isWanted ? "loading" : "empty", null];
    this.moveTo(0, !plays);
    this.#loads++;
    if (isWanted) void this.page.loader.track(this.#select(urls, this.#loads));
  }

  moveTo(position: number, isPaused: boolean): void {
    [this.holdTime, this.isPaused, this.hasChanged] = [position, isPaused, true];
    this.startTime = isPaused || !this.video ? null : this.page.time - position;
    this.page.onChange();
  }

  /** https://html.spec.whatwg.org/#concept-media-load-algorithm */
  async #select(urls: readonly string[], load: number): Promise<void> {
    const { loader, attachment } = this.page;
    const failures = new Map<string, unknown>();
    let video: OpenedVideo | undefined;
    for (const url of urls)
      video ??= await loader.openVideo(url).catch((error: unknown) => void failures.set(url, error));
    if (load !== this.#loads) return;
    if (video) attachment.setVideoSize(this.element, video.width, video.height);
    else for (const [url, error] of failures) loader.reportFailure(url, "video", error);
    [this.state, this.video] = [video ? "loaded" : "failed", video ?? null];
    this.onLoadEnd();
  }
}
