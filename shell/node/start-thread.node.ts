import { Worker } from "node:worker_threads";
import type { Thread } from "../platform";
import { assetPath } from "./assets.node";

/** Layout recurses as deep as the page nests. */
const STACK_MB = 16;
/** For threads whose objects last no longer than a frame. V8 would let this grow to 48 MB. */
const NURSERY_MB = 3;
/** For those that build documents. */
const SCRIPT_NURSERY_MB = 12;
const MODULE_SCRIPT_FLAGS = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"];

/** Runs the script `NAME-thread.cjs`, which finds its end of the port in `workerData`. */
export function startThread(name: string, onFailure: (error: Error) => void): Thread {
  const runsScripts = name === "page" || name === "worker";
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(assetPath(`${name}-thread.cjs`), {
    workerData: port2,
    transferList: [port2 as never],
    // The flags of the program that embeds Vitrine, such as a loader or --input-type, are not meant for it.
    execArgv: [
      ...process.execArgv.filter((flag) => /^--(cpu|heap)-prof|^--enable-source-maps/.test(flag)),
      ...(runsScripts ? MODULE_SCRIPT_FLAGS : []),
    ],
    resourceLimits: { stackSizeMb: STACK_MB, maxYoungGenerationSizeMb: runsScripts ? SCRIPT_NURSERY_MB : NURSERY_MB },
  });
  worker.on("error", onFailure);
  return { port: port1, terminate: async () => void (await worker.terminate()) };
}
