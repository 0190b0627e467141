import { describeUrl } from "../../loading/urls";
import { isObject } from "../bindings/conversions";
import { host } from "../bindings/host";
import { inspect } from "../console/inspect";

export interface ErrorPlace {
  readonly filename: string;
  readonly lineno: number;
  readonly colno: number;
}

export interface ErrorReport extends ErrorPlace {
  readonly message: string;
  readonly error: unknown;
}

const MAX_SCRIPT_URLS = 10_000;
const STACK_PLACE = /((?:https?|file|blob|data|vitrine):\S+?):(\d+)(?::(\d+))?\)?$/gm;

/** Tells the page's frames in a stack from Vitrine's own. */
const scriptUrls = new Set<string>();
const resolved = Promise.resolve();
const { then } = Promise.prototype;

/** Set where events are dispatched. It gives false if a listener has dealt with the error. */
let announce: (report: ErrorReport) => boolean = () => true;
let isAnnouncing = false;

export function announceErrorsWith(listener: typeof announce): void {
  announce = listener;
}

export function noteScriptUrl(url: string): void {
  if (scriptUrls.size < MAX_SCRIPT_URLS) scriptUrls.add(url);
}

/** Calls the page's code. What it throws is reported, and the caller goes on. */
export function invoke<Arguments extends unknown[], Result>(
  callback: (...args: Arguments) => Result,
  thisValue?: unknown,
  ...args: Arguments
): Result | undefined {
  try {
    return Reflect.apply(callback, thisValue, args);
  } catch (error) {
    reportException(error);
    return undefined;
  }
}

export function queueMicrotask(callback: () => unknown): void {
  then.call(resolved, () => void invoke(callback));
}

/** https://html.spec.whatwg.org/#report-an-exception. `script` stands in where the error has no stack. */
export function reportException(error: unknown, script?: { url: string; line: number }): void {
  const place = placeOf(error) ?? { filename: script?.url ?? "", lineno: script?.line ?? 0, colno: 0 };
  const message = `Uncaught ${summaryOf(error)}`;
  if (!isAnnouncing) {
    isAnnouncing = true;
    const isUnhandled = announce({ message, error, ...place });
    isAnnouncing = false;
    if (!isUnhandled) return;
  }
  printError(message, place);
}

export function printRejection(reason: unknown): void {
  printError(`Uncaught (in promise) ${summaryOf(reason)}`, placeOf(reason));
}

export function printError(message: string, place?: ErrorPlace | null): void {
  const where = place?.filename
    ? [describeUrl(place.filename), place.lineno, place.colno].filter(Boolean).join(":")
    : "";
  host.embedder.console("error", where ? `${where}: ${message}` : message);
}

function summaryOf(error: unknown): string {
  return typeof error === "string" ? error : inspect(error);
}

function placeOf(error: unknown): ErrorPlace | null {
  const stack = isObject(error) ? Reflect.get(error, "stack") : null;
  for (const [, filename, line, column] of typeof stack === "string" ? stack.matchAll(STACK_PLACE) : []) {
    if (scriptUrls.has(filename)) return { filename, lineno: Number(line), colno: Number(column ?? 0) };
  }
  return null;
}
