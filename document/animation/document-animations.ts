import type { AnimatedTarget } from "../../layers/animation/animated-target";
import { longhandNamed } from "../css/properties/longhands";
import type { Keyframe as KeyframeRule } from "../css/rules/rules";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { StyleComputer } from "../style/computed/style-computer";
import { INITIAL_GROUPS } from "../style/computed/style-group";
import { type AnimationEvent, AnimationEvents, type Playback } from "./animation-events";
import { describeTarget } from "./composited-effects";
import { canTransition } from "./css-transitions";
import { ElementAnimations, type Timeline } from "./element-animations";
import { ScriptedAnimation, type ScriptedEffect } from "./scripted-animation";
import type { StyleRequest } from "./style-request";

export interface AnimationHost<Owner> {
  readonly baseUrl: string;
  keyframesNamed(name: string, owner: Owner): readonly KeyframeRule[] | undefined;
  /** Asks for the element to be styled again in this frame. */
  restyle(owner: Owner): void;
}

const TIMING_GROUP = longhandNamed("animation-name").group.index;

function needsAnimations({ base, previous }: StyleRequest): boolean {
  if (base.groups[TIMING_GROUP] === INITIAL_GROUPS[TIMING_GROUP]) return false;
  return base.get("animation-name").some(Boolean) || (previous !== null && previous !== base && canTransition(base));
}

/** The animations and transitions of one document. Transform and opacity go to the compositor; the rest restyle. */
export class DocumentAnimations<Owner extends object> implements Timeline {
  now = 0;
  hasShownFrame = false;
  usesCompositor = true;
  private readonly owners = new Map<Owner, ElementAnimations>();
  private readonly scripted = new WeakMap<Owner, Map<object, ScriptedAnimation>>();
  /** The elements styled since the last frame, and null for those that no longer animate; by target. */
  private readonly touched = new Map<number, ElementAnimations | null>();
  /** What the compositor has for each target, as text to compare with. */
  private readonly sent = new Map<number, string>();
  private events: AnimationEvents<Owner> | null = null;
  private nextTarget = 1;

  constructor(
    readonly computer: StyleComputer,
    private readonly host: AnimationHost<Owner>,
  ) {}

  /** The time at which the page next needs a frame. Infinity if it never does. */
  get nextChange(): number {
    let next = Number.POSITIVE_INFINITY;
    for (const animations of this.owners.values()) next = Math.min(next, animations.nextChange);
    return next;
  }

  get nextEventTime(): number {
    return this.events?.nextTime(this.now) ?? Number.POSITIVE_INFINITY;
  }

  /** Until this is called no event is kept, and an animation on the compositor never wakes the page. */
  recordEvents(): void {
    this.events ??= new AnimationEvents();
    for (const [owner, { playbacks }] of this.owners) this.events.follow(owner, [], playbacks, this.now);
  }

  /** Those that are due by now. */
  takeEvents(): AnimationEvent<Owner>[] {
    return this.events?.take(this.now) ?? [];
  }

  playbacksOf(owner: Owner): readonly Playback[] {
    return this.owners.get(owner)?.playbacks ?? [];
  }

  /** Adds, changes or, with null, removes the animation of a script that `key` stands for. */
  setScripted(owner: Owner, key: object, effect: ScriptedEffect | null): void {
    const animations = this.scripted.get(owner) ?? new Map<object, ScriptedAnimation>();
    if (effect) animations.set(key, new ScriptedAnimation(effect, this.host.baseUrl));
    else animations.delete(key);
    if (animations.size > 0) this.scripted.set(owner, animations);
    else this.scripted.delete(owner);
    this.host.restyle(owner);
  }

  /** Before a frame's styles are resolved. Time stands still for a page that has not yet been shown. */
  advanceTo(now: number): void {
    if (now === this.now) return;
    for (const [owner, animations] of this.owners) {
      if (!this.hasShownFrame) animations.postpone(now - this.now);
      if (!this.hasShownFrame || now < this.now || animations.nextChange <= now) this.host.restyle(owner);
    }
    this.now = now;
  }

  /** Starts and stops animations as the style asks, and gives the style with those that run on the page applied. */
  animate(owner: Owner, request: StyleRequest): ComputedStyle {
    let animations = this.owners.get(owner);
    const scripted = this.scripted.get(owner);
    if (!animations && !scripted && !needsAnimations(request)) return request.base;
    animations ??= new ElementAnimations(this.nextTarget++, request.previous ?? request.base, (name) =>
      this.host.keyframesNamed(name, owner),
    );
    const before = animations.playbacks;
    const style = animations.restyle(request, [...(scripted?.values() ?? [])], this);
    this.events?.follow(owner, before, animations.playbacks, this.now);
    if (!request.parent) this.computer.root = style;
    if (animations.isEmpty) {
      this.cancel(owner);
    } else {
      this.owners.set(owner, animations);
      this.touched.set(animations.target, animations);
    }
    return style;
  }

  /** For an element that is no longer rendered. */
  cancel(owner: Owner): void {
    const animations = this.owners.get(owner);
    if (!animations) return;
    this.owners.delete(owner);
    this.events?.follow(owner, animations.playbacks, [], this.now);
    if (this.sent.has(animations.target)) this.touched.set(animations.target, null);
    else this.touched.delete(animations.target);
  }

  /** The element's style with what the compositor animates as it is now. Undefined if that is nothing. */
  sample(owner: Owner): ComputedStyle | undefined {
    return this.owners.get(owner)?.sample(this);
  }

  /** Ends a frame, and gives what has changed for the compositor. */
  takeTargets(): AnimatedTarget[] {
    const changed: AnimatedTarget[] = [];
    for (const [target, animations] of this.touched) {
      const description = animations?.describe() ?? describeTarget(target, [], this.computer.initial);
      const text = description.animations.length > 0 ? JSON.stringify(description) : undefined;
      if (text !== this.sent.get(target)) changed.push(description);
      if (text) this.sent.set(target, text);
      else this.sent.delete(target);
    }
    this.touched.clear();
    this.hasShownFrame = true;
    return changed;
  }

  /** What the compositor runs for one target. */
  targetNumbered(target: number): AnimatedTarget | undefined {
    for (const animations of this.owners.values()) if (animations.target === target) return animations.describe();
    return undefined;
  }

  /** A sweep of the styles must keep these. */
  *heldStyles(): Iterable<ComputedStyle> {
    for (const animations of this.owners.values()) yield* animations.heldStyles;
  }
}
