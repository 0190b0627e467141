import type { BaseDirection } from "../../../core-wasm/text/protocol";

/** A stretch of a paragraph in one style. `SpanField` explains the members. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly font: number;
  readonly flags: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly bidiControl: number;
}

/** The text of a block's lines, with its white space already collapsed. */
export interface Paragraph {
  readonly text: string;
  readonly spans: readonly Span[];
  readonly direction: BaseDirection;
}
