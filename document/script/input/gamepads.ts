import type { GamepadInput } from "../../../layers/input";
import { globalObject } from "../bindings/host";
import { declare, extend } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import { page } from "../dom/wrappers";
import { queueEvent } from "../events/dispatch";
import { now } from "../loop/clock";

/** A trigger counts as pressed from here, as in Chromium. */
const PRESS_THRESHOLD = 30 / 255;
const MIN_SLOTS = 4;

const createGamepad = defineRecord("Gamepad", "id index connected timestamp mapping axes buttons");
const createButton = defineRecord("GamepadButton", "pressed touched value");

/** By index. Each is a snapshot, which the next change replaces. */
const gamepads: (object | null)[] = new Array(MIN_SLOTS).fill(null);

/** https://w3c.github.io/gamepad/ */
page.input.onGamepad = ({ name, index, connected, axes, buttons }: GamepadInput) => {
  const gamepad = createGamepad({
    ...{ id: name, index, connected, timestamp: now(), mapping: "standard" },
    axes: Object.freeze([...axes]),
    buttons: Object.freeze(
      Array.from(buttons, (value) => createButton({ pressed: value > PRESS_THRESHOLD, touched: value > 0, value })),
    ),
  });
  if (connected !== Boolean(gamepads[index]))
    queueEvent(globalObject, connected ? "gamepadconnected" : "gamepaddisconnected", { gamepad }, "GamepadEvent");
  gamepads[index] = connected ? gamepad : null;
};

declare("GamepadEvent");
extend(
  "Navigator",
  class {
    getGamepads(): (object | null)[] {
      return Array.from(gamepads, (gamepad) => gamepad ?? null);
    }
  },
);
