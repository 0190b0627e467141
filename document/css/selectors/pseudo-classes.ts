import * as controls from "../../dom/control-state";
import { Dependency, type Element, ElementState } from "../../dom/element";
import { directionOf, languageOf } from "../../dom/language";
import { SVG_NAMESPACE, XLINK_NAMESPACE } from "../../dom/namespaces";
import { isInRange, isValid } from "../../dom/validity";
import { asciiLowerCase, splitOnWhiteSpace } from "../syntax/ascii";
import { type FunctionValue, splitAt } from "../syntax/component-value";

export interface PseudoClass {
  matches(element: Element): boolean;
  /** The attributes and states on which the answer depends. */
  readonly reads: readonly (string | ElementState)[];
}

export const NEVER = reading([], () => false);
const ROOT = reading([], (element) => element.parent === element.document);

const LINK = reading(["href"], isLink);
/** Not an attribute: it stands for the validity of the fields in a form. */
export const VALIDITY = ":valid";
const CONSTRAINTS = [VALIDITY, "required", "value", "type", "checked", "disabled", "readonly", "min", "max"];
const RANGE = ["value", "type", "min", "max"];

/** Valid selectors for states that a kiosk's page is never in. No link counts as visited. */
const NEVER_MATCHING = splitOnWhiteSpace(`visited fullscreen -webkit-full-screen autofill
  -webkit-autofill user-valid user-invalid picture-in-picture -webkit-drag window-inactive past future`);

export const PSEUDO_CLASSES: ReadonlyMap<string, PseudoClass> = new Map([
  ...NEVER_MATCHING.map((name): [string, PseudoClass] => [name, NEVER]),
  ...Object.entries({
    root: ROOT,
    "-internal-scripted": reading([], (element) => element.document.runsScripts),
    empty: reading([], isEmpty),
    "first-child": reading([], isFirstChild),
    "last-child": reading([], isLastChild),
    "only-child": reading([], (element) => isFirstChild(element) && isLastChild(element)),
    defined: reading([ElementState.Undefined], isDefined),
    modal: inState(ElementState.Modal),
    "popover-open": inState(ElementState.PopoverOpen),
    link: LINK,
    "any-link": LINK,
    "-webkit-any-link": LINK,
    hover: inState(ElementState.Hover),
    active: inState(ElementState.Active),
    focus: inState(ElementState.Focus),
    "focus-visible": inState(ElementState.FocusVisible),
    "focus-within": inState(ElementState.FocusWithin),
    target: inState(ElementState.Target),
    open: reading(["open"], (element) => /^(details|dialog)$/.test(element.htmlName) && element.hasAttribute("open")),
    checked: reading(["checked", "selected", "type"], controls.isChecked),
    default: reading(["checked", "selected", "type"], controls.isDefault),
    indeterminate: reading(["checked", "indeterminate", "value", "type"], controls.isIndeterminate),
    "placeholder-shown": reading(["placeholder", "value", "type"], controls.showsPlaceholder),
    ...opposites("disabled", "enabled", ["disabled"], controls.isDisabled),
    ...opposites("required", "optional", ["required", "type"], controls.isRequired),
    ...opposites("read-write", "read-only", ["readonly", "disabled", "type", "contenteditable"], controls.isEditable),
    ...opposites("valid", "invalid", CONSTRAINTS, isValid),
    ...opposites("in-range", "out-of-range", RANGE, isInRange),
  }),
]);

export function parseFunctionalPseudoClass({ name, values }: FunctionValue): PseudoClass | undefined {
  const [first] = values;
  if (name === "state" && first?.type === "ident") {
    return reading(["customStates"], ({ control }) => control?.customStates?.includes(first.value) ?? false);
  }
  const words: string[] = [];
  for (const [word, surplus] of splitAt(values, ",")) {
    if (surplus || (word?.type !== "ident" && word?.type !== "string")) return undefined;
    words.push(asciiLowerCase(word.value));
  }
  if (name === "dir" && words.length === 1) return reading(["dir"], (element) => directionOf(element) === words[0]);
  if (name !== "lang") return undefined;
  return reading(["lang"], (element) => words.some((range) => isInLanguageRange(languageOf(element), range)));
}

function reading(reads: PseudoClass["reads"], matches: PseudoClass["matches"]): PseudoClass {
  return { matches, reads };
}

function inState(state: ElementState): PseudoClass {
  return reading([state], (element) => (element.states & state) !== 0);
}

/** `test` gives null for an element that neither of the pair applies to. */
function opposites(
  yes: string,
  no: string,
  reads: string[],
  test: (element: Element) => boolean | null,
): Record<string, PseudoClass> {
  return {
    [yes]: reading(reads, (element) => test(element) === true),
    [no]: reading(reads, (element) => test(element) === false),
  };
}

/** Without scripts, no custom element is ever defined. */
function isDefined(element: Element): boolean {
  return element.document.runsScripts ? !(element.states & ElementState.Undefined) : !element.htmlName.includes("-");
}

function isLink(element: Element): boolean {
  if (element.htmlName === "a" || element.htmlName === "area") return element.hasAttribute("href");
  if (element.localName !== "a" || element.namespace !== SVG_NAMESPACE) return false;
  return element.hasAttribute("href") || element.getAttribute("href", XLINK_NAMESPACE) !== null;
}

function isEmpty(element: Element): boolean {
  element.dependencies |= Dependency.Emptiness;
  for (const child of element.children()) if (child.isElement() || (child.isText() && child.data)) return false;
  return true;
}

function isFirstChild(element: Element): boolean {
  dependOnSiblings(element, Dependency.FirstOrLastChild);
  return !element.previousElementSibling;
}

function isLastChild(element: Element): boolean {
  dependOnSiblings(element, Dependency.FirstOrLastChild);
  return !element.nextElementSibling;
}

export function dependOnSiblings(element: Element, dependency: Dependency): void {
  if (element.parent) element.parent.dependencies |= dependency;
}

/** https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2 */
function isInLanguageRange(language: string, range: string): boolean {
  const [primary, ...subtags] = asciiLowerCase(language).split("-");
  const [wantedPrimary, ...wanted] = range.split("-");
  if (wantedPrimary === "*" ? !primary : wantedPrimary !== primary) return false;
  let next = 0;
  return wanted.every((subtag) => {
    if (subtag === "*") return true;
    while (next < subtags.length && subtags[next] !== subtag && subtags[next].length > 1) next++;
    return subtags[next++] === subtag;
  });
}
