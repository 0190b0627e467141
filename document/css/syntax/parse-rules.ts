import { asciiLowerCase } from "./ascii";
import type { ComponentValue } from "./component-value";
import { isDeclaration } from "./parse-declarations";
import { readValues, resolveEscapes } from "./parse-values";
import { MAX_TOKENS, Token, TokenList } from "./token-list";

/**
 * The outline of a style sheet. Preludes and declarations stay slices of its source, since most rules of a large
 * sheet never match anything and need never be parsed.
 */
export type RawRule = QualifiedRule | AtRule | DeclarationRun;

export interface QualifiedRule {
  readonly type: "qualified";
  readonly offset: number;
  readonly prelude: string;
  /** Reads the prelude from the tokens that the whole sheet already has. */
  readPrelude(): ComponentValue[];
  readonly contents: readonly RawRule[];
}

export interface AtRule {
  readonly type: "at";
  readonly offset: number;
  /** In ASCII lower case, without the `@`. */
  readonly name: string;
  readonly prelude: string;
  /** Null for a statement, which ends with a semicolon. */
  readonly contents: readonly RawRule[] | null;
}

/** Declarations with no rule between them. */
export interface DeclarationRun {
  readonly type: "declarations";
  readonly offset: number;
  readonly text: string;
}

/** A rule that lies deeper has no contents. */
export const MAX_RULE_NESTING = 64;

/** Outside a style rule, these hold rules alone: a semicolon in them is part of the next selector. */
const RULE_LISTS = new Set(["media", "supports", "container", "layer", "keyframes", "-webkit-keyframes"]);

/** https://drafts.csswg.org/css-syntax-3/#parse-stylesheet */
export function parseRules(source: string, warn?: (line: string) => void): RawRule[] {
  const tokens = new TokenList(source);
  if (tokens.length === MAX_TOKENS) warn?.(`Reached the limit of ${MAX_TOKENS} tokens`);
  return readRuleList(tokens, 0, tokens.length, 0);
}

function readRuleList(tokens: TokenList, from: number, to: number, depth: number): RawRule[] {
  const rules: RawRule[] = [];
  for (let index = from; index < to; ) {
    const type = tokens.types[index];
    if (depth === 0 && (type === Token.CDO || type === Token.CDC)) index++;
    else index = readRule(tokens, index, to, depth, false, rules);
  }
  return rules;
}

/** https://drafts.csswg.org/css-syntax-3/#consume-block-contents */
function readBlockContents(tokens: TokenList, from: number, to: number, depth: number): RawRule[] {
  const contents: RawRule[] = [];
  let runStart = from;
  const endRun = (end: number): void => {
    if (end > runStart)
      contents.push({ type: "declarations", offset: tokens.starts[runStart], text: tokens.slice(runStart, end) });
  };
  let semicolon = -1;
  for (let index = from; index < to; ) {
    if (semicolon < index) semicolon = tokens.find(Token.Semicolon, index, to);
    if (startsNestedRule(tokens, index, semicolon)) {
      endRun(index);
      index = runStart = readRule(tokens, index, to, depth, true, contents);
    } else {
      index = semicolon + 1;
    }
  }
  endRun(to);
  return contents;
}

function startsNestedRule(tokens: TokenList, from: number, semicolon: number): boolean {
  if (tokens.types[from] === Token.AtKeyword) return true;
  return tokens.find(Token.LeftCurlyBracket, from, semicolon) < semicolon && !isDeclaration(tokens, from, semicolon);
}

/** Adds the rule that starts at `from`, if it is whole, and returns the token after it. */
function readRule(
  tokens: TokenList,
  from: number,
  to: number,
  depth: number,
  nested: boolean,
  rules: RawRule[],
): number {
  const offset = tokens.starts[from];
  const name =
    tokens.types[from] === Token.AtKeyword ? asciiLowerCase(resolveEscapes(tokens.text(from).slice(1))) : null;
  const end = findPreludeEnd(tokens, from, to, name !== null);
  let contents: RawRule[] | null = null;
  if (end < to && tokens.types[end] === Token.LeftCurlyBracket) {
    const read = !nested && name !== null && RULE_LISTS.has(name) ? readRuleList : readBlockContents;
    contents = depth < MAX_RULE_NESTING ? read(tokens, end + 1, tokens.lasts[end], depth + 1) : [];
  }
  if (name !== null) rules.push({ type: "at", offset, name, prelude: tokens.slice(from + 1, end), contents });
  else if (contents)
    rules.push({
      type: "qualified",
      offset,
      prelude: tokens.slice(from, end),
      readPrelude: () => readValues(tokens, from, end),
      contents,
    });
  return end < to ? tokens.after(end) : to;
}

function findPreludeEnd(tokens: TokenList, from: number, to: number, endsAtSemicolon: boolean): number {
  for (let index = from; index < to; index = tokens.after(index)) {
    const type = tokens.types[index];
    if (type === Token.LeftCurlyBracket || (endsAtSemicolon && type === Token.Semicolon)) return index;
  }
  return to;
}
