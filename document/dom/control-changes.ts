import { closest, inputTypeOf, optionsOf, radioGroupOf } from "./control-state";
import type { ControlState, Element, Picker } from "./element";

export function setFieldValue(field: Element, value: string): void {
  changeControl(field, "value", value);
}

export function setIndeterminate(checkBox: Element, isIndeterminate: boolean): void {
  changeControl(checkBox, "indeterminate", isIndeterminate);
}

export function setPicker(select: Element, picker: Picker | undefined): void {
  changeControl(select, "picker", picker);
}

/** Checking a radio button clears the others of its group. */
export function setChecked(input: Element, isChecked: boolean): void {
  if (isChecked && inputTypeOf(input) === "radio") clearOthers(radioGroupOf(input), input, "checked");
  changeControl(input, "checked", isChecked);
}

/** Choosing an option clears the others, unless its select takes several. */
export function setSelected(option: Element, isSelected: boolean): void {
  const select = closest(option, "select");
  if (isSelected && select && !select.hasAttribute("multiple")) clearOthers(optionsOf(select), option, "selected");
  changeControl(option, "selected", isSelected);
}

/** https://html.spec.whatwg.org/#concept-form-reset-control: its attributes speak for it again. */
export function resetControl(control: Element): void {
  if (control.htmlName === "select") for (const option of optionsOf(control)) resetControl(option);
  for (const name of ["value", "checked", "selected"] as const) changeControl(control, name, undefined);
}

function clearOthers(group: readonly Element[], chosen: Element, name: "checked" | "selected"): void {
  for (const other of group) {
    if (other !== chosen && (other.control?.[name] ?? other.hasAttribute(name))) changeControl(other, name, false);
  }
}

export function changeControl<Name extends keyof ControlState>(
  control: Element,
  name: Name,
  value: ControlState[Name],
): void {
  if (control.control?.[name] === value) return;
  control.control = { ...control.control, [name]: value };
  for (const observer of control.document.observers) observer.controlChanged?.(control, name);
}
