import type { PointerInput } from "../backend";
import {
  type Capabilities,
  type Decoder,
  fractionOf,
  type InputContext,
  placeOnDisplay,
  withinDisplay,
} from "./device";
import { EVDEV as E } from "./evdev-abi";

export const MOUSE_ID = 1;

const PIXELS_PER_NOTCH = 120;
/** Left, right, middle, back and forward: the kernel has them in the order of `PointerEvent.buttons`. */
const BUTTONS = 5;

/** A Linux button's bit in `PointerEvent.buttons`, or 0. */
export function buttonBit(code: number): number {
  return code >= E.BTN_LEFT && code < E.BTN_LEFT + BUTTONS ? 1 << (code - E.BTN_LEFT) : 0;
}

/** All mice move one cursor. It starts in the middle. */
export interface Cursor {
  place?: { readonly x: number; readonly y: number };
}

/** A mouse, or a pointer that gives its position, as a virtual machine's and some resistive panels do. */
export class Mouse implements Decoder {
  readonly #position: Map<number, number>;
  readonly #motion = new Map<number, number>();
  #hasNewPosition = false;
  #buttons = 0;
  #toldButtons = 0;

  constructor(
    private readonly capabilities: Capabilities,
    private readonly context: InputContext,
    private readonly cursor: Cursor,
  ) {
    this.#position = new Map([...capabilities.axes].map(([code, { value }]) => [code, value]));
  }

  event(type: number, code: number, value: number): void {
    if (type === E.EV_REL) this.#motion.set(code, (this.#motion.get(code) ?? 0) + value);
    else if (type === E.EV_KEY)
      this.#buttons = value ? this.#buttons | buttonBit(code) : this.#buttons & ~buttonBit(code);
    else if (type === E.EV_ABS && (code === E.ABS_X || code === E.ABS_Y)) {
      this.#position.set(code, value);
      this.#hasNewPosition = true;
    }
  }

  report(time: number): void {
    const [across, down, wheelX, wheelY] = [E.REL_X, E.REL_Y, E.REL_HWHEEL, E.REL_WHEEL].map(
      (code) => this.#motion.get(code) ?? 0,
    );
    this.#motion.clear();
    if (across || down || this.#hasNewPosition) {
      this.cursor.place = this.#hasNewPosition ? this.#absolutePlace() : this.#movedBy(across, down);
      this.#hasNewPosition = false;
      this.#send("move", time);
    }
    // The kernel does not repeat a position, even one from before this program began.
    const isAbsolute = this.#position.has(E.ABS_X) && !this.capabilities.relativeAxes.has(E.REL_X);
    if (isAbsolute) this.cursor.place = this.#absolutePlace();
    for (let bit = 1; bit < 1 << BUTTONS; bit <<= 1) {
      if ((this.#buttons & bit) === (this.#toldButtons & bit)) continue;
      this.#toldButtons ^= bit;
      this.#send(this.#buttons & bit ? "down" : "up", time);
    }
    if (!wheelX && !wheelY) return;
    this.context.send({
      type: "wheel",
      ...this.#place,
      deltaX: wheelX * PIXELS_PER_NOTCH,
      deltaY: 0 - wheelY * PIXELS_PER_NOTCH,
      time,
    });
  }

  reset(time: number): void {
    const wasPressed = this.#toldButtons !== 0;
    this.#buttons = this.#toldButtons = 0;
    if (wasPressed) this.#send("cancel", time);
  }

  get #place(): { x: number; y: number } {
    const { width, height } = this.context.display();
    return this.cursor.place ?? { x: width / 2, y: height / 2 };
  }

  /** The mouse lies on a desk that is not turned with the display, so it moves along the picture's axes. */
  #movedBy(across: number, down: number): { x: number; y: number } {
    const turned = { 0: [across, down], 90: [-down, across], 180: [-across, -down], 270: [down, -across] };
    const [x, y] = turned[this.context.settings.rotate ?? 0];
    return withinDisplay(this.#place.x + x, this.#place.y + y, this.context);
  }

  #absolutePlace(): { x: number; y: number } {
    const [across, down] = [E.ABS_X, E.ABS_Y].map((code) => {
      const axis = this.capabilities.axes.get(code);
      return axis ? fractionOf(this.#position.get(code) ?? 0, axis) : 0;
    });
    return placeOnDisplay(across, down, this.context);
  }

  #send(phase: PointerInput["phase"], time: number): void {
    this.context.send({
      type: "pointer",
      phase,
      device: "mouse",
      id: MOUSE_ID,
      ...this.#place,
      buttons: this.#toldButtons,
      time,
    });
  }
}
