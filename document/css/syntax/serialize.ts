import type { ComponentValue } from "./component-value";

const CLOSING_BRACKET = { "(": ")", "[": "]", "{": "}" };

const NAMES = ["ident", "function", "url", "bad", "-"];
const NUMBERS = ["number", "percentage", "dimension"];
const NAMES_AND_NUMBERS = [...NAMES, ...NUMBERS];
const MERGES_WITH: Readonly<Record<string, readonly string[] | undefined>> = {
  ident: [...NAMES_AND_NUMBERS, "("],
  "at-keyword": NAMES_AND_NUMBERS,
  hash: NAMES_AND_NUMBERS,
  dimension: NAMES_AND_NUMBERS,
  number: [...NAMES_AND_NUMBERS, "%"],
  "#": NAMES_AND_NUMBERS,
  "-": NAMES_AND_NUMBERS,
  "@": NAMES,
  ".": NUMBERS,
  "+": NUMBERS,
  "/": ["*"],
};

/** https://drafts.csswg.org/css-syntax-3/#serialization: parsing the result gives the same values. */
export function serialize(values: readonly ComponentValue[]): string {
  let text = "";
  values.forEach((value, index) => {
    if (index > 0) text += value.spaceBefore ? " " : wouldMerge(values[index - 1], value) ? "/**/" : "";
    text += serializeValue(value);
  });
  return text;
}

function serializeValue(value: ComponentValue): string {
  switch (value.type) {
    case "ident":
      return serializeIdentifier(value.value);
    case "number":
    case "percentage":
    case "dimension":
      return value.text;
    case "string":
      return serializeString(value.value);
    case "url":
      return `url(${serializeString(value.value)})`;
    case "at-keyword":
      return `@${serializeIdentifier(value.value)}`;
    case "hash":
      return `#${escapeName(value.value)}`;
    case "delim":
      return value.value;
    case "function":
      return `${serializeIdentifier(value.name)}(${serialize(value.values)})`;
    case "block":
      return value.bracket + serialize(value.values) + CLOSING_BRACKET[value.bracket];
    case "bad":
      return "url(()";
  }
}

/** Substituting a variable can leave two tokens side by side that would read as one. */
function wouldMerge(first: ComponentValue, second: ComponentValue): boolean {
  return MERGES_WITH[kindOf(first)]?.includes(kindOf(second)) ?? false;
}

function kindOf(value: ComponentValue): string {
  return value.type === "delim" ? value.value : value.type === "block" ? value.bracket : value.type;
}

/** https://drafts.csswg.org/cssom/#serialize-an-identifier */
export function serializeIdentifier(name: string): string {
  return name === "-" ? "\\-" : escapeName(name).replace(/(?<=^-?)\d/, escapeCodePoint);
}

/** https://drafts.csswg.org/cssom/#serialize-a-string */
export function serializeString(text: string): string {
  return `"${text.replace(/["\\]|[^ -~\x80-\uffff]/g, escapeCharacter)}"`;
}

function escapeName(name: string): string {
  return name.replace(/[^\w\x80-\uffff-]/g, escapeCharacter);
}

function escapeCharacter(character: string): string {
  return character < " " || character === "\x7f" ? escapeCodePoint(character) : `\\${character}`;
}

function escapeCodePoint(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}
