import type { Commit, VideoResource } from "../../layers/commit/commit";
import type { Element } from "../dom/element";
import type { OpenedVideo } from "../loading/resource";
import type { Page } from "./page";

/** A page's `<video>` elements. This thread learns their sizes; their frames go straight to the compositor. */
export class Videos {
  /** Those that the compositor should show, and the id of the core's node under which it knows each. */
  readonly #playable = new Map<Element, { readonly video: OpenedVideo; streamId: number }>();

  constructor(private readonly page: Page) {
    for (const element of page.document.descendantElements()) {
      if (element.htmlName === "video") void page.loader.track(this.#select(element));
    }
  }

  /** A video starts with the first commit in which it has a box. */
  take(): Required<Pick<Commit, "videos" | "releasedStreams">> {
    const videos: VideoResource[] = [];
    const releasedStreams: number[] = [];
    for (const [element, entry] of this.#playable) {
      const id = element.mirror?.id ?? 0;
      if (id === entry.streamId) continue;
      if (entry.streamId) releasedStreams.push(entry.streamId);
      entry.streamId = id;
      const startTime = element.hasAttribute("autoplay") ? this.page.time : null;
      if (id)
        videos.push({ id, source: entry.video.source, loop: element.hasAttribute("loop"), startTime, holdTime: 0 });
    }
    return { videos, releasedStreams };
  }

  /** https://html.spec.whatwg.org/multipage/media.html#concept-media-load-algorithm */
  async #select(element: Element): Promise<void> {
    const { loader, document, attachment } = this.page;
    // Until it plays, a poster stands for the video, and gives the size.
    if (!element.hasAttribute("autoplay") && element.getAttribute("poster")) return;
    const failures = new Map<string, unknown>();
    for (const url of candidatesOf(element).flatMap(
      (source) => document.resolveUrl(source.getAttribute("src")) ?? [],
    )) {
      try {
        const video = await loader.openVideo(url);
        this.#playable.set(element, { video, streamId: 0 });
        attachment.setVideoSize(element, video.width, video.height);
        return;
      } catch (error) {
        failures.set(url, error);
      }
    }
    for (const [url, error] of failures) loader.reportFailure(url, "video", error);
  }
}

function candidatesOf(video: Element): Element[] {
  return video.hasAttribute("src")
    ? [video]
    : [...video.childElements()].filter((child) => child.htmlName === "source");
}
