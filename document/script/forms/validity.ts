import { extend } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import { Element } from "../dom/nodes/element";
import { NODE, page, wrap } from "../dom/wrappers";
import { fire } from "../events/dispatch";
import * as core from "../host/core";

const MESSAGES = {
  valueMissing: "Please fill in this field.",
  typeMismatch: "Please enter a value of the right kind.",
  patternMismatch: "Please match the requested format.",
  tooLong: "Please shorten this text.",
  tooShort: "Please lengthen this text.",
  rangeUnderflow: "The value is too small.",
  rangeOverflow: "The value is too large.",
  stepMismatch: "Please enter a valid value.",
  badInput: "Please enter a number.",
  customError: "",
};

const createState = defineRecord("ValidityState", `${Object.keys(MESSAGES).join(" ")} valid`);

/** What custom elements have said of themselves. */
export const declaredFaults = new WeakMap<core.Element, readonly string[]>();

/** https://html.spec.whatwg.org/#validitystate. It follows the control. */
function validityOf(control: core.Element): object {
  const fields = {};
  const faults = (): readonly string[] => declaredFaults.get(control) ?? core.faultsOf(control);
  for (const name of Object.keys(MESSAGES)) Object.defineProperty(fields, name, { get: () => faults().includes(name) });
  return createState(Object.defineProperty(fields, "valid", { get: () => faults().length === 0 }));
}

export function checkValidity(control: core.Element): boolean {
  if (core.isValid(control) !== false || control.htmlName === "fieldset") return true;
  fire(wrap(control), "invalid", { cancelable: true });
  return false;
}

/** https://html.spec.whatwg.org/#the-constraint-validation-api */
export class Validated extends Element {
  get willValidate(): boolean {
    return this[NODE].htmlName !== "fieldset" && core.isValid(this[NODE]) !== null;
  }
  get validity(): object {
    return validityOf(this[NODE]);
  }
  get validationMessage(): string {
    const control = this[NODE];
    return core.isValid(control) === false
      ? control.control?.customError || (MESSAGES[core.faultsOf(control)[0]] ?? "")
      : "";
  }
  setCustomValidity(message: string): void {
    core.changeControl(this[NODE], "customError", message);
  }
  checkValidity(): boolean {
    return checkValidity(this[NODE]);
  }
  reportValidity(): boolean {
    return page.input.forms.reportValidity([this[NODE]]);
  }
}

for (const name of [
  "HTMLButtonElement",
  "HTMLFieldSetElement",
  "HTMLInputElement",
  "HTMLOutputElement",
  "HTMLSelectElement",
  "HTMLTextAreaElement",
]) {
  extend(name, Validated);
}
