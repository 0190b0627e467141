import type { Pixels } from "../document/images/pixels";

export interface Thread {
  readonly port: MessagePort;
  terminate(): Promise<void>;
}

/** What a view needs from Node or from a browser. */
export interface Platform {
  /** `onFailure` hears of an error that the thread did not catch, after which it is of no use. */
  startThread(name: "page" | "compositor", onFailure: (error: Error) => void): Thread;
  encodePng(picture: Pixels): Promise<Uint8Array>;
}
