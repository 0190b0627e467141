import { conversionTo } from "../bindings/conversions";
import { DOMException } from "../bindings/dom-exception";
import { expose } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import type { Element } from "../dom/nodes/element";
import type { Node } from "../dom/nodes/node";
import { NODE, page, wrap } from "../dom/wrappers";
import type * as core from "../host/core";
import { invoke } from "../loop/callbacks";
import { now } from "../loop/clock";
import { queueTask } from "../loop/tasks";
import { defineFrameStep, FrameStep } from "../window/frames";
import { boundingRectOf, metricsOf } from "./element-view";
import { Observations } from "./observations";
import { DOMRectReadOnly } from "./rectangles";

type Callback = (entries: object[], observer: IntersectionObserver) => void;
type Edges = [left: number, top: number, right: number, bottom: number];

const UPDATE = Symbol("update");

const createEntry = defineRecord(
  "IntersectionObserverEntry",
  "time target rootBounds boundingClientRect intersectionRect isIntersecting intersectionRatio",
);
/** With the index of the threshold that each target had last passed. */
const observations = new Observations<IntersectionObserver, { level: number | null }>();

/** https://w3c.github.io/IntersectionObserver/ */
class IntersectionObserver {
  readonly #callback: Callback;
  readonly #root: Node | null;
  /** Top, right, bottom and left. */
  readonly #margins: string[];
  readonly #thresholds: readonly number[];
  #queue: object[] = [];

  constructor(
    callback: Callback,
    options?: { root?: Node | null; rootMargin?: string; threshold?: number | number[] },
  ) {
    const [top = "0px", right = top, bottom = top, left = right, surplus] =
      `${options?.rootMargin ?? ""}`.match(/\S+/g) ?? [];
    const thresholds = [options?.threshold ?? []].flat().map(Number);
    this.#callback = conversionTo("function")(callback) as Callback;
    this.#root = options?.root ?? null;
    this.#margins = [top, right, bottom, left];
    this.#thresholds = Object.freeze(thresholds.length > 0 ? thresholds.sort((a, b) => a - b) : [0]);
    if (surplus || !this.#margins.every((margin) => /^[+-]?[\d.]+(e-?\d+)?(px|%)$|^0$/.test(margin))) {
      throw new DOMException("The rootMargin must be in pixels or percentages", "SyntaxError");
    }
    if (!thresholds.every((threshold) => threshold >= 0 && threshold <= 1))
      throw new RangeError("A threshold must be from 0 to 1");
  }

  get root(): Node | null {
    return this.#root;
  }
  get rootMargin(): string {
    return this.#margins.join(" ");
  }
  get thresholds(): readonly number[] {
    return this.#thresholds;
  }

  observe(target: Element): void {
    observations.add(this, target[NODE], { level: null });
  }
  unobserve(target: Element): void {
    observations.remove(this, target[NODE]);
  }
  disconnect(): void {
    observations.remove(this);
  }
  takeRecords(): object[] {
    return this.#queue.splice(0);
  }

  /** https://w3c.github.io/IntersectionObserver/#run-the-update-intersection-observations-steps */
  [UPDATE](targets: Map<core.Element, { level: number | null }>): void {
    const node = this.#root?.[NODE];
    const root = node?.isElement() ? node : null;
    const bounds = this.#withMargins(root ? clipOf(root) : [0, 0, page.viewport.width, page.viewport.height]);
    for (const [target, state] of targets) {
      const box = boundingRectOf(target);
      const shown =
        target.style && page.geometry.clientRects(target).length > 0 ? visiblePart(target, box, root, bounds) : null;
      const rect = rectOf(shown ?? [0, 0, 0, 0]);
      const ratio =
        box.width * box.height > 0
          ? Math.min(1, (rect.width * rect.height) / (box.width * box.height))
          : Number(shown !== null);
      const level = shown ? this.#thresholds.findLastIndex((threshold) => threshold <= ratio + 1e-9) : -1;
      if (level === state.level) continue;
      state.level = level;
      const rects = { rootBounds: rectOf(bounds), boundingClientRect: box, intersectionRect: rect };
      const entry = createEntry({
        time: now(),
        target: wrap(target),
        ...rects,
        isIntersecting: level >= 0,
        intersectionRatio: ratio,
      });
      if (this.#queue.push(entry) === 1)
        queueTask(() => this.#queue.length > 0 && void invoke(this.#callback, this, this.#queue.splice(0), this));
    }
  }

  #withMargins([left, top, right, bottom]: Edges): Edges {
    const [above, after, below, before] = this.#margins.map(
      (margin, side) =>
        Number.parseFloat(margin) * (margin.endsWith("%") ? (side % 2 ? right - left : bottom - top) / 100 : 1),
    );
    return [left - before, top - above, right + after, bottom + below];
  }
}

function rectOf([left, top, right, bottom]: Edges): DOMRectReadOnly {
  return new DOMRectReadOnly(left, top, right - left, bottom - top);
}

function clips({ style }: core.Element): boolean {
  return style !== null && (style.get("overflow-x") !== "visible" || style.get("overflow-y") !== "visible");
}

function clipOf(element: core.Element): Edges {
  const { left, top, right, bottom } = boundingRectOf(element);
  const border = clips(element) ? metricsOf(element)?.border : undefined;
  return border
    ? [left + border.left, top + border.top, right - border.right, bottom - border.bottom]
    : [left, top, right, bottom];
}

/** https://w3c.github.io/IntersectionObserver/#compute-the-intersection. Rectangles that only touch do intersect. */
function visiblePart(
  target: core.Element,
  box: DOMRectReadOnly,
  root: core.Element | null,
  bounds: Edges,
): Edges | null {
  const limits: Edges[] = [[box.left, box.top, box.right, box.bottom], bounds];
  const { body, documentElement } = page.document;
  let position = target.style?.get("position");
  let above = target.flatParent;
  for (; above?.isElement() && above !== root; above = above.flatParent) {
    const own = above.style?.get("position");
    if (position === "fixed" || (position === "absolute" && own === "static")) continue;
    position = own;
    if (above !== body && above !== documentElement && clips(above)) limits.push(clipOf(above));
  }
  const [left, top, right, bottom] = [Math.max, Math.max, Math.min, Math.min].map((pick, side) =>
    pick(...limits.map((edges) => edges[side])),
  );
  return (!root || above === root) && left <= right && top <= bottom ? [left, top, right, bottom] : null;
}

defineFrameStep(FrameStep.IntersectionObservers, () => {
  for (const [observer, targets] of observations.take()) observer[UPDATE](targets);
});

expose({ IntersectionObserver });
