import { CStruct, WORD_BYTES } from "../linux/c-struct";
import { bytesAt, type Library, loadLibrary, type Pointer, stringAt } from "../linux/native-library.node";
import { libc } from "../linux/system-calls.node";
import { type Messages, XDG_SHELL } from "./xdg-shell";

export const LIBWAYLAND = {
  file: "libwayland-client.so.0",
  debianPackage: "libwayland-client0",
  prototypes: {
    connect: "struct wl_display *wl_display_connect(const char *)",
    disconnect: "void wl_display_disconnect(struct wl_display *)",
    dispatchPending: "int wl_display_dispatch_pending(struct wl_display *)",
    flush: "int wl_display_flush(struct wl_display *)",
    getDescriptor: "int wl_display_get_fd(struct wl_display *)",
    prepareRead: "int wl_display_prepare_read(struct wl_display *)",
    readEvents: "int wl_display_read_events(struct wl_display *)",
    addDispatcher: "int wl_proxy_add_dispatcher(struct wl_proxy *, wl_dispatcher_func_t, const void *, void *)",
    destroy: "void wl_proxy_destroy(struct wl_proxy *)",
    marshal:
      "struct wl_proxy *wl_proxy_marshal_array_constructor_versioned(struct wl_proxy *, uint32_t, union wl_argument *, const struct wl_interface *, uint32_t)",
  },
};

export const LIBWAYLAND_EGL = {
  file: "libwayland-egl.so.1",
  debianPackage: "libwayland-egl1",
  prototypes: {
    create: "struct wl_egl_window *wl_egl_window_create(struct wl_surface *, int, int)",
    destroy: "void wl_egl_window_destroy(struct wl_egl_window *)",
    resize: "void wl_egl_window_resize(struct wl_egl_window *, int, int, int, int)",
  },
};

export const WAYLAND_CONSTANTS = {
  EGL_PLATFORM_WAYLAND_KHR: 0x31d8,
  WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1: 1,
  WL_OUTPUT_MODE_CURRENT: 1,
  WL_POINTER_AXIS_VERTICAL_SCROLL: 0,
  WL_SEAT_CAPABILITY_POINTER: 1,
  WL_SEAT_CAPABILITY_KEYBOARD: 2,
  WL_SEAT_CAPABILITY_TOUCH: 4,
  WL_SHM_FORMAT_ARGB8888: 0,
  WL_SHM_FORMAT_XRGB8888: 1,
};

export const WL_MESSAGE = new CStruct("wl_message", { name: "word", signature: "word", types: "word" });
export const WL_ARRAY = new CStruct("wl_array", { size: "word", alloc: "word", data: "word" });
export const WL_INTERFACE = new CStruct("wl_interface", {
  name: "word",
  version: "i32",
  method_count: "i32",
  methods: "word",
  event_count: "i32",
  events: "word",
});

/** `WL_CLOSURE_MAX_ARGS` */
export const MAX_ARGUMENTS = 20;

export interface Message {
  readonly name: string;
  /** A letter for each argument. */
  readonly types: string;
}

export interface Interface {
  readonly pointer: Pointer;
  readonly requests: readonly Message[];
  readonly events: readonly Message[];
}

let library: Library<keyof typeof LIBWAYLAND.prototypes> | undefined;
const interfaces = new Map<string, Interface>();

export function libwayland(): NonNullable<typeof library> {
  library ??= loadLibrary(LIBWAYLAND);
  return library;
}

/** Opcodes and signatures are read from the tables by which libwayland itself works. */
export function interfaceNamed(name: string): Interface {
  const known = interfaces.get(name);
  if (known) return known;
  const pointer = name in XDG_SHELL ? buildInterface(name) : libwayland().symbol(`${name}_interface`);
  const table = WL_INTERFACE.read(bytesAt(pointer, WL_INTERFACE.size));
  const requests = readMessages(table.methods, table.method_count);
  const found = { pointer, requests, events: readMessages(table.events, table.event_count) };
  interfaces.set(name, found);
  return found;
}

function readMessages(pointer: Pointer, count: number): Message[] {
  return Array.from({ length: count }, (_, index) => {
    const { name, signature } = WL_MESSAGE.read(bytesAt(pointer + BigInt(index * WL_MESSAGE.size), WL_MESSAGE.size));
    return { name: stringAt(name), types: stringAt(signature).replace(/[\d?]/g, "") };
  });
}

function buildInterface(name: string): Pointer {
  const { requests, events } = XDG_SHELL[name];
  // Null for an argument's interface turns libwayland's check of it off.
  const types = lasting(new Uint8Array(MAX_ARGUMENTS * WORD_BYTES));
  const text = (value: string): Pointer => lasting(Buffer.from(`${value}\0`));
  const table = (messages: Messages): Pointer => {
    const entries = Object.entries(messages).map(([message, signature]) =>
      WL_MESSAGE.write({ name: text(message), signature: text(signature), types }),
    );
    return lasting(Buffer.concat(entries));
  };
  return lasting(
    WL_INTERFACE.write({
      name: text(name),
      version: 1,
      method_count: Object.keys(requests).length,
      methods: table(requests),
      event_count: Object.keys(events).length,
      events: table(events),
    }),
  );
}

/** A copy that stands in for static data, and so is never freed. */
function lasting(bytes: Uint8Array): Pointer {
  const pointer = libc.calloc(1, bytes.length);
  bytesAt(pointer, bytes.length).set(bytes);
  return pointer;
}
