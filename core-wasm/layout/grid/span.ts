/** The largest line number, span or count of explicit tracks: https://drafts.csswg.org/css-grid-2/#overlarge-grids */
export const MAX_EXPLICIT_TRACKS = 10_000;
/** Automatic placement may add tracks up to this count, so that a long list still has a row for each item. */
export const MAX_TRACKS = 100_000;

/** The tracks between two grid lines. */
export class Span {
  constructor(
    public start: i32,
    public end: i32,
    /** False until automatic placement has chosen the start; only the length counts until then. */
    public isDefinite: bool = true,
  ) {}

  get length(): i32 {
    return this.end - this.start;
  }

  set(start: i32, end: i32): void {
    this.start = start;
    this.end = end;
    this.isDefinite = true;
  }

  moveTo(start: i32): void {
    this.set(start, start + this.length);
  }

  /** Cuts it to the lines from `first` to `last`, keeping at least one track. */
  clamp(first: i32, last: i32): Span {
    this.start = max(first, min(this.start, last - 1));
    this.end = max(this.start + 1, min(this.end, last));
    return this;
  }
}
