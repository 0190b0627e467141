import type { Pointer } from "../linux/native-library.node";
import type { Connection, WaylandObject } from "./connection.node";
import { WAYLAND_CONSTANTS } from "./libwayland.node";

/** The versions that this code speaks. A compositor may offer older ones. */
const VERSIONS: Readonly<Record<string, number>> = {
  wl_compositor: 4,
  wl_shm: 1,
  wl_output: 2,
  wl_seat: 3,
  xdg_wm_base: 1,
};

export interface Output {
  readonly pointer: Pointer;
  description: string;
  /** In its own pixels. */
  width: number;
  height: number;
  hertz: number;
  scale: number;
}

export interface GlobalsListener {
  outputsChanged(): void;
  /** Gives what to call when that seat has gone. */
  seatAdded(seat: WaylandObject): () => void;
}

/** What the compositor offers, as it comes and goes. */
export class Globals {
  readonly outputs: Output[] = [];
  readonly #singles = new Map<string, WaylandObject>();
  readonly #onRemoval = new Map<number, () => void>();

  constructor(
    connection: Connection,
    private readonly listener: GlobalsListener,
  ) {
    const registry = connection.display.create("get_registry", "wl_registry").on({
      global: (id: number, name: string, offered: number) => {
        if (!Object.hasOwn(VERSIONS, name)) return;
        const version = Math.min(offered, VERSIONS[name]);
        this.#add(id, name, registry.createAtVersion("bind", name, version, [id, name, version]));
      },
      global_remove: (id: number) => {
        this.#onRemoval.get(id)?.();
        this.#onRemoval.delete(id);
      },
    });
  }

  require(name: "wl_compositor" | "wl_shm" | "xdg_wm_base"): WaylandObject {
    const global = this.#singles.get(name);
    if (!global) throw new Error(`the Wayland compositor does not offer ${name}`);
    return global;
  }

  #add(id: number, name: string, global: WaylandObject): void {
    if (name === "wl_output") this.#onRemoval.set(id, this.#addOutput(global));
    else if (name === "wl_seat") this.#onRemoval.set(id, this.listener.seatAdded(global));
    else this.#singles.set(name, global);
    if (name === "xdg_wm_base") global.on({ ping: (serial: number) => global.send("pong", serial) });
  }

  #addOutput(global: WaylandObject): () => void {
    const output: Output = { pointer: global.pointer, description: "", width: 0, height: 0, hertz: 0, scale: 1 };
    this.outputs.push(output);
    global.on({
      geometry: (...values: unknown[]) => Object.assign(output, { description: values.slice(5, 7).join(" ") }),
      mode(flags: number, width: number, height: number, millihertz: number): void {
        if (flags & WAYLAND_CONSTANTS.WL_OUTPUT_MODE_CURRENT)
          Object.assign(output, { width, height, hertz: millihertz / 1000 });
      },
      scale: (scale: number) => Object.assign(output, { scale }),
      done: () => this.listener.outputsChanged(),
    });
    return () => {
      this.outputs.splice(this.outputs.indexOf(output), 1);
      global.destroy();
      this.listener.outputsChanged();
    };
  }
}
