import { DOMException } from "../bindings/dom-exception";
import { sameObject } from "../bindings/same-object";
import { page } from "../dom/wrappers";
import { queueEvent } from "../events/dispatch";
import type * as core from "../host/core";
import { queueMicrotask } from "../loop/callbacks";
import { now } from "../loop/clock";
import { type Alarm, clearAlarm, setAlarm } from "../loop/tasks";
import { requestFrame } from "../window/frames";
import { viewOrigin } from "../window/page-clock";
import type { Effect } from "./effect";
import { declarationsOf } from "./keyframes";

/** Those that are playing, paused or filling on each element, oldest first. */
export const playersOf = sameObject<core.Element, Set<Player>>(() => new Set());

/** https://drafts.csswg.org/web-animations-1/#animations. Times are on the page's clock, and no start is ever pending. */
export class Player {
  startTime: number | null = null;
  holdTime: number | null = null;
  rate = 1;
  persists = false;
  finished!: Promise<object>;
  #settle!: { resolve(animation: object): void; reject(reason: unknown): void };
  #hasFinished = false;
  #alarm: Alarm | undefined;

  constructor(
    readonly wrapper: object,
    readonly effect: Effect,
  ) {
    effect.player = this;
    this.#renewPromise();
  }

  /** It stops at its end. */
  get currentTime(): number | null {
    if (this.holdTime !== null || this.startTime === null) return this.holdTime;
    const time = (now() - this.startTime) * this.rate;
    return this.rate > 0 ? Math.min(time, this.effect.endTime) : Math.max(time, 0);
  }

  get playState(): string {
    if (this.currentTime === null) return "idle";
    return this.startTime === null ? "paused" : this.#timeToEnd <= 1e-6 ? "finished" : "running";
  }

  get #timeToEnd(): number {
    return this.rate === 0
      ? Number.POSITIVE_INFINITY
      : ((this.rate > 0 ? this.effect.endTime : 0) - (this.currentTime ?? 0)) / this.rate;
  }

  /** Moves to a time of its own, and runs from there or stands. */
  set(time: number, isRunning: boolean): void {
    this.startTime = isRunning ? now() - (this.rate === 0 ? 0 : time / this.rate) : null;
    this.holdTime = isRunning && this.rate !== 0 ? null : time;
    this.update();
  }

  play(): void {
    const [time, end] = [this.currentTime, this.effect.endTime];
    const rewinds =
      time === null || (this.rate > 0 ? time < 0 || time >= end : this.rate < 0 && (time <= 0 || time > end));
    this.set(rewinds ? this.#timeAt(this.rate < 0) : time, true);
  }

  pause(): void {
    this.set(this.currentTime ?? this.#timeAt(this.rate < 0), false);
  }

  finish(): void {
    this.set(this.#timeAt(this.rate > 0), true);
  }

  cancel(): void {
    if (this.currentTime === null) return;
    this.finished.catch(() => {});
    this.#settle.reject(new DOMException("The animation was cancelled", "AbortError"));
    this.#renewPromise();
    this.#announce("cancel", null);
    this.startTime = this.holdTime = null;
    this.update();
  }

  /** https://drafts.csswg.org/web-animations-1/#update-an-animations-finished-state */
  update(): void {
    const state = this.playState;
    clearAlarm(this.#alarm);
    if (state === "running" && Number.isFinite(this.#timeToEnd))
      this.#alarm = setAlarm(this.#timeToEnd, () => this.update());
    if (state === "finished") queueMicrotask(() => this.#notifyFinish());
    else if (this.#hasFinished) this.#renewPromise();
    const fills =
      this.effect.options.fill === "both" || this.effect.options.fill === (this.rate < 0 ? "backwards" : "forwards");
    this.#show(state !== "idle" && (state !== "finished" || fills));
  }

  #timeAt(isEnd: boolean): number {
    if (isEnd && !Number.isFinite(this.effect.endTime))
      throw new DOMException("The animation has no end", "InvalidStateError");
    return isEnd ? this.effect.endTime : 0;
  }

  #show(hasEffect: boolean): void {
    const { target, keyframes } = this.effect;
    if (!target) return;
    if (hasEffect) playersOf(target).add(this);
    else playersOf(target).delete(this);
    const isRunning = this.playState === "running" && this.rate !== 0;
    const startTime = isRunning ? viewOrigin + (this.startTime ?? 0) : null;
    const timing = this.effect.timingAt({ startTime, holdTime: this.currentTime ?? 0, playbackRate: this.rate });
    const frames = keyframes.map((frame) => ({
      offset: frame.computedOffset,
      easing: frame.easing,
      declarations: declarationsOf(frame),
    }));
    page.styles.animations.setScripted(
      target,
      this,
      hasEffect && frames.length > 0 ? { keyframes: frames, timing } : null,
    );
    requestFrame();
  }

  #notifyFinish(): void {
    if (this.#hasFinished || this.playState !== "finished") return;
    this.#hasFinished = true;
    this.#settle.resolve(this.wrapper);
    this.#announce("finish", this.currentTime);
    this.#removeReplaced();
  }

  /** https://drafts.csswg.org/web-animations-1/#replacing-animations, or those that fill would pile up. */
  #removeReplaced(): void {
    const namesOf = ({ effect }: Player): string[] => effect.keyframes.flatMap(({ values }) => Object.keys(values));
    const players = this.effect.target ? [...playersOf(this.effect.target)] : [];
    const own = namesOf(this);
    for (const other of players.slice(0, Math.max(0, players.indexOf(this)))) {
      if (other.persists || other.playState !== "finished" || !namesOf(other).every((name) => own.includes(name)))
        continue;
      other.#show(false);
      other.#announce("remove", other.currentTime);
    }
  }

  #announce(type: string, currentTime: number | null): void {
    queueEvent(this.wrapper, type, { currentTime, timelineTime: now() }, "AnimationPlaybackEvent");
  }

  #renewPromise(): void {
    this.#hasFinished = false;
    this.finished = new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
  }
}
