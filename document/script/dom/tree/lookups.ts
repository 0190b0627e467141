import * as core from "../../host/core";
import { page } from "../wrappers";
import { firstElementBelow } from "./relations";

const MAX_REMEMBERED_IDS = 4096;

/** Each moves on with every change of its kind to any tree. */
export const versions = { children: 0, attributes: 0 };

/** Of the document that is shown. Null for an id that no element has. */
const elementsById = new Map<string, core.Element | null>();

export function elementById(root: core.Node, id: string): core.Element | null {
  const isCached = root === page.document;
  let element = isCached ? elementsById.get(id) : undefined;
  if (element !== undefined) return element;
  element = id ? firstElementBelow(root, (candidate) => candidate.id === id) : null;
  if (elementsById.size >= MAX_REMEMBERED_IDS) elementsById.clear();
  if (isCached) elementsById.set(id, element);
  return element;
}

page.document.observers.push({ controlChanged: () => void versions.attributes++ });

export function forgetId(id: string | null): void {
  if (id) elementsById.delete(id);
}

/** Finds the nodes of a live collection again only after a change that could matter to it. */
export function untilChanged<Result>(find: () => Result, readsAttributes = true): () => Result {
  let result: Result;
  let foundAt = -1;
  return () => {
    const version = versions.children + (readsAttributes ? versions.attributes : 0);
    if (version !== foundAt) result = find();
    foundAt = version;
    return result;
  };
}

/** Owns the contents of templates, and markup while it is parsed. Nothing in it loads, runs or is observed. */
export const inertDocument: core.Document = new core.Document("about:blank", true);
inertDocument.mode = page.document.mode;
