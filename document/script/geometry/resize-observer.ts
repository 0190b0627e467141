import { conversionTo } from "../bindings/conversions";
import { expose } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import type { Element } from "../dom/nodes/element";
import { NODE, page, wrap } from "../dom/wrappers";
import type * as core from "../host/core";
import { invoke } from "../loop/callbacks";
import { checkpoint } from "../loop/tasks";
import { defineFrameStep, FrameStep } from "../window/frames";
import { contentSizeOf, metricsOf } from "./element-view";
import { Observations } from "./observations";
import { DOMRectReadOnly } from "./rectangles";

interface Observation {
  readonly box: string;
  lastSize: string;
}

const createEntry = defineRecord(
  "ResizeObserverEntry",
  "target contentRect borderBoxSize contentBoxSize devicePixelContentBoxSize",
);
const createSize = defineRecord("ResizeObserverSize", "inlineSize blockSize");
const NO_SIZE = { width: 0, height: 0 };

const observations = new Observations<ResizeObserver, Observation>();
const callbacks = new WeakMap<ResizeObserver, (entries: object[], observer: ResizeObserver) => void>();

/** https://drafts.csswg.org/resize-observer/ */
class ResizeObserver {
  constructor(callback: () => void) {
    callbacks.set(this, conversionTo("function")(callback) as typeof callback);
  }

  observe(target: Element, { box = "content-box" } = {}): void {
    observations.add(this, target[NODE], { box, lastSize: "" });
  }
  unobserve(target: Element): void {
    observations.remove(this, target[NODE]);
  }
  disconnect(): void {
    observations.remove(this);
  }
}

function depthOf(node: core.Node): number {
  return node.flatParent ? depthOf(node.flatParent) + 1 : 1;
}

/** Null if the observed box has the size that was last reported. */
function changeOf(element: core.Element, observation: Observation): { entry: object; size: string } | null {
  const metrics = metricsOf(element);
  const box = metrics?.isInline ? null : metrics;
  const [border, content] = [box ?? NO_SIZE, (box && contentSizeOf(element)) ?? NO_SIZE];
  const scale = observation.box === "device-pixel-content-box" ? page.viewport.scale : 1;
  const { width, height } = observation.box === "border-box" ? border : content;
  const size = `${width * scale} ${height * scale}`;
  if (size === observation.lastSize) return null;
  const sizes = ({ width, height }: typeof NO_SIZE): object[] => [createSize({ inlineSize: width, blockSize: height })];
  const inPixels = (length: number): number => Math.round(length * page.viewport.scale);
  const entry = createEntry({
    target: wrap(element),
    contentRect: new DOMRectReadOnly(box?.padding.left, box?.padding.top, content.width, content.height),
    borderBoxSize: sizes(border),
    contentBoxSize: sizes(content),
    devicePixelContentBoxSize: sizes({ width: inPixels(content.width), height: inPixels(content.height) }),
  });
  return { entry, size };
}

/** Each round looks only below the elements of the last, so it ends. What is left waits for the next frame. */
defineFrameStep(FrameStep.ResizeObservers, async () => {
  for (let depth = 0; Number.isFinite(depth); ) {
    const floor = depth;
    depth = Number.POSITIVE_INFINITY;
    for (const [observer, targets] of observations.take()) {
      const entries: object[] = [];
      for (const [element, observation] of targets) {
        const change = changeOf(element, observation);
        if (!change) continue;
        if (depthOf(element) <= floor) {
          observations.keep(element);
          continue;
        }
        observation.lastSize = change.size;
        depth = Math.min(depth, depthOf(element));
        entries.push(change.entry);
      }
      if (entries.length === 0) continue;
      invoke(callbacks.get(observer) as (entries: object[], observer: object) => void, observer, entries, observer);
      await checkpoint();
    }
  }
});

expose({ ResizeObserver });
