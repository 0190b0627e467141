/** What a page's thread and one of its workers ask of each other. */

import type { NetworkRequest, ResponseHead, SocketEvent } from "../../document/loading/network";
import type { ConsoleLevel } from "../../document/page/console-level";
import type { WorkerOwner, WorkerService } from "../../document/script/host/workers";

export type ScriptReply = { readonly text: string } | { readonly cause: string };

export interface WorkerThreadService extends WorkerService {
  /** Comes first. `scripts` carries the replies to `importScript`, which the worker reads without a turn of its loop. */
  connect(userAgent: string, scripts: MessagePort): void;
  socketEvent(id: number, event: SocketEvent): void;
}

export interface OwnerService extends Pick<WorkerOwner, "post" | "error" | "closed"> {
  console(level: ConsoleLevel, text: string): void;
  /** Sets `flag` to 1 once the reply is in its port. */
  importScript(url: string, flag: Int32Array): void;
  request(id: number, request: NetworkRequest): Promise<ResponseHead>;
  readBody(id: number): Promise<Uint8Array | null>;
  endRequest(id: number): void;
  openSocket(id: number, url: string, protocols: readonly string[]): void;
  sendOnSocket(id: number, data: string | Uint8Array): void;
  closeSocket(id: number, code?: number, reason?: string): void;
}
