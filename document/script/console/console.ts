import type { ConsoleLevel } from "../../page/console-level";
import { defineGlobal, host } from "../bindings/host";
import { readClock } from "../loop/clock";
import { inspect } from "./inspect";

const counts = new Map<string, number>();
const timers = new Map<string, number>();
let groupDepth = 0;

function asText(value: unknown): string {
  return typeof value === "string" ? value : inspect(value);
}

const SPECIFIERS: Record<string, (value: unknown) => string> = {
  s: asText,
  d: (value) => `${Number.parseInt(String(value), 10)}`,
  i: (value) => SPECIFIERS.d(value),
  f: (value) => `${Number.parseFloat(String(value))}`,
  o: inspect,
  O: inspect,
  c: () => "",
};

/** https://console.spec.whatwg.org/#formatter */
function format([first, ...rest]: unknown[]): string {
  const substitute = (written: string, letter: string): string =>
    rest.length > 0 ? SPECIFIERS[letter](rest.shift()) : written;
  const start = typeof first === "string" ? first.replace(/%([sdifoOc])/g, substitute) : asText(first);
  return [start, ...rest.map(asText)].join(" ");
}

function logger(level: ConsoleLevel): (...data: unknown[]) => void {
  return (...data) => {
    if (data.length > 0) host.embedder.console(level, "  ".repeat(groupDepth) + format(data));
  };
}

const [debug, log, info, warn, error] = (["debug", "log", "info", "warn", "error"] as const).map(logger);

function group(...data: unknown[]): void {
  log(...data);
  groupDepth++;
}

function timeLog(label = "default", ...data: unknown[]): void {
  const start = timers.get(label);
  if (start === undefined) warn(`There is no timer '${label}'`);
  else log(`${label}: ${(readClock() - start).toFixed(1)} ms`, ...data);
}

defineGlobal("console", {
  debug,
  log,
  info,
  warn,
  error,
  dir: (value: unknown) => log(value),
  dirxml: log,
  table: (value: unknown) => log(value),
  trace: (...data: unknown[]) => log("Trace:", ...data),
  assert(holds: unknown, ...data: unknown[]): void {
    if (!holds) error(data.length > 0 ? `Assertion failed: ${format(data)}` : "Assertion failed");
  },
  count(label = "default"): void {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    log(`${label}: ${counts.get(label)}`);
  },
  countReset: (label = "default") => void counts.delete(label),
  group,
  groupCollapsed: group,
  groupEnd(): void {
    groupDepth = Math.max(0, groupDepth - 1);
  },
  clear(): void {
    groupDepth = 0;
  },
  time: (label = "default") => void timers.set(label, readClock()),
  timeLog,
  timeEnd(label = "default"): void {
    timeLog(label);
    timers.delete(label);
  },
  [Symbol.toStringTag]: "console",
});
