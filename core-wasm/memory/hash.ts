// A hash stands in for some earlier state, which need not be kept to see whether it has changed.

import { WordWriter } from "./word-writer";

export const EMPTY_HASH: u64 = 1;
/** 2⁶⁴ over the golden ratio. */
const MULTIPLIER: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

export function hashWord(hash: u64, word: u32): u64 {
  return rotl((hash ^ word) * MULTIPLIER, 29);
}

export function hashMemory(hash: u64, address: usize, bytes: usize): u64 {
  for (const end = address + bytes; address < end; address += 4) hash = hashWord(hash, load<u32>(address));
  return hash;
}

/** Of an object whose fields are all words. Those that refer to other objects count by identity. */
export function hashFields<T>(hash: u64, object: T): u64 {
  return hashMemory(hash, changetype<usize>(object), offsetof<T>());
}

/** Of the words from `start` to the end. */
export function hashWords(words: WordWriter, start: i32): u64 {
  return hashMemory(EMPTY_HASH, words.address + ((<usize>start) << 2), (<usize>(words.length - start)) << 2);
}
