import type { PointerInput } from "../../layers/input";
import type { Element } from "../dom/element";
import { ancestryOf, isConnected } from "./ancestry";
import { BoundaryEvents } from "./boundary-events";
import { isSlider, SliderDrag } from "./controls/slider";
import { BUBBLING, CANCELABLE, type EventFields, type TouchInit } from "./events";
import { type Hit, hitTest, type Point } from "./hit-testing";
import type { PageInput } from "./page-input";

/** CSS pixels that a finger may stray and still tap. */
const TAP_SLOP = 15;
/** No screen tracks more; it bounds what a backend that never lifts its fingers can make the page hold. */
const MAX_POINTERS = 32;
/** For each bit of `buttons`, the number that `button` gives it. */
const BUTTON_OF_BIT = [0, 2, 1, 3, 4];

/** A mouse, a pen, or a finger for as long as it touches. */
export class Pointer implements Point {
  x = 0;
  y = 0;
  time = 0;
  buttons = 0;
  /** Where it went down, for as long as it is. */
  press: (Point & { readonly element: Element }) | null = null;
  captor: Element | null = null;
  nextCaptor: Element | null = null;
  slider: SliderDrag | null = null;
  /** False once the page has cancelled its `pointerdown`. */
  sendsMouseEvents = true;
  mayTap = false;

  constructor(
    readonly id: number,
    readonly device: PointerInput["device"],
    readonly isPrimary: boolean,
    readonly boundaries: BoundaryEvents,
  ) {}

  get isTouch(): boolean {
    return this.device === "touch";
  }
}

/** https://w3c.github.io/pointerevents/ and https://w3c.github.io/touch-events/ */
export class Pointers {
  readonly #all = new Map<number, Pointer>();

  constructor(private readonly input: PageInput) {}

  handle(event: PointerInput): void {
    const pointer = this.#all.get(event.id) ?? this.#add(event);
    if (!pointer) return;
    const { scale } = this.input.page.viewport;
    const changed = pointer.buttons ^ event.buttons;
    const button = BUTTON_OF_BIT[31 - Math.clz32(changed)] ?? 0;
    Object.assign(pointer, { x: event.x / scale, y: event.y / scale, time: event.time, buttons: event.buttons });
    this.#updateCapture(pointer);
    const captor = pointer.captor;
    const hit = captor ? { element: captor, node: captor } : hitTest(this.input, pointer);
    if (!hit) return;
    if (event.phase === "cancel") {
      this.#cancel(pointer, hit);
      return;
    }
    pointer.boundaries.moveTo(hit.element, this.fieldsOf(pointer, -1));
    if (event.phase === "down") this.#press(pointer, hit, button);
    else if (event.phase === "move") this.#move(pointer, hit);
    else this.#release(pointer, hit, button);
  }

  /** https://w3c.github.io/pointerevents/#setting-pointer-capture. Null releases it. False if there is no such pointer. */
  capture(id: number, element: Element | null): boolean {
    const pointer = this.#all.get(id);
    if (pointer?.press) pointer.nextCaptor = element;
    return pointer !== undefined;
  }

  captorOf(id: number): Element | null {
    return this.#all.get(id)?.nextCaptor ?? null;
  }

  /** For its mouse events and its pointer events alike. */
  fieldsOf(pointer: Pointer, button: number): EventFields {
    const { id: pointerId, device: pointerType, isPrimary, x, y, buttons } = pointer;
    const position = { clientX: x, clientY: y, screenX: x, screenY: y };
    const identity = { pointerId, pointerType, isPrimary, pressure: buttons ? 0.5 : 0 };
    return { ...this.input.keyboard.modifiers, ...position, ...identity, button, buttons };
  }

  #add({ id, device, phase }: PointerInput): Pointer | null {
    // A pen may have a new id each time that it comes near.
    for (const old of this.#all.values()) if (old.device === device && !old.press) this.#all.delete(old.id);
    if (this.#all.size >= MAX_POINTERS || (device === "touch" && phase !== "down")) return null;
    const peers = [...this.#all.values()].filter((other) => other.device === device);
    for (const peer of peers) peer.mayTap = false;
    const pointer = new Pointer(
      id,
      device,
      device !== "touch" || peers.length === 0,
      new BoundaryEvents(this.input, "pointer"),
    );
    this.#all.set(id, pointer);
    return pointer;
  }

  #press(pointer: Pointer, hit: Hit, button: number): void {
    const { input } = this;
    const { element } = hit;
    pointer.press = { element, x: pointer.x, y: pointer.y };
    if (pointer.isTouch) pointer.nextCaptor = element;
    else input.mouse.hover(pointer, element);
    if (pointer.isPrimary) input.mouse.setActive(element);
    input.focus.followsKeyboard = false;
    input.topLayer.dismissPopoversOutside(element);

    pointer.sendsMouseEvents = this.#send(pointer, element, "pointerdown", button);
    const proceeds = pointer.isTouch ? this.#sendTouch(pointer, "touchstart") : input.mouse.press(pointer, hit, button);
    pointer.mayTap = proceeds && pointer.isPrimary;
    if (proceeds && button === 0 && isSlider(element)) pointer.slider = new SliderDrag(input, element, pointer);
    const isUsed =
      pointer.slider !== null || input.editor.isDragging || (!pointer.isTouch && pointer.nextCaptor !== null);
    if (isUsed || !proceeds || forbidsPanning(element)) input.onHoldPointer(pointer.id);
  }

  #move(pointer: Pointer, { element }: Hit): void {
    const { press } = pointer;
    this.#send(pointer, element, "pointermove", -1);
    if (!pointer.isTouch) this.input.mouse.move(pointer, element);
    else if (!this.#sendTouch(pointer, "touchmove")) this.input.onHoldPointer(pointer.id);
    if (press && Math.hypot(pointer.x - press.x, pointer.y - press.y) > TAP_SLOP) pointer.mayTap = false;
    pointer.slider?.moveTo(pointer);
  }

  #release(pointer: Pointer, hit: Hit, button: number): void {
    const { mouse } = this.input;
    const { press } = pointer;
    this.#send(pointer, hit.element, "pointerup", button);
    pointer.slider?.finish();
    if (!pointer.isTouch) {
      mouse.release(pointer, hit, button, pointer.captor ?? press?.element);
      if (pointer.buttons === 0) this.#endPress(pointer);
      return;
    }
    this.#all.delete(pointer.id);
    const isTap = this.#sendTouch(pointer, "touchend") && pointer.mayTap;
    this.#endPress(pointer);
    pointer.boundaries.moveTo(null, this.fieldsOf(pointer, 0));
    if (isTap && press) mouse.tap(Object.assign(pointer, { x: press.x, y: press.y }));
  }

  #cancel(pointer: Pointer, { element }: Hit): void {
    this.#all.delete(pointer.id);
    this.input.dispatch(element, "pointercancel", "PointerEvent", { ...this.fieldsOf(pointer, 0), ...BUBBLING });
    if (pointer.isTouch) this.#sendTouch(pointer, "touchcancel");
    pointer.slider?.finish();
    this.#endPress(pointer);
    pointer.boundaries.moveTo(null, this.fieldsOf(pointer, 0));
  }

  #endPress(pointer: Pointer): void {
    pointer.press = pointer.slider = pointer.nextCaptor = null;
    this.#updateCapture(pointer);
    pointer.sendsMouseEvents ||= !pointer.isTouch;
    if (pointer.isPrimary) this.input.mouse.setActive(null);
    this.input.editor.endDrag();
  }

  /** https://w3c.github.io/pointerevents/#process-pending-pointer-capture */
  #updateCapture(pointer: Pointer): void {
    if (pointer.nextCaptor && !isConnected(pointer.nextCaptor)) pointer.nextCaptor = null;
    const { captor, nextCaptor } = pointer;
    if (captor === nextCaptor) return;
    pointer.captor = nextCaptor;
    const fields = { ...this.fieldsOf(pointer, -1), ...BUBBLING };
    if (captor) this.input.dispatch(captor, "lostpointercapture", "PointerEvent", fields);
    if (nextCaptor) this.input.dispatch(nextCaptor, "gotpointercapture", "PointerEvent", fields);
  }

  #send(pointer: Pointer, target: Element, type: string, button: number): boolean {
    return this.input.dispatch(target, type, "PointerEvent", { ...this.fieldsOf(pointer, button), ...CANCELABLE });
  }

  /** Each goes to where its finger first touched. */
  #sendTouch(pointer: Pointer, type: string): boolean {
    const changedTouches = touchesOf([pointer]);
    if (changedTouches.length === 0) return true;
    const { target } = changedTouches[0];
    const touches = touchesOf(this.#all.values());
    const lists = { touches, changedTouches, targetTouches: touches.filter((touch) => touch.target === target) };
    const flags = type === "touchcancel" ? BUBBLING : CANCELABLE;
    return this.input.dispatch(target, type, "TouchEvent", { ...this.input.keyboard.modifiers, ...lists, ...flags });
  }
}

function touchesOf(pointers: Iterable<Pointer>): TouchInit[] {
  return [...pointers].flatMap(({ isTouch, id, press, x, y }) =>
    isTouch && press ? { identifier: id, target: press.element, clientX: x, clientY: y } : [],
  );
}

/** https://w3c.github.io/pointerevents/#the-touch-action-css-property */
function forbidsPanning(element: Element): boolean {
  return ancestryOf(element).some(({ style }) =>
    style?.get("touch-action").every((action) => action === "pinch-zoom" || action === "none"),
  );
}
