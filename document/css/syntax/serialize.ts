import type { ComponentValue } from "./component-value";

const CLOSING_BRACKET = { "(": ")", "[": "]", "{": "}" };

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
  if (!["ident", "at-keyword", "hash", "number", "dimension"].includes(first.type)) return false;
  if (second.type === "block") return second.bracket === "(";
  if (second.type === "delim") return second.value === "-" || second.value === "%";
  return ["ident", "function", "url", "number", "percentage", "dimension"].includes(second.type);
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
