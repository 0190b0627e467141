import { CaseChange } from "../../../core-wasm/text/protocol";

/** A letter that does not go on a word. An apostrophe or a full stop between letters is part of the word. */
const INITIAL = /(?<![\p{L}\p{N}\p{M}_\u00ad]|\p{L}['\u2019.])\p{Ll}/gu;

/** The letters whose title case is not their upper case. */
const TITLE_CASE: Readonly<Record<string, string>> = { ǆ: "ǅ", ǉ: "ǈ", ǌ: "ǋ", ǳ: "ǲ" };

/** Only these languages have case rules of their own. */
const TAILORED_LANGUAGE = /^(?:tr|az|lt|el)\b/i;

function toTitleCase(letter: string): string {
  const upper = TITLE_CASE[letter] ?? letter.toUpperCase();
  return upper.length === letter.length ? upper : letter;
}

/** https://drafts.csswg.org/css-text-3/#text-transform-property. `previous` is the code unit before the text. */
export function changeCase(text: string, change: CaseChange, language: string, previous: string): string {
  if (change === CaseChange.Capitalize) {
    return (previous + text).replace(INITIAL, toTitleCase).slice(previous.length);
  }
  const locale = TAILORED_LANGUAGE.exec(language)?.[0];
  if (change === CaseChange.Upper) return locale ? text.toLocaleUpperCase(locale) : text.toUpperCase();
  return locale ? text.toLocaleLowerCase(locale) : text.toLowerCase();
}
