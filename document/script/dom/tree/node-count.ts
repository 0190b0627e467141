import { MAX_NODES } from "../../../dom/limits";
import { DOMException } from "../../bindings/dom-exception";
import type * as core from "../../host/core";
import { page } from "../wrappers";
import { forEachThroughShadows } from "./relations";

/** No fewer than the page's nodes. It ignores removals, so they are counted afresh when it passes the limit. */
let upperBound = 0;

function sizeOf(root: core.Node): number {
  let size = 0;
  forEachThroughShadows(root, () => size++);
  return size;
}

export function noteParsedNode(): void {
  upperBound++;
}

/** Throws if the page has no room for this subtree. */
export function makeRoomFor(node: core.Node): void {
  const size = sizeOf(node);
  if (upperBound + size > MAX_NODES) upperBound = sizeOf(page.document);
  if (upperBound + size > MAX_NODES)
    throw new DOMException(`The page would pass the limit of ${MAX_NODES} nodes`, "QuotaExceededError");
  upperBound += size;
}
