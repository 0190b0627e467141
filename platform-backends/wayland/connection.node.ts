import koffi from "koffi";
import { WORD_BYTES } from "../linux/c-struct";
import { addressOf, bytesAt, type Pointer, stringAt } from "../linux/native-library.node";
import { codeOf, lastError, watchReadable } from "../linux/system-calls.node";
import { type Interface, interfaceNamed, libwayland, MAX_ARGUMENTS, WL_ARRAY } from "./libwayland.node";

type Argument = number | string | WaylandObject | null;
/** By the names of an interface's events. A fixed-point number arrives as a number, and an array as its bytes. */
export type Handlers = Readonly<Record<string, (...values: never[]) => void>>;

const FIXED_ONE = 256;
const FLUSH_RETRY_MS = 4;
const DISPATCHER = koffi.pointer(koffi.proto("int", ["void *", "void *", "uint32_t", "void *", "void *"]));

/** A proxy for one of the Wayland compositor's objects. */
export class WaylandObject {
  handlers: Handlers = {};

  constructor(
    private readonly connection: Connection,
    readonly pointer: Pointer,
    readonly type: Interface,
    readonly version: number,
  ) {}

  send(request: string, ...values: Argument[]): void {
    this.connection.marshal(this, request, values);
  }

  /** A request that makes an object. `values` leave out the new object's own place among the arguments. */
  create(request: string, type: string, ...values: Argument[]): WaylandObject {
    return this.createAtVersion(request, type, this.version, values);
  }

  createAtVersion(request: string, name: string, version: number, values: Argument[]): WaylandObject {
    const type = interfaceNamed(name);
    const pointer = this.connection.marshal(this, request, values, type, version);
    if (!pointer) throw lastError(`making a ${name}`);
    return this.connection.adopt(new WaylandObject(this.connection, pointer, type, version));
  }

  on(handlers: Handlers): this {
    this.handlers = handlers;
    return this;
  }

  /** `request` is the one that tells the compositor, where the interface has one. */
  destroy(request?: string): void {
    if (request) this.send(request);
    this.handlers = {};
    this.connection.forget(this);
  }
}

/** A connection through libwayland-client, which EGL needs too. Requests are flushed at the end of each task. */
export class Connection {
  readonly display: WaylandObject;
  readonly #objects = new Map<Pointer, WaylandObject>();
  readonly #slots = new DataView(new ArrayBuffer(MAX_ARGUMENTS * WORD_BYTES));
  readonly #dispatcher: Pointer;
  readonly #stopWatching: () => void;
  /** Handlers run after libwayland has returned, since an exception cannot pass through it. */
  #events: (() => void)[] = [];
  #isFlushDue = false;
  #state: "open" | "lost" | "closed" = "open";

  constructor(private readonly onLost: (error: Error) => void) {
    const pointer = libwayland().connect(null);
    if (!pointer) {
      const name = process.env.WAYLAND_DISPLAY ?? "wayland-0";
      throw new Error(`no Wayland compositor answers at ${name}; check WAYLAND_DISPLAY and XDG_RUNTIME_DIR`);
    }
    this.display = new WaylandObject(this, pointer, interfaceNamed("wl_display"), 1);
    const dispatch = (_: unknown, target: Pointer, opcode: number, __: unknown, values: Pointer): number =>
      this.#queueEvent(target, opcode, values);
    this.#dispatcher = koffi.register(dispatch, DISPATCHER);
    this.#stopWatching = watchReadable(libwayland().getDescriptor(pointer), () => this.read());
  }

  /** Resolves once the compositor has handled all that was sent, and its replies have been handled here. */
  roundTrip(): Promise<void> {
    return new Promise((resolve) => onDone(this.display.create("sync", "wl_callback"), resolve));
  }

  /** Takes what is in the socket, and what EGL has taken from it for us. */
  read(): void {
    if (this.#state !== "open") return;
    const [library, { pointer }] = [libwayland(), this.display];
    const hasFailed =
      (library.prepareRead(pointer) === 0 && library.readEvents(pointer) < 0) || library.dispatchPending(pointer) < 0;
    if (hasFailed) {
      this.#lose(lastError("reading"));
      return;
    }
    for (const handle of this.#events.splice(0)) if (this.#state === "open") handle();
    this.flush();
  }

  flush(): void {
    this.#isFlushDue = false;
    if (this.#state !== "open" || libwayland().flush(this.display.pointer) >= 0) return;
    const error = lastError("writing");
    if (codeOf(error) === "EAGAIN" || codeOf(error) === "EINTR") setTimeout(() => this.flush(), FLUSH_RETRY_MS);
    // After a broken pipe, the compositor's reason is still there to be read.
    else if (codeOf(error) !== "EPIPE") this.#lose(error);
  }

  marshal(target: WaylandObject, request: string, values: Argument[], type?: Interface, version = 0): Pointer | null {
    const opcode = target.type.requests.findIndex(({ name }) => name === request);
    const held = values.map((value) => (typeof value === "string" ? Buffer.from(`${value}\0`) : value));
    let next = 0;
    for (const [index, kind] of [...target.type.requests[opcode].types].entries()) {
      const value = kind === "n" ? null : held[next++];
      const word =
        value instanceof Buffer
          ? addressOf(value)
          : value instanceof WaylandObject
            ? value.pointer
            : BigInt((value as number) ?? 0);
      if (WORD_BYTES === 8) this.#slots.setBigUint64(index * 8, word, true);
      else this.#slots.setUint32(index * 4, Number(word), true);
    }
    if (!this.#isFlushDue) queueMicrotask(() => this.#isFlushDue && this.flush());
    this.#isFlushDue = true;
    const made = libwayland().marshal(target.pointer, opcode, this.#slots.buffer, type?.pointer ?? null, version);
    // The strings had to stay referenced until here.
    held.length = 0;
    return made;
  }

  adopt(object: WaylandObject): WaylandObject {
    this.#objects.set(object.pointer, object);
    libwayland().addDispatcher(object.pointer, this.#dispatcher, null, null);
    return object;
  }

  forget(object: WaylandObject): void {
    if (this.#objects.get(object.pointer) !== object) return;
    this.#objects.delete(object.pointer);
    libwayland().destroy(object.pointer);
  }

  close(): void {
    if (this.#state === "closed") return;
    this.#state = "closed";
    this.#stopWatching();
    for (const object of this.#objects.values()) this.forget(object);
    libwayland().disconnect(this.display.pointer);
    koffi.unregister(this.#dispatcher);
  }

  #queueEvent(target: Pointer, opcode: number, slots: Pointer): number {
    const object = this.#objects.get(target);
    const event = object?.type.events[opcode];
    if (object && event) {
      const values = [...event.types].map((kind, index) => readArgument(kind, slots + BigInt(index * WORD_BYTES)));
      this.#events.push(() => object.handlers[event.name]?.(...(values as never[])));
    }
    return 0;
  }

  #lose(cause: Error): void {
    this.#state = "lost";
    this.#stopWatching();
    const why = codeOf(cause) === "EPROTO" ? "refused a request" : "has gone away";
    this.onLost(new Error(`the Wayland compositor ${why}`, { cause }));
  }
}

export function onDone(callback: WaylandObject, then: () => void): WaylandObject {
  return callback.on({
    done(): void {
      callback.destroy();
      then();
    },
  });
}

/** One `union wl_argument`. An object comes as its pointer. */
function readArgument(kind: string, slot: Pointer): unknown {
  if (kind === "u") return koffi.decode.uint32(slot);
  if (kind === "i" || kind === "h") return koffi.decode.int32(slot);
  if (kind === "f") return koffi.decode.int32(slot) / FIXED_ONE;
  const pointer: Pointer = koffi.decode(slot, "void *");
  if (kind !== "a") return kind === "s" ? stringAt(pointer) : pointer;
  const { data, size } = WL_ARRAY.read(bytesAt(pointer, WL_ARRAY.size));
  return size ? bytesAt(data, Number(size)).slice() : new Uint8Array();
}
