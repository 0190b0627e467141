import { DOMException } from "../bindings/dom-exception";
import { itemsOf } from "../bindings/exotic-objects";
import { addFallback, declare, expose, extend } from "../bindings/interfaces";
import { sameObject } from "../bindings/same-object";
import { followElements, HTMLCollection, hasName, liveElements, NodeList } from "../dom/collections/node-lists";
import { definitionOf } from "../dom/custom-elements/reactions";
import { Element } from "../dom/nodes/element";
import { defineSteps } from "../dom/tree/element-steps";
import { elementsBelow } from "../dom/tree/relations";
import { NODE, nodeOf, page, wrap } from "../dom/wrappers";
import { fire } from "../events/dispatch";
import * as core from "../host/core";
import { FormData, readFormsWith } from "../network/form-data";
import { exposeByName } from "../window/window";
import { checkValidity } from "./validity";

const LISTED = /^(button|fieldset|input|object|output|select|textarea)$/;

function isListed(element: core.Element): boolean {
  return (
    (LISTED.test(element.htmlName) && core.inputTypeOf(element) !== "image") ||
    Boolean(definitionOf(element)?.isFormAssociated)
  );
}

function listedIn(form: core.Element): core.Element[] {
  return elementsBelow(form.root, (element) => isListed(element) && core.formOwnerOf(element) === form);
}

/** https://html.spec.whatwg.org/#radionodelist */
class RadioNodeList extends NodeList {
  get value(): string {
    const checked = radiosIn(this).find(core.isChecked);
    return checked ? (checked.getAttribute("value") ?? "on") : "";
  }
  set value(value: string) {
    const radio = radiosIn(this).find((each) => (each.getAttribute("value") ?? "on") === value);
    if (radio) core.setChecked(radio, true);
  }
}

function radiosIn(list: NodeList): core.Element[] {
  return itemsOf(list)
    .map((node) => node[NODE] as core.Element)
    .filter((element) => core.inputTypeOf(element) === "radio");
}

function controlNamed(controls: () => readonly Element[], name: string): object | undefined {
  const named = (): Element[] => controls().filter((control) => hasName(control[NODE], name));
  return named().length > 1 ? new RadioNodeList(named) : named()[0];
}

class HTMLFormControlsCollection extends HTMLCollection {
  constructor(controls: () => readonly Element[]) {
    super(controls, { named: (name) => controlNamed(controls, name) });
  }

  override namedItem(name: string): unknown {
    return controlNamed(() => itemsOf(this), name) ?? null;
  }
}

const controlsOf = sameObject(
  (form: core.Element) => new HTMLFormControlsCollection(followElements(() => listedIn(form))),
);

extend(
  "HTMLFormElement",
  class extends Element {
    get action(): string {
      const { document } = this[NODE];
      return document.resolveUrl(this[NODE].getAttribute("action")) ?? document.url;
    }
    get elements(): HTMLCollection {
      return controlsOf(this[NODE]);
    }
    get length(): number {
      return controlsOf(this[NODE]).length;
    }

    submit(): void {
      page.input.forms.submit(this[NODE]);
    }
    requestSubmit(submitter?: Element | null): void {
      if (submitter && core.formOwnerOf(submitter[NODE]) !== this[NODE])
        throw new DOMException("The button is not of this form", "NotFoundError");
      page.input.forms.requestSubmit(this[NODE], submitter?.[NODE]);
    }
    reset(): void {
      page.input.forms.reset(this[NODE]);
    }
    checkValidity(): boolean {
      return listedIn(this[NODE]).map(checkValidity).every(Boolean);
    }
    reportValidity(): boolean {
      return page.input.forms.reportValidity(listedIn(this[NODE]));
    }
  },
);

extend(
  "HTMLFieldSetElement",
  class extends Element {
    get type(): string {
      return "fieldset";
    }
    get elements(): HTMLCollection {
      return liveElements(() => elementsBelow(this[NODE], isListed));
    }
  },
);

/** https://html.spec.whatwg.org/#dom-form-nameditem. A form's own members hide its controls, where a browser has it the other way. */
addFallback("HTMLFormElement", (form, name) => {
  const node = nodeOf(form);
  if (!node?.isElement()) return undefined;
  const controls = controlsOf(node);
  return /^\d+$/.test(name) ? controls[Number(name)] : controlNamed(() => itemsOf(controls), name);
});

expose({ RadioNodeList, HTMLFormControlsCollection });
defineSteps("form", { connected: exposeByName });
declare("FormDataEvent");

/** https://html.spec.whatwg.org/#constructing-the-form-data-set */
function constructEntries(form: core.Element, submitter: core.Element | null): FormData {
  const formData = new FormData();
  for (const [name, value] of core.entriesOf(form, submitter)) formData.append(name, value);
  fire(wrap(form), "formdata", { bubbles: true, formData }, "FormDataEvent");
  return formData;
}

page.input.forms.entriesOf = (form, submitter) =>
  Array.from(constructEntries(form, submitter).entries(), ([name, value]) => [
    name,
    typeof value === "string" ? value : value.name,
  ]);

readFormsWith((form, submitter) => {
  const node = nodeOf(form);
  if (!node?.isElement() || node.htmlName !== "form")
    throw new TypeError("The argument is not of type 'HTMLFormElement'");
  return constructEntries(node, (nodeOf(submitter) as core.Element | undefined) ?? null).entries();
});
