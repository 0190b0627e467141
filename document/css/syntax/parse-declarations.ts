import { asciiLowerCase } from "./ascii";
import { type ComponentValue, isDelim, isKeyword } from "./component-value";
import { readValues, resolveEscapes } from "./parse-values";
import { Token, TokenList } from "./token-list";

/** A declaration as written, before anything is known about its property. */
export interface RawDeclaration {
  /** In ASCII lower case, unless it names a custom property. */
  readonly name: string;
  /** Without `!important`. */
  readonly values: readonly ComponentValue[];
  readonly important: boolean;
  /** Where the name starts in the text that was parsed. */
  readonly offset: number;
}

/** https://drafts.csswg.org/css-syntax-3/#parse-block-contents, for a block whose rules do not count. */
export function parseDeclarations(text: string): RawDeclaration[] {
  const tokens = new TokenList(text);
  const declarations: RawDeclaration[] = [];
  for (let index = 0; index < tokens.length; ) {
    const end = tokens.find(Token.Semicolon, index, tokens.length);
    if (isDeclaration(tokens, index, end)) {
      declarations.push(readDeclaration(tokens, index, end));
      index = end + 1;
    } else {
      const block = tokens.find(Token.LeftCurlyBracket, index, end);
      index = block < end ? tokens.after(block) : end + 1;
    }
  }
  return declarations;
}

/** Tells `color: red` from the nested rule `a:hover { }`: only a custom property's value may hold braces. */
export function isDeclaration(tokens: TokenList, from: number, to: number): boolean {
  if (from + 1 >= to || tokens.types[from] !== Token.Ident || tokens.types[from + 1] !== Token.Colon) return false;
  return tokens.source.startsWith("--", tokens.starts[from]) || tokens.find(Token.LeftCurlyBracket, from, to) === to;
}

/** https://drafts.csswg.org/css-syntax-3/#consume-declaration */
function readDeclaration(tokens: TokenList, from: number, to: number): RawDeclaration {
  const name = resolveEscapes(tokens.text(from));
  const values = readValues(tokens, from + 2, to);
  const important = isKeyword(values.at(-1), "important") && isDelim(values.at(-2), "!");
  if (important) values.length -= 2;
  return { name: name.startsWith("--") ? name : asciiLowerCase(name), values, important, offset: tokens.starts[from] };
}
