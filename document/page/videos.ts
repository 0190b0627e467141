import type { Commit, VideoResource } from "../../layers/commit/commit";
import type { DocumentObserver } from "../dom/document";
import type { Element } from "../dom/element";
import type { Node } from "../dom/node";
import type { Page } from "./page";
import { VideoPlayback } from "./video-playback";

/** A page's `<video>` elements. This thread learns their sizes; their frames go straight to the compositor. */
export class Videos implements DocumentObserver {
  /** Scripts replace it. */
  onLoadEnd: (element: Element) => void = () => {};
  readonly #playbacks = new WeakMap<Element, VideoPlayback>();
  /** Those that have a style, or had one in the last frame. */
  readonly #shown = new Set<VideoPlayback>();

  constructor(private readonly page: Page) {
    page.document.observers.push(this);
  }

  /** Starts to load on first use. */
  playbackOf(element: Element): VideoPlayback {
    let playback = this.#playbacks.get(element);
    if (!playback) {
      playback = new VideoPlayback(element, this.page, () => this.onLoadEnd(element));
      this.#playbacks.set(element, playback);
      playback.load();
    }
    return playback;
  }

  styleChanged(element: Element): void {
    if (element.htmlName === "video" && element.style) this.#shown.add(this.playbackOf(element));
  }

  attributeChanged(element: Element, name: string): void {
    const playback = element.htmlName === "video" ? this.#playbacks.get(element) : undefined;
    if (name === "src") playback?.load();
    else if (name === "loop") playback?.moveTo(playback.position, playback.isPaused);
    else if (name === "autoplay" && element.hasAttribute(name) && playback?.state !== "loaded") playback?.load();
  }

  nodeInserted(node: Node, parent: Node): void {
    const playback =
      node.isElement() && node.htmlName === "source" && parent.isElement() ? this.#playbacks.get(parent) : undefined;
    if (playback && playback.state !== "loaded") playback.load(!playback.isPaused);
  }

  /** A video that plays by itself starts with the first commit in which it has a box. */
  take(): Required<Pick<Commit, "videos" | "releasedStreams">> {
    const videos: VideoResource[] = [];
    const releasedStreams: number[] = [];
    for (const playback of this.#shown) {
      const { element, video, stream, holdTime } = playback;
      const id = element.mirror?.id;
      const isSame = stream !== null && stream.id === id && stream.video === video;
      if (stream && !isSame) releasedStreams.push(stream.id);
      if (!element.style) this.#shown.delete(playback);
      playback.stream = id && video ? { id, video } : null;
      if (!id || !video || (isSame && !playback.hasChanged)) continue;
      if (!playback.isPaused) playback.startTime ??= this.page.time - holdTime;
      playback.hasChanged = false;
      videos.push({
        id,
        source: isSame ? undefined : video.source,
        loop: playback.loops,
        startTime: playback.startTime,
        holdTime,
      });
    }
    return { videos, releasedStreams };
  }
}
