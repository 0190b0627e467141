import { LinePiece } from "./line";

/** https://unicode.org/reports/tr9/#L2. Puts the pieces in order from left to right. */
export function reorder(pieces: LinePiece[]): void {
  let highest = 0;
  for (let i = 0; i < pieces.length; i++) highest = max(highest, pieces[i].level);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < pieces.length; start++) {
      let end = start;
      while (end < pieces.length && pieces[end].level >= level) end++;
      reverse(pieces, start, end);
      start = end;
    }
  }
}

function reverse(pieces: LinePiece[], start: i32, end: i32): void {
  for (let left = start, right = end - 1; left < right; left++, right--) {
    const piece = pieces[left];
    pieces[left] = pieces[right];
    pieces[right] = piece;
  }
}
