import { asciiLowerCase } from "../../../css/syntax/ascii";
import type * as core from "../../host/core";
import { enqueueAttributeCallback } from "../custom-elements/reactions";
import { recordAttribute } from "../mutation-observers/records";
import { noteSlotsMayChange } from "../shadow/slot-changes";
import { page } from "../wrappers";
import { stepsOf } from "./element-steps";
import { forgetId, versions } from "./lookups";
import { qualify } from "./names";

let isScriptsOwn = false;

// The user opens and closes a `<details>` or a `<dialog>` without a script.
page.document.observers.push({
  attributeChanged: (element, name, old) => isScriptsOwn || recordAttribute(element, name, "", old),
});

/** https://dom.spec.whatwg.org/#handle-attribute-changes. A value of null removes the attribute. */
export function setAttribute(
  element: core.Element,
  name: string,
  value: string | null,
  namespace = "",
  prefix = "",
): void {
  const old = element.getAttribute(name, namespace);
  if (old === null && value === null) return;
  isScriptsOwn = true;
  element.setAttribute(name, value, namespace);
  isScriptsOwn = false;
  if (old === null && prefix) Object.assign(element.attributes.at(-1) as core.Attribute, { prefix });
  versions.attributes++;
  recordAttribute(element, name, namespace, old);
  enqueueAttributeCallback(element, name, old, value, namespace);
  if (name === "id") for (const id of [old, value]) forgetId(id);
  if (name === "slot") noteSlotsMayChange(element.parentElement?.shadowRoot);
  stepsOf(element)?.attributeChanged?.(element, name, old);
}

export function setFlag(element: core.Element, name: string, isSet: boolean): void {
  setAttribute(element, name, isSet ? "" : null);
}

export function changeAttribute(
  element: core.Element,
  { name, namespace, prefix }: core.Attribute,
  value: string | null,
): void {
  setAttribute(element, name, value, namespace, prefix);
}

/** A name as the element's attributes have it. */
export function foldName(element: core.Element, name: string): string {
  return element.htmlName && element.document.isHtml ? asciiLowerCase(name) : name;
}

/** https://dom.spec.whatwg.org/#concept-element-attributes-get-by-name, with a name that is folded. */
export function attributeNamed(element: core.Element, qualifiedName: string): core.Attribute | undefined {
  for (const attribute of element.attributes)
    if (qualify(attribute.prefix, attribute.name) === qualifiedName) return attribute;
  return undefined;
}

export function attributeIn(element: core.Element, uri: string | null, localName: string): core.Attribute | undefined {
  return element.attributes.find(({ name, namespace = "" }) => name === localName && namespace === (uri ?? ""));
}
