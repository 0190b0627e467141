import { tokenize, tokenTypes } from "css-tree/tokenizer";

export const Token = tokenTypes;

/** Those that follow are dropped. The largest frameworks have a few hundred thousand. */
export const MAX_TOKENS = 2_000_000;

const CLOSING_TOKEN = new Uint8Array(32);
CLOSING_TOKEN[Token.Function] = Token.RightParenthesis;
CLOSING_TOKEN[Token.LeftParenthesis] = Token.RightParenthesis;
CLOSING_TOKEN[Token.LeftSquareBracket] = Token.RightSquareBracket;
CLOSING_TOKEN[Token.LeftCurlyBracket] = Token.RightCurlyBracket;

/** The tokens of a text, less white space and comments, with each opening bracket linked to its closing one. */
export class TokenList {
  readonly types: number[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly spaceBefore: boolean[] = [];
  /** The last token of the component value that starts here; `length` for a block that the text leaves open. */
  readonly lasts: number[] = [];

  constructor(readonly source: string) {
    const { types, starts, ends, spaceBefore, lasts } = this;
    const open: number[] = [];
    let afterSpace = false;
    tokenize(source, (type, start, end) => {
      if (type === Token.WhiteSpace) afterSpace = true;
      if (type === Token.WhiteSpace || type === Token.Comment || types.length === MAX_TOKENS) return;
      const index = types.length;
      types.push(type);
      starts.push(start);
      ends.push(end);
      spaceBefore.push(afterSpace);
      lasts.push(index);
      afterSpace = false;
      if (CLOSING_TOKEN[type] !== 0) open.push(index);
      else if (open.length > 0 && CLOSING_TOKEN[types[open[open.length - 1]]] === type) lasts[open.pop() ?? 0] = index;
    });
    for (const index of open) lasts[index] = types.length;
  }

  get length(): number {
    return this.types.length;
  }

  /** The token after the component value that starts at `index`. */
  after(index: number): number {
    return Math.min(this.lasts[index] + 1, this.types.length);
  }

  /** The first component value of this type from `from` on, or `to`. */
  find(type: number, from: number, to: number): number {
    let index = from;
    while (index < to && this.types[index] !== type) index = this.after(index);
    return Math.min(index, to);
  }

  text(index: number): string {
    return this.source.slice(this.starts[index], this.ends[index]);
  }

  /** The source of the tokens from `from` up to, and without, `to`. */
  slice(from: number, to: number): string {
    return from < to ? this.source.slice(this.starts[from], this.ends[to - 1]) : "";
  }
}
