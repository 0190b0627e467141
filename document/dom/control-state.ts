import { asciiLowerCase, splitOnWhiteSpace } from "../css/syntax/ascii";
import { sliderRangeOf } from "./control-values";
import type { Element } from "./element";
import { parsePositiveInteger } from "./microsyntaxes";

const TEXT_TYPES = new Set(splitOnWhiteSpace("text search tel url email password number"));
const DATE_TYPES = new Set(splitOnWhiteSpace("date month week time datetime-local"));
const OTHER_TYPES = new Set(splitOnWhiteSpace("hidden range color checkbox radio file submit image reset button"));
const DISABLEABLE = new Set(splitOnWhiteSpace("button input select textarea optgroup option fieldset"));
const FIELDS = new Set(["input", "select", "textarea"]);

/** "" for anything but an `<input>`. */
export function inputTypeOf(element: Element): string {
  if (element.htmlName !== "input") return "";
  const type = asciiLowerCase(element.getAttribute("type") ?? "");
  return TEXT_TYPES.has(type) || DATE_TYPES.has(type) || OTHER_TYPES.has(type) ? type : "text";
}

export function isTextField(element: Element): boolean {
  return element.htmlName === "textarea" || TEXT_TYPES.has(inputTypeOf(element));
}

/** https://html.spec.whatwg.org/#value-sanitization-algorithm */
export function fieldValueOf(field: Element): string {
  if (field.htmlName === "textarea") return (field.control?.value ?? field.textContent).replace(/\r\n?/g, "\n");
  const type = inputTypeOf(field);
  if (type === "range") return String(sliderRangeOf(field).value);
  const value = (field.control?.value ?? field.getAttribute("value") ?? "").replace(/[\r\n]/g, "");
  if (type === "color") return /^#[\da-f]{6}$/i.test(value) ? value.toLowerCase() : "#000000";
  return type === "number" && !Number.isFinite(Number(value)) ? "" : value;
}

/** What a text field shows. On the way to a number, such as "-", it is not yet the value. */
export function typedTextOf(field: Element): string {
  const typed = inputTypeOf(field) === "number" ? field.control?.value : undefined;
  return typed !== undefined && /^[\d.e+-]*$/i.test(typed) ? typed : fieldValueOf(field);
}

export function showsPlaceholder(element: Element): boolean {
  return isTextField(element) && element.hasAttribute("placeholder") && typedTextOf(element) === "";
}

export function optionsOf(select: Element): Element[] {
  return [...select.descendantElements()].filter((element) => element.htmlName === "option");
}

export function isListBox(select: Element): boolean {
  return select.hasAttribute("multiple") || (parsePositiveInteger(select.getAttribute("size")) ?? 1) > 1;
}

/** https://html.spec.whatwg.org/#selectedness-setting-algorithm, for a select of one choice. */
export function selectedOptionOf(select: Element): Element | undefined {
  const options = optionsOf(select);
  const selected = options.findLast(isMarkedSelected);
  return selected ?? (isListBox(select) ? undefined : options.find((option) => !isDisabled(option)));
}

export function isChecked(element: Element): boolean {
  if (element.htmlName === "option") {
    const select = closest(element, "select");
    return select && !isListBox(select) ? selectedOptionOf(select) === element : isMarkedSelected(element);
  }
  const type = inputTypeOf(element);
  if (!isMarkedChecked(element)) return false;
  return type === "checkbox" || (type === "radio" && checkedRadioOf(element) === element);
}

export function isDefault(element: Element): boolean {
  if (element.htmlName === "option") return element.hasAttribute("selected");
  if (!isSubmitButton(element))
    return /^(checkbox|radio)$/.test(inputTypeOf(element)) && element.hasAttribute("checked");
  return [...(closest(element, "form")?.descendantElements() ?? [])].find(isSubmitButton) === element;
}

export function isIndeterminate(element: Element): boolean {
  if (element.htmlName === "progress") return !element.hasAttribute("value");
  const type = inputTypeOf(element);
  return type === "radio" ? !checkedRadioOf(element) : type === "checkbox" && element.control?.indeterminate === true;
}

/** https://html.spec.whatwg.org/#concept-element-disabled. Null for what cannot be disabled. */
export function isDisabled(element: Element): boolean | null {
  if (!DISABLEABLE.has(element.htmlName)) return null;
  if (element.hasAttribute("disabled")) return true;
  const disabler = element.htmlName.startsWith("opt") ? "optgroup" : "fieldset";
  for (let child = element, parent = child.parentElement; parent; child = parent, parent = child.parentElement) {
    if (parent.htmlName === disabler && parent.hasAttribute("disabled") && child.htmlName !== "legend") return true;
  }
  return false;
}

export function isRequired(element: Element): boolean | null {
  return FIELDS.has(element.htmlName) ? element.hasAttribute("required") : null;
}

/** https://html.spec.whatwg.org/#selector-read-write */
export function isEditable(element: Element): boolean {
  if (isTextField(element) || DATE_TYPES.has(inputTypeOf(element)))
    return !element.hasAttribute("readonly") && !isDisabled(element);
  for (let ancestor: Element | null = element; ancestor; ancestor = ancestor.parentElement) {
    const editable = ancestor.getAttribute("contenteditable");
    if (editable !== null) return asciiLowerCase(editable) !== "false";
  }
  return false;
}

/** Of the buttons of a group that are marked as checked, the last one is. */
export function checkedRadioOf(radio: Element): Element | undefined {
  return radioGroupOf(radio).findLast(isMarkedChecked);
}

function isMarkedChecked(input: Element): boolean {
  return input.control?.checked ?? input.hasAttribute("checked");
}

function isMarkedSelected(option: Element): boolean {
  return option.control?.selected ?? option.hasAttribute("selected");
}

/** https://html.spec.whatwg.org/#radio-button-group */
export function radioGroupOf(radio: Element): Element[] {
  const name = radio.getAttribute("name");
  const form = closest(radio, "form");
  const isInGroup = (other: Element): boolean =>
    inputTypeOf(other) === "radio" && other.getAttribute("name") === name && closest(other, "form") === form;
  return name && radio.parent ? [...(form ?? radio.root).descendantElements()].filter(isInGroup) : [radio];
}

export function isSubmitButton(element: Element): boolean {
  if (element.htmlName === "button") return !/^(button|reset)$/i.test(element.getAttribute("type") ?? "");
  return /^(submit|image)$/.test(inputTypeOf(element));
}

export function closest(element: Element, name: string): Element | null {
  let ancestor = element.parentElement;
  while (ancestor && ancestor.htmlName !== name) ancestor = ancestor.parentElement;
  return ancestor;
}
