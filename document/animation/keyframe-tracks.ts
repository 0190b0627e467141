import type { Keyframe } from "../../layers/animation/keyframes";
import type { Timing } from "../../layers/animation/timing";
import type { TimingFunction } from "../../layers/animation/timing-function";
import type { Keyframe as KeyframeRule } from "../css/rules/rules";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { StyleComputer } from "../style/computed/style-computer";
import { type AnimatedProperty, animatedProperty } from "./animated-property";
import { type Effect, UNDERLYING } from "./effect";
import { computeWith, importantProperties, physicalName, type StyleRequest } from "./style-request";

interface Track {
  readonly property: AnimatedProperty;
  readonly keyframes: Keyframe<unknown>[];
}

/** An animation's keyframes, computed for one element and sorted by property. */
export class KeyframeTracks {
  /** The styles that the values come from, which hold their fonts and images. */
  styles: ComputedStyle[] = [];
  private tracks: readonly Track[] = [];
  private inputs: readonly unknown[] = [];

  effects(timing: Timing): Effect[] {
    return this.tracks.map((track) => ({ property: track.property, keyframes: track.keyframes, timing }));
  }

  /** Does nothing unless something that the keyframes can depend on has changed. */
  resolve(
    rules: readonly KeyframeRule[],
    defaultEasing: TimingFunction,
    request: StyleRequest,
    computer: StyleComputer,
  ): void {
    const { width, height } = computer.environment.viewport;
    const { base, parent, subject } = request;
    const inputs = [
      rules,
      defaultEasing,
      base,
      parent,
      request.rules,
      subject.container?.width,
      parent && computer.root,
      computer.registry,
      width,
      height,
    ];
    if (inputs.every((input, position) => input === this.inputs[position])) return;
    this.inputs = inputs;
    this.styles = rules.map(({ block }) => computeWith(computer, request, block.declarations.normal));
    this.tracks = this.collect(rules, defaultEasing, request, computer);
  }

  /** https://drafts.csswg.org/css-animations-2/#keyframe-processing */
  private collect(
    rules: readonly KeyframeRule[],
    defaultEasing: TimingFunction,
    request: StyleRequest,
    computer: StyleComputer,
  ): Track[] {
    const overridden = importantProperties(request);
    const tracks = new Map<string, Track>();
    for (const [position, { offsets, block }] of rules.entries()) {
      const style = this.styles[position];
      const names = block.declarations.normal.map((declaration) => physicalName(declaration, request.base));
      const easing = names.includes("animation-timing-function")
        ? style.get("animation-timing-function")[0]
        : defaultEasing;
      for (const name of names) {
        const property = overridden.has(name) ? undefined : animatedProperty(name, computer.registry);
        if (!property) continue;
        const others = tracks.get(name)?.keyframes.filter(({ offset }) => !offsets.includes(offset)) ?? [];
        const value = property.valueIn(style);
        tracks.set(name, { property, keyframes: [...others, ...offsets.map((offset) => ({ offset, value, easing }))] });
      }
    }
    for (const { keyframes } of tracks.values()) {
      for (const offset of [0, 1]) {
        if (!keyframes.some((keyframe) => keyframe.offset === offset))
          keyframes.push({ offset, value: UNDERLYING, easing: defaultEasing });
      }
      keyframes.sort((a, b) => a.offset - b.offset);
    }
    return [...tracks.values()];
  }
}
