import { WordWriter } from "../../memory/word-writer";

export const EMPTY_HASH: u64 = 0xcbf29ce484222325;

/** A hash stands in for what was sent, which need not be kept to see whether it has changed. */
export function hashWord(hash: u64, word: u32): u64 {
  return rotl((hash ^ word) * 0x9e3779b97f4a7c15, 29);
}

/** Of the words from `start` to the end. */
export function hashWords(words: WordWriter, start: i32): u64 {
  let hash = EMPTY_HASH;
  for (let i = start; i < words.length; i++) hash = hashWord(hash, load<u32>(words.address + ((<usize>i) << 2)));
  return hash;
}
