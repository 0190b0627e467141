import { DOMException } from "../bindings/dom-exception";
import { expose, extend } from "../bindings/interfaces";
import { definitionOf } from "../dom/custom-elements/reactions";
import { Element } from "../dom/nodes/element";
import type { Node } from "../dom/nodes/node";
import { authorShadowRootOf } from "../dom/tree/relations";
import { NODE, wrap } from "../dom/wrappers";
import * as core from "../host/core";
import { FormData } from "../network/form-data";
import { labelsOf } from "./controls";
import { declaredFaults, Validated } from "./validity";

const withInternals = new WeakSet<core.Element>();

/** https://html.spec.whatwg.org/#customstateset */
class CustomStateSet extends Set<string> {
  readonly #element: core.Element;

  constructor(element: core.Element) {
    super();
    this.#element = element;
  }

  override add(state: string): this {
    return this.#announce(super.add(`${state}`));
  }
  override delete(state: string): boolean {
    return this.#announce(super.delete(state));
  }
  override clear(): void {
    this.#announce(super.clear());
  }

  #announce<Result>(result: Result): Result {
    core.changeControl(this.#element, "customStates", [...this]);
    return result;
  }
}

/** https://html.spec.whatwg.org/#the-elementinternals-interface */
class ElementInternals {
  readonly [NODE]: core.Element;
  readonly #states: CustomStateSet;

  constructor(element: core.Element) {
    this[NODE] = element;
    this.#states = new CustomStateSet(element);
    if (definitionOf(element)?.isFormAssociated) core.changeControl(element, "formValue", null);
  }

  get shadowRoot(): Node | null {
    return wrap(authorShadowRootOf(this[NODE]));
  }
  get states(): CustomStateSet {
    return this.#states;
  }
  get form(): Element | null {
    return wrap(core.formOwnerOf(this.#control));
  }
  get labels(): object {
    return labelsOf(this.#control);
  }

  setFormValue(value: unknown): void {
    const entries =
      value instanceof FormData
        ? Array.from(value.entries(), ([name, text]): [string, string] => [name, `${text}`])
        : null;
    core.changeControl(
      this.#control,
      "formValue",
      entries ?? (value === null || value === undefined ? null : `${value}`),
    );
  }

  setValidity(flags: Record<string, boolean> = {}, message = ""): void {
    const faults: string[] = [];
    // A ValidityState has its flags on its prototype.
    for (const name in flags) if (name !== "valid" && flags[name] === true) faults.push(name);
    if (faults.length > 0 && !message) throw new TypeError("A control that is not valid needs a message");
    declaredFaults.set(this.#control, faults);
    core.changeControl(this.#control, "customError", faults.length > 0 ? message : "");
  }

  get #control(): core.Element {
    if (!definitionOf(this[NODE])?.isFormAssociated)
      throw new DOMException("The element is not form-associated", "NotSupportedError");
    return this[NODE];
  }
}

expose({ ElementInternals, CustomStateSet });
extend("ElementInternals", Validated);
extend(
  "HTMLElement",
  class extends Element {
    attachInternals(): ElementInternals {
      if (!definitionOf(this[NODE]) || withInternals.has(this[NODE])) {
        throw new DOMException("Only a custom element has internals, and it gets them once", "NotSupportedError");
      }
      withInternals.add(this[NODE]);
      return new ElementInternals(this[NODE]);
    }
  },
);
