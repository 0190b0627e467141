import type { Playback } from "../../animation/animation-events";
import { declare, expose, extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { Node } from "../dom/nodes/node";
import { elementsBelow } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import { fireFromTask } from "../events/dispatch";
import { onFirstListener } from "../events/listeners";
import * as core from "../host/core";
import { now } from "../loop/clock";
import { type Alarm, clearAlarm, setAlarm } from "../loop/tasks";
import { defineFrameStep, FrameStep, requestFrame } from "../window/frames";
import { viewOrigin } from "../window/page-clock";
import { Animation, PLAYER } from "./animation";
import { KeyframeEffect } from "./effect";
import { playersOf } from "./player";

const { animations } = page.styles;
const NAME = Symbol("name");

let alarm: Alarm | undefined;
let isRecording = false;

/** Until a script could hear of them, animations on the compositor never wake the page. */
function recordEvents(): void {
  if (isRecording) return;
  isRecording = true;
  animations.recordEvents();
  requestFrame();
}

onFirstListener(/^(animation|transition)/, recordEvents);

/** https://drafts.csswg.org/web-animations-1/#update-animations-and-send-events */
defineFrameStep(FrameStep.Animations, async () => {
  if (!isRecording) return;
  page.updateStyles();
  for (const { owner, type, name, elapsedTime } of animations.takeEvents()) {
    const [target, pseudoElement] =
      owner instanceof core.PseudoElement ? [owner.origin, `::${owner.name}`] : [owner, ""];
    const init = { bubbles: true, animationName: name, propertyName: name, elapsedTime, pseudoElement };
    await fireFromTask(wrap(target), type, init, type.startsWith("animation") ? "AnimationEvent" : "TransitionEvent");
  }
});

defineFrameStep(FrameStep.NextAnimationEvent, () => {
  if (!isRecording) return;
  page.updateStyles();
  clearAlarm(alarm);
  const wait = animations.nextEventTime - viewOrigin - now();
  if (Number.isFinite(wait)) alarm = setAlarm(Math.max(wait, 1), requestFrame);
});

/** These two tell of an animation that style drives. Their methods move only their own time. */
class CSSAnimation extends Animation {
  declare [NAME]: string;

  get animationName(): string {
    return this[NAME];
  }
}

class CSSTransition extends Animation {
  declare [NAME]: string;

  get transitionProperty(): string {
    return this[NAME];
  }
}

const mirrors = new WeakMap<Playback, Animation>();

function mirrorOf(element: core.Element, playback: Playback): Animation {
  let mirror = mirrors.get(playback);
  if (!mirror) {
    const { startTime, holdTime, easing: _, ...options } = playback.timing;
    const effect = new KeyframeEffect(wrap(element), null, options);
    mirror = Object.assign(new (playback.kind === "animation" ? CSSAnimation : CSSTransition)(effect), {
      [NAME]: playback.name,
    });
    mirror[PLAYER].set(startTime === null ? holdTime : viewOrigin + now() - startTime, startTime !== null);
    mirrors.set(playback, mirror);
  }
  return mirror;
}

function animationsOf(elements: readonly core.Element[]): object[] {
  page.updateStyles();
  return elements.flatMap((element) => {
    const styled = Array.from(animations.playbacksOf(element), (playback) => mirrorOf(element, playback));
    const scripted = [...playersOf(element)].map(({ wrapper }) => wrapper).filter((animation) => !(NAME in animation));
    return [...styled.filter((mirror) => playersOf(element).has(mirror[PLAYER])), ...scripted];
  });
}

expose({ CSSAnimation, CSSTransition });
declare("AnimationEvent", "TransitionEvent");

extend(
  "Animatable",
  class extends Element {
    getAnimations(options?: { subtree?: boolean }): object[] {
      return animationsOf([this[NODE], ...(options?.subtree ? this[NODE].descendantElements() : [])]);
    }
  },
);

extend(
  "DocumentOrShadowRoot",
  class extends Node {
    getAnimations(): object[] {
      return animationsOf(elementsBelow(this[NODE], ({ style }) => style !== null));
    }
  },
);
