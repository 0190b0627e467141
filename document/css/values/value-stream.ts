import { type ComponentValue, isDelim, isKeyword } from "../syntax/component-value";
import type { ValueContext } from "./value-context";

/**
 * Reads one value from the front of a stream, or gives undefined. A parser of a single component value consumes
 * nothing when it fails. Any other may: where its failure is not the caller's, call it through `optional`.
 */
export type Parser<T> = (stream: ValueStream) => T | undefined;

export type ParserTable = Readonly<Record<string, Parser<unknown>>>;

type Parsed<Parsers> = { [Key in keyof Parsers]?: Parsers[Key] extends Parser<infer T> ? T : never };

export const CSS_WIDE_KEYWORDS = ["initial", "inherit", "unset", "revert", "revert-layer"] as const;
export type CssWideKeyword = (typeof CSS_WIDE_KEYWORDS)[number];

const RESERVED_NAMES: readonly string[] = [...CSS_WIDE_KEYWORDS, "default"];

/** A cursor over component values, with the combinators of https://drafts.csswg.org/css-values-4/#value-defs. */
export class ValueStream {
  private index = 0;

  constructor(
    private readonly values: readonly ComponentValue[],
    readonly context: ValueContext,
    readonly baseUrl: string,
  ) {}

  get atEnd(): boolean {
    return this.index === this.values.length;
  }

  peek(): ComponentValue | undefined {
    return this.values[this.index];
  }

  /** Consumes the next value, unless what was made of it is undefined. */
  take<T>(result: T): T {
    if (result !== undefined) this.index++;
    return result;
  }

  accept(keyword: string): boolean {
    return isKeyword(this.peek(), keyword) && this.take(true);
  }

  delim(delim: string): boolean {
    return isDelim(this.peek(), delim) && this.take(true);
  }

  keyword<const Keyword extends string>(keywords: readonly Keyword[]): Keyword | undefined {
    const next = this.peek();
    if (next?.type !== "ident") return undefined;
    const index = (keywords as readonly string[]).indexOf(next.keyword);
    return index < 0 ? undefined : this.take(keywords[index]);
  }

  /** What the next keyword stands for. */
  lookUp<T>(meanings: Readonly<Record<string, T>>): T | undefined {
    const next = this.peek();
    return next?.type === "ident" && Object.hasOwn(meanings, next.keyword)
      ? this.take(meanings[next.keyword])
      : undefined;
  }

  /** https://drafts.csswg.org/css-values-4/#custom-idents */
  customIdent(excluded: readonly string[] = []): string | undefined {
    const next = this.peek();
    if (next?.type !== "ident" || RESERVED_NAMES.includes(next.keyword) || excluded.includes(next.keyword))
      return undefined;
    return this.take(next.value);
  }

  string(): string | undefined {
    const next = this.peek();
    return next?.type === "string" ? this.take(next.value) : undefined;
  }

  /** As written. */
  url(): string | undefined {
    const next = this.peek();
    return next?.type === "url" ? this.take(next.value) : undefined;
  }

  /** Parses the whole of the next function's arguments. */
  call<T>(name: string, parser: Parser<T>): T | undefined {
    const next = this.peek();
    return next?.type === "function" && next.name === name ? this.take(this.within(next.values, parser)) : undefined;
  }

  /** As `call`, for whichever of the functions comes next. */
  callAny<T>(parsers: Readonly<Record<string, Parser<T>>>): T | undefined {
    const next = this.peek();
    if (next?.type !== "function" || !Object.hasOwn(parsers, next.name)) return undefined;
    return this.take(this.within(next.values, parsers[next.name]));
  }

  within<T>(values: readonly ComponentValue[], parser: Parser<T>): T | undefined {
    return parseWhole(parser, values, this.context, this.baseUrl);
  }

  optional<T>(parser: Parser<T>): T | undefined {
    const start = this.index;
    const result = parser(this);
    if (result === undefined) this.index = start;
    return result;
  }

  /** The values that the parser accepts, in place of what it makes of them. */
  capture(parser: Parser<unknown>): ComponentValue[] | undefined {
    const start = this.index;
    return this.optional(parser) === undefined ? undefined : this.values.slice(start, this.index);
  }

  /** `a{1,most}` */
  many<T>(parser: Parser<T>, most = Number.POSITIVE_INFINITY): T[] | undefined {
    const items: T[] = [];
    while (items.length < most && !this.atEnd) {
      const item = this.optional(parser);
      if (item === undefined) break;
      items.push(item);
    }
    return items.length > 0 ? items : undefined;
  }

  /** `a#` */
  commaList<T>(parser: Parser<T>): T[] | undefined {
    const items: T[] = [];
    do {
      const item = parser(this);
      if (item === undefined) return undefined;
      items.push(item);
    } while (this.delim(","));
    return items;
  }

  /** `a || b`. A value that suits several goes to the first that is still free. */
  anyOrder<Parsers extends ParserTable>(parsers: Parsers): Parsed<Parsers> | undefined {
    const found: Record<string, unknown> = {};
    const start = this.index;
    for (let before = -1; before < this.index && !this.atEnd; ) {
      before = this.index;
      for (const key in parsers) {
        found[key] ??= this.optional(parsers[key]);
        if (this.index > before) break;
      }
    }
    return this.index > start ? (found as Parsed<Parsers>) : undefined;
  }
}

export function parseWhole<T>(
  parser: Parser<T>,
  values: readonly ComponentValue[],
  context: ValueContext,
  baseUrl = "",
): T | undefined {
  const stream = new ValueStream(values, context, baseUrl);
  const result = parser(stream);
  return stream.atEnd ? result : undefined;
}

export function oneOf<const Keyword extends string>(...keywords: Keyword[]): Parser<Keyword> {
  return (stream) => stream.keyword(keywords);
}

export function listOf<T>(parser: Parser<T>): Parser<T[]> {
  return (stream) => stream.commaList(parser);
}

/** `keyword | a`, where the keyword stands for `meaning`. */
export function keywordOr<const Meaning, T>(keyword: string, meaning: Meaning, parser: Parser<T>): Parser<Meaning | T> {
  return (stream) => (stream.accept(keyword) ? meaning : parser(stream));
}

export function mapped<T, Result>(parser: Parser<T>, convert: (value: T) => Result | undefined): Parser<Result> {
  return (stream) => {
    const value = parser(stream);
    return value === undefined ? undefined : convert(value);
  };
}

/** `a || b || c`, where each is a choice of keywords. The result is in the order of the choices. */
export function keywordSet(...choices: string[][]): Parser<string[]> {
  const parsers = Object.fromEntries(choices.map((keywords, index) => [index, oneOf(...keywords)]));
  return mapped(
    (stream) => stream.anyOrder(parsers),
    (found) => Object.values(found).filter((keyword) => keyword !== undefined),
  );
}

/** `a{1,2}`: the second is the first unless it is given. */
export function pairOf<T>(parser: Parser<T>): Parser<{ x: T; y: T }> {
  return mapped(
    (stream) => stream.many(parser, 2),
    ([x, y = x]) => ({ x, y }),
  );
}

/** `a{1,4}`, clockwise from the top. */
export function sidesOf<T>(parser: Parser<T>): Parser<{ top: T; right: T; bottom: T; left: T }> {
  return mapped(
    (stream) => stream.many(parser, 4),
    ([top, right = top, bottom = top, left = right]) => ({ top, right, bottom, left }),
  );
}
