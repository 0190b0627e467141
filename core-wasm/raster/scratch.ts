// This thread's working memory, a stack. Globals belong to an instance, so threads never share any of it.

/** More than the small things that any one operation takes, so that those need no check of their own. */
const RESERVE: usize = 0x80000;

let top: usize = 0;
let limit: usize = 0;

export function setUpScratch(start: usize, bytes: usize): void {
  top = start;
  limit = start + bytes - RESERVE;
}

export function scratchMark(): usize {
  return top;
}

/** Gives back all that was taken since `mark`. */
export function releaseScratch(mark: usize): void {
  top = mark;
}

/** What `takeScratch` can still give. */
export function scratchLeft(): usize {
  return top < limit ? limit - top : 0;
}

/** For structures and single rows. A kernel may run one vector past the end. */
export function takeSmall(bytes: i32): usize {
  const address = top;
  top += (bytes + 31) & ~15;
  return address;
}

/** For sizes that the input decides. Returns 0 when there is no room. */
export function takeScratch(bytes: i64): usize {
  return bytes >= 0 && bytes < <i64>scratchLeft() ? takeSmall(<i32>bytes) : 0;
}

/** An uninitialised structure. */
export function take<T>(): T {
  const address = top;
  top += (offsetof<T>() + 15) & ~15;
  return changetype<T>(address);
}

export function takeCopy<T>(original: T): T {
  const copy = take<T>();
  for (let offset: usize = 0; offset < offsetof<T>(); offset += 16) {
    v128.store(changetype<usize>(copy) + offset, v128.load(changetype<usize>(original) + offset));
  }
  return copy;
}
