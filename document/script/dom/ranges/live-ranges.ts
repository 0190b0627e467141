import type * as core from "../../host/core";
import { contains, indexOf } from "../tree/relations";

/** https://dom.spec.whatwg.org/#concept-range-bp */
export interface Point {
  node: core.Node;
  offset: number;
}

/** Places in the tree that keep up with its changes. */
export interface LiveBoundaries {
  readonly points: readonly Point[];
  beforeRemoval?(node: core.Node): void;
}

/** Each one slows every mutation, and pages make many that they use once. Those last used are kept up. */
const MAX_TRACKED = 32;

const tracked = new Set<WeakRef<LiveBoundaries>>();
const references = new WeakMap<LiveBoundaries, WeakRef<LiveBoundaries>>();

/** Call it on each use. */
export function trackBoundaries(boundaries: LiveBoundaries): LiveBoundaries {
  const reference = references.get(boundaries) ?? new WeakRef(boundaries);
  references.set(boundaries, reference);
  tracked.delete(reference);
  for (const oldest of tracked) if (tracked.size >= MAX_TRACKED) tracked.delete(oldest);
  tracked.add(reference);
  return boundaries;
}

function forEachTracked(visit: (boundaries: LiveBoundaries) => void): void {
  for (const reference of tracked) {
    const boundaries = reference.deref();
    if (boundaries) visit(boundaries);
    else tracked.delete(reference);
  }
}

export function rangesAfterInsertion(node: core.Node): void {
  if (tracked.size === 0) return;
  forEachTracked(({ points }) => {
    for (const point of points) if (point.node === node.parent && point.offset > indexOf(node)) point.offset++;
  });
}

/** https://dom.spec.whatwg.org/#live-range-pre-remove-steps */
export function rangesBeforeRemoval(node: core.Node): void {
  if (tracked.size === 0) return;
  forEachTracked(({ points, beforeRemoval }) => {
    beforeRemoval?.(node);
    for (const point of points) {
      if (contains(node, point.node)) Object.assign(point, { node: node.parent, offset: indexOf(node) });
      else if (point.node === node.parent && point.offset > indexOf(node)) point.offset--;
    }
  });
}

export function rangesAfterReplacingData(node: core.Node, offset: number, removed: number, added: number): void {
  if (tracked.size === 0) return;
  forEachTracked(({ points }) => {
    for (const point of points) {
      if (point.node === node && point.offset > offset)
        point.offset = point.offset > offset + removed ? point.offset + added - removed : offset;
    }
  });
}
