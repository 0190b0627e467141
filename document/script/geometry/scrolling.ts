import type { ScrollAlignment } from "../../input/scrolling";
import type { BoxMetrics } from "../../page/geometry";
import { isObject } from "../bindings/conversions";
import { extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { isInPage } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import { fireFromTask } from "../events/dispatch";
import * as core from "../host/core";
import { defineFrameStep, FrameStep, requestFrame } from "../window/frames";
import { metricsOf, scrollingElement } from "./element-view";

/** Null is the viewport. */
type Scroller = core.Element | null;

const scrolled = new Set<Scroller>();

function scrollerOf(owner: unknown): Scroller {
  return owner instanceof Element && owner[NODE] !== scrollingElement() ? owner[NODE] : null;
}

function read(owner: unknown, field: keyof BoxMetrics & `scroll${string}`): number {
  const scroller = scrollerOf(owner);
  return (scroller ? metricsOf(scroller) : page.geometry.viewportMetrics())?.[field] ?? 0;
}

/** Takes two numbers or a dictionary. An axis that is left out stays. */
function scroll(owner: unknown, [first, second]: unknown[], isRelative: boolean): void {
  const scroller = scrollerOf(owner);
  if (scroller && !isInPage(scroller)) return;
  const { left, top, behavior } = (isObject(first) ? first : { left: first, top: second }) as Record<string, unknown>;
  const place = (wanted: unknown, field: "scrollLeft" | "scrollTop"): number =>
    (wanted === undefined || isRelative ? read(owner, field) : 0) +
    (Number.isFinite(Number(wanted)) ? Number(wanted) : 0);
  core.scrollTo(page.input, scroller, place(left, "scrollLeft"), place(top, "scrollTop"), behavior === "smooth");
}

/** Its event is fired in the next frame. */
export function noteScroll(scroller: Scroller): void {
  scrolled.add(scroller);
  requestFrame();
}

defineFrameStep(FrameStep.Scroll, async () => {
  for (const scroller of [...scrolled]) {
    scrolled.delete(scroller);
    await fireFromTask(wrap(scroller ?? page.document), "scroll", { bubbles: !scroller });
  }
});

class ScrollMethods {
  scroll(...args: unknown[]): void {
    scroll(this, args, false);
  }
  scrollTo(...args: unknown[]): void {
    scroll(this, args, false);
  }
  scrollBy(...args: unknown[]): void {
    scroll(this, args, true);
  }
}

extend("Element", ScrollMethods);
extend("Window", ScrollMethods);

extend(
  "Element",
  class extends Element {
    get scrollLeft(): number {
      return read(this, "scrollLeft");
    }
    set scrollLeft(left: number) {
      scroll(this, [{ left }], false);
    }
    get scrollTop(): number {
      return read(this, "scrollTop");
    }
    set scrollTop(top: number) {
      scroll(this, [{ top }], false);
    }
    get scrollWidth(): number {
      return Math.round(read(this, "scrollWidth"));
    }
    get scrollHeight(): number {
      return Math.round(read(this, "scrollHeight"));
    }

    scrollIntoView(options: boolean | ScrollAlignment = true): void {
      if (isInPage(this[NODE]))
        page.input.scrollIntoView(
          this[NODE],
          isObject(options) ? options : { block: options === false ? "end" : "start" },
        );
    }
  },
);

extend(
  "Window",
  class {
    get scrollX(): number {
      return read(null, "scrollLeft");
    }
    get scrollY(): number {
      return read(null, "scrollTop");
    }
    get pageXOffset(): number {
      return read(null, "scrollLeft");
    }
    get pageYOffset(): number {
      return read(null, "scrollTop");
    }
  },
);

extend(
  "Document",
  class {
    get scrollingElement(): Element | null {
      return wrap(scrollingElement());
    }
  },
);
