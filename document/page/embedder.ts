import type { Network } from "../loading/network";
import type { ConsoleLevel } from "./console-level";

export interface Navigation {
  /** Absolute. */
  readonly url: string;
  /** The new page takes the current one's place in the history. */
  readonly replace?: boolean;
  /** Makes it a POST. */
  readonly form?: { readonly contentType: string; readonly body: Uint8Array };
}

/** https://html.spec.whatwg.org/multipage/webstorage.html#the-storage-interface, for the page's origin. */
export interface StorageArea {
  readonly items: ReadonlyMap<string, string>;
  /** False, with nothing changed, where the item would pass the quota. */
  set(key: string, value: string): boolean;
  remove(key: string): void;
  clear(): void;
}

/** What a page can ask of the program around it, beside its resources. */
export interface Embedder {
  readonly network: Network;
  readonly userAgent: string;
  readonly localStorage: StorageArea;
  readonly sessionStorage: StorageArea;
  /** As `document.cookie`. */
  cookie: string;
  /** Asks for another document. This page goes on until that one has its first frame, and for good if it fails. */
  navigate(navigation: Navigation): void;
  /** Goes back or forward by so many documents. 0 loads this one again. */
  traverse(delta: number): void;
  /** The address has changed within the document, by a fragment or by `history.pushState`. */
  addressChanged(url: string): void;
  console(level: ConsoleLevel, text: string): void;
  /** Gives the embedding program a value that survives a structured clone. */
  postMessage(data: unknown): void;
}

/** What the embedding program can ask of a page whose scripts run. */
export interface EmbeddedScripts {
  /** Runs a classic script. Gives its value once that has settled, in a form that survives a structured clone. */
  evaluate(source: string): Promise<unknown>;
  receiveMessage(data: unknown): void;
  /** Goes through the entries of this document's own history. False where `delta` leads out of them. */
  traverse(delta: number): boolean;
}
