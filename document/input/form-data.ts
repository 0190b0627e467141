import { splitOnWhiteSpace } from "../css/syntax/ascii";
import { closest, fieldValueOf, inputTypeOf, isChecked, isDisabled, optionsOf } from "../dom/control-state";
import type { Element } from "../dom/element";
import type { Navigation } from "../page/embedder";
import { isButton } from "./activation";
import { elementNamedBy } from "./ancestry";

export type FormEntry = [name: string, value: string];

const SUBMITTABLE = new Set(["button", "input", "select", "textarea"]);

/** https://html.spec.whatwg.org/#form-owner */
export function formOwnerOf(control: Element): Element | null {
  const owner = control.hasAttribute("form") ? elementNamedBy(control, "form") : closest(control, "form");
  return owner?.htmlName === "form" ? owner : null;
}

export function controlsOf(form: Element): Element[] {
  return [...form.root.descendantElements()].filter(
    (each) => (SUBMITTABLE.has(each.htmlName) || each.control?.formValue !== undefined) && formOwnerOf(each) === form,
  );
}

/** https://html.spec.whatwg.org/#constructing-the-form-data-set. No file is ever chosen. */
export function entriesOf(form: Element, submitter: Element | null): FormEntry[] {
  return controlsOf(form).flatMap((control): FormEntry[] => {
    if (isDisabled(control) || (isButton(control) && control !== submitter)) return [];
    const name = control.getAttribute("name") ?? "";
    const custom = control.control?.formValue;
    if (custom !== undefined) return typeof custom === "string" ? (name ? [[name, custom]] : []) : [...(custom ?? [])];
    if (inputTypeOf(control) === "image") return ["x", "y"].map((axis) => [name ? `${name}.${axis}` : axis, "0"]);
    return name ? valuesOf(control).map((value) => [name, value]) : [];
  });
}

function valuesOf(control: Element): string[] {
  const type = inputTypeOf(control);
  if (type === "checkbox" || type === "radio") return isChecked(control) ? [control.getAttribute("value") ?? "on"] : [];
  if (control.htmlName !== "select") return [type === "file" ? "" : fieldValueOf(control)];
  const chosen = optionsOf(control).filter((option) => isChecked(option) && !isDisabled(option));
  return chosen.map((option) => option.getAttribute("value") ?? splitOnWhiteSpace(option.textContent).join(" "));
}

function withCrLf(entries: readonly FormEntry[]): FormEntry[] {
  return entries.map((entry) => entry.map((text) => text.replace(/\r\n?|\n/g, "\r\n")) as FormEntry);
}

export function queryOf(entries: readonly FormEntry[]): string {
  return new URLSearchParams(withCrLf(entries)).toString();
}

/** https://html.spec.whatwg.org/#submit-body, always in UTF-8. */
export function bodyOf(entries: readonly FormEntry[], encoding: string): Navigation["form"] {
  const body = (contentType: string, text: string) => ({ contentType, body: new TextEncoder().encode(text) });
  if (encoding === "text/plain")
    return body(
      encoding,
      withCrLf(entries)
        .map(([name, value]) => `${name}=${value}\r\n`)
        .join(""),
    );
  if (encoding !== "multipart/form-data") return body("application/x-www-form-urlencoded", queryOf(entries));
  const boundary = `vitrine${crypto.getRandomValues(new Uint32Array(4)).join("")}`;
  const parts = withCrLf(entries).map(([name, value]) => {
    const quoted = name.replace(/["\r\n]/g, encodeURIComponent);
    return `--${boundary}\r\nContent-Disposition: form-data; name="${quoted}"\r\n\r\n${value}\r\n`;
  });
  return body(`${encoding}; boundary=${boundary}`, `${parts.join("")}--${boundary}--\r\n`);
}
