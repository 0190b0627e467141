import type { Socket, SocketEvent } from "../../loading/network";
import { DOMException } from "../bindings/dom-exception";
import { host, parseUrl } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { fireFromTask } from "../events/dispatch";
import { EventTarget } from "../events/event-target";
import { Blob, BYTES } from "../files/blob";
import { copyBytes, encodeText, joinBytes } from "../files/bytes";
import { holdClock, holdClockBriefly } from "../loop/outside-work";
import { queueChainedTask } from "../loop/tasks";
import { STREAM_PATIENCE } from "./fetch";
import { reportFailure } from "./fetching";
import { TOKEN } from "./headers";
import { originOf } from "./origins";

enum State {
  Connecting,
  Open,
  Closing,
  Closed,
}

const MAX_REASON_BYTES = 123;

/** https://websockets.spec.whatwg.org/#the-websocket-interface */
class WebSocket extends EventTarget {
  readonly #url: string;
  readonly #socket: Socket;
  #state = State.Connecting;
  #agreed = { protocol: "", extensions: "" };
  #binaryType = "blob";
  #unsentBytes = 0;
  /** Lets a manual clock go on, once the server has answered. */
  #release = (): void => {};

  constructor(reference: string, protocols: string | Iterable<string> = []) {
    super();
    const url = parseUrl(`${reference}`)?.href.replace(/^http/, "ws");
    const names = typeof protocols === "string" ? [protocols] : Array.from(protocols, String);
    if (!url || !/^wss?:[^#]*$/.test(url))
      throw new DOMException(`"${reference}" is not a valid WebSocket URL`, "SyntaxError");
    if (!names.every((name) => TOKEN.test(name)) || new Set(names).size < names.length)
      throw new DOMException("The subprotocols are not valid", "SyntaxError");
    this.#url = url;
    holdClock(new Promise<void>((resolve) => (this.#release = resolve)));
    this.#socket = host.embedder.network.openSocket(url, names, (event) => {
      queueChainedTask(() => this.#receive(event));
      this.#release();
    });
  }

  get url(): string {
    return this.#url;
  }
  get readyState(): number {
    return this.#state;
  }
  get protocol(): string {
    return this.#agreed.protocol;
  }
  get extensions(): string {
    return this.#agreed.extensions;
  }
  /** What an open socket is given goes to the shell at once. */
  get bufferedAmount(): number {
    return this.#unsentBytes;
  }
  get binaryType(): string {
    return this.#binaryType;
  }
  set binaryType(type: string) {
    if (type === "blob" || type === "arraybuffer") this.#binaryType = type;
  }

  send(data: unknown): void {
    if (this.#state === State.Connecting) throw new DOMException("The socket is still connecting", "InvalidStateError");
    const message = data instanceof Blob ? data[BYTES].slice() : (copyBytes(data) ?? `${data}`);
    if (this.#state === State.Open) this.#socket.send(message);
    else this.#unsentBytes += (typeof message === "string" ? encodeText(message) : message).length;
    this.#awaitReply();
  }

  close(code?: number, reason = ""): void {
    if (code !== undefined && code !== 1000 && (code < 3000 || code > 4999))
      throw new DOMException(`A page cannot close with the code ${code}`, "InvalidAccessError");
    if (encodeText(reason).length > MAX_REASON_BYTES)
      throw new DOMException(`The reason passes ${MAX_REASON_BYTES} bytes`, "SyntaxError");
    if (this.#state >= State.Closing) return;
    this.#state = State.Closing;
    this.#socket.close(code ?? (reason ? 1000 : undefined), reason);
    this.#awaitReply();
  }

  #awaitReply(): void {
    this.#release();
    this.#release = holdClockBriefly(STREAM_PATIENCE);
  }

  #receive(event: SocketEvent): Promise<void> | undefined {
    switch (event.type) {
      case "open":
        if (this.#state !== State.Connecting) return undefined;
        [this.#state, this.#agreed] = [State.Open, event];
        // Servers often greet with several messages.
        holdClockBriefly(STREAM_PATIENCE);
        return fireFromTask(this, "open");
      case "message":
        if (this.#state !== State.Open) return undefined;
        return fireFromTask(
          this,
          "message",
          { data: this.#convert(event.data), origin: originOf(this.#url) },
          "MessageEvent",
        );
      case "error":
        if (this.#state !== State.Closing) reportFailure(this.#url, event.cause);
        this.#state = State.Closed;
        this.#awaitReply();
        return fireFromTask(this, "error");
      case "close":
        this.#state = State.Closed;
        this.#release();
        return fireFromTask(this, "close", event, "CloseEvent");
    }
  }

  #convert(data: string | Uint8Array): unknown {
    if (typeof data === "string") return data;
    return this.#binaryType === "blob" ? new Blob([data]) : joinBytes([data]).buffer;
  }
}

expose({ WebSocket });
