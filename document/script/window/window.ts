import { defineGlobal, globalObject, host } from "../bindings/host";
import { addFallback, declare, extend } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import { structuredClone } from "../bindings/structured-clone";
import { elementById } from "../dom/tree/lookups";
import { firstElementBelow } from "../dom/tree/relations";
import { page, wrap } from "../dom/wrappers";
import { currentEvent, fireFromTask } from "../events/dispatch";
import { messageOf, type Transfer } from "../events/message-channel";
import type * as core from "../host/core";
import { queueChainedTask } from "../loop/tasks";
import { isSameOrigin, ownOrigin } from "../network/origins";

const EMBEDDER = Object.freeze({
  /** Sends a message to the program that embeds Vitrine. */
  postMessage: (data: unknown): void => page.embedder.postMessage(structuredClone(data)),
});

const createScreen = defineRecord("Screen", "width height availWidth availHeight colorDepth pixelDepth");
const screen = createScreen({
  get width() {
    return page.viewport.width;
  },
  get height() {
    return page.viewport.height;
  },
  get availWidth() {
    return this.width;
  },
  get availHeight() {
    return this.height;
  },
  colorDepth: 24,
  pixelDepth: 24,
});

let name = "";

declare("Window");
extend(
  "Window",
  class {
    get name(): string {
      return name;
    }
    set name(value: string) {
      name = value;
    }
    get event(): unknown {
      return currentEvent;
    }
    get screen(): object {
      return screen;
    }
    get innerWidth(): number {
      return Math.round(page.viewport.width);
    }
    get innerHeight(): number {
      return Math.round(page.viewport.height);
    }
    get outerWidth(): number {
      return Math.round(page.viewport.width);
    }
    get outerHeight(): number {
      return Math.round(page.viewport.height);
    }
    get devicePixelRatio(): number {
      return page.viewport.scale;
    }

    postMessage(data: unknown, options?: string | (Transfer & { targetOrigin?: string }), transfer?: Transfer): void {
      const [target = "/", list] = typeof options === "object" ? [options?.targetOrigin, options] : [options, transfer];
      const message = { ...messageOf(data, list), origin: ownOrigin(), source: globalObject };
      if (target === "*" || target === "/" || isSameOrigin(target))
        queueChainedTask(() => fireFromTask(globalObject, "message", message, "MessageEvent"));
    }

    /** A display has no one to ask. As in a browser that may show no dialogs, each is dismissed at once. */
    alert(message = ""): void {
      dismiss("alert", message);
    }
    confirm(message = ""): boolean {
      dismiss("confirm", message);
      return false;
    }
    prompt(message = ""): null {
      dismiss("prompt", message);
      return null;
    }
    open(url = ""): null {
      dismiss("open", url);
      return null;
    }
    close(): void {
      dismiss("close", "");
    }
    print(): void {
      dismiss("print", "");
    }
    /** The one window always has the focus. */
    focus(): void {}
  },
);

function dismiss(kind: string, message: string): void {
  host.embedder.console("warn", `Dismissed ${kind}(${message && JSON.stringify(message)})`);
}

/** https://html.spec.whatwg.org/#dom-document-nameditem: a form or an image is a property of the document by its name. */
export function exposeByName(element: core.Element): void {
  const [name, document] = [element.getAttribute("name"), wrap(page.document)];
  if (!name || name in document) return;
  const find = (): core.Element | null =>
    firstElementBelow(
      page.document,
      (other) => other.htmlName === element.htmlName && other.getAttribute("name") === name,
    );
  Object.defineProperty(document, name, { get: () => wrap(find()) ?? undefined, configurable: true });
}

/** https://html.spec.whatwg.org/#named-access-on-the-window-object */
addFallback(
  "Window",
  (_, name) =>
    wrap(elementById(page.document, name)) ?? Object.getOwnPropertyDescriptor(wrap(page.document), name)?.get?.(),
);

/** Once the interfaces are installed. */
export function completeWindow(): void {
  for (const [key, value] of Object.entries({
    window: globalObject,
    top: globalObject,
    document: wrap(page.document),
  })) {
    Object.defineProperty(globalObject, key, { value, enumerable: true, configurable: true });
  }
  const constants = {
    length: 0,
    opener: null,
    frameElement: null,
    closed: false,
    screenX: 0,
    screenY: 0,
    screenLeft: 0,
    screenTop: 0,
  };
  Object.assign(globalObject, constants, { self: globalObject, frames: globalObject, parent: globalObject });
  defineGlobal("vitrine", EMBEDDER);
}
