import { invoke, queueMicrotask } from "../loop/callbacks";

/** https://html.spec.whatwg.org/#custom-element-reactions-stack, as one list of which each operation owns the end. */
const pending: (() => void)[] = [];
let depth = 0;

/** Runs a page's code once the operation that called for it has left the DOM consistent, and before it returns. */
export function afterOperation(reaction: () => void): void {
  if (pending.push(reaction) === 1 && depth === 0) queueMicrotask(() => asOperation(() => {}, 0));
}

export function beginOperation(): number {
  depth++;
  return pending.length;
}

export function endOperation(mark: number): void {
  while (pending.length > mark) for (const reaction of pending.splice(mark)) invoke(reaction);
  depth--;
}

export function asOperation<Result>(steps: () => Result, mark = pending.length): Result {
  beginOperation();
  try {
    return steps();
  } finally {
    endOperation(mark);
  }
}
