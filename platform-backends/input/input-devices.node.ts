import { existsSync, type FSWatcher, watch } from "node:fs";
import type { BackendOptions, Input, KeyInput } from "../backend";
import { wasStartedOnConsole } from "../linux/console.node";
import { listDevices } from "../linux/devices.node";
import { attempt, codeOf } from "../linux/system-calls.node";
import { type Capabilities, type Decoder, type InputContext, isKeyboardKey, type Role, rolesOf } from "./device";
import { EVDEV } from "./evdev-abi";
import { EvdevDevice } from "./evdev-device.node";
import { Gamepad } from "./gamepad";
import { Keyboard } from "./keyboard";
import { type Cursor, Mouse } from "./mouse";
import { TouchPanel } from "./touch-panel";
import { keymapNamed } from "./xkb.node";

const FOLDER = "/dev/input";
const KEY_REPEAT = 2;

/** All of evdev's devices, as they come and go. */
export class InputDevices {
  readonly #context: InputContext;
  /** Null for a device that is of no use. */
  readonly #devices = new Map<string, { readonly device: EvdevDevice; readonly decoders: Decoder[] } | null>();
  readonly #cursor: Cursor = {};
  readonly #warnings = new Set<string>();
  readonly #endsOnControlC = wasStartedOnConsole();
  #watcher: FSWatcher | undefined;

  constructor(
    private readonly options: BackendOptions,
    display: InputContext["display"],
    send: (input: Input) => void,
  ) {
    this.#context = { settings: options, display, send };
    this.#watch();
    this.#scan(true);
  }

  close(): void {
    this.#watcher?.close();
    for (const path of this.#devices.keys()) this.#remove(path);
  }

  /** The folder is there only while it has a device. A new device is root's at first, and changes again when udev hands it over. */
  #watch(): void {
    this.#watcher?.close();
    const hasFolder = existsSync(FOLDER);
    attempt(() => {
      this.#watcher = watch(hasFolder ? FOLDER : "/dev", (event, name) => {
        if (name === "input") this.#watch();
        else if (!hasFolder) return;
        // A name that comes back belongs to another device.
        if (event === "rename" && this.#devices.get(`${FOLDER}/${name}`) === null) this.#remove(`${FOLDER}/${name}`);
        this.#scan(false);
      }).on("error", () => {});
    });
  }

  #scan(isFirst: boolean): void {
    for (const path of listDevices("inputs").filter((found) => !this.#devices.has(found))) {
      try {
        this.#add(path, new EvdevDevice(path));
      } catch (error) {
        if (isFirst && codeOf(error) === "EACCES")
          this.#warn(`Input will not work: ${(error as Error).message.replace(path, `${FOLDER}/*`)}`);
      }
    }
  }

  #add(path: string, device: EvdevDevice): void {
    const decoders = rolesOf(device.capabilities).map((role) => this.#decoderFor(role, device.capabilities));
    this.#devices.set(path, decoders.length > 0 ? { device, decoders } : null);
    if (decoders.length === 0) {
      device.close();
      return;
    }
    device.read(decoders, () => {
      this.#remove(path);
      this.#scan(false);
    });
  }

  #remove(path: string): void {
    this.#devices.get(path)?.device.close();
    this.#devices.delete(path);
  }

  #decoderFor(role: Role, capabilities: Capabilities): Decoder {
    if (role === "touch panel") return new TouchPanel(capabilities, this.#context);
    if (role === "mouse") return new Mouse(capabilities, this.#context, this.#cursor);
    if (role === "keyboard") return this.#makeKeyboard();
    const pads = [...this.#devices.values()]
      .flatMap((entry) => entry?.decoders ?? [])
      .filter((decoder) => decoder instanceof Gamepad);
    let index = 0;
    while (pads.some((pad) => pad.index === index)) index++;
    return new Gamepad(capabilities, this.#context, index);
  }

  #makeKeyboard(): Decoder {
    const keyboard = new Keyboard((input) => this.#sendKey(input));
    const { keyboardLayout } = this.options;
    try {
      if (keyboardLayout) keyboard.useKeymap(keymapNamed(keyboardLayout));
    } catch (error) {
      this.#warn(`The keyboard has the US layout: ${(error as Error).message}`);
    }
    return {
      event(type, code, value, time): void {
        if (type === EVDEV.EV_KEY && value !== KEY_REPEAT && isKeyboardKey(code)) keyboard.key(code, value !== 0, time);
      },
      reset: () => keyboard.releaseAll(),
      close: () => keyboard.close(),
    };
  }

  /** The console gets no keys now, so Control-C has to be seen here. A kiosk's visitors cannot end a service by it. */
  #sendKey(input: KeyInput): void {
    const isControlC = input.phase === "down" && input.code === "KeyC" && input.modifiers.join() === "Control";
    if (isControlC && this.#endsOnControlC) this.options.end();
    else this.#context.send(input);
  }

  #warn(line: string): void {
    if (!this.#warnings.has(line)) this.options.warn(line);
    this.#warnings.add(line);
  }
}
