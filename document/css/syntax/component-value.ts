/**
 * https://drafts.csswg.org/css-syntax-3/#component-value
 *
 * White space and comments are not values of their own. The few grammars that depend on white space (selectors,
 * and `+` and `-` in a calculation) read `spaceBefore`.
 */
export type ComponentValue =
  | IdentToken
  | NumberToken
  | PercentageToken
  | DimensionToken
  | TextToken
  | HashToken
  | DelimToken
  | FunctionValue
  | BlockValue
  | BadToken;

interface Spaced {
  readonly spaceBefore: boolean;
}

export interface IdentToken extends Spaced {
  readonly type: "ident";
  /** As written, with escapes resolved: for names that the author chooses. */
  readonly value: string;
  /** In ASCII lower case: for comparing with keywords. */
  readonly keyword: string;
}

export interface NumberToken extends Spaced {
  readonly type: "number";
  readonly value: number;
  readonly isInteger: boolean;
  /** As written, sign and unit included. */
  readonly text: string;
}

export interface PercentageToken extends Spaced {
  readonly type: "percentage";
  /** 50 for `50%`. */
  readonly value: number;
  readonly text: string;
}

export interface DimensionToken extends Spaced {
  readonly type: "dimension";
  readonly value: number;
  readonly isInteger: boolean;
  readonly text: string;
  /** In ASCII lower case. */
  readonly unit: string;
}

/** `url(a)` and `url("a")` are both of type "url". */
export interface TextToken extends Spaced {
  readonly type: "string" | "url" | "at-keyword";
  readonly value: string;
}

export interface HashToken extends Spaced {
  readonly type: "hash";
  /** Without the `#`. */
  readonly value: string;
  readonly isIdentifier: boolean;
}

/** Any punctuation: `,`, `:` and `;` as well as `/`, `+` and the rest. */
export interface DelimToken extends Spaced {
  readonly type: "delim";
  readonly value: string;
}

export interface FunctionValue extends Spaced {
  readonly type: "function";
  /** In ASCII lower case. */
  readonly name: string;
  readonly values: readonly ComponentValue[];
}

export interface BlockValue extends Spaced {
  readonly type: "block";
  readonly bracket: "(" | "[" | "{";
  readonly values: readonly ComponentValue[];
}

/** A broken string or URL, a bracket that closes nothing, or nesting past the limit. No grammar accepts it. */
export interface BadToken extends Spaced {
  readonly type: "bad";
}

export function isDelim(value: ComponentValue | undefined, delim: string): boolean {
  return value?.type === "delim" && value.value === delim;
}

export function isKeyword(value: ComponentValue | undefined, keyword: string): boolean {
  return value?.type === "ident" && value.keyword === keyword;
}

/** Always gives at least one part, and keeps the empty ones. */
export function splitAt(values: readonly ComponentValue[], delim: string): ComponentValue[][] {
  let part: ComponentValue[] = [];
  const parts = [part];
  for (const value of values) {
    if (isDelim(value, delim)) {
      part = [];
      parts.push(part);
    } else {
      part.push(value);
    }
  }
  return parts;
}

export function containsBadToken(values: readonly ComponentValue[]): boolean {
  return values.some((value) => value.type === "bad" || ("values" in value && containsBadToken(value.values)));
}
