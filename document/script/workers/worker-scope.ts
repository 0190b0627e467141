import { DOMException, withOwnErrors } from "../bindings/dom-exception";
import { globalObject, host, parseUrl } from "../bindings/host";
import { declare, extend, instantiate } from "../bindings/interfaces";
import { flattenForSending, structuredClone } from "../bindings/structured-clone";
import { fire, fireFromTask } from "../events/dispatch";
import { evaluateScript, runClassicScript } from "../execution/classic-scripts";
import { loadInlineModule, runModule } from "../execution/modules";
import { urlParts } from "../files/url-parts";
import type { WorkerHost } from "../host/workers";
import { announceErrorsWith, reportException } from "../loop/callbacks";
import { now } from "../loop/clock";
import { settle } from "../loop/outside-work";
import { closeLoop, moveClockTo, nextAlarmTime, queueTask, runAsTask } from "../loop/tasks";

const { owner, script } = host as WorkerHost;

/** Messages wait for it. */
let hasRun: Promise<unknown>;

export function runScript(): Promise<number> {
  const place = { url: script.url, baseUrl: script.url, line: 1 };
  hasRun = script.isModule
    ? loadInlineModule(script.text, place).then((module) => runAsTask(() => runModule(module)), reportException)
    : runAsTask(() => void runClassicScript(script.text, place));
  return advanceTo(script.time);
}

export async function deliver(time: number, data: unknown): Promise<number> {
  await hasRun;
  queueTask(() => fireFromTask(globalObject, "message", { data: structuredClone(data) }, "MessageEvent"));
  return advanceTo(time);
}

export async function advanceTo(time: number): Promise<number> {
  if (host.isLive) return Number.POSITIVE_INFINITY;
  const own = time - script.time;
  // Rounding must not leave it just short of the timer that it was woken for.
  moveClockTo(Math.max(now(), Math.abs(own - nextAlarmTime()) < 1e-6 ? nextAlarmTime() : own));
  await hasRun;
  await settle();
  return script.time + nextAlarmTime();
}

// What the worker does not deal with goes to its `Worker` object.
announceErrorsWith(({ error, ...report }) => {
  if (fire(globalObject, "error", { ...report, error, cancelable: true }, "ErrorEvent")) owner.error(report);
  return false;
});

declare("DedicatedWorkerGlobalScope", "WorkerGlobalScope", "WorkerLocation");
extend(
  "WorkerLocation",
  urlParts(() => script.url),
);
extend(
  "WorkerLocation",
  class {
    get href(): string {
      return script.url;
    }
  },
);

/** https://html.spec.whatwg.org/#dedicatedworkerglobalscope */
extend(
  "DedicatedWorkerGlobalScope",
  class {
    get name(): string {
      return script.name;
    }
    get location(): object {
      return instantiate("WorkerLocation");
    }
    postMessage(message: unknown): void {
      owner.post(flattenForSending(message));
    }
    close(): void {
      closeLoop();
      owner.closed();
    }
    importScripts(...references: unknown[]): void {
      if (script.isModule) throw new TypeError("A module cannot call importScripts()");
      for (const reference of references) {
        const url = parseUrl(`${reference}`)?.href;
        if (!url) throw new DOMException(`"${reference}" is not a valid URL`, "SyntaxError");
        evaluateScript(
          withOwnErrors(() => owner.importScript(url)),
          { url, baseUrl: url, line: 1 },
        );
      }
    }
  },
);
