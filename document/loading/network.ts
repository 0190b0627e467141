/** Names are in lower case. */
export type HeaderList = readonly (readonly [name: string, value: string])[];

/** https://fetch.spec.whatwg.org/#concept-request */
export interface NetworkRequest {
  readonly url: string;
  readonly method: string;
  /** The shell adds `user-agent`, `accept-encoding`, `cookie` and what revalidation needs. */
  readonly headers: HeaderList;
  readonly body?: Uint8Array;
  /** Whether cookies and the page's basic authentication are sent, and cookies are kept. */
  readonly credentials: boolean;
  readonly cache?: "default" | "no-store" | "reload" | "no-cache" | "force-cache" | "only-if-cached";
}

export interface ResponseHead {
  /** The request's own, except where `isChecked`. */
  readonly url: string;
  readonly status: number;
  readonly statusText: string;
  /** Never has `set-cookie`. */
  readonly headers: HeaderList;
  /** A browser that hosts Vitrine has followed the redirects and enforced CORS, and hides the headers for it. */
  readonly isChecked: boolean;
}

export interface NetworkResponse extends ResponseHead {
  /** The next part of the body, decompressed; null at its end. Rejects with the bare cause if the reply is cut. */
  read(): Promise<Uint8Array | null>;
  /** Frees the connection. Needed only for a body that is not read to its end. */
  cancel(): void;
}

/** https://websockets.spec.whatwg.org/#feedback-from-the-protocol. A `close` is always the last. */
export type SocketEvent =
  | { readonly type: "open"; readonly protocol: string; readonly extensions: string }
  | { readonly type: "message"; readonly data: string | Uint8Array }
  | { readonly type: "error"; readonly cause: string }
  | { readonly type: "close"; readonly code: number; readonly reason: string; readonly wasClean: boolean };

export interface Socket {
  send(data: string | Uint8Array): void;
  close(code?: number, reason?: string): void;
}

/** The shell's loader as scripts see it. All that a page has open ends with the page. */
export interface Network {
  /**
   * One exchange with an http(s) server, or a file of a local page's root. A redirect is given back, so that the
   * caller can hold each hop to CORS. Rejects with the bare cause, such as "the connection was refused".
   */
  request(request: NetworkRequest, signal?: AbortSignal): Promise<NetworkResponse>;
  /** `url` is ws: or wss:. The shell sends the page's origin and cookies. */
  openSocket(url: string, protocols: readonly string[], listener: (event: SocketEvent) => void): Socket;
}
