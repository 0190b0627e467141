import type { Capabilities, Decoder, InputContext } from "./device";
import { EVDEV as E } from "./evdev-abi";

/** https://w3c.github.io/gamepad/#remapping, from https://docs.kernel.org/input/gamepad.html */
const STANDARD_BUTTONS = [
  ...[
    E.BTN_SOUTH,
    E.BTN_EAST,
    E.BTN_WEST,
    E.BTN_NORTH,
    E.BTN_TL,
    E.BTN_TR,
    E.BTN_TL2,
    E.BTN_TR2,
    E.BTN_SELECT,
    E.BTN_START,
  ],
  ...[E.BTN_THUMBL, E.BTN_THUMBR, E.BTN_DPAD_UP, E.BTN_DPAD_DOWN, E.BTN_DPAD_LEFT, E.BTN_DPAD_RIGHT, E.BTN_MODE],
];
const LEFT_TRIGGER = 6;
const HAT_UP = 12;

/** Gives a gamepad's whole state each time that it changes. An arcade stick's buttons come in their own order. */
export class Gamepad implements Decoder {
  readonly #buttonCodes: readonly number[];
  readonly #stickCodes: readonly number[];
  readonly #triggerCodes: readonly number[];
  readonly #pressed = new Set<number>();
  readonly #values: Map<number, number>;

  constructor(
    private readonly capabilities: Capabilities,
    private readonly context: InputContext,
    readonly index: number,
  ) {
    const { keys, axes, name } = capabilities;
    const own = [...keys].sort((a, b) => a - b).slice(0, HAT_UP);
    this.#buttonCodes = keys.has(E.BTN_SOUTH)
      ? [...STANDARD_BUTTONS]
      : STANDARD_BUTTONS.map((code, at) => (at < HAT_UP ? own[at] : code));
    // Xbox drivers go by the letters on the buttons, for which the kernel's names are the other way round.
    if (/x-?box/i.test(name)) this.#buttonCodes = this.#buttonCodes.with(2, E.BTN_NORTH).with(3, E.BTN_WEST);
    // A pad without RX and RY has its right stick on Z and RZ.
    const hasRotationAxes = axes.has(E.ABS_RX);
    this.#stickCodes = hasRotationAxes ? [E.ABS_X, E.ABS_Y, E.ABS_RX, E.ABS_RY] : [E.ABS_X, E.ABS_Y, E.ABS_Z, E.ABS_RZ];
    this.#triggerCodes = hasRotationAxes ? [E.ABS_Z, E.ABS_RZ] : [E.ABS_BRAKE, E.ABS_GAS];
    this.#values = new Map([...axes].map(([code, { value }]) => [code, value]));
  }

  event(type: number, code: number, value: number): void {
    if (type === E.EV_ABS) this.#values.set(code, value);
    else if (type === E.EV_KEY && value) this.#pressed.add(code);
    else if (type === E.EV_KEY) this.#pressed.delete(code);
  }

  report(time: number, connected = true): void {
    const buttons = this.#buttonCodes.map((code) => Number(this.#pressed.has(code)));
    for (const [side, code] of this.#triggerCodes.entries())
      buttons[LEFT_TRIGGER + side] = this.#fraction(code) ?? buttons[LEFT_TRIGGER + side];
    const [hatX, hatY] = [E.ABS_HAT0X, E.ABS_HAT0Y].map((code) => this.#values.get(code) ?? 0);
    for (const [way, isPushed] of [hatY < 0, hatY > 0, hatX < 0, hatX > 0].entries())
      if (isPushed) buttons[HAT_UP + way] = 1;
    const axes = this.#stickCodes.map((code) => (this.#fraction(code) ?? 0.5) * 2 - 1);
    this.context.send({
      type: "gamepad",
      index: this.index,
      name: this.capabilities.name,
      connected,
      buttons,
      axes,
      time,
    });
  }

  reset(): void {
    this.#pressed.clear();
  }

  close(time: number): void {
    this.report(time, false);
  }

  #fraction(code: number): number | undefined {
    const axis = this.capabilities.axes.get(code);
    if (!axis || axis.maximum <= axis.minimum) return undefined;
    return Math.min(Math.max(((this.#values.get(code) ?? 0) - axis.minimum) / (axis.maximum - axis.minimum), 0), 1);
  }
}
