import { isObject } from "../bindings/conversions";
import { declare, expose, extend } from "../bindings/interfaces";
import { propertyOfAttribute } from "../css/style-declaration";
import { Element } from "../dom/nodes/element";
import { page, wrap } from "../dom/wrappers";
import { EventTarget } from "../events/event-target";
import * as core from "../host/core";
import { now } from "../loop/clock";
import { EFFECT, KeyframeEffect } from "./effect";
import { Player } from "./player";

export const PLAYER = Symbol("player");

class AnimationTimeline {
  get currentTime(): number {
    return now();
  }
}

class DocumentTimeline extends AnimationTimeline {}

const timeline = new DocumentTimeline();

/** https://drafts.csswg.org/web-animations-1/#the-animation-interface */
export class Animation extends EventTarget {
  readonly [PLAYER]: Player;
  readonly #effect: KeyframeEffect | null;
  #id = "";

  constructor(effect: KeyframeEffect | null = null) {
    super();
    this.#effect = effect;
    this[PLAYER] = new Player(this, (effect ?? new KeyframeEffect(null, null))[EFFECT]);
  }

  get id(): string {
    return this.#id;
  }
  set id(id: string) {
    this.#id = id;
  }
  get effect(): KeyframeEffect | null {
    return this.#effect;
  }
  /** It can only be cleared. */
  set effect(effect: KeyframeEffect | null) {
    if (effect !== null) throw new TypeError("An animation keeps the effect that it was made with");
    this[PLAYER].effect.keyframes = [];
    this[PLAYER].update();
  }
  get timeline(): DocumentTimeline {
    return timeline;
  }
  get playState(): string {
    return this[PLAYER].playState;
  }
  get pending(): boolean {
    return false;
  }
  get ready(): Promise<this> {
    return Promise.resolve(this);
  }
  get finished(): Promise<object> {
    return this[PLAYER].finished;
  }

  get startTime(): number | null {
    return this[PLAYER].startTime;
  }
  set startTime(time: number | null) {
    if (time === null) this[PLAYER].pause();
    else this[PLAYER].set((now() - Number(time)) * this[PLAYER].rate, true);
  }
  get currentTime(): number | null {
    return this[PLAYER].currentTime;
  }
  set currentTime(time: number | null) {
    this[PLAYER].set(Number(time), this[PLAYER].startTime !== null);
  }
  get playbackRate(): number {
    return this[PLAYER].rate;
  }
  set playbackRate(rate: number) {
    const time = this[PLAYER].currentTime;
    this[PLAYER].rate = rate;
    if (time !== null) this.currentTime = time;
  }

  play(): void {
    this[PLAYER].play();
  }
  pause(): void {
    this[PLAYER].pause();
  }
  finish(): void {
    this[PLAYER].finish();
  }
  cancel(): void {
    this[PLAYER].cancel();
  }
  reverse(): void {
    this.playbackRate = -this.playbackRate;
    this[PLAYER].play();
  }
  updatePlaybackRate(rate: number): void {
    this.playbackRate = rate;
  }
  persist(): void {
    this[PLAYER].persists = true;
  }

  commitStyles(): void {
    const { target, keyframes } = this[PLAYER].effect;
    if (!target) return;
    const names = new Set(keyframes.flatMap(({ values }) => Object.keys(values).map(propertyOfAttribute)));
    const values = [...names].map((name) => [name, core.resolvedValue(page, target, "", name)]);
    for (const [name, value] of values) Reflect.get(wrap(target), "style").setProperty(name, value);
  }
}

expose({ Animation, AnimationTimeline, DocumentTimeline });
declare("AnimationPlaybackEvent");

extend(
  "Animatable",
  class extends Element {
    animate(keyframes: unknown, options?: unknown): Animation {
      const animation = new Animation(new KeyframeEffect(this, keyframes, options));
      animation.id = isObject(options) ? (Reflect.get(options, "id") ?? "") : "";
      animation.play();
      return animation;
    }
  },
);

extend(
  "Document",
  class {
    get timeline(): DocumentTimeline {
      return timeline;
    }
  },
);
