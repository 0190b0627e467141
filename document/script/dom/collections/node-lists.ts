import { type Contents, IndexedList, itemsOf } from "../../bindings/exotic-objects";
import { expose } from "../../bindings/interfaces";
import type * as core from "../../host/core";
import type { Element } from "../nodes/element";
import type { Node } from "../nodes/node";
import { untilChanged } from "../tree/lookups";
import { NODE, wrap } from "../wrappers";

/** https://dom.spec.whatwg.org/#interface-nodelist */
export class NodeList extends IndexedList<Node> {}

/** https://dom.spec.whatwg.org/#interface-htmlcollection */
export class HTMLCollection extends IndexedList<Element> {
  constructor(elements: () => readonly Element[], contents?: Contents) {
    super(elements, { named: (name) => elements().find((element) => hasName(element[NODE], name)), ...contents });
  }

  namedItem(name: string): unknown {
    return itemsOf(this).find((element) => hasName(element[NODE], name)) ?? null;
  }
}

export function hasName(element: core.Element, name: string): boolean {
  return name !== "" && (element.id === name || (element.htmlName !== "" && element.getAttribute("name") === name));
}

/** The wrappers of what `find` gives, which is asked again after each change. */
export function followElements(find: () => readonly core.Element[], readsAttributes = true): () => Element[] {
  return untilChanged(() => Array.from(find(), (element) => wrap(element)), readsAttributes);
}

export function liveElements(find: () => readonly core.Element[], readsAttributes = true): HTMLCollection {
  return new HTMLCollection(followElements(find, readsAttributes));
}

expose({ NodeList, HTMLCollection });
