import type { PointerInput } from "../backend";
import { type Axis, type Capabilities, type Decoder, fractionOf, type InputContext, placeOnDisplay } from "./device";
import { EVDEV as E } from "./evdev-abi";

const NO_CONTACT = -1;

interface Slot {
  /** In the panel's units. The kernel sends only what has changed, even from one contact to the next. */
  x: number;
  y: number;
  contact: number;
  /** As the page was last told. */
  told?: { readonly contact: number; readonly id: number; readonly x: number; readonly y: number };
}

/** The mouse is 1. */
let lastPointerId = 1;

/** https://docs.kernel.org/input/multi-touch-protocol.html, type B. A panel without slots is taken for one finger. */
export class TouchPanel implements Decoder {
  readonly #slots = new Map<number, Slot>();
  readonly #hasSlots: boolean;
  readonly #codes: { readonly x: number; readonly y: number };
  readonly #axes: { readonly x: Axis; readonly y: Axis };
  #current: number;

  constructor(
    { axes }: Capabilities,
    private readonly context: InputContext,
  ) {
    this.#hasSlots = axes.has(E.ABS_MT_SLOT) && axes.has(E.ABS_MT_POSITION_X);
    const isMultiple = this.#hasSlots || !axes.has(E.ABS_X);
    this.#codes = isMultiple ? { x: E.ABS_MT_POSITION_X, y: E.ABS_MT_POSITION_Y } : { x: E.ABS_X, y: E.ABS_Y };
    const none = { value: 0, minimum: 0, maximum: 0 };
    this.#axes = { x: axes.get(this.#codes.x) ?? none, y: axes.get(this.#codes.y) ?? none };
    this.#current = axes.get(E.ABS_MT_SLOT)?.value ?? 0;
  }

  event(type: number, code: number, value: number): void {
    if (type === E.EV_KEY) {
      if (!this.#hasSlots && (code === E.BTN_TOUCH || code === E.BTN_LEFT))
        this.#slot().contact = value ? 0 : NO_CONTACT;
    } else if (type === E.EV_ABS) {
      if (code === this.#codes.x) this.#slot().x = value;
      else if (code === this.#codes.y) this.#slot().y = value;
      else if (code === E.ABS_MT_SLOT && this.#hasSlots) this.#current = value;
      else if (code === E.ABS_MT_TRACKING_ID && this.#hasSlots) this.#slot().contact = value;
    }
  }

  report(time: number): void {
    for (const slot of this.#slots.values()) {
      if (slot.told && slot.told.contact !== slot.contact) this.#lift(slot, "up", time);
      if (slot.contact === NO_CONTACT) continue;
      const place = placeOnDisplay(fractionOf(slot.x, this.#axes.x), fractionOf(slot.y, this.#axes.y), this.context);
      const { told } = slot;
      if (told?.x === place.x && told.y === place.y) continue;
      slot.told = { contact: slot.contact, id: told?.id ?? ++lastPointerId, ...place };
      this.context.send({
        type: "pointer",
        phase: told ? "move" : "down",
        device: "touch",
        id: slot.told.id,
        ...place,
        buttons: 1,
        time,
      });
    }
  }

  reset(time: number): void {
    for (const slot of this.#slots.values()) {
      this.#lift(slot, "cancel", time);
      slot.contact = NO_CONTACT;
    }
  }

  #lift(slot: Slot, phase: PointerInput["phase"], time: number): void {
    if (!slot.told) return;
    const { id, x, y } = slot.told;
    slot.told = undefined;
    this.context.send({ type: "pointer", phase, device: "touch", id, x, y, buttons: 0, time });
  }

  #slot(): Slot {
    const start = ({ slotValues, value }: Axis): number => slotValues?.[this.#current] ?? value;
    const slot = this.#slots.get(this.#current) ?? {
      x: start(this.#axes.x),
      y: start(this.#axes.y),
      contact: NO_CONTACT,
    };
    this.#slots.set(this.#current, slot);
    return slot;
  }
}
