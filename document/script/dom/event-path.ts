import { globalObject } from "../bindings/host";
import type { EventState, PathEntry } from "../events/event";
import type { EventTarget } from "../events/event-target";
import * as core from "../host/core";
import { isClosed } from "./shadow/settings";
import { containsThroughShadows, retarget } from "./tree/relations";
import { nodeOf, page, wrap } from "./wrappers";

/** https://dom.spec.whatwg.org/#concept-event-dispatch, up to the point where the path is known. */
export function eventPathOf(origin: core.Node, event: EventState): PathEntry[] {
  const related = nodeOf(event.members.relatedTarget);
  const path: PathEntry[] = [];
  origin.document.slots.flush();
  const originRoot = origin.root;
  let target = origin;
  for (let node: core.Node | null = origin; node; ) {
    const relatedTarget: core.Node | undefined = related && retarget(related, node);
    // A move within a shadow tree is nothing to those outside it.
    if (relatedTarget === target && related !== origin) break;
    if (!isBuiltIn(node))
      path.push({ currentTarget: wrap(node), target: wrap(target), relatedTarget: wrap(relatedTarget), cannotSee });
    if (node instanceof core.ShadowRoot) {
      if (!event.composed && node === originRoot) break;
      if (node === target.root) target = node.host;
      node = node.host;
    } else {
      if (node === page.document && event.type !== "load")
        path.push({ ...path[path.length - 1], currentTarget: globalObject as never as EventTarget });
      node = node.assignedSlot ?? node.parent;
    }
  }
  return path;
}

function isBuiltIn(node: core.Node): boolean {
  return node.isElement() ? node.partName !== null : node instanceof core.ShadowRoot && node.isBuiltIn;
}

/** https://dom.spec.whatwg.org/#concept-closed-shadow-hidden */
function cannotSee(this: PathEntry, other: PathEntry): boolean {
  const viewer = nodeOf(this.currentTarget) ?? page.document;
  let root = (nodeOf(other.currentTarget) ?? page.document).root;
  for (; root instanceof core.ShadowRoot && !containsThroughShadows(root, viewer); root = root.host.root) {
    if (isClosed(root)) return true;
  }
  return false;
}
