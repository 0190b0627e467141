/** The entry of a worker's Web APIs. It exports a `WorkerService`. */

import "./worker-and-window";
import "./canvas/image-data";
import { defineGlobal, globalObject } from "./bindings/host";
import { installInterfaces } from "./bindings/interfaces";
import { defineNavigator } from "./window/navigator";
import { runScript } from "./workers/worker-scope";

export { advanceTo, deliver } from "./workers/worker-scope";

export function start(): Promise<number> {
  defineNavigator("WorkerGlobalScope", "WorkerNavigator");
  installInterfaces("DedicatedWorkerGlobalScope", "WorkerGlobalScope");
  defineGlobal("self", globalObject);
  return runScript();
}
