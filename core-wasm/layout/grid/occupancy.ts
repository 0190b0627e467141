import { Span } from "./span";

/** Which cells are taken. A "row" is a track that auto-placement fills before it goes on to the next. */
export class Occupancy {
  /** For each row, the start and end of each run of taken cells, in order. No two runs touch. */
  private readonly runs: i32[][] = [];

  /** The first column, from `column` on, at which an area of these rows and this width is free. Gives up at `limit`. */
  firstFreeColumn(rowStart: i32, rowEnd: i32, column: i32, width: i32, limit: i32 = i32.MAX_VALUE): i32 {
    const end = min(rowEnd, this.runs.length);
    let start = column;
    for (let moved = true; moved; ) {
      moved = false;
      for (let row = rowStart; row < end && start + width <= limit; row++) {
        const free = firstGapIn(this.runs[row], start, width);
        if (free > start && row > rowStart) moved = true;
        start = free;
      }
    }
    return start;
  }

  /** The first row, from `row` on, at which an area of these columns and this height is free. */
  firstFreeRow(columns: Span, row: i32, height: i32): i32 {
    let start = row;
    for (let probe = row; probe < min(start + height, this.runs.length); probe++) {
      if (firstGapIn(this.runs[probe], columns.start, columns.length) !== columns.start) start = probe + 1;
    }
    return start;
  }

  take(rows: Span, columns: Span): void {
    while (this.runs.length < rows.end) this.runs.push([]);
    for (let row = rows.start; row < rows.end; row++) addRun(this.runs[row], columns.start, columns.end);
  }
}

function firstGapIn(runs: i32[], from: i32, width: i32): i32 {
  let start = from;
  for (let i = 0; i < runs.length && runs[i] < start + width; i += 2) start = max(start, runs[i + 1]);
  return start;
}

function addRun(runs: i32[], start: i32, end: i32): void {
  let first = 0;
  while (first < runs.length && runs[first + 1] < start) first += 2;
  let past = first;
  while (past < runs.length && runs[past] <= end) past += 2;
  const mergedStart = past > first ? min(start, runs[first]) : start;
  const mergedEnd = past > first ? max(end, runs[past - 1]) : end;

  // One run takes the place of all that it touches.
  const oldLength = runs.length;
  const newLength = oldLength + 2 - (past - first);
  runs.length = max(oldLength, newLength);
  runs.copyWithin(first + 2, past, oldLength);
  runs.length = newLength;
  runs[first] = mergedStart;
  runs[first + 1] = mergedEnd;
}
