import { activeDuration, progressAt, type Timing } from "../../../layers/animation/timing";
import { isObject } from "../bindings/conversions";
import { expose } from "../bindings/interfaces";
import type { Element } from "../dom/nodes/element";
import { NODE, wrap } from "../dom/wrappers";
import * as core from "../host/core";
import { type Keyframe, readKeyframes } from "./keyframes";

export const EFFECT = Symbol("effect");

const DEFAULTS = {
  delay: 0,
  endDelay: 0,
  fill: "auto",
  iterationStart: 0,
  iterations: 1,
  duration: "auto" as number | string,
  direction: "normal",
  easing: "linear",
};

/** Where an animation stands. */
export type Playhead = Pick<Timing, "startTime" | "holdTime" | "playbackRate">;

/** https://drafts.csswg.org/web-animations-1/#keyframe-effects */
export class Effect {
  options = DEFAULTS;
  keyframes: readonly Keyframe[] = [];
  /** Its animation, once it has one. */
  player: { readonly currentTime: number | null; readonly rate: number; update(): void } | null = null;
  #easing = parseEasing("linear");

  constructor(readonly target: core.Element | null) {}

  get endTime(): number {
    const timing = this.timingAt({ startTime: null, holdTime: 0, playbackRate: 1 });
    return Math.max(0, timing.delay + activeDuration(timing) + this.options.endDelay);
  }

  timingAt(playhead: Playhead): Timing {
    const { delay, duration, iterations, iterationStart, direction, fill } = this.options;
    const keywords = { direction, fill: fill === "auto" ? "none" : fill } as Pick<Timing, "direction" | "fill">;
    return {
      ...playhead,
      ...keywords,
      delay,
      duration: Number(duration) || 0,
      iterations,
      iterationStart,
      easing: this.#easing,
    };
  }

  configure(written: Readonly<Record<string, unknown>>): void {
    const options = Object.entries(this.options).map(([name, old]) => {
      const value = written[name] ?? old;
      const isNumber = typeof Reflect.get(DEFAULTS, name) === "number" || (name === "duration" && value !== "auto");
      if (isNumber && !(Number(value) >= 0 || (/elay$/.test(name) && Number.isFinite(Number(value)))))
        throw new TypeError(`The ${name} cannot be ${value}`);
      return [name, isNumber ? Number(value) : `${value}`];
    });
    this.#easing = parseEasing(`${written.easing ?? this.options.easing}`);
    this.options = Object.fromEntries(options);
    this.player?.update();
  }
}

function parseEasing(text: string): Timing["easing"] {
  const easing = core.parseWhole(core.easing, core.parseComponentValues(text), new core.StandaloneContext());
  if (!easing) throw new TypeError(`"${text}" is not an easing function`);
  return easing;
}

class AnimationEffect {
  declare [EFFECT]: Effect;

  getTiming(): object {
    return { ...this[EFFECT].options };
  }
  getComputedTiming(): object {
    const { options, player, endTime } = this[EFFECT];
    const localTime = player?.currentTime ?? null;
    const timing = this[EFFECT].timingAt({
      startTime: null,
      holdTime: localTime ?? 0,
      playbackRate: player?.rate ?? 1,
    });
    const { duration, fill, delay, iterations } = timing;
    const progress = localTime === null ? null : progressAt(timing, 0);
    const iteration = Math.max(
      0,
      Math.min(Math.ceil(iterations) - 1, Math.floor(((localTime ?? 0) - delay) / duration) || 0),
    );
    return {
      ...options,
      duration,
      fill,
      endTime,
      activeDuration: activeDuration(timing),
      localTime,
      progress,
      currentIteration: progress === null ? null : iteration,
    };
  }
  updateTiming(options: Record<string, unknown> = {}): void {
    this[EFFECT].configure(options);
  }
}

export class KeyframeEffect extends AnimationEffect {
  constructor(target: Element | null, keyframes: unknown, options: unknown = {}) {
    super();
    const written = (isObject(options) ? options : { duration: options }) as Record<string, unknown>;
    // Only an element's own box is animated. An effect for a pseudo-element keeps its time, and changes nothing.
    this[EFFECT] = new Effect(written.pseudoElement ? null : (target?.[NODE] ?? null));
    this[EFFECT].keyframes = readKeyframes(keyframes);
    this[EFFECT].configure(written);
  }

  get target(): Element | null {
    return wrap(this[EFFECT].target);
  }
  getKeyframes(): object[] {
    return this[EFFECT].keyframes.map(({ values, ...rest }) => ({ ...rest, composite: "auto", ...values }));
  }
  setKeyframes(keyframes: unknown): void {
    this[EFFECT].keyframes = readKeyframes(keyframes);
    this[EFFECT].player?.update();
  }
}

expose({ AnimationEffect, KeyframeEffect });
