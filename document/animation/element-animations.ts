import type { AnimatedTarget } from "../../layers/animation/animated-target";
import { phaseAt, progressAt, type Timing } from "../../layers/animation/timing";
import { LINEAR } from "../../layers/animation/timing-function";
import type { Declaration } from "../css/properties/declarations";
import { longhandNamed } from "../css/properties/longhands";
import type { Keyframe as KeyframeRule } from "../css/rules/rules";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { StyleComputer } from "../style/computed/style-computer";
import { declareComputed } from "./animated-property";
import type { Playback } from "./animation-events";
import { aspectOf, describeTarget, type LayerAspect } from "./composited-effects";
import { CssAnimation } from "./css-animation";
import { CssTransitions } from "./css-transitions";
import { type Effect, endTime, nextValueChange, stackedValue } from "./effect";
import type { ScriptedAnimation } from "./scripted-animation";
import { computeWith, itemAt, type StyleRequest } from "./style-request";

/** What the animations of a document's elements have in common. */
export interface Timeline {
  readonly computer: StyleComputer;
  readonly now: number;
  /** Until then there is no old style on the screen to make a transition from. */
  readonly hasShownFrame: boolean;
  readonly usesCompositor: boolean;
}

const ANIMATION_TARGET = longhandNamed("animation-target");
const ANIMATED_PROPERTIES = longhandNamed("animated-properties");

/** The animations and transitions of one element or pseudo-element. */
export class ElementAnimations {
  /** When it must next be styled again. */
  nextChange = Number.POSITIVE_INFINITY;
  private animations: CssAnimation[] = [];
  private readonly transitions = new CssTransitions();
  private scripted: readonly ScriptedAnimation[] = [];
  private request: StyleRequest | undefined;
  private composited: Effect[] = [];
  private base: ComputedStyle;
  private style: ComputedStyle;

  /** `target` is the compositor's handle on it, and `start` the style that any transition would start from. */
  constructor(
    readonly target: number,
    start: ComputedStyle,
    private readonly keyframesNamed: (name: string) => readonly KeyframeRule[] | undefined,
  ) {
    this.base = start;
    this.style = start;
  }

  /** A finished animation is kept, so that it does not start again. */
  get isEmpty(): boolean {
    return this.playbacks.length + this.scripted.length === 0;
  }

  get playbacks(): Playback[] {
    return [...this.transitions.effects, ...this.animations];
  }

  get heldStyles(): ComputedStyle[] {
    return [
      this.base,
      this.style,
      ...this.transitions.heldStyles,
      ...[...this.animations, ...this.scripted].flatMap(({ tracks }) => tracks.styles),
    ];
  }

  /** What the compositor runs, which may be nothing. */
  describe(): AnimatedTarget {
    return describeTarget(this.target, this.composited, this.style);
  }

  postpone(milliseconds: number): void {
    for (const animation of this.animations) animation.postpone(milliseconds);
  }

  /** The style as the screen shows it. Undefined unless the compositor runs some of the effects. */
  sample({ computer, now }: Timeline): ComputedStyle | undefined {
    if (!this.request || this.composited.length === 0) return undefined;
    return computeWith(computer, this.request, [], declarationsOf(this.effectsAt(now), this.base, now));
  }

  restyle(request: StyleRequest, scripted: readonly ScriptedAnimation[], timeline: Timeline): ComputedStyle {
    const { computer, now } = timeline;
    this.updateAnimations(request, timeline);
    this.scripted = scripted;
    for (const { tracks, rules } of scripted) tracks.resolve(rules, LINEAR, request, computer);
    this.transitions.dropFinished(now);

    if (
      request.base !== this.base &&
      timeline.hasShownFrame &&
      request.previous &&
      this.base.get("display") !== "none"
    ) {
      this.transitions.update({ before: this.base, after: request.base, registry: computer.registry, now });
    }
    this.request = request;
    this.base = request.base;
    this.style = this.apply(request, timeline);
    return this.style;
  }

  /** https://drafts.csswg.org/css-animations-1/#animations: names are matched to running animations from the end. */
  private updateAnimations(request: StyleRequest, timeline: Timeline): void {
    const { base } = request;
    const names = base.get("display") === "none" ? [] : base.get("animation-name");
    const old = this.animations;
    this.animations = [];
    for (let index = names.length - 1; index >= 0; index--) {
      const rules = names[index] && this.keyframesNamed(names[index]);
      if (!rules) continue;
      const match = old.findLastIndex(({ name }) => name === names[index]);
      const animation = match < 0 ? new CssAnimation(names[index], base, index, timeline.now) : old.splice(match, 1)[0];
      if (base !== this.base) animation.retime(base, index, timeline.now);
      animation.tracks.resolve(rules, itemAt(base.get("animation-timing-function"), index), request, timeline.computer);
      this.animations.unshift(animation);
    }
  }

  /** Those that have a value now or will have one, lowest first. An animation hides a transition of its property. */
  private effectsAt(now: number): Effect[] {
    const animated = [
      ...this.animations.flatMap(({ tracks, timing }) => tracks.effects(timing)),
      ...this.scripted.flatMap(({ tracks, effect }) => tracks.effects(effect.timing)),
    ].filter(({ timing }) => hasWayToGo(timing, now) || progressAt(timing, now) !== null);
    const isHidden = ({ property }: Effect): boolean =>
      animated.some((effect) => effect.property.name === property.name);
    return [...animated, ...this.transitions.effects.filter((effect) => !isHidden(effect))];
  }

  private apply(request: StyleRequest, { computer, now, usesCompositor }: Timeline): ComputedStyle {
    const isPending = ({ timing }: Effect): boolean => hasWayToGo(timing, now);
    const effects = this.effectsAt(now);
    const transitions: Effect[] = this.transitions.effects;
    const transitioned = effects.filter((effect) => transitions.includes(effect));
    const animated = effects.filter((effect) => !transitions.includes(effect));

    const canComposite = usesCompositor && request.hasOwnLayer;
    const isComposited = canComposite && effects.some((effect) => aspectOf(effect) && isPending(effect));
    this.composited = isComposited ? effects.filter(aspectOf) : [];
    const onPage = (list: Effect[]): Effect[] => list.filter((effect) => !this.composited.includes(effect));
    this.nextChange = Math.min(
      ...onPage(effects).map((effect) => nextValueChange(effect, now)),
      ...this.transitions.effects.map(({ timing }) => endTime(timing)),
      ...this.composited.filter(isPending).map(({ timing }) => endTime(timing)),
    );
    if (effects.length === 0) return request.base;

    const above = [
      ...declarationsOf(onPage(transitioned), request.base, now),
      declareComputed(ANIMATION_TARGET, isComposited ? this.target : 0),
      declareComputed(ANIMATED_PROPERTIES, aspectsOf(effects)),
    ];
    return computeWith(computer, request, declarationsOf(onPage(animated), request.base, now), above);
  }
}

function hasWayToGo(timing: Timing, now: number): boolean {
  return phaseAt(timing, now) !== (timing.playbackRate < 0 ? "before" : "after");
}

function aspectsOf(effects: readonly Effect[]): LayerAspect[] {
  return [...new Set(effects.flatMap((effect) => aspectOf(effect) ?? []))].sort();
}

function declarationsOf(effects: readonly Effect[], base: ComputedStyle, now: number): Declaration[] {
  const stacks = new Map<string, Effect[]>();
  for (const effect of effects) {
    if (progressAt(effect.timing, now) !== null)
      stacks.set(effect.property.name, [...(stacks.get(effect.property.name) ?? []), effect]);
  }
  return [...stacks.values()].map((stack) => stack[0].property.declare(stackedValue(stack, base, now)));
}
