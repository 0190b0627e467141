import { exotic } from "../../bindings/exotic-objects";
import { declare, extend, instantiate } from "../../bindings/interfaces";
import { sameObject } from "../../bindings/same-object";
import type * as core from "../../host/core";
import { Element } from "../nodes/element";
import { setAttribute } from "../tree/attributes";
import { validName } from "../tree/names";
import { NODE } from "../wrappers";

const PREFIX = "data-";

function attributeFor(name: string): string {
  return PREFIX + name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function nameFor(attribute: string): string {
  return attribute.slice(PREFIX.length).replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** https://html.spec.whatwg.org/#domstringmap */
const datasetOf = sameObject((element: core.Element) =>
  exotic(instantiate("DOMStringMap"), {
    namesComeFirst: true,
    named: (name) => element.getAttribute(attributeFor(name)) ?? undefined,
    names: () => element.attributes.filter(({ name }) => name.startsWith(PREFIX)).map(({ name }) => nameFor(name)),
    setNamed: (name, value) => setAttribute(element, validName(attributeFor(name), "attribute"), `${value}`),
    deleteNamed: (name) => setAttribute(element, attributeFor(name), null),
  }),
);

declare("DOMStringMap");
extend(
  "HTMLOrSVGOrMathMLElement",
  class extends Element {
    get dataset(): object {
      return datasetOf(this[NODE]);
    }
  },
);
