import type { WheelInput } from "../../layers/input";
import { isDisabled } from "../dom/control-state";
import { type Element, ElementState } from "../dom/element";
import { controlOfLabel } from "./activation";
import { ancestryOf, isConnected, SharedState } from "./ancestry";
import { BoundaryEvents } from "./boundary-events";
import { CANCELABLE, type EventFields } from "./events";
import { type Hit, hitTest, type Point } from "./hit-testing";
import type { PageInput } from "./page-input";
import type { Pointer } from "./pointers";

/** Presses count as one double or triple click within so many milliseconds and CSS pixels. */
const CLICK_INTERVAL = 500;
const CLICK_DISTANCE = { mouse: 4, pen: 8, touch: 24 };

/** https://w3c.github.io/uievents/#events-mouseevents, for a mouse or a pen, and for the tap of a finger. */
export class Mouse {
  readonly #hover = new SharedState(ElementState.Hover);
  readonly #active = new SharedState(ElementState.Active);
  readonly #boundaries: BoundaryEvents;
  /** The last pointer that hovered. */
  #pointer: Pointer | null = null;
  #lastPress: Point & { readonly time: number } = { x: 0, y: 0, time: Number.NEGATIVE_INFINITY };
  #clickCount = 0;

  constructor(private readonly input: PageInput) {
    this.#boundaries = new BoundaryEvents(input, "mouse");
  }

  hover(pointer: Pointer, element: Element): void {
    this.#pointer = pointer;
    this.#hover.giveTo(withLabelledControls(element));
    this.#boundaries.moveTo(element, this.#fieldsOf(pointer, 0));
  }

  /** After content has moved under a pointer that stands still. */
  updateHover(): void {
    const pointer = this.#pointer;
    const hit = pointer && !pointer.isTouch && !pointer.press ? hitTest(this.input, pointer) : null;
    if (!pointer || !hit || hit.element === this.#boundaries.ancestry[0]) return;
    this.hover(pointer, hit.element);
    this.input.page.onChange();
  }

  setActive(element: Element | null): void {
    this.#active.giveTo(withLabelledControls(element));
  }

  dropDisconnected(): void {
    this.#hover.dropDisconnected();
    this.#active.dropDisconnected();
    this.#boundaries.ancestry = this.#boundaries.ancestry.filter(isConnected);
  }

  move(pointer: Pointer, element: Element): void {
    this.hover(pointer, element);
    if (pointer.sendsMouseEvents) this.#send(pointer, element, "mousemove", 0, 0);
    this.input.editor.dragTo(pointer);
    this.input.selects.pointAt(pointer);
  }

  /** Returns false where the page cancelled it. */
  press(pointer: Pointer, hit: Hit, button: number): boolean {
    const { focus, editor, selects } = this.input;
    const { element } = hit;
    this.#countClick(pointer);
    if (isInDisabledControl(element)) return false;
    if (pointer.sendsMouseEvents && !this.#send(pointer, element, "mousedown", button)) return false;
    focus.moveToNearest(element);
    if (button === 2) this.#sendClick(pointer, element, "contextmenu", button);
    if (button !== 0 || !isConnected(element)) return true;
    editor.press(element, pointer, this.#clickCount);
    selects.press(hit);
    return true;
  }

  release(pointer: Pointer, { element }: Hit, button: number, pressed: Element | undefined): void {
    if (isInDisabledControl(element)) return;
    if (pointer.sendsMouseEvents) this.#send(pointer, element, "mouseup", button);
    if (button === 0 && this.input.selects.release(pointer)) return;
    const around = ancestryOf(pressed ?? null);
    const target = ancestryOf(element).find((above) => around.includes(above));
    if (!target) return;
    if (button !== 0) {
      this.#sendClick(pointer, target, "auxclick", button);
      return;
    }
    this.input.click(target, () => this.#sendClick(pointer, target, "click", button));
    if (this.#clickCount === 2) this.#send(pointer, target, "dblclick", button);
  }

  /** https://w3c.github.io/touch-events/#mouse-events */
  tap(finger: Pointer): void {
    const hit = hitTest(this.input, finger);
    if (!hit) return;
    this.move(finger, hit.element);
    this.press(finger, hit, 0);
    this.input.editor.endDrag();
    this.release(finger, hit, 0, hit.element);
  }

  /** The compositor has scrolled by it already, so it cannot be cancelled. */
  turnWheel({ x, y, deltaX, deltaY }: WheelInput): void {
    const { input } = this;
    const { scale } = input.page.viewport;
    const hit = hitTest(input, { x: x / scale, y: y / scale });
    const lengths = { clientX: x / scale, clientY: y / scale, deltaX: deltaX / scale, deltaY: deltaY / scale };
    const fields = { ...input.keyboard.modifiers, ...lengths, bubbles: true, composed: true };
    if (hit) input.dispatch(hit.element, "wheel", "WheelEvent", fields);
  }

  #countClick({ x, y, time, device }: Pointer): void {
    const last = this.#lastPress;
    const isRepeated =
      time - last.time <= CLICK_INTERVAL && Math.hypot(x - last.x, y - last.y) <= CLICK_DISTANCE[device];
    this.#clickCount = isRepeated ? this.#clickCount + 1 : 1;
    this.#lastPress = { x, y, time };
  }

  #fieldsOf(pointer: Pointer, button: number): EventFields {
    return this.input.pointers.fieldsOf(pointer, button);
  }

  #send(pointer: Pointer, target: Element, type: string, button: number, detail = this.#clickCount): boolean {
    return this.input.dispatch(target, type, "MouseEvent", {
      ...this.#fieldsOf(pointer, button),
      ...CANCELABLE,
      detail,
    });
  }

  #sendClick(pointer: Pointer, target: Element, type: string, button: number): boolean {
    const fields = { ...this.#fieldsOf(pointer, button), ...CANCELABLE, detail: this.#clickCount };
    return this.input.dispatch(target, type, "PointerEvent", fields);
  }
}

/** https://html.spec.whatwg.org/#selector-hover */
function withLabelledControls(element: Element | null): Element[] {
  const ancestry = ancestryOf(element);
  return ancestry.concat(ancestry.flatMap((above) => (above.htmlName === "label" && controlOfLabel(above)) || []));
}

function isInDisabledControl(element: Element): boolean {
  return ancestryOf(element).some((above) => above.htmlName !== "fieldset" && isDisabled(above));
}
