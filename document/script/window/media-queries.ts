import { globalObject } from "../bindings/host";
import { declare, expose, extend } from "../bindings/interfaces";
import { page } from "../dom/wrappers";
import { fireFromTask } from "../events/dispatch";
import { EventTarget } from "../events/event-target";
import { type Callback, listenersOf } from "../events/listeners";
import * as core from "../host/core";
import { queueMicrotask } from "../loop/callbacks";
import { defineFrameStep, FrameStep } from "./frames";

/** What each list last said. One that nobody listens to is held only weakly. */
const answers = new WeakMap<MediaQueryList, boolean>();
const lists = new Set<WeakRef<MediaQueryList>>();
const listened = new Set<MediaQueryList>();
const finalizer = new FinalizationRegistry<WeakRef<MediaQueryList>>((reference) => lists.delete(reference));
let viewport = JSON.stringify(page.viewport);
let hasResized = false;

/** https://drafts.csswg.org/cssom-view/#mediaquerylist */
class MediaQueryList extends EventTarget {
  readonly #query: core.ComponentValue[];

  constructor(query: string) {
    super();
    this.#query = core.parseComponentValues(query);
    const reference = new WeakRef(this);
    answers.set(this, this.matches);
    lists.add(reference);
    finalizer.register(this, reference);
    queueMicrotask(() => listenersOf(this, "change").length > 0 && listened.add(this));
  }

  get media(): string {
    return core.serialize(this.#query);
  }
  get matches(): boolean {
    return core.matchesMedia(this.#query, page.viewport);
  }
  addListener(callback: Callback | null): void {
    this.addEventListener("change", callback);
  }
  removeListener(callback: Callback | null): void {
    this.removeEventListener("change", callback);
  }
}

defineFrameStep(FrameStep.Resize, () => {
  const current = JSON.stringify(page.viewport);
  [hasResized, viewport] = [current !== viewport, current];
  return hasResized && fireFromTask(globalObject, "resize");
});

defineFrameStep(FrameStep.MediaQueries, async () => {
  for (const list of hasResized ? [...lists].flatMap((reference) => reference.deref() ?? []) : []) {
    const { media, matches } = list;
    if (listenersOf(list, "change").length === 0) listened.delete(list);
    if (matches === answers.get(list)) continue;
    answers.set(list, matches);
    await fireFromTask(list, "change", { media, matches }, "MediaQueryListEvent");
  }
});

expose({ MediaQueryList });
declare("MediaQueryListEvent");
extend(
  "Window",
  class {
    matchMedia(query: string): MediaQueryList {
      return new MediaQueryList(query);
    }
  },
);
