import { displayTime } from "../../layers/clock";
import type {
  Backend,
  BackendListener,
  BackendOptions,
  Display,
  EglSurface,
  MemoryLender,
  MemorySurface,
  Surfaces,
} from "../backend";
import { BufferRing } from "../buffer-ring";
import { loadLibrary, type Pointer } from "../linux/native-library.node";
import { Connection, onDone, type WaylandObject } from "./connection.node";
import { Globals } from "./globals.node";
import { LIBWAYLAND_EGL, WAYLAND_CONSTANTS } from "./libwayland.node";
import { Seat } from "./seat.node";
import { createShmBuffer, type ShmBuffer } from "./shm-buffer.node";

const FALLBACK_SIZE = { width: 1280, height: 720 };
const FALLBACK_HERTZ = 60;
const EVERYWHERE = 2 ** 31 - 1;

export async function openBackend(options: BackendOptions): Promise<Backend> {
  const backend = new WaylandBackend(options);
  try {
    await backend.open();
  } catch (error) {
    backend.close();
    throw error;
  }
  return backend;
}

/** One xdg-shell window: full-screen, or of the size that was asked for. */
class WaylandBackend implements Backend {
  display: Display = { ...FALLBACK_SIZE, scale: 1, refreshInterval: 0, visible: true };
  readonly surfaces: Surfaces = { memory: (lender) => this.#openMemory(lender), egl: () => this.#openEgl() };
  readonly #connection: Connection;
  readonly #globals: Globals;
  readonly #seats = new Set<Seat>();
  #surface!: WaylandObject;
  #listener: BackendListener | undefined;
  #onLost: (error: Error) => void = () => {};
  #onResize: (() => void) | undefined;
  /** In the surface's units. A side is 0 where the compositor leaves it to us. */
  #configured = { width: 0, height: 0 };
  #output: Pointer | undefined;

  constructor(private readonly options: BackendOptions) {
    this.#connection = new Connection((error) => this.#onLost(error));
    this.#globals = new Globals(this.#connection, {
      outputsChanged: () => this.#updateDisplay(),
      seatAdded: (global) => this.#addSeat(global),
    });
  }

  async open(): Promise<void> {
    await new Promise<void>((resolve, reject) => {
      this.#onLost = reject;
      this.#connection
        .roundTrip()
        .then(() => this.#openWindow(resolve))
        .catch(reject);
    });
    this.#onLost = (error) => this.options.end(error.message);
    this.#awaitNextFrame();
  }

  listen(listener: BackendListener): void {
    this.#listener = listener;
  }

  close(): void {
    for (const seat of this.#seats) seat.close();
    this.#seats.clear();
    this.#connection.close();
  }

  #openWindow(onConfigured: () => void): void {
    const compositor = this.#globals.require("wl_compositor");
    this.#surface = compositor.create("create_surface", "wl_surface").on({
      enter: (output: Pointer) => {
        this.#output = output;
        this.#updateDisplay();
      },
    });
    const opaque = compositor.create("create_region", "wl_region");
    opaque.send("add", 0, 0, EVERYWHERE, EVERYWHERE);
    this.#surface.send("set_opaque_region", opaque);
    opaque.destroy("destroy");

    const role = this.#globals.require("xdg_wm_base").create("get_xdg_surface", "xdg_surface", this.#surface);
    const window = role.create("get_toplevel", "xdg_toplevel").on({
      configure: (width: number, height: number) => {
        this.#configured = { width: width || this.#configured.width, height: height || this.#configured.height };
      },
      close: () => this.options.end(),
    });
    role.on({
      configure: (serial: number) => {
        role.send("ack_configure", serial);
        this.#updateDisplay();
        onConfigured();
      },
    });
    window.send("set_title", "Vitrine");
    window.send("set_app_id", "vitrine");
    if (!this.options.size) window.send("set_fullscreen", null);
    this.#surface.send("commit");
  }

  #updateDisplay(): void {
    if (!this.#surface) return;
    const { outputs } = this.#globals;
    const output = outputs.find(({ pointer }) => pointer === this.#output) ?? outputs.at(0);
    const scale = output && this.#surface.version >= 3 ? output.scale : 1;
    const whole = output?.width
      ? { width: Math.floor(output.width / scale), height: Math.floor(output.height / scale) }
      : FALLBACK_SIZE;
    const wanted = this.options.size ?? whole;
    const width = (this.#configured.width || wanted.width) * scale;
    const height = (this.#configured.height || wanted.height) * scale;
    const old = this.display;
    this.display = { width, height, scale, refreshInterval: 1000 / (output?.hertz || FALLBACK_HERTZ), visible: true };
    if (width === old.width && height === old.height && scale === old.scale) return;
    if (scale !== old.scale) this.#surface.send("set_buffer_scale", scale);
    this.#onResize?.();
    this.#listener?.displayChanged();
  }

  /** Asked for ahead of the commit that it belongs to, since with EGL that commit comes before `present`. */
  #awaitNextFrame(): void {
    onDone(this.#surface.create("frame", "wl_callback"), () => this.#listener?.frameDisplayed(displayTime()));
  }

  #openMemory(lender: MemoryLender): MemorySurface {
    const shm = this.#globals.require("wl_shm");
    const ring = new BufferRing((width, height) => {
      const buffer: ShmBuffer = createShmBuffer(shm, width, height, WAYLAND_CONSTANTS.WL_SHM_FORMAT_XRGB8888, lender);
      buffer.object.on({
        release: () => {
          ring.release(buffer);
          this.#listener?.bufferReleased();
        },
      });
      return buffer;
    });
    return {
      acquire: () => ring.acquire(this.display.width, this.display.height),
      present: (damage) => {
        const [buffer, surface] = [ring.handOver(), this.#surface];
        // A frame of an earlier size would break the configuration that has been acknowledged since.
        if (buffer.width !== this.display.width || buffer.height !== this.display.height) {
          ring.release(buffer);
          setImmediate(() => this.#listener?.frameDisplayed(displayTime()));
          return;
        }
        surface.send("attach", buffer.object, 0, 0);
        if (surface.version < 4) surface.send("damage", 0, 0, EVERYWHERE, EVERYWHERE);
        else
          for (const { left, top, right, bottom } of damage)
            surface.send("damage_buffer", left, top, right - left, bottom - top);
        surface.send("commit");
        this.#awaitNextFrame();
        this.#connection.flush();
      },
      close: () => ring.close(),
    };
  }

  #openEgl(): EglSurface {
    const library = loadLibrary(LIBWAYLAND_EGL);
    const window = library.create(this.#surface.pointer, this.display.width, this.display.height);
    if (!window) throw new Error("libwayland-egl cannot make a window");
    this.#onResize = () => library.resize(window, this.display.width, this.display.height, 0, 0);
    // EGL reads the socket too, and what it leaves in our queue wakes nobody.
    const readLater = (): void => void setImmediate(() => this.#connection.read());
    readLater();
    return {
      platform: WAYLAND_CONSTANTS.EGL_PLATFORM_WAYLAND_KHR,
      nativeDisplay: this.#connection.display.pointer,
      nativeWindow: window,
      present: () => {
        this.#awaitNextFrame();
        readLater();
      },
      close: () => {
        this.#onResize = undefined;
        library.destroy(window);
      },
    };
  }

  #addSeat(global: WaylandObject): () => void {
    const seat = new Seat(global, this.#globals, {
      scale: () => this.display.scale,
      send: (input) => this.#listener?.input(input),
      warn: this.options.warn,
    });
    this.#seats.add(seat);
    return () => this.#seats.delete(seat) && seat.close();
  }
}
