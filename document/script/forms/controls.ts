import { extend } from "../bindings/interfaces";
import { followElements, NodeList } from "../dom/collections/node-lists";
import { Element } from "../dom/nodes/element";
import { replaceAllWithText } from "../dom/tree/mutation";
import { elementsBelow } from "../dom/tree/relations";
import { NODE, wrap } from "../dom/wrappers";
import * as core from "../host/core";

export function labelsOf(control: core.Element): NodeList {
  const isLabel = (element: core.Element): boolean =>
    element.htmlName === "label" && core.controlOfLabel(element) === control;
  return new NodeList(followElements(() => elementsBelow(control.root, isLabel)));
}

class Owned extends Element {
  get form(): Element | null {
    return wrap(core.formOwnerOf(this[NODE]));
  }
}

class Labelled extends Element {
  get labels(): NodeList {
    return labelsOf(this[NODE]);
  }
}

const FIELDS = [
  "HTMLButtonElement",
  "HTMLInputElement",
  "HTMLOutputElement",
  "HTMLSelectElement",
  "HTMLTextAreaElement",
];
for (const name of [...FIELDS, "HTMLFieldSetElement", "HTMLLegendElement", "HTMLOptionElement"]) extend(name, Owned);
for (const name of [...FIELDS, "HTMLMeterElement", "HTMLProgressElement"]) extend(name, Labelled);

extend(
  "HTMLLabelElement",
  class extends Element {
    get control(): Element | null {
      return wrap(core.controlOfLabel(this[NODE]));
    }
    get form(): Element | null {
      const control = core.controlOfLabel(this[NODE]);
      return wrap(control && core.formOwnerOf(control));
    }
  },
);

extend(
  "HTMLOutputElement",
  class extends Element {
    get type(): string {
      return "output";
    }
    get value(): string {
      return this[NODE].textContent;
    }
    set value(text: string) {
      replaceAllWithText(text, this[NODE]);
    }
  },
);

extend(
  "HTMLProgressElement",
  class extends Element {
    get value(): number {
      return core.progressRangeOf(this[NODE]).value;
    }
    get position(): number {
      const { value, max } = core.progressRangeOf(this[NODE]);
      return this[NODE].hasAttribute("value") ? value / max : -1;
    }
  },
);

class Meter {}
for (const name of ["value", "min", "max", "low", "high", "optimum"] as const) {
  Object.defineProperty(Meter.prototype, name, {
    get(this: Element) {
      return core.meterRangeOf(this[NODE])[name];
    },
  });
}
extend("HTMLMeterElement", Meter);
