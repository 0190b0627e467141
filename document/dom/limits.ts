/** As in Chromium, the parsers make an element that would lie deeper its parent's sibling. */
export const MAX_TREE_DEPTH = 512;
/** Scripts and shadow trees can nest further, and each stage from style to paint recurses. */
export const MAX_RENDERED_DEPTH = 640;
/** The parsers and the DOM search an element's ancestors at each step, so deeper nests take quadratic time. */
export const MAX_NESTING = 4096;
export const MAX_NODES = 200_000;
/** Of all the text that a page lays out. */
export const MAX_CHARACTERS = 2_000_000;
/** The HTML parser builds a value a character at a time, which takes some 30 bytes for each. */
export const MAX_HTML_BYTES = 16 * 1024 * 1024;

/** Ends a parse, and is no fault of syntax. */
export class LimitError extends RangeError {
  constructor(limit: string) {
    super(`it is past the limit of ${limit}`);
  }
}

export function checkNodeCount(count: number): void {
  if (count > MAX_NODES) throw new LimitError(`${MAX_NODES} nodes`);
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw new LimitError(`${MAX_NESTING} levels of nesting`);
}
