import {
  checkedRadioOf,
  fieldValueOf,
  inputTypeOf,
  isChecked,
  isDisabled,
  isRequired,
  selectedOptionOf,
} from "./control-state";
import type { Element } from "./element";
import { parseNonNegativeInteger, parseNumber } from "./microsyntaxes";

const FIELDS = new Set(["input", "select", "textarea"]);

/** https://html.spec.whatwg.org/#validity-states. Each is asked only of a field that has a value. */
const CONSTRAINTS = {
  typeMismatch(field, value) {
    const type = inputTypeOf(field);
    const addresses = field.hasAttribute("multiple") ? value.split(",") : [value];
    return type === "email"
      ? !addresses.every((address) => /^\s*[^\s@]+@[^\s@]+\s*$/.test(address))
      : type === "url" && !URL.canParse(value);
  },
  patternMismatch(field, value) {
    try {
      return field.hasAttribute("pattern") && !new RegExp(`^(?:${field.getAttribute("pattern")})$`, "v").test(value);
    } catch {
      return false;
    }
  },
  tooLong: (field, { length }) => length > (lengthLimitOf(field, "maxlength") ?? length),
  tooShort: (field, { length }) => length < (lengthLimitOf(field, "minlength") ?? length),
  rangeUnderflow: (field, value) => Number(value) < (numberLimitOf(field, "min") ?? Number.NaN),
  rangeOverflow: (field, value) => Number(value) > (numberLimitOf(field, "max") ?? Number.NaN),
  stepMismatch(field, value) {
    if (inputTypeOf(field) !== "number" || field.getAttribute("step") === "any") return false;
    const base = numberLimitOf(field, "min") ?? numberLimitOf(field, "value") ?? 0;
    const steps = (Number(value) - base) / (numberLimitOf(field, "step") || 1);
    return Math.abs(steps - Math.round(steps)) > 1e-7;
  },
} satisfies Record<string, (field: Element, value: string) => boolean>;

export type Fault = keyof typeof CONSTRAINTS | "valueMissing" | "customError";

/** A value that the page itself gave is never too long or too short. */
function lengthLimitOf(field: Element, name: string): number | null {
  return field.control?.value === undefined ? null : parseNonNegativeInteger(field.getAttribute(name));
}

function numberLimitOf(field: Element, name: string): number | null {
  return inputTypeOf(field) === "number" ? parseNumber(field.getAttribute(name)) : null;
}

export function faultsOf(field: Element): Fault[] {
  const faults: Fault[] = field.control?.customError ? ["customError"] : [];
  if (!FIELDS.has(field.htmlName)) return faults;
  if (isValueMissing(field)) return isRequired(field) ? [...faults, "valueMissing"] : faults;
  const value = fieldValueOf(field);
  return [
    ...faults,
    ...Object.entries(CONSTRAINTS).flatMap(([name, isBroken]) => (isBroken(field, value) ? (name as Fault) : [])),
  ];
}

/** https://html.spec.whatwg.org/#selector-valid. Null for what is not validated. */
export function isValid(element: Element): boolean | null {
  if (element.htmlName === "form" || element.htmlName === "fieldset") {
    return [...element.descendantElements()].every((field) => !FIELDS.has(field.htmlName) || isValid(field) !== false);
  }
  const isField = FIELDS.has(element.htmlName) || element.control?.formValue !== undefined;
  if (!isField || /^(hidden|reset|button)$/.test(inputTypeOf(element))) return null;
  return isDisabled(element) || element.hasAttribute("readonly") ? null : faultsOf(element).length === 0;
}

export function isInRange(element: Element): boolean | null {
  if (inputTypeOf(element) === "range") return true;
  if (numberLimitOf(element, "min") === null && numberLimitOf(element, "max") === null) return null;
  return !faultsOf(element).some((fault) => fault.startsWith("range"));
}

function isValueMissing(field: Element): boolean {
  const type = inputTypeOf(field);
  if (type === "checkbox") return !isChecked(field);
  if (type === "radio") return !checkedRadioOf(field);
  if (field.htmlName !== "select") return fieldValueOf(field) === "";
  const option = selectedOptionOf(field);
  return !(option?.getAttribute("value") ?? option?.textContent);
}
