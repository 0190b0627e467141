import type { Parser } from "../../values/value-stream";
import { KEYWORDS, wordsOf } from "../table/keywords";

/** One of the table's keywords of a type, with other spellings of them, and less those that cannot be written. */
export function keywordOf(
  type: string,
  synonyms: Readonly<Record<string, string>> = {},
  excluded: readonly string[] = [],
): Parser<string> {
  const keywords = wordsOf(KEYWORDS[type]).filter((keyword) => !excluded.includes(keyword));
  return (stream) => stream.keyword(keywords) ?? stream.lookUp(synonyms);
}
