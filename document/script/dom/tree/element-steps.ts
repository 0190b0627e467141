import type * as core from "../../host/core";

/** What a kind of element does when the tree changes. They run no script, but may ask for one `afterOperation`. */
export interface ElementSteps {
  /** It has entered the document that is shown. */
  connected?(element: core.Element): void;
  disconnected?(element: core.Element): void;
  /** It has come to belong to that document, connected or not, with the attributes that it has. */
  adopted?(element: core.Element): void;
  attributeChanged?(element: core.Element, name: string, old: string | null): void;
  childrenChanged?(element: core.Element): void;
  cloned?(element: core.Element, copy: core.Element): void;
}

const steps = new Map<string, ElementSteps>();

export function defineSteps(localName: string, definition: ElementSteps): void {
  steps.set(localName, definition);
}

export function stepsOf(element: core.Element): ElementSteps | undefined {
  return steps.get(element.localName);
}
