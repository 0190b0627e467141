import { closest, inputTypeOf, optionsOf, radioGroupOf } from "./control-state";
import type { ControlState, Element, Picker } from "./element";

export function setFieldValue(field: Element, value: string): void {
  change(field, "value", value);
}

export function setCustomError(control: Element, message: string): void {
  change(control, "customError", message);
}

export function setIndeterminate(checkBox: Element, isIndeterminate: boolean): void {
  change(checkBox, "indeterminate", isIndeterminate);
}

export function setPicker(select: Element, picker: Picker | undefined): void {
  change(select, "picker", picker);
}

/** Checking a radio button clears the others of its group. */
export function setChecked(input: Element, isChecked: boolean): void {
  if (isChecked && inputTypeOf(input) === "radio") clearOthers(radioGroupOf(input), input, "checked");
  change(input, "checked", isChecked);
}

/** Choosing an option clears the others, unless its select takes several. */
export function setSelected(option: Element, isSelected: boolean): void {
  const select = closest(option, "select");
  if (isSelected && select && !select.hasAttribute("multiple")) clearOthers(optionsOf(select), option, "selected");
  change(option, "selected", isSelected);
}

/** https://html.spec.whatwg.org/#concept-form-reset-control: its attributes speak for it again. */
export function resetControl(control: Element): void {
  if (control.htmlName === "select") for (const option of optionsOf(control)) resetControl(option);
  for (const name of ["value", "checked", "selected"] as const) change(control, name, undefined);
}

function clearOthers(group: readonly Element[], chosen: Element, name: "checked" | "selected"): void {
  for (const other of group) {
    if (other !== chosen && (other.control?.[name] ?? other.hasAttribute(name))) change(other, name, false);
  }
}

function change<Name extends keyof ControlState>(control: Element, name: Name, value: ControlState[Name]): void {
  if (control.control?.[name] === value) return;
  control.control = { ...control.control, [name]: value };
  for (const observer of control.document.observers) observer.controlChanged?.(control, name);
}
