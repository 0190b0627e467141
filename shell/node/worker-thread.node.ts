import { receiveMessageOnPort, workerData } from "node:worker_threads";
import type { Network, SocketEvent } from "../../document/loading/network";
import { nodeRealms } from "../../document/script/host/realm.node";
import { serveWorker } from "../../document/script/host/workers";
import { Channel } from "../threads/channel";
import type { OwnerService, ScriptReply, WorkerThreadService } from "../threads/worker-protocol";
import { collectGarbageEarly } from "./garbage.node";

collectGarbageEarly();

const sockets = new Map<number, (event: SocketEvent) => void>();
let lastId = 0;
let scripts: MessagePort;

const network: Network = {
  async request(request, signal) {
    const id = ++lastId;
    const cancel = (): void => page.notify("endRequest", id);
    const fail = (error: unknown): never => {
      cancel();
      throw error;
    };
    const read = async (): Promise<Uint8Array | null> => {
      const part = await page.call("readBody", id).catch(fail);
      if (!part) cancel();
      return part;
    };
    signal?.addEventListener("abort", cancel);
    return { ...(await page.call("request", id, request).catch(fail)), read, cancel };
  },
  openSocket(url, protocols, listener) {
    const id = ++lastId;
    sockets.set(id, listener);
    page.notify("openSocket", id, url, protocols);
    return {
      send: (data) => page.notify("sendOnSocket", id, data),
      close: (code, reason) => page.notify("closeSocket", id, code, reason),
    };
  },
};

function importScript(url: string): string {
  const flag = new Int32Array(new SharedArrayBuffer(4));
  page.notify("importScript", url, flag);
  Atomics.wait(flag, 0, 0);
  const reply: ScriptReply = receiveMessageOnPort(scripts as never)?.message;
  if ("cause" in reply) throw new DOMException(reply.cause, "NetworkError");
  return reply.text;
}

const embedder = {
  network,
  userAgent: "",
  console: (...args: Parameters<OwnerService["console"]>) => page.notify("console", ...args),
};

const service: WorkerThreadService = {
  ...serveWorker(nodeRealms(launcher.compile), {
    embedder,
    importScript,
    post: (data) => page.notify("post", data),
    error: (report) => page.notify("error", report),
    closed: () => page.notify("closed"),
  }),
  connect(userAgent, port) {
    embedder.userAgent = userAgent;
    scripts = port;
  },
  socketEvent(id, event) {
    sockets.get(id)?.(event);
    if (event.type === "close") sockets.delete(id);
  },
};
const page: Channel<OwnerService> = new Channel(workerData, service);
