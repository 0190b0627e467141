import { resolveEscapes } from "../syntax/parse-values";

/** A class with no escape but of single characters; a plain string; an escape; or what groups and separates. */
const PIECE =
  /\.(-?[a-z_](?:[\w-]|\\[!-/:-@[-`{-~])*)(?![\w\\\0\u0080-\uffff-])|"[^"\\]*"|'[^'\\]*'|\\[\s\S]|[,()[\]{}"'/]/gi;

/**
 * Whether each selector in the text of a list names a class that `exists` denies, outside any function, so that none
 * can match. Far cheaper than parsing the list. It gives false for text that it is not sure of.
 */
export function needsMissingClass(list: string, exists: (name: string) => boolean): boolean {
  let depth = 0;
  let isRuledOut = false;
  PIECE.lastIndex = 0;
  for (let piece = PIECE.exec(list); piece; piece = PIECE.exec(list)) {
    const text = piece[0];
    if (piece[1]) isRuledOut ||= depth === 0 && !exists(resolveEscapes(piece[1]));
    else if (text === "(" || text === "[") depth++;
    else if (text === ")" || text === "]") depth--;
    else if (text === ",") {
      if (depth > 0) continue;
      if (!isRuledOut) return false;
      isRuledOut = false;
    } else if (text.length === 1) return false;
  }
  return isRuledOut;
}
