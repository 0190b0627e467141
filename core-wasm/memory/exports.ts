import { inbox } from "./inbox";

/** Returns the address of at least `bytes` bytes, which the next call reads. */
export function reserveInbox(bytes: i32): usize {
  return inbox.reserve(bytes);
}
