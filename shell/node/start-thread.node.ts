import { Worker } from "node:worker_threads";
import type { Thread } from "../platform";
import { assetPath } from "./assets.node";

/** Layout recurses as deep as the page nests. */
const STACK_MB = 16;
/** V8 would let this grow to 48 MB a thread, and keep it. Without scripts, few objects outlast a frame. */
const NURSERY_MB = { scripts: 12, other: 3 };
const MODULE_SCRIPT_FLAGS = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"];

/** Runs the script `NAME-thread.cjs`, which finds its end of the port in `workerData`. */
export function startThread(name: string, onFailure: (error: Error) => void, memoryLimit?: number): Thread {
  const runsScripts = name === "page" || name === "worker";
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(assetPath(`${name}-thread.cjs`), {
    workerData: port2,
    transferList: [port2 as never],
    // The flags of the program that embeds Vitrine, such as a loader or --input-type, are not meant for it.
    execArgv: [
      ...process.execArgv.filter((flag) => /^--(cpu|heap)-prof($|-\w+=)|^--enable-source-maps/.test(flag)),
      ...(runsScripts ? MODULE_SCRIPT_FLAGS : []),
    ],
    resourceLimits: {
      stackSizeMb: STACK_MB,
      maxYoungGenerationSizeMb: runsScripts ? NURSERY_MB.scripts : NURSERY_MB.other,
      ...(memoryLimit && { maxOldGenerationSizeMb: memoryLimit / 2 ** 20 }),
    },
  });
  worker.on("error", (error: NodeJS.ErrnoException) => {
    const isPastLimit = memoryLimit && error.code === "ERR_WORKER_OUT_OF_MEMORY";
    onFailure(isPastLimit ? new Error(`it passed the memory limit of ${memoryLimit / 2 ** 20} MB`) : error);
  });
  return { port: port1, terminate: async () => void (await worker.terminate()) };
}
