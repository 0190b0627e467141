import type { BackendSettings, Display, Input } from "../backend";
import { EVDEV as E } from "./evdev-abi";

export interface Axis {
  readonly value: number;
  readonly minimum: number;
  readonly maximum: number;
  /** A multi-touch axis has a value for each slot instead. */
  readonly slotValues?: ArrayLike<number>;
}

/** What an evdev device says that it has. */
export interface Capabilities {
  readonly name: string;
  readonly keys: ReadonlySet<number>;
  readonly relativeAxes: ReadonlySet<number>;
  readonly axes: ReadonlyMap<number, Axis>;
  /** Its surface is the display's. */
  readonly isDirect: boolean;
}

/** Turns one kind of a device's events into input. */
export interface Decoder {
  event(type: number, code: number, value: number, time: number): void;
  /** The events since the last report happened together. */
  report?(time: number): void;
  /** Events were lost or the device has gone, so nothing may stay pressed. */
  reset(time: number): void;
  close?(time: number): void;
}

/** What the decoders of one display share. */
export interface InputContext {
  readonly settings: BackendSettings;
  display(): Pick<Display, "width" | "height">;
  send(input: Input): void;
}

export type Role = "touch panel" | "mouse" | "keyboard" | "gamepad";

/** One device can have several, as a keyboard with a trackball has. A touchpad has none. */
export function rolesOf({ keys, relativeAxes, axes, isDirect }: Capabilities): Role[] {
  if (keys.has(E.BTN_SOUTH) || keys.has(E.BTN_JOYSTICK)) return ["gamepad"];
  const hasPosition = (axes.has(E.ABS_X) && axes.has(E.ABS_Y)) || axes.has(E.ABS_MT_POSITION_X);
  const isTouchpad = keys.has(E.BTN_TOOL_FINGER) && !isDirect;
  const isPanel = hasPosition && !isTouchpad && (keys.has(E.BTN_TOUCH) || axes.has(E.ABS_MT_SLOT) || isDirect);
  const isMouse = relativeAxes.has(E.REL_X) || (hasPosition && !isTouchpad && !isPanel && keys.has(E.BTN_LEFT));
  const isKeyboard = [...keys].some(isKeyboardKey);
  const roles = { "touch panel": isPanel, mouse: isMouse && keys.has(E.BTN_LEFT), keyboard: isKeyboard };
  return Object.entries(roles).flatMap(([role, has]) => (has ? [role as Role] : []));
}

/** The power button stays the system's. */
export function isKeyboardKey(code: number): boolean {
  return code !== E.KEY_POWER && (code < E.BTN_MISC || code === E.KEY_OK || code === E.KEY_OK + 1);
}

/** From 0 to 1 over an axis's range. Each value stands for the middle of its step. */
export function fractionOf(value: number, { minimum, maximum }: Axis): number {
  return (value - minimum + 0.5) / (maximum - minimum + 1);
}

/** A place on a panel, as fractions of its axes, on the display. */
export function placeOnDisplay(across: number, down: number, context: InputContext): { x: number; y: number } {
  const [a, b, c, d, e, f] = context.settings.calibration ?? [1, 0, 0, 0, 1, 0];
  const { width, height } = context.display();
  return withinDisplay((a * across + b * down + c) * width, (d * across + e * down + f) * height, context);
}

export function withinDisplay(x: number, y: number, context: InputContext): { x: number; y: number } {
  const { width, height } = context.display();
  // Off both edges, so that the place is still inside once it is turned.
  const clamp = (value: number, size: number): number => Math.min(Math.max(value, 0.5), size - 0.5);
  return { x: clamp(x, width), y: clamp(y, height) };
}
