import { DOMException } from "../../bindings/dom-exception";
import { expose, extend } from "../../bindings/interfaces";
import * as core from "../../host/core";
import { DocumentFragment } from "../nodes/document-fragment";
import { Element } from "../nodes/element";
import { Node } from "../nodes/node";
import { defineSteps } from "../tree/element-steps";
import { isCustomElementName } from "../tree/names";
import { authorShadowRootOf } from "../tree/relations";
import { NODE, wrap, wrapAll } from "../wrappers";
import { isClosed, type ShadowRootInit, shadowSettings } from "./settings";
import { noteSlotsMayChange } from "./slot-changes";

const HOSTS = /^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

/** https://dom.spec.whatwg.org/#interface-shadowroot */
class ShadowRoot extends DocumentFragment {
  declare readonly [NODE]: core.ShadowRoot;

  get host(): Element {
    return wrap(this[NODE].host);
  }
  get mode(): string {
    return isClosed(this[NODE]) ? "closed" : "open";
  }
  get delegatesFocus(): boolean {
    return Boolean(shadowSettings.get(this[NODE])?.delegatesFocus);
  }
}

expose({ ShadowRoot });

extend(
  "Element",
  class extends Element {
    attachShadow({ mode, delegatesFocus }: ShadowRootInit): Node {
      const host = this[NODE];
      if (mode !== "open" && mode !== "closed") throw new TypeError('The mode must be "open" or "closed"');
      if (host.shadowRoot || !(HOSTS.test(host.htmlName) || isCustomElementName(host.htmlName))) {
        throw new DOMException(`This ${host.localName} cannot take a shadow root`, "NotSupportedError");
      }
      const root = core.attachShadow(host);
      shadowSettings.set(root, { mode, delegatesFocus });
      return wrap(root);
    }

    get shadowRoot(): Node | null {
      const root = authorShadowRootOf(this[NODE]);
      return root && !isClosed(root) ? wrap(root) : null;
    }
  },
);

extend(
  "Slottable",
  class extends Node {
    get assignedSlot(): Element | null {
      this[NODE].document.slots.flush();
      const slot = this[NODE].assignedSlot;
      return slot && !isClosed(slot.root) ? wrap(slot) : null;
    }
  },
);

/** https://dom.spec.whatwg.org/#find-flattened-slotables */
function slottedNodes(slot: core.Element, flatten?: boolean): readonly core.Node[] {
  slot.document.slots.flush();
  const assigned = slot.assignedNodes ?? [];
  if (!flatten) return assigned;
  const nodes =
    assigned.length > 0 ? assigned : [...slot.children()].filter((child) => child.isElement() || child.isText());
  const isSlot = (node: core.Node): node is core.Element =>
    node.isElement() && node.htmlName === "slot" && node.root instanceof core.ShadowRoot;
  return nodes.flatMap((node) => (isSlot(node) ? slottedNodes(node, true) : node));
}

extend(
  "HTMLSlotElement",
  class extends Element {
    assignedNodes(options?: { flatten?: boolean }): Node[] {
      return wrapAll(slottedNodes(this[NODE], options?.flatten));
    }
    assignedElements(options?: { flatten?: boolean }): Node[] {
      return wrapAll(slottedNodes(this[NODE], options?.flatten).filter((node) => node.isElement()));
    }
  },
);

const noteSlot = (slot: core.Element): void => noteSlotsMayChange(slot.root);
defineSteps("slot", { connected: noteSlot, attributeChanged: noteSlot });
