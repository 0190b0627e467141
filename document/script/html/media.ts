import { HTML_NAMESPACE } from "../../dom/namespaces";
import type { VideoPlayback } from "../../page/video-playback";
import { DOMException } from "../bindings/dom-exception";
import { expose, extend } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import { sameObject } from "../bindings/same-object";
import { Element } from "../dom/nodes/element";
import { defineSteps } from "../dom/tree/element-steps";
import { NODE, page, wrap } from "../dom/wrappers";
import { fireFromTask, queueEvent } from "../events/dispatch";
import { onFirstListener } from "../events/listeners";
import * as core from "../host/core";
import { holdClock } from "../loop/outside-work";
import { type Alarm, clearAlarm, queueTask, setAlarm } from "../loop/tasks";
import { defineElementFactory } from "./element-factories";

const TIME_UPDATE_INTERVAL = 250;
const HAVE_ENOUGH_DATA = 4;
const NETWORK_STATES = { empty: 0, loaded: 1, loading: 2, failed: 3 };
const UNSUPPORTED = "There is no source that can be played";

const sourceError = defineRecord("MediaError", "code message");

/** A page that never listens for `timeupdate` sleeps while its videos play. */
let reportsTime = false;
onFirstListener(/^timeupdate$/, () => {
  reportsTime = true;
});

/** https://html.spec.whatwg.org/#media-elements. Vitrine has no sound, so an `<audio>` never loads. */
class Media {
  volume = 1;
  muted: boolean | undefined;
  #waiters: { resolve(): void; reject(error: unknown): void }[] = [];
  #alarm: Alarm | undefined;

  constructor(private readonly element: core.Element) {}

  get playback(): VideoPlayback | undefined {
    return this.element.htmlName === "video" ? page.videos.playbackOf(this.element) : undefined;
  }

  get hasEnded(): boolean {
    const { playback } = this;
    return Boolean(playback?.video && !playback.loops && playback.position >= playback.video.duration - 1e-6);
  }

  play(): Promise<void> {
    const { playback } = this;
    if (!playback || playback.state === "failed")
      return Promise.reject(new DOMException(UNSUPPORTED, "NotSupportedError"));
    const wasPaused = playback.isPaused || this.hasEnded;
    if (playback.state === "empty") playback.load(true);
    else if (wasPaused) playback.moveTo(this.hasEnded ? 0 : playback.position, false);
    if (wasPaused) this.announce(...(playback.video ? ["play", "playing"] : ["play", "waiting"]));
    this.follow();
    return new Promise((resolve, reject) =>
      playback.video ? queueTask(resolve) : this.#waiters.push({ resolve, reject }),
    );
  }

  pause(): void {
    const { playback } = this;
    if (!playback || playback.isPaused) return;
    playback.moveTo(playback.position, true);
    this.announce("timeupdate", "pause");
    this.#settleWaiters(new DOMException("It was paused before it could play", "AbortError"));
  }

  seek(position: number): void {
    const { playback } = this;
    playback?.moveTo(Math.max(0, Math.min(position, playback.video?.duration ?? position)), playback.isPaused);
    if (playback?.video) this.announce("seeking", "timeupdate", "seeked");
    this.follow();
  }

  loadEnded(): void {
    const { playback } = this;
    if (!playback?.video) {
      this.announce("error");
      this.#settleWaiters(new DOMException(UNSUPPORTED, "NotSupportedError"));
      return;
    }
    const starts = playback.isPaused ? [] : this.#waiters.length > 0 ? ["playing"] : ["play", "playing"];
    playback.moveTo(playback.holdTime, playback.isPaused);
    this.announce("durationchange", "resize", "loadedmetadata", "loadeddata", "canplay", ...starts, "canplaythrough");
    this.#settleWaiters();
    this.follow();
  }

  /** Holds a manual clock while it loads, and wakes when there is next something to say. */
  follow(): void {
    const { playback } = this;
    clearAlarm(this.#alarm);
    if (playback?.state === "loading") holdClock(page.loader.settled());
    if (!playback?.video || playback.isPaused) return;
    const untilEnd = playback.loops ? Number.POSITIVE_INFINITY : playback.video.duration - playback.position;
    const wait = Math.min(untilEnd, reportsTime && this.element.style ? TIME_UPDATE_INTERVAL : untilEnd);
    if (Number.isFinite(wait)) this.#alarm = setAlarm(wait, () => this.#tick());
  }

  announce(...types: string[]): void {
    for (const type of types) queueEvent(wrap(this.element), type);
  }

  async #tick(): Promise<void> {
    if (this.playback?.isPaused) return;
    const { hasEnded } = this;
    if (hasEnded) this.playback?.moveTo(this.playback.position, true);
    this.follow();
    for (const type of hasEnded ? ["timeupdate", "pause", "ended"] : ["timeupdate"])
      await fireFromTask(wrap(this.element), type);
  }

  #settleWaiters(error?: DOMException): void {
    for (const { resolve, reject } of this.#waiters.splice(0)) queueTask(() => (error ? reject(error) : resolve()));
  }
}

/** All of a video that has loaded, and nothing of any other. */
class TimeRanges {
  readonly #duration: number | undefined;

  constructor(duration?: number) {
    this.#duration = duration;
  }

  get length(): number {
    return this.#duration === undefined ? 0 : 1;
  }
  start(index: number): number {
    return Math.min(0, this.end(index));
  }
  end(index: number): number {
    if (this.#duration === undefined || index > 0)
      throw new DOMException(`There is no range ${index}`, "IndexSizeError");
    return this.#duration / 1000;
  }
}

expose({ TimeRanges });

const mediaOf = sameObject((element: core.Element) => new Media(element));

page.videos.onLoadEnd = (element) => mediaOf(element).loadEnded();
defineSteps("video", {
  connected: (video) => queueTask(() => mediaOf(video).follow()),
  attributeChanged: (video, name) => /^(src|loop)$/.test(name) && mediaOf(video).follow(),
});

extend(
  "HTMLMediaElement",
  class extends Element {
    get currentSrc(): string {
      return mediaOf(this[NODE]).playback?.video?.source.url ?? "";
    }
    get networkState(): number {
      return NETWORK_STATES[mediaOf(this[NODE]).playback?.state ?? "failed"];
    }
    get readyState(): number {
      return mediaOf(this[NODE]).playback?.video ? HAVE_ENOUGH_DATA : 0;
    }
    get error(): object | null {
      return mediaOf(this[NODE]).playback?.state === "failed" ? sourceError({ code: 4, message: UNSUPPORTED }) : null;
    }
    get duration(): number {
      return (mediaOf(this[NODE]).playback?.video?.duration ?? Number.NaN) / 1000;
    }
    get paused(): boolean {
      return mediaOf(this[NODE]).playback?.isPaused ?? true;
    }
    get ended(): boolean {
      return mediaOf(this[NODE]).hasEnded;
    }
    /** A seek is over as soon as it is asked for. */
    get seeking(): boolean {
      return false;
    }
    get currentTime(): number {
      return (mediaOf(this[NODE]).playback?.position ?? 0) / 1000;
    }
    set currentTime(seconds: number) {
      mediaOf(this[NODE]).seek(seconds * 1000);
    }
    get buffered(): TimeRanges {
      return new TimeRanges(mediaOf(this[NODE]).playback?.video?.duration);
    }
    get seekable(): TimeRanges {
      return this.buffered;
    }
    get playbackRate(): number {
      return 1;
    }
    set playbackRate(rate: number) {
      if (rate !== 1) throw new DOMException("A video plays only at its own rate", "NotSupportedError");
    }
    get volume(): number {
      return mediaOf(this[NODE]).volume;
    }
    set volume(volume: number) {
      if (volume < 0 || volume > 1) throw new DOMException("The volume must be from 0 to 1", "IndexSizeError");
      Object.assign(mediaOf(this[NODE]), { volume }).announce("volumechange");
    }
    get muted(): boolean {
      return mediaOf(this[NODE]).muted ?? this[NODE].hasAttribute("muted");
    }
    set muted(muted: boolean) {
      Object.assign(mediaOf(this[NODE]), { muted }).announce("volumechange");
    }

    load(): void {
      mediaOf(this[NODE]).playback?.load();
      mediaOf(this[NODE]).follow();
    }
    play(): Promise<void> {
      return mediaOf(this[NODE]).play();
    }
    pause(): void {
      mediaOf(this[NODE]).pause();
    }
    canPlayType(type: string): string {
      return this[NODE].htmlName === "video" && /^\s*video\/(mp4|webm|quicktime|x-matroska)\b/i.test(type)
        ? "maybe"
        : "";
    }
  },
);

extend(
  "HTMLVideoElement",
  class extends Element {
    get videoWidth(): number {
      return mediaOf(this[NODE]).playback?.video?.width ?? 0;
    }
    get videoHeight(): number {
      return mediaOf(this[NODE]).playback?.video?.height ?? 0;
    }
  },
);

defineElementFactory(
  "Audio",
  "HTMLAudioElement",
  (source) =>
    new core.Element(
      page.document,
      HTML_NAMESPACE,
      "audio",
      source === undefined ? [] : [{ name: "src", value: `${source}` }],
    ),
);
