import { platform } from "../bindings/host";

export interface StreamEvent {
  readonly type: string;
  readonly data: string;
  readonly lastEventId: string;
}

const MAX_EVENT_LENGTH = 16 << 20;

/** https://html.spec.whatwg.org/#event-stream-interpretation */
export class EventStreamParser {
  lastEventId = "";
  /** In milliseconds. */
  retryDelay = 3000;
  #decoder = new platform.TextDecoder();
  #unread = "";
  #endedWithReturn = false;
  #event = { type: "", data: "", id: "" };

  /** For a new connection. An event that the last one left unfinished is dropped. */
  restart(): void {
    [this.#decoder, this.#unread] = [new platform.TextDecoder(), ""];
    this.#event = { type: "", data: "", id: this.lastEventId };
  }

  push(bytes: Uint8Array): StreamEvent[] {
    const text = this.#decoder.decode(bytes, { stream: true });
    const lines = (this.#unread + (this.#endedWithReturn ? text.replace(/^\n/, "") : text)).split(/\r\n?|\n/);
    this.#endedWithReturn = text.endsWith("\r");
    this.#unread = lines.pop() ?? "";
    if (this.#unread.length + this.#event.data.length > MAX_EVENT_LENGTH)
      throw new Error(`an event is past the limit of ${MAX_EVENT_LENGTH} characters`);
    return lines.flatMap((line) => (line ? this.#readField(line) : this.#finish()));
  }

  #readField(line: string): [] {
    const [, name, value] = /^([^:]*):? ?(.*)$/s.exec(line) as RegExpExecArray;
    if (name === "event") this.#event.type = value;
    else if (name === "data") this.#event.data += `${value}\n`;
    else if (name === "id" && !value.includes("\0")) this.#event.id = value;
    else if (name === "retry" && /^\d+$/.test(value)) this.retryDelay = Math.max(1, Number(value));
    return [];
  }

  #finish(): StreamEvent[] {
    const { type, data, id } = this.#event;
    this.#event = { type: "", data: "", id };
    this.lastEventId = id;
    return data ? [{ type: type || "message", data: data.slice(0, -1), lastEventId: id }] : [];
  }
}
