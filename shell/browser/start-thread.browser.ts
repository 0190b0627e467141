import type { Thread } from "../platform";
import { assetUrl } from "./assets.browser";

/** The first message of each thread. */
export interface ThreadStart {
  readonly port: MessagePort;
  readonly canvas?: OffscreenCanvas;
}

/** Runs the script `NAME-thread.js`, which calls `threadStart`. */
export function startThread(name: string, onFailure: (error: Error) => void, canvas?: OffscreenCanvas): Thread {
  const { port1, port2 } = new MessageChannel();
  const script = assetUrl(`${name}-thread.js`);
  const worker = new Worker(script, { type: "module", name: `vitrine-${name}` });
  worker.onerror = (event) => onFailure(new Error(event.message ?? `${script} could not be loaded`));
  worker.postMessage({ port: port2, canvas } satisfies ThreadStart, canvas ? [port2, canvas] : [port2]);
  return { port: port1, terminate: async () => worker.terminate() };
}

export function threadStart(): Promise<ThreadStart> {
  // Only errors reach the thread that started this one, and not rejections.
  addEventListener("unhandledrejection", (event) => reportError(event.reason));
  return new Promise((resolve) => addEventListener("message", ({ data }) => resolve(data), { once: true }));
}
