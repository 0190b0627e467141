import { IndexedList } from "../bindings/exotic-objects";
import { declare, expose, extend } from "../bindings/interfaces";
import { nodeOf, page } from "../dom/wrappers";
import { Event, initialize, STATE } from "../events/event";
import { boundingRectOf, metricsOf } from "../geometry/element-view";

const MOUSE_ARGUMENTS =
  "view detail screenX screenY clientX clientY ctrlKey altKey shiftKey metaKey button relatedTarget".split(" ");
const MODIFIERS: Readonly<Record<string, string>> = {
  Alt: "altKey",
  Control: "ctrlKey",
  Meta: "metaKey",
  Shift: "shiftKey",
};

function numberIn(event: Event, name: string): number {
  return Number(event[STATE].members[name]);
}

/** From the padding edge of the event's target. */
function offsetOf(event: Event, client: string, side: "left" | "top"): number {
  const target = nodeOf(event.target);
  if (!target?.isElement()) return numberIn(event, client);
  return numberIn(event, client) - boundingRectOf(target)[side] - (metricsOf(target)?.border[side] ?? 0);
}

/** From the nearest positioned box around the target. */
function layerOffsetOf(event: Event, client: string, side: "left" | "top"): number {
  let layer = nodeOf(event.target);
  while (layer?.isElement() && layer.parentElement && layer.style?.get("position") === "static")
    layer = layer.parentElement;
  return numberIn(event, client) - (layer?.isElement() ? boundingRectOf(layer)[side] : 0);
}

class Modified extends Event {
  getModifierState(key: string): boolean {
    return Boolean(this[STATE].members[MODIFIERS[key]]);
  }
}

extend("MouseEvent", Modified);
extend("KeyboardEvent", Modified);

extend(
  "UIEvent",
  class extends Event {
    initUIEvent(...args: unknown[]): void {
      initialize(this, args, MOUSE_ARGUMENTS);
    }
  },
);

extend(
  "MouseEvent",
  class extends Event {
    get x(): number {
      return numberIn(this, "clientX");
    }
    get y(): number {
      return numberIn(this, "clientY");
    }
    get pageX(): number {
      return numberIn(this, "clientX") + page.geometry.viewportMetrics().scrollLeft;
    }
    get pageY(): number {
      return numberIn(this, "clientY") + page.geometry.viewportMetrics().scrollTop;
    }
    get offsetX(): number {
      return offsetOf(this, "clientX", "left");
    }
    get offsetY(): number {
      return offsetOf(this, "clientY", "top");
    }
    get layerX(): number {
      return layerOffsetOf(this, "clientX", "left");
    }
    get layerY(): number {
      return layerOffsetOf(this, "clientY", "top");
    }
    get which(): number {
      const isPlainMove = /(move|over|out|enter|leave)$/.test(this.type) && numberIn(this, "buttons") === 0;
      return isPlainMove ? 0 : Math.max(0, numberIn(this, "button")) + 1;
    }
    initMouseEvent(...args: unknown[]): void {
      initialize(this, args, MOUSE_ARGUMENTS);
    }
  },
);

extend(
  "KeyboardEvent",
  class extends Event {
    get which(): number {
      return numberIn(this, "charCode") || numberIn(this, "keyCode");
    }
  },
);

/** https://w3c.github.io/touch-events/#touch-interface. The page fills the screen. */
export class Touch {
  readonly #init: Readonly<Record<string, unknown>>;

  constructor(init: object) {
    this.#init = { ...init };
  }

  get identifier(): number {
    return Number(this.#init.identifier);
  }
  get target(): unknown {
    return this.#init.target;
  }
  get clientX(): number {
    return Number(this.#init.clientX ?? 0);
  }
  get clientY(): number {
    return Number(this.#init.clientY ?? 0);
  }
  get screenX(): number {
    return Number(this.#init.screenX ?? this.clientX);
  }
  get screenY(): number {
    return Number(this.#init.screenY ?? this.clientY);
  }
  get pageX(): number {
    return Number(this.#init.pageX ?? this.clientX + page.geometry.viewportMetrics().scrollLeft);
  }
  get pageY(): number {
    return Number(this.#init.pageY ?? this.clientY + page.geometry.viewportMetrics().scrollTop);
  }
}

export class TouchList extends IndexedList<Touch> {}

expose({ Touch, TouchList });
declare(
  "UIEvent",
  "FocusEvent",
  "InputEvent",
  "KeyboardEvent",
  "CompositionEvent",
  "MouseEvent",
  "PointerEvent",
  "WheelEvent",
);
declare("TouchEvent", "SubmitEvent", "ToggleEvent");
