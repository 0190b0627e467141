import { parseInteger } from "../../dom/microsyntaxes";
import { DOMException } from "../bindings/dom-exception";
import { classNamed, extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { Node } from "../dom/nodes/node";
import { shadowSettings } from "../dom/shadow/settings";
import { elementsBelow, isInPage, retarget } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import { dispatch } from "../events/dispatch";
import type { Event } from "../events/event";
import { ACTIVATE } from "../events/event-target";
import * as core from "../host/core";

const { input } = page;
const TABBED_BY_DEFAULT = /^(a|area|button|iframe|input|select|textarea|summary)$/;

/** https://html.spec.whatwg.org/#click-in-progress-flag */
const beingClicked = new WeakSet<core.Element>();

function focus(element: core.Element, preventScroll?: boolean): void {
  const { shadowRoot } = element;
  const delegates = shadowRoot && shadowSettings.get(shadowRoot)?.delegatesFocus;
  const before = input.focus.element;
  if (!delegates) input.focus.moveTo(element, { preventScroll });
  else
    for (const inner of elementsBelow(shadowRoot, () => true))
      if (input.focus.element === before && inner !== before) focus(inner, preventScroll);
}

/** The element as `root` may see it, or null if it lies outside. */
function seenFrom(root: core.Node, element: core.Element | null): core.Element | null {
  const seen = element && (retarget(element, root) as core.Element);
  return seen && seen.root === root ? seen : null;
}

function elementAt(root: core.Node, x: number, y: number): core.Element | null {
  const element = root.document === page.document ? input.elementAt(x, y) : null;
  return element && (retarget(element, root) as core.Element);
}

Element.prototype[ACTIVATE] = function (this: Element, event: Event, send: () => boolean): void {
  const activates =
    event.type === "click" && event instanceof classNamed("MouseEvent") && this[NODE].document === page.document;
  if (activates) input.click(this[NODE], send);
  else send();
};

extend(
  "HTMLOrSVGOrMathMLElement",
  class extends Element {
    get tabIndex(): number {
      return (
        parseInteger(this[NODE].getAttribute("tabindex")) ?? (TABBED_BY_DEFAULT.test(this[NODE].localName) ? 0 : -1)
      );
    }
    focus(options?: { preventScroll?: boolean }): void {
      if (isInPage(this[NODE])) focus(this[NODE], options?.preventScroll);
    }
    blur(): void {
      if (seenFrom(this[NODE].root, input.focus.element) === this[NODE]) input.focus.moveTo(null);
    }
  },
);

extend(
  "HTMLElement",
  class extends Element {
    click(): void {
      const element = this[NODE];
      if (core.isDisabled(element) || beingClicked.has(element)) return;
      const init = { bubbles: true, cancelable: true, composed: true, pointerId: -1 };
      const event: Event = Reflect.construct(classNamed("PointerEvent"), ["click", init]);
      beingClicked.add(element);
      this[ACTIVATE]?.(event, () => dispatch(this, event));
      beingClicked.delete(element);
    }
  },
);

extend(
  "Element",
  class extends Element {
    setPointerCapture(id: number): void {
      if (!input.pointers.capture(id, this[NODE])) throw new DOMException(`There is no pointer ${id}`, "NotFoundError");
    }
    releasePointerCapture(id: number): void {
      if (input.pointers.captorOf(id) === this[NODE]) input.pointers.capture(id, null);
    }
    hasPointerCapture(id: number): boolean {
      return input.pointers.captorOf(id) === this[NODE];
    }
  },
);

extend(
  "DocumentOrShadowRoot",
  class extends Node {
    get activeElement(): Element | null {
      const root = this[NODE];
      return wrap(seenFrom(root, input.focus.element) ?? (root instanceof core.Document ? root.body : null));
    }
    elementFromPoint(x: number, y: number): Element | null {
      return wrap(elementAt(this[NODE], Number(x), Number(y)));
    }
    /** The topmost element and its ancestors. */
    elementsFromPoint(x: number, y: number): Element[] {
      const elements: Element[] = [];
      for (let each = elementAt(this[NODE], Number(x), Number(y)); each; each = each.parentElement)
        elements.push(wrap(each));
      return elements;
    }
  },
);

extend(
  "Document",
  class extends Node {
    hasFocus(): boolean {
      return this[NODE] === page.document;
    }
  },
);
