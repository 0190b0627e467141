import { globalObject } from "../bindings/host";
import { addMemberSource } from "../bindings/interfaces";
import { sameObject } from "../bindings/same-object";
import { type Event, STATE } from "./event";
import { addListener, type Listener, removeListener } from "./listeners";

type HandlerFunction = (...args: unknown[]) => unknown;

/** https://html.spec.whatwg.org/#event-handlers */
interface Handler {
  value: HandlerFunction | null;
  listener: Listener | null;
  /** The text of the `on…` attribute when it was last looked at. */
  attribute: string | null;
}

/** How the DOM's `on…` attributes become handlers. A worker has none. */
export interface HandlerAttributes {
  textOf(target: object, type: string): string | null;
  compile(target: object, type: string, text: string): HandlerFunction | null;
  /** The window, for the handlers that `<body>` shares with it. */
  ownerOf(target: object, type: string): object;
}

let attributes: HandlerAttributes | undefined;
const handlersOf = sameObject<object, Map<string, Handler>>(() => new Map());
const targetsWithAttributes = new WeakSet<object>();

export function useHandlerAttributes(source: HandlerAttributes): void {
  attributes = source;
}

/** An attribute becomes a handler when the target's listeners are next used, so a mutation has nothing to do. */
export function followHandlerAttribute(target: object, type: string): void {
  const text = attributes?.textOf(target, type) ?? null;
  if (text === null && !targetsWithAttributes.has(target)) return;
  targetsWithAttributes.add(target);
  const handler = handlerOf(target, type);
  if (text === handler.attribute) return;
  handler.attribute = text;
  setHandler(target, type, text === null ? null : (attributes?.compile(target, type, text) ?? null));
}

function handlerOf(target: object, type: string): Handler {
  const handler = handlersOf(target).get(type) ?? { value: null, listener: null, attribute: null };
  handlersOf(target).set(type, handler);
  return handler;
}

function setHandler(target: object, type: string, value: HandlerFunction | null): void {
  const handler = handlerOf(target, type);
  handler.value = value;
  if (value && !handler.listener) {
    handler.listener = { capture: false, callback: (event) => runHandler(handler, target, event) };
    addListener(target, type, handler.listener);
  } else if (!value && handler.listener) {
    removeListener(target, type, handler.listener);
    handler.listener = null;
  }
}

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
function runHandler({ value }: Handler, target: object, event: Event): void {
  const state = event[STATE];
  if (target === globalObject && state.type === "error" && "lineno" in state.members) {
    const { message, filename, lineno, colno, error } = state.members;
    if (value?.call(target, message, filename, lineno, colno, error) === true) state.cancel();
  } else if (value?.call(target, event) === false) {
    state.cancel();
  }
}

function handlerProperty(type: string): PropertyDescriptor {
  const ownerFor = (receiver: object = globalObject): object => {
    const owner = attributes?.ownerOf(receiver, type) ?? receiver;
    followHandlerAttribute(owner, type);
    return owner;
  };
  return {
    get() {
      return handlersOf(ownerFor(this)).get(type)?.value ?? null;
    },
    set(value) {
      setHandler(ownerFor(this), type, typeof value === "function" ? value : null);
    },
  };
}

addMemberSource(({ handlers = [] }) =>
  Object.fromEntries(handlers.map((type) => [`on${type}`, handlerProperty(type)])),
);
