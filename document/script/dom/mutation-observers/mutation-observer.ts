import { conversionTo } from "../../bindings/conversions";
import { expose } from "../../bindings/interfaces";
import { defineRecord } from "../../bindings/records";
import { invoke } from "../../loop/callbacks";
import { NodeList } from "../collections/node-lists";
import type { Node } from "../nodes/node";
import { NODE, wrap, wrapAll } from "../wrappers";
import { type Mutation, type ObserverOptions, register, type Watcher } from "./records";

const createRecord = defineRecord(
  "MutationRecord",
  "type target addedNodes removedNodes previousSibling nextSibling attributeName attributeNamespace oldValue",
);

let lastSerial = 0;

/** https://dom.spec.whatwg.org/#interface-mutationobserver */
class MutationObserver {
  readonly #watcher: Watcher;

  constructor(callback: (records: object[], observer: MutationObserver) => void) {
    conversionTo("function")(callback);
    const deliver = (): void => {
      const records = this.#take();
      if (records.length > 0) invoke(callback, this, records, this);
    };
    this.#watcher = { serial: ++lastSerial, queue: [], generation: 0, deliver };
  }

  observe(target: Node, options: ObserverOptions = {}): void {
    const { childList, subtree, attributeOldValue, characterDataOldValue, attributeFilter } = options;
    const attributes = options.attributes ?? (attributeOldValue !== undefined || attributeFilter !== undefined);
    const characterData = options.characterData ?? characterDataOldValue !== undefined;
    if (!childList && !attributes && !characterData)
      throw new TypeError("One of childList, attributes and characterData must be true");
    const wanted = { childList, subtree, attributes, characterData, attributeOldValue, characterDataOldValue };
    register(target[NODE], this.#watcher, { ...wanted, attributeFilter: attributeFilter && [...attributeFilter] });
  }

  disconnect(): void {
    this.#watcher.generation++;
    this.#watcher.queue = [];
  }

  takeRecords(): object[] {
    return this.#take();
  }

  #take(): object[] {
    return this.#watcher.queue.splice(0).map(toRecord);
  }
}

function toRecord({
  type,
  target,
  added = [],
  removed = [],
  previous,
  next,
  name,
  namespace,
  oldValue,
}: Mutation): object {
  return createRecord({
    type,
    target: wrap(target),
    addedNodes: new NodeList(wrapAll(added)),
    removedNodes: new NodeList(wrapAll(removed)),
    previousSibling: wrap(previous),
    nextSibling: wrap(next),
    attributeName: name ?? null,
    attributeNamespace: namespace || null,
    oldValue: oldValue ?? null,
  });
}

expose({ MutationObserver });
