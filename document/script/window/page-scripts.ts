import type { DocumentSource, PageScripts } from "../../page/scripts";
import { globalObject, host } from "../bindings/host";
import { flattenForSending, structuredClone } from "../bindings/structured-clone";
import { inspect } from "../console/inspect";
import { parseWholeDocument } from "../dom/markup/parse";
import { wrap } from "../dom/wrappers";
import { fire, queueEvent } from "../events/dispatch";
import { evaluateScript, inlinePlace } from "../execution/classic-scripts";
import { loadDocument } from "../execution/document-loading";
import { closeLoop, runAsTask } from "../loop/tasks";
import { parseResponsesWith } from "../network/xml-http-request";
import { terminateWorkers } from "../workers/worker";
import { isFrameWanted } from "./frames";
import { traverse } from "./history";
import { advanceTo, runDisplayFrame, settlePage } from "./page-clock";

const waitingCalls = new Set<(reason: Error) => void>();

/** A closed page runs no more tasks, so what waits for one would wait for ever. */
function whileOpen<Result>(call: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    waitingCalls.add(reject);
    call.then(resolve, reject).finally(() => waitingCalls.delete(reject));
  });
}

/** The page's side of the engine's calls. */
export function runPage(source: DocumentSource | null): PageScripts {
  parseResponsesWith((text, isHtml, url) => wrap(parseWholeDocument(text, isHtml, url)));
  const loaded = source ? loadDocument(source) : Promise.resolve();
  return {
    settled: () => whileOpen(loaded.then(settlePage)),
    advanceTo: (time) => whileOpen(advanceTo(time)),
    runFrame: runDisplayFrame,
    wantsFrame: isFrameWanted,
    traverse,
    evaluate: (source) => whileOpen(evaluate(source)),
    receiveMessage: (data) => queueEvent(globalObject, "message", { data: structuredClone(data) }, "MessageEvent"),
    close() {
      fire(globalObject, "pagehide", {}, "PageTransitionEvent");
      fire(globalObject, "unload");
      closeLoop();
      for (const abandon of waitingCalls) abandon(new host.platform.Error("the page has closed"));
      terminateWorkers();
      host.realm.close();
    },
  };
}

/** What cannot be cloned, such as an element, comes as the console would show it. */
async function evaluate(source: string): Promise<unknown> {
  let value: unknown;
  try {
    const place = { ...inlinePlace(), url: "vitrine:evaluate" };
    [value] = await runAsTask(() => [evaluateScript(source, place)]);
    value = await value;
  } catch (error) {
    throw new host.platform.Error(typeof error === "string" ? error : inspect(error));
  }
  try {
    return host.platform.structuredClone(flattenForSending(value));
  } catch {
    return inspect(value);
  }
}
