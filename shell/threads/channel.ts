import { causeOf } from "../../document/loading/diagnostics";

export type Methods<Service> = { [Name in keyof Service]: (...args: never[]) => unknown };
export type Arguments<Method> = Method extends (...args: infer List) => unknown ? List : never;
export type Result<Method> = Method extends (...args: never[]) => infer Value ? Awaited<Value> : never;

/** A call with the id 0 wants no reply. */
type Message =
  | { readonly kind: "call"; readonly id: number; readonly method: string; readonly args: unknown[] }
  | { readonly kind: "result"; readonly id: number; readonly value: unknown }
  | { readonly kind: "failure"; readonly id: number; readonly cause: string; readonly stack?: string };

interface Waiter {
  resolve(value: never): void;
  reject(error: Error): void;
}

const movable = new WeakSet<object>();

/** Marks the buffer of an array that the sender is done with, to be moved to the other thread and not copied. */
export function moved<View extends ArrayBufferView>(view: View): View {
  if (view.buffer instanceof ArrayBuffer && view.byteLength === view.buffer.byteLength) movable.add(view);
  return view;
}

/** Looks at the values themselves and at their fields. */
function transferablesIn(values: unknown[]): Transferable[] {
  const isRecord = (value: unknown): value is object => value?.constructor === Object;
  return values
    .flatMap((value) => (isRecord(value) ? Object.values(value) : [value]))
    .flatMap((value): Transferable[] => {
      if (value instanceof MessagePort || value?.constructor?.name === "OffscreenCanvas") return [value];
      return movable.has(value) ? [value.buffer] : [];
    });
}

/** Typed calls in both directions over a port: `Remote` is the other side's interface, `local` serves its calls. */
export class Channel<Remote extends Methods<Remote>> {
  readonly #waiters = new Map<number, Waiter>();
  #lastId = 0;
  #closedBy: Error | null = null;

  constructor(
    private readonly port: MessagePort,
    private readonly local: object = {},
  ) {
    port.onmessage = ({ data }: MessageEvent<Message>) => this.#receive(data);
  }

  call<Name extends keyof Remote & string>(
    method: Name,
    ...args: Arguments<Remote[Name]>
  ): Promise<Result<Remote[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.#closedBy) throw this.#closedBy;
      const id = ++this.#lastId;
      this.port.postMessage({ kind: "call", id, method, args }, transferablesIn(args));
      this.#waiters.set(id, { resolve, reject });
    });
  }

  /** A failure on the other side is that thread's uncaught error. */
  notify<Name extends keyof Remote & string>(method: Name, ...args: Arguments<Remote[Name]>): void {
    if (!this.#closedBy) this.port.postMessage({ kind: "call", id: 0, method, args }, transferablesIn(args));
  }

  /** Calls that wait, and later ones, reject with `reason`. */
  close(reason: Error): void {
    this.#closedBy ??= reason;
    this.port.close();
    for (const waiter of this.#waiters.values()) waiter.reject(reason);
    this.#waiters.clear();
  }

  #receive(message: Message): void {
    if (message.kind === "call") {
      const run = (): unknown => Reflect.apply(Reflect.get(this.local, message.method), this.local, message.args);
      if (message.id) void this.#answer(message.id, run);
      else run();
      return;
    }
    const waiter = this.#waiters.get(message.id);
    this.#waiters.delete(message.id);
    if (message.kind === "result") waiter?.resolve(message.value as never);
    else waiter?.reject(Object.assign(new Error(message.cause), { stack: message.stack }));
  }

  async #answer(id: number, run: () => unknown): Promise<void> {
    try {
      const value = await run();
      this.port.postMessage({ kind: "result", id, value }, transferablesIn([value]));
    } catch (error) {
      this.port.postMessage({ kind: "failure", id, cause: causeOf(error), stack: (error as Error).stack });
    }
  }
}
