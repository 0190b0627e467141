import { parseNumber } from "../../dom/microsyntaxes";
import { DOMException } from "../bindings/dom-exception";
import { extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { setAttribute } from "../dom/tree/attributes";
import { defineSteps } from "../dom/tree/element-steps";
import { elementById } from "../dom/tree/lookups";
import { replaceAllWithText } from "../dom/tree/mutation";
import { NODE, page, wrap } from "../dom/wrappers";
import * as core from "../host/core";

const { editor } = page.input;

/** https://html.spec.whatwg.org/#dom-input-value-default, with "default/on". */
const VALUE_IS_ATTRIBUTE = /^(hidden|submit|image|reset|button|checkbox|radio)$/;
/** What turns a value of each type into a date in UTC, and where that value lies in an ISO date. */
const DATE_FORMS: Readonly<Record<string, [prefix: string, suffix: string, from: number, to: number]>> = {
  date: ["", "T00:00Z", 0, 10],
  time: ["1970-01-01T", "Z", 11, 16],
  "datetime-local": ["", "Z", 0, 16],
};

function numberOf(input: core.Element): number {
  const [type, value] = [core.inputTypeOf(input), core.fieldValueOf(input)];
  if (DATE_FORMS[type]) return Date.parse(DATE_FORMS[type][0] + value + DATE_FORMS[type][1]);
  return /^(number|range)$/.test(type) ? (parseNumber(value) ?? Number.NaN) : Number.NaN;
}

function setNumber(input: core.Element, value: number): void {
  const type = core.inputTypeOf(input);
  if (!DATE_FORMS[type] && !/^(number|range)$/.test(type))
    throw new DOMException(`An input of type ${type} has no number`, "InvalidStateError");
  const [, , from, to] = DATE_FORMS[type] ?? [];
  core.setFieldValue(input, Number.isNaN(value) ? "" : to ? new Date(value).toISOString().slice(from, to) : `${value}`);
}

function step(input: core.Element, count: number): void {
  const [size, min, max] = ["step", "min", "max"].map((name) => parseNumber(input.getAttribute(name)));
  const stepped = Number(((numberOf(input) || 0) + count * (size || 1)).toPrecision(15));
  setNumber(input, Math.max(min ?? Number.NEGATIVE_INFINITY, Math.min(max ?? stepped, stepped)));
}

extend(
  "HTMLInputElement",
  class extends Element {
    get type(): string {
      return core.inputTypeOf(this[NODE]);
    }
    set type(type: string) {
      setAttribute(this[NODE], "type", type);
    }
    get value(): string {
      const type = core.inputTypeOf(this[NODE]);
      if (!VALUE_IS_ATTRIBUTE.test(type)) return type === "file" ? "" : core.fieldValueOf(this[NODE]);
      return this[NODE].getAttribute("value") ?? (type === "checkbox" || type === "radio" ? "on" : "");
    }
    set value(value: string) {
      if (VALUE_IS_ATTRIBUTE.test(core.inputTypeOf(this[NODE]))) setAttribute(this[NODE], "value", value);
      else core.setFieldValue(this[NODE], value);
    }
    get checked(): boolean {
      const input = this[NODE];
      return core.inputTypeOf(input) === "radio"
        ? core.isChecked(input)
        : (input.control?.checked ?? input.hasAttribute("checked"));
    }
    set checked(isChecked: boolean) {
      core.setChecked(this[NODE], isChecked);
    }
    get indeterminate(): boolean {
      return this[NODE].control?.indeterminate ?? false;
    }
    set indeterminate(isIndeterminate: boolean) {
      core.setIndeterminate(this[NODE], isIndeterminate);
    }
    get valueAsNumber(): number {
      return numberOf(this[NODE]);
    }
    set valueAsNumber(value: number) {
      setNumber(this[NODE], value);
    }
    get valueAsDate(): Date | null {
      const time = /^(date|time)$/.test(core.inputTypeOf(this[NODE])) ? numberOf(this[NODE]) : Number.NaN;
      return Number.isNaN(time) ? null : new Date(time);
    }
    set valueAsDate(date: Date | null) {
      setNumber(this[NODE], date?.getTime() ?? Number.NaN);
    }
    get list(): Element | null {
      return wrap(elementById(this[NODE].root, this[NODE].getAttribute("list") ?? ""));
    }
    stepUp(count = 1): void {
      step(this[NODE], count);
    }
    stepDown(count = 1): void {
      step(this[NODE], -count);
    }
  },
);

extend(
  "HTMLTextAreaElement",
  class extends Element {
    get type(): string {
      return "textarea";
    }
    get value(): string {
      return core.fieldValueOf(this[NODE]);
    }
    set value(value: string) {
      core.setFieldValue(this[NODE], value);
    }
    get defaultValue(): string {
      return this[NODE].textContent;
    }
    set defaultValue(text: string) {
      replaceAllWithText(text, this[NODE]);
    }
    get textLength(): number {
      return core.fieldValueOf(this[NODE]).length;
    }
  },
);

function selectionOf(field: core.Element): ReturnType<typeof editor.selectionOf> | null {
  return core.isTextField(field) && !/^(email|number)$/.test(core.inputTypeOf(field))
    ? editor.selectionOf(field)
    : null;
}

function select(field: core.Element, start: number | null, end: number | null, direction?: string): void {
  if (!selectionOf(field)) throw new DOMException("An input of this type has no selection", "InvalidStateError");
  editor.select(field, Math.min(start ?? 0, end ?? 0), end ?? 0, direction === "backward");
}

/** https://html.spec.whatwg.org/#textFieldSelection */
class TextSelection extends Element {
  get selectionStart(): number | null {
    return selectionOf(this[NODE])?.start ?? null;
  }
  set selectionStart(start: number | null) {
    select(this[NODE], start, Math.max(start ?? 0, this.selectionEnd ?? 0));
  }
  get selectionEnd(): number | null {
    return selectionOf(this[NODE])?.end ?? null;
  }
  set selectionEnd(end: number | null) {
    select(this[NODE], this.selectionStart, end);
  }
  get selectionDirection(): string | null {
    const selection = selectionOf(this[NODE]);
    return selection && (selection.isBackward ? "backward" : "forward");
  }

  select(): void {
    if (core.isTextField(this[NODE])) editor.selectAll(this[NODE]);
  }
  setSelectionRange(start: number | null, end: number | null, direction?: string): void {
    select(this[NODE], start, end, direction);
  }
  setRangeText(text: string, start = this.selectionStart ?? 0, end = this.selectionEnd ?? 0, mode = "preserve"): void {
    const value = core.fieldValueOf(this[NODE]);
    const newEnd = start + text.length;
    const moved = (old: number, inside: number): number =>
      old > end ? old + newEnd - end : old > start ? inside : old;
    const kept = [moved(this.selectionStart ?? 0, start), moved(this.selectionEnd ?? 0, newEnd)];
    const [from, to] = { select: [start, newEnd], start: [start, start], end: [newEnd, newEnd] }[mode] ?? kept;
    core.setFieldValue(this[NODE], value.slice(0, start) + text + value.slice(end));
    select(this[NODE], from, to);
  }
}

for (const name of ["HTMLInputElement", "HTMLTextAreaElement"]) extend(name, TextSelection);
for (const name of ["input", "textarea"]) {
  defineSteps(name, {
    cloned({ control }, copy) {
      copy.control = control;
    },
  });
}
