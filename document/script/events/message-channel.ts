import { expose } from "../bindings/interfaces";
import { structuredClone } from "../bindings/structured-clone";
import { queueChainedTask } from "../loop/tasks";
import { fireFromTask } from "./dispatch";
import type { EventInit } from "./event";
import { EventTarget } from "./event-target";
import { listenersOf } from "./listeners";

export type Transfer = readonly unknown[] | { readonly transfer?: readonly unknown[] };

const peers = new WeakMap<MessagePort, MessagePort>();

/** A message within this realm. Ports that are transferred stay the objects that they were. */
export function messageOf(data: unknown, transfer?: Transfer): EventInit {
  const list = (Array.isArray(transfer) ? transfer : (transfer as { transfer?: unknown[] })?.transfer) ?? [];
  const ports = list.filter((item) => item instanceof MessagePort);
  return { data: structuredClone(data, ports), ports };
}

/** https://html.spec.whatwg.org/#message-ports */
class MessagePort extends EventTarget {
  /** Null once it has started. */
  #held: EventInit[] | null = [];

  postMessage(data: unknown, transfer?: Transfer): void {
    const peer = peers.get(this);
    const message = messageOf(data, transfer);
    if (!peer) return;
    if (peer.#held) peer.#held.push(message);
    else peer.#deliver(message);
  }

  start(): void {
    const held = this.#held ?? [];
    this.#held = null;
    for (const message of held) this.#deliver(message);
  }

  close(): void {
    peers.delete(peers.get(this) ?? this);
    peers.delete(this);
  }

  get onmessage(): unknown {
    return this.#handler;
  }
  set onmessage(handler: unknown) {
    if (!listenersOf(this, "message").some(({ callback }) => callback === this.#listener))
      this.addEventListener("message", this.#listener);
    this.#handler = typeof handler === "function" ? (handler as (event: unknown) => void) : null;
    this.start();
  }

  #handler: ((event: unknown) => void) | null = null;
  readonly #listener = (event: unknown): void => this.#handler?.(event);

  #deliver(message: EventInit): void {
    queueChainedTask(() => fireFromTask(this, "message", message, "MessageEvent"));
  }
}

class MessageChannel {
  readonly #ports = [new MessagePort(), new MessagePort()];

  constructor() {
    peers.set(this.port1, this.port2).set(this.port2, this.port1);
  }

  get port1(): MessagePort {
    return this.#ports[0];
  }
  get port2(): MessagePort {
    return this.#ports[1];
  }
}

expose({ MessagePort, MessageChannel });
