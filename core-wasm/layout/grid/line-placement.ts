import { Axis } from "../../geometry/axis";
import { GridLine, GridLineKind, Style } from "../../style/style";
import { GridAxis } from "./grid-axis";
import { MAX_EXPLICIT_TRACKS, Span } from "./span";

export function startLineOf(style: Style, axis: Axis): GridLine {
  return axis === Axis.Inline ? style.gridColumnStart : style.gridRowStart;
}

export function endLineOf(style: Style, axis: Axis): GridLine {
  return axis === Axis.Inline ? style.gridColumnEnd : style.gridRowEnd;
}

/** https://drafts.csswg.org/css-grid-2/#line-placement, counted from the first explicit line. */
export function resolveSpan(style: Style, grid: GridAxis): Span {
  const start = startLineOf(style, grid.axis);
  const end = endLineOf(style, grid.axis);
  if (!isDefinite(start) && !isDefinite(end)) {
    const span = start.kind === GridLineKind.Span ? start : end;
    return new Span(0, span.name.length > 0 ? 1 : spanCount(span), false);
  }

  let from = isDefinite(start) ? resolveLine(start, "-start", grid) : 0;
  const to = isDefinite(end) ? resolveLine(end, "-end", grid) : lineAcross(end, from, 1, grid);
  if (!isDefinite(start)) from = lineAcross(start, to, -1, grid);
  return new Span(min(from, to), max(from, to)).clamp(-MAX_EXPLICIT_TRACKS, MAX_EXPLICIT_TRACKS);
}

function isDefinite(line: GridLine): bool {
  return line.kind === GridLineKind.Line || line.kind === GridLineKind.Area;
}

function spanCount(line: GridLine): i32 {
  return line.kind === GridLineKind.Span ? max(1, min(line.count, MAX_EXPLICIT_TRACKS)) : 1;
}

function resolveLine(line: GridLine, areaSuffix: string, grid: GridAxis): i32 {
  if (line.kind === GridLineKind.Area) {
    const edges = grid.names.linesNamed(line.name + areaSuffix);
    return edges.length > 0 ? edges[0] : nthLineFrom(-1, 1, line.name, grid);
  }
  const count = max(-MAX_EXPLICIT_TRACKS - 1, min(line.count, MAX_EXPLICIT_TRACKS + 1));
  return nthLineFrom(count < 0 ? grid.explicit.trackCount + 1 : -1, count, line.name, grid);
}

/** The other end of a span, or of the one track that `auto` stands for. */
function lineAcross(line: GridLine, from: i32, direction: i32, grid: GridAxis): i32 {
  return nthLineFrom(from, direction * spanCount(line), line.name, grid);
}

/** Counts backwards for a negative `n`. Past the explicit grid, every line has every name. */
function nthLineFrom(from: i32, n: i32, name: string, grid: GridAxis): i32 {
  if (name.length === 0) return from + n;
  const lines = grid.names.linesNamed(name);
  const direction = n < 0 ? -1 : 1;
  let left = abs(n);
  for (let i = 0; i < lines.length; i++) {
    const line = lines[n < 0 ? lines.length - 1 - i : i];
    if ((line - from) * direction > 0 && --left === 0) return line;
  }
  return n < 0 ? min(from, 0) - left : max(from, grid.explicit.trackCount) + left;
}
