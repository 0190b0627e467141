import { DOMException } from "../bindings/dom-exception";
import { expose, extend } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import { EventTarget } from "../events/event-target";
import { readClock, timeOrigin } from "../loop/clock";

interface Entry {
  readonly name: string;
  readonly entryType: "mark" | "measure";
  readonly startTime: number;
  readonly duration: number;
  readonly detail: unknown;
}

type Moment = string | number | undefined;

const MAX_ENTRIES = 1000;

const createEntry = defineRecord("PerformanceEntry", "name entryType startTime duration detail");
let entries: Entry[] = [];

function add(fields: Entry): Entry {
  const entry = createEntry(fields);
  if (entries.push(entry) > MAX_ENTRIES) entries.shift();
  return entry;
}

function clear(type: string, name?: string): void {
  entries = entries.filter((entry) => entry.entryType !== type || (name ?? entry.name) !== entry.name);
}

function timeOf(moment: Moment): number | undefined {
  if (typeof moment !== "string") return moment;
  const mark = entries.findLast(({ name, entryType }) => name === moment && entryType === "mark");
  if (!mark) throw new DOMException(`There is no mark "${moment}"`, "SyntaxError");
  return mark.startTime;
}

/** https://w3c.github.io/hr-time/ and https://w3c.github.io/user-timing/ */
class Performance extends EventTarget {
  get timeOrigin(): number {
    return timeOrigin;
  }
  now(): number {
    return readClock();
  }

  mark(name: string, { startTime = readClock(), detail = null }: Partial<Entry> = {}): Entry {
    return add({ name, entryType: "mark", startTime, duration: 0, detail });
  }
  measure(
    name: string,
    from?: string | { start?: Moment; end?: Moment; duration?: number; detail?: unknown },
    to?: string,
  ): Entry {
    const { start, end, duration, detail = null } = typeof from === "object" && from ? from : { start: from, end: to };
    const [first, last] = [timeOf(start), timeOf(end)];
    const endTime = last ?? (first !== undefined && duration !== undefined ? first + duration : readClock());
    const startTime = first ?? endTime - (duration ?? endTime);
    return add({ name, entryType: "measure", startTime, duration: endTime - startTime, detail });
  }
  clearMarks(name?: string): void {
    clear("mark", name);
  }
  clearMeasures(name?: string): void {
    clear("measure", name);
  }
  getEntries(): Entry[] {
    return [...entries];
  }
  getEntriesByType(type: string): Entry[] {
    return entries.filter(({ entryType }) => entryType === type);
  }
  getEntriesByName(wanted: string, type?: string): Entry[] {
    return entries.filter(({ name, entryType }) => name === wanted && (type ?? entryType) === entryType);
  }
}

const performance = new Performance();

expose({ Performance });
extend(
  "WindowOrWorkerGlobalScope",
  class {
    get performance(): Performance {
      return performance;
    }
  },
);
