import { causeOf } from "../../document/loading/diagnostics";
import type { NetworkResponse, Socket } from "../../document/loading/network";
import type { WorkerOwner, WorkerThread } from "../../document/script/host/workers";
import { Channel } from "../threads/channel";
import type { OwnerService, ScriptReply, WorkerThreadService } from "../threads/worker-protocol";
import { startThread } from "./start-thread.node";

/** Starts a page's worker, and does its loading for it. What it has open ends with it. */
export function startWorker(owner: WorkerOwner, onFailure: (error: Error) => void): WorkerThread {
  const { network, userAgent } = owner.embedder;
  const requests = new Map<number, { readonly aborter: AbortController; response?: NetworkResponse }>();
  const sockets = new Map<number, Socket>();
  const scripts = new MessageChannel();
  const service: OwnerService = {
    ...owner,
    console: (level, text) => owner.embedder.console(level, text),
    async importScript(url, flag) {
      const reply = await owner.importScript(url).then(
        (text) => ({ text }),
        (error: unknown) => ({ cause: causeOf(error) }),
      );
      scripts.port1.postMessage(reply satisfies ScriptReply);
      Atomics.store(flag, 0, 1);
      Atomics.notify(flag, 0);
    },
    async request(id, request) {
      const aborter = new AbortController();
      requests.set(id, { aborter });
      const response = await network.request(request, aborter.signal);
      const { read: _, cancel: __, ...head } = response;
      requests.set(id, { aborter, response });
      return head;
    },
    readBody: async (id) => (await requests.get(id)?.response?.read()) ?? null,
    endRequest(id) {
      requests.get(id)?.aborter.abort();
      requests.delete(id);
    },
    openSocket(id, url, protocols) {
      const socket = network.openSocket(url, protocols, (event) => {
        if (event.type === "close") sockets.delete(id);
        worker.notify("socketEvent", id, event);
      });
      sockets.set(id, socket);
    },
    sendOnSocket: (id, data) => sockets.get(id)?.send(data),
    closeSocket: (id, code, reason) => sockets.get(id)?.close(code, reason),
  };
  const thread = startThread("worker", onFailure);
  const worker = new Channel<WorkerThreadService>(thread.port, service);
  worker.notify("connect", userAgent, scripts.port2);
  return {
    start: (script) => worker.call("start", script),
    deliver: (time, data) => worker.call("deliver", time, data),
    advanceTo: (time) => worker.call("advanceTo", time),
    terminate() {
      for (const id of requests.keys()) service.endRequest(id);
      for (const socket of sockets.values()) socket.close();
      worker.close(new Error("the worker has ended"));
      scripts.port1.close();
      void thread.terminate();
    },
  };
}
