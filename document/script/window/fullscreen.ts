import { extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { NODE, page, wrap } from "../dom/wrappers";
import { queueEvent } from "../events/dispatch";
import type * as core from "../host/core";

let fullscreenElement: core.Element | null = null;

function change(element: core.Element | null): void {
  const target = element ?? fullscreenElement;
  if (target && element !== fullscreenElement)
    queueEvent(wrap(target), "fullscreenchange", { bubbles: true, composed: true });
  fullscreenElement = element;
}

/** https://fullscreen.spec.whatwg.org/. The page already fills its display, so only its root and body may ask. */
extend(
  "Element",
  class extends Element {
    async requestFullscreen(): Promise<void> {
      const { documentElement, body } = page.document;
      if (this[NODE] !== documentElement && this[NODE] !== body)
        throw new TypeError("Only the root or the body can fill the screen");
      change(this[NODE]);
    }
  },
);

extend(
  "Document",
  class {
    get fullscreenElement(): Element | null {
      return wrap(fullscreenElement);
    }
    async exitFullscreen(): Promise<void> {
      if (!fullscreenElement) throw new TypeError("Nothing fills the screen");
      change(null);
    }
  },
);
