import { displayTime } from "../../layers/clock";
import type { Input, PointerInput } from "../backend";
import { arrowPixels, CURSOR_SIZE, IdleTimer } from "../input/cursor";
import { Keyboard } from "../input/keyboard";
import { buttonBit, MOUSE_ID } from "../input/mouse";
import { keymapFromText } from "../input/xkb.node";
import { textOf } from "../linux/c-struct";
import { mapForReading } from "../linux/mapped-memory.node";
import { libc } from "../linux/system-calls.node";
import type { WaylandObject } from "./connection.node";
import type { Globals } from "./globals.node";
import { WAYLAND_CONSTANTS as WL } from "./libwayland.node";
import { createShmBuffer, type ShmBuffer } from "./shm-buffer.node";

/** A notch of the wheel is 10 units in most compositors, and 120 CSS pixels in a browser. */
const PIXELS_PER_AXIS_UNIT = 12;
const FIRST_TOUCH_ID = MOUSE_ID + 1;

export interface SeatHost {
  /** Device pixels in a unit of the surface. */
  scale(): number;
  send(input: Input): void;
  warn(line: string): void;
}

/** A seat's pointer, touch panel and keyboard, each for as long as the seat has one. */
export class Seat {
  /** By capability: what lets go of that device. */
  readonly #releases = new Map<number, () => void>();

  constructor(
    private readonly seat: WaylandObject,
    private readonly globals: Globals,
    private readonly host: SeatHost,
  ) {
    seat.on({ capabilities: (capabilities: number) => this.#follow(capabilities) });
  }

  close(): void {
    this.#follow(0);
    this.seat.destroy();
  }

  #follow(capabilities: number): void {
    const devices = [
      [WL.WL_SEAT_CAPABILITY_POINTER, "pointer", this.#usePointer],
      [WL.WL_SEAT_CAPABILITY_KEYBOARD, "keyboard", this.#useKeyboard],
      [WL.WL_SEAT_CAPABILITY_TOUCH, "touch", this.#useTouch],
    ] as const;
    for (const [capability, name, use] of devices) {
      if (!(capabilities & capability)) {
        this.#releases.get(capability)?.();
        this.#releases.delete(capability);
      } else if (!this.#releases.has(capability)) {
        const device = this.seat.create(`get_${name}`, `wl_${name}`);
        const stop = use.call(this, device);
        this.#releases.set(capability, () => {
          stop();
          device.destroy(device.version >= 3 ? "release" : undefined);
        });
      }
    }
  }

  #place(x: number, y: number): { x: number; y: number } {
    return { x: x * this.host.scale(), y: y * this.host.scale() };
  }

  #usePointer(pointer: WaylandObject): () => void {
    let [place, buttons, entry] = [{ x: 0, y: 0 }, 0, 0];
    let arrow: { surface: WaylandObject; buffer: ShmBuffer } | undefined;
    const cursor = new IdleTimer((isShown) => {
      if (isShown) arrow ??= this.#makeArrow();
      pointer.send("set_cursor", entry, (isShown && arrow?.surface) || null, 0, 0);
    });
    const send = (phase: PointerInput["phase"]): void =>
      this.host.send({ type: "pointer", phase, device: "mouse", id: MOUSE_ID, ...place, buttons, time: displayTime() });
    pointer.on({
      enter: (serial: number, _: unknown, x: number, y: number) => {
        [entry, place] = [serial, this.#place(x, y)];
        cursor.hide();
      },
      leave(): void {
        if (buttons === 0) return;
        buttons = 0;
        send("cancel");
      },
      motion: (_: number, x: number, y: number) => {
        place = this.#place(x, y);
        cursor.show();
        send("move");
      },
      button(_: number, __: number, button: number, isPressed: number): void {
        buttons = isPressed ? buttons | buttonBit(button) : buttons & ~buttonBit(button);
        send(isPressed ? "down" : "up");
      },
      axis: (_: number, axis: number, units: number) => {
        const delta = units * PIXELS_PER_AXIS_UNIT * this.host.scale();
        const [deltaX, deltaY] = axis === WL.WL_POINTER_AXIS_VERTICAL_SCROLL ? [0, delta] : [delta, 0];
        this.host.send({ type: "wheel", ...place, deltaX, deltaY, time: displayTime() });
      },
    });
    return () => {
      cursor.stop();
      arrow?.surface.destroy("destroy");
      arrow?.buffer.destroy();
    };
  }

  #makeArrow(): { surface: WaylandObject; buffer: ShmBuffer } {
    const buffer = createShmBuffer(this.globals.require("wl_shm"), CURSOR_SIZE, CURSOR_SIZE, WL.WL_SHM_FORMAT_ARGB8888);
    buffer.pixels.set(arrowPixels());
    const surface = this.globals.require("wl_compositor").create("create_surface", "wl_surface");
    surface.send("attach", buffer.object, 0, 0);
    surface.send("damage", 0, 0, CURSOR_SIZE, CURSOR_SIZE);
    surface.send("commit");
    return { surface, buffer };
  }

  #useTouch(touch: WaylandObject): () => void {
    const places = new Map<number, { x: number; y: number }>();
    const send = (phase: PointerInput["phase"], finger: number, place = places.get(finger)): void => {
      if (!place) return;
      const isDown = phase === "down" || phase === "move";
      if (isDown) places.set(finger, place);
      else places.delete(finger);
      const id = FIRST_TOUCH_ID + finger;
      this.host.send({
        type: "pointer",
        phase,
        device: "touch",
        id,
        ...place,
        buttons: Number(isDown),
        time: displayTime(),
      });
    };
    const cancel = (): void => {
      for (const finger of places.keys()) send("cancel", finger);
    };
    touch.on({
      down: (_: number, __: number, ___: unknown, finger: number, x: number, y: number) =>
        send("down", finger, this.#place(x, y)),
      motion: (_: number, finger: number, x: number, y: number) => send("move", finger, this.#place(x, y)),
      up: (_: number, __: number, finger: number) => send("up", finger),
      cancel,
    });
    return cancel;
  }

  #useKeyboard(device: WaylandObject): () => void {
    const keyboard = new Keyboard((input) => this.host.send(input));
    device.on({
      keymap: (format: number, descriptor: number, length: number) => {
        try {
          if (format !== WL.WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1) return;
          const { bytes, unmap } = mapForReading(descriptor, length);
          const text = textOf(bytes);
          unmap();
          keyboard.useKeymap(keymapFromText(text));
        } catch (error) {
          this.host.warn(`The keyboard has the US layout: ${(error as Error).message}`);
        } finally {
          libc.close(descriptor);
        }
      },
      leave: () => keyboard.releaseAll(),
      key: (_: number, __: number, code: number, isPressed: number) =>
        keyboard.key(code, isPressed !== 0, displayTime()),
      modifiers: (_: number, depressed: number, latched: number, locked: number, group: number) =>
        keyboard.keymap.setModifiers?.(depressed, latched, locked, group),
    });
    return () => keyboard.close();
  }
}
