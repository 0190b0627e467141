import type { Class } from "../../bindings/conversions";
import { DOMException } from "../../bindings/dom-exception";
import { afterOperation } from "../../bindings/reactions";
import * as core from "../../host/core";
import { invoke, reportException } from "../../loop/callbacks";
import { isCustomElementName } from "../tree/names";
import { isInPage } from "../tree/relations";
import { page, wrap } from "../wrappers";

export const CALLBACKS = [
  "connectedCallback",
  "disconnectedCallback",
  "adoptedCallback",
  "attributeChangedCallback",
] as const;

type CallbackName = (typeof CALLBACKS)[number];

/** https://html.spec.whatwg.org/#custom-element-definition */
export interface Definition {
  readonly name: string;
  readonly localName: string;
  readonly type: Class;
  readonly callbacks: Partial<Record<CallbackName, (...args: unknown[]) => void>>;
  readonly observedAttributes: ReadonlySet<string>;
  readonly isFormAssociated: boolean;
  /** The elements being upgraded. Null stands for one whose constructor has already called `super`. */
  readonly constructionStack: (core.Element | null)[];
}

interface CustomState {
  readonly definition: Definition;
  stage: "waiting" | "constructing" | "custom" | "failed";
  readonly queue: (() => void)[];
}

export const definitions = new Map<string, Definition>();
const states = new WeakMap<core.Element, CustomState>();

export function definitionOf(element: core.Element): Definition | undefined {
  return states.get(element)?.definition;
}

/** https://html.spec.whatwg.org/#look-up-a-custom-element-definition */
export function lookUpDefinition(element: core.Element): Definition | undefined {
  if (element.document !== page.document) return undefined;
  const definition = definitions.get(element.htmlName) ?? definitions.get(element.getAttribute("is") ?? "");
  return definition?.localName === element.htmlName ? definition : undefined;
}

/** For an element that its own constructor made. */
export function markCustom(element: core.Element, definition: Definition): void {
  states.set(element, { definition, stage: "custom", queue: [] });
}

export function noteConnected(element: core.Element): void {
  if (states.has(element)) enqueueCallback(element, "connectedCallback");
  else tryToUpgrade(element);
}

/** https://html.spec.whatwg.org/#concept-try-upgrade */
export function tryToUpgrade(element: core.Element): void {
  if (!(isCustomElementName(element.htmlName) || element.hasAttribute("is")) || states.has(element)) return;
  element.setState(core.ElementState.Undefined, true);
  const definition = lookUpDefinition(element);
  if (!definition) return;
  const state: CustomState = { definition, stage: "waiting", queue: [] };
  states.set(element, state);
  enqueue(state, () => upgrade(element, state));
}

export function enqueueCallback(element: core.Element, name: CallbackName, ...nodes: core.Node[]): void {
  const state = definitions.size > 0 ? states.get(element) : undefined;
  if (state?.stage === "custom")
    enqueueCall(
      element,
      state,
      name,
      nodes.map((node) => wrap(node)),
    );
}

export function enqueueAttributeCallback(
  element: core.Element,
  name: string,
  old: string | null,
  value: string | null,
  namespace: string,
): void {
  const state = definitions.size > 0 ? states.get(element) : undefined;
  if (state?.stage !== "custom" || !state.definition.observedAttributes.has(name)) return;
  enqueueCall(element, state, "attributeChangedCallback", [name, old, value, namespace || null]);
}

function enqueueCall(element: core.Element, state: CustomState, name: CallbackName, args: unknown[]): void {
  const callback = state.definition.callbacks[name];
  if (callback) enqueue(state, () => invoke(callback, wrap(element), ...args));
}

function enqueue({ queue }: CustomState, reaction: () => void): void {
  queue.push(reaction);
  afterOperation(() => {
    while (queue.length > 0) queue.shift()?.();
  });
}

/** https://html.spec.whatwg.org/#concept-upgrade-an-element */
function upgrade(element: core.Element, state: CustomState): void {
  const { definition } = state;
  state.stage = "custom";
  for (const { name, value, namespace = "" } of element.attributes)
    enqueueAttributeCallback(element, name, null, value, namespace);
  if (isInPage(element)) enqueueCallback(element, "connectedCallback");
  state.stage = "constructing";
  definition.constructionStack.push(element);
  try {
    if (Reflect.construct(definition.type, []) !== wrap(element)) {
      throw new DOMException(`The constructor of ${definition.name} gave another object`, "InvalidStateError");
    }
    state.stage = "custom";
    element.setState(core.ElementState.Undefined, false);
  } catch (error) {
    state.stage = "failed";
    state.queue.length = 0;
    reportException(error);
  }
  definition.constructionStack.pop();
}
