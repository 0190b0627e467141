import { consumeNumber } from "css-tree/tokenizer";
import { asciiLowerCase } from "./ascii";
import type { ComponentValue } from "./component-value";
import { Token, TokenList } from "./token-list";

/** Keeps every recursive reader of component values far from the end of the stack. */
const MAX_NESTING = 128;

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f])|(.)|$)/gis;

/** https://drafts.csswg.org/css-syntax-3/#parse-list-of-component-values */
export function parseComponentValues(text: string): ComponentValue[] {
  const tokens = new TokenList(text);
  return readValues(tokens, 0, tokens.length);
}

export function readValues(tokens: TokenList, from: number, to: number, depth = 0): ComponentValue[] {
  const values: ComponentValue[] = [];
  for (let index = from; index < to; index = tokens.after(index)) values.push(readValue(tokens, index, depth));
  return values;
}

/** https://drafts.csswg.org/css-syntax-3/#consume-escaped-code-point */
export function resolveEscapes(text: string, atEnd = "\ufffd"): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_escape, hex?: string, newline?: string, literal?: string) => {
    if (hex === undefined) return newline === undefined ? (literal ?? atEnd) : "";
    const code = Number.parseInt(hex, 16);
    return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? "\ufffd" : String.fromCodePoint(code);
  });
}

function readValue(tokens: TokenList, index: number, depth: number): ComponentValue {
  const spaceBefore = tokens.spaceBefore[index];
  const text = tokens.text(index);
  switch (tokens.types[index]) {
    case Token.Ident: {
      const value = resolveEscapes(text);
      return { type: "ident", spaceBefore, value, keyword: asciiLowerCase(value) };
    }
    case Token.Number:
      return { type: "number", spaceBefore, value: Number(text), isInteger: isInteger(text), text };
    case Token.Percentage:
      return { type: "percentage", spaceBefore, value: Number(text.slice(0, -1)), text };
    case Token.Dimension: {
      const number = text.slice(0, consumeNumber(text, 0));
      const unit = asciiLowerCase(resolveEscapes(text.slice(number.length)));
      return { type: "dimension", spaceBefore, value: Number(number), isInteger: isInteger(number), text, unit };
    }
    case Token.Hash:
      return {
        type: "hash",
        spaceBefore,
        value: resolveEscapes(text.slice(1)),
        isIdentifier: !/^#(-?\d|-$)/.test(text),
      };
    case Token.String:
      return { type: "string", spaceBefore, value: resolveEscapes(withoutCloser(text.slice(1), text[0]), "") };
    case Token.Url:
      return { type: "url", spaceBefore, value: resolveEscapes(withoutCloser(text.slice(4), ")").trim()) };
    case Token.AtKeyword:
      return { type: "at-keyword", spaceBefore, value: resolveEscapes(text.slice(1)) };
    case Token.Delim:
    case Token.Colon:
    case Token.Semicolon:
    case Token.Comma:
    case Token.CDO:
    case Token.CDC:
      return { type: "delim", spaceBefore, value: text };
    case Token.Function:
    case Token.LeftParenthesis:
    case Token.LeftSquareBracket:
    case Token.LeftCurlyBracket:
      return depth < MAX_NESTING ? readNested(tokens, index, text, depth) : { type: "bad", spaceBefore };
    default:
      return { type: "bad", spaceBefore };
  }
}

function readNested(tokens: TokenList, index: number, opener: string, depth: number): ComponentValue {
  const spaceBefore = tokens.spaceBefore[index];
  const values = readValues(tokens, index + 1, tokens.lasts[index], depth + 1);
  if (opener === "(" || opener === "[" || opener === "{")
    return { type: "block", spaceBefore, bracket: opener, values };
  const name = asciiLowerCase(resolveEscapes(opener.slice(0, -1)));
  if (name === "url" && values.length === 1 && values[0].type === "string") {
    return { type: "url", spaceBefore, value: values[0].value };
  }
  // The tokenizer knows an unquoted URL only when `url` is spelt without escapes.
  if (name === "url" && opener.includes("\\"))
    return { type: "url", spaceBefore, value: resolveEscapes(tokens.slice(index + 1, tokens.lasts[index])) };
  return { type: "function", spaceBefore, name, values };
}

function isInteger(number: string): boolean {
  return !/[.eE]/.test(number);
}

/** The end of the input closes a string or a URL too, so the closing character may be missing, or escaped. */
function withoutCloser(text: string, closer: string): string {
  if (!text.endsWith(closer)) return text;
  let backslashes = 0;
  while (text[text.length - 2 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 0 ? text.slice(0, -1) : text;
}
