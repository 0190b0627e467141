// What the user does, as a backend reports it. Positions are in device pixels, and times are the display's.

export type Input = PointerInput | WheelInput | KeyInput | GamepadInput;

export interface PointerInput {
  readonly type: "pointer";
  readonly phase: "down" | "move" | "up" | "cancel";
  readonly device: "mouse" | "touch" | "pen";
  /** Tells fingers apart. */
  readonly id: number;
  readonly x: number;
  readonly y: number;
  /** As `PointerEvent.buttons`. */
  readonly buttons: number;
  readonly time: number;
}

export interface WheelInput {
  readonly type: "wheel";
  readonly x: number;
  readonly y: number;
  readonly deltaX: number;
  readonly deltaY: number;
  readonly time: number;
}

export interface KeyInput {
  readonly type: "key";
  readonly phase: "down" | "repeat" | "up";
  /** As `KeyboardEvent.key` and `KeyboardEvent.code`. */
  readonly key: string;
  readonly code: string;
  readonly modifiers: readonly ("Shift" | "Control" | "Alt" | "Meta")[];
  readonly time: number;
}

/** A gamepad's whole state, in the Gamepad API's standard mapping. */
export interface GamepadInput {
  readonly type: "gamepad";
  readonly index: number;
  readonly name: string;
  readonly connected: boolean;
  readonly buttons: readonly number[];
  readonly axes: readonly number[];
  readonly time: number;
}
