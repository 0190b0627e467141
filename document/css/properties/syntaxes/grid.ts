import type {
  GridArea,
  GridAreas,
  GridAutoFlow,
  GridLine,
  TrackList,
  TrackSize,
} from "../../generated/computed-values";
import { isLengthPercentage, type Length } from "../../values/length";
import { flexFactor, integer, nonNegativeLengthPercentage, positiveInteger } from "../../values/numeric";
import { keywordOr, oneOf, type ValueStream } from "../../values/value-stream";

/** https://drafts.csswg.org/css-grid-2/#overlarge-grids */
const MAX_TRACKS = 10_000;

const RESERVED_LINE_NAMES = ["span", "auto"];

function inflexibleBreadth(stream: ValueStream): Length | undefined {
  return nonNegativeLengthPercentage(stream) ?? stream.keyword(["auto", "min-content", "max-content"]);
}

function breadth(stream: ValueStream): Length | undefined {
  const flex = flexFactor(stream);
  return flex === undefined ? inflexibleBreadth(stream) : { flex };
}

function minmax(stream: ValueStream): TrackSize | undefined {
  const min = inflexibleBreadth(stream);
  const max = stream.delim(",") ? breadth(stream) : undefined;
  return min === undefined || max === undefined ? undefined : { min, max };
}

function fitContent(stream: ValueStream): TrackSize | undefined {
  const max = nonNegativeLengthPercentage(stream);
  return max === undefined ? undefined : { min: "auto", max, isFitContent: true };
}

/** https://drafts.csswg.org/css-grid-2/#typedef-track-size */
export function trackSize(stream: ValueStream): TrackSize | undefined {
  const max = breadth(stream);
  if (max === undefined) return stream.callAny({ minmax, "fit-content": fitContent });
  return { min: typeof max === "object" && "flex" in max ? "auto" : max, max };
}

export function lineNames(stream: ValueStream): string[] | undefined {
  const next = stream.peek();
  if (next?.type !== "block" || next.bracket !== "[") return undefined;
  return stream.take(
    stream.within(next.values, (inner) => inner.many(() => inner.customIdent(RESERVED_LINE_NAMES)) ?? []),
  );
}

interface Tracks {
  readonly tracks: TrackSize[];
  readonly lineNames: string[][];
}

interface Repetition extends Tracks {
  readonly count: number | "auto-fill" | "auto-fit";
}

function repetition(stream: ValueStream): Repetition | undefined {
  const count = positiveInteger(stream) ?? stream.keyword(["auto-fill", "auto-fit"]);
  if (count === undefined || !stream.delim(",")) return undefined;
  const result: Repetition = { count, tracks: [], lineNames: [lineNames(stream) ?? []] };
  for (let track = trackSize(stream); track; track = trackSize(stream)) {
    result.tracks.push(track);
    result.lineNames.push(lineNames(stream) ?? []);
  }
  return result;
}

/** `line` is the list of names that the first line joins. Gives that of the last line. */
function expand({ tracks, lineNames }: Tracks, count: number, list: Tracks, line: string[]): string[] {
  let open = line;
  for (let round = 0; round < count && list.tracks.length + tracks.length <= MAX_TRACKS; round++) {
    open.push(...lineNames[0]);
    for (const [index, track] of tracks.entries()) {
      open = [...lineNames[index + 1]];
      list.tracks.push(track);
      list.lineNames.push(open);
    }
  }
  return open;
}

function isFixedSize({ min, max, isFitContent }: TrackSize): boolean {
  return !isFitContent && (isLengthPercentage(min) || isLengthPercentage(max));
}

/** https://drafts.csswg.org/css-grid-2/#track-sizing */
function trackList(stream: ValueStream): TrackList | undefined {
  let line = lineNames(stream) ?? [];
  const list: Tracks = { tracks: [], lineNames: [line] };
  let automatic: Partial<TrackList> | undefined;
  for (;;) {
    const track = trackSize(stream);
    const repeat = track ? { count: 1, tracks: [track], lineNames: [[], []] } : stream.call("repeat", repetition);
    if (!repeat) break;
    if (repeat.tracks.length === 0 || (automatic && typeof repeat.count !== "number")) return undefined;
    if (typeof repeat.count === "number") {
      line = expand(repeat, repeat.count, list, line);
    } else {
      line = [];
      const { count: autoRepeat, tracks: repeatTracks, lineNames: repeatLineNames } = repeat;
      automatic = {
        autoRepeat,
        repeatIndex: list.tracks.length,
        repeatTracks,
        repeatLineNames,
        namesAfterRepeat: line,
      };
    }
    line.push(...(lineNames(stream) ?? []));
  }
  if (!automatic) return list.tracks.length > 0 ? list : undefined;
  return [...list.tracks, ...(automatic.repeatTracks ?? [])].every(isFixedSize) ? { ...list, ...automatic } : undefined;
}

/** https://drafts.csswg.org/css-grid-2/#subgrid-listing: `lineNames` holds as many lines as were named. */
function subgrid(stream: ValueStream): TrackList {
  const repeatedNames = (inner: ValueStream): string[][] | undefined => {
    const count = positiveInteger(inner);
    const names = count && inner.delim(",") ? inner.many(lineNames) : undefined;
    return (
      names &&
      Array.from({ length: Math.min(MAX_TRACKS, names.length * (count ?? 0)) }, (_, i) => names[i % names.length])
    );
  };
  const runs = stream.many((inner) => inner.many(lineNames) ?? inner.call("repeat", repeatedNames), MAX_TRACKS);
  return { tracks: [], lineNames: runs?.flat().slice(0, MAX_TRACKS) ?? [[]], isSubgrid: true };
}

/** https://drafts.csswg.org/css-grid-2/#grid-template-areas-property */
export function areasOfRows(rows: readonly string[]): GridAreas | undefined {
  const cells = rows.map((row): string[] => row.match(/\.+|[\w\u0080-\uffff-]+|[^ \t\n\r\f]/g) ?? []);
  const columns = cells[0].length;
  const areas = new Map<string, GridArea & { cellCount: number }>();
  if (columns === 0 || cells.some((row) => row.length !== columns)) return undefined;
  for (const [index, name] of cells.flat().entries()) {
    if (name.startsWith(".")) continue;
    if (!/^[\w\u0080-\uffff-]/.test(name)) return undefined;
    const [row, column] = [Math.floor(index / columns), index % columns];
    const area = areas.get(name) ?? { name, rowStart: row, columnStart: column, columnEnd: 0, cellCount: 0 };
    if (column < area.columnStart) return undefined;
    const columnEnd = Math.max(area.columnEnd, column + 1);
    areas.set(name, { ...area, rowEnd: row + 1, columnEnd, cellCount: area.cellCount + 1 });
  }
  const areRectangles = [...areas.values()].every(
    (area) => area.cellCount === (area.rowEnd - area.rowStart) * (area.columnEnd - area.columnStart),
  );
  return areRectangles ? { rows: rows.length, columns, areas: [...areas.values()] } : undefined;
}

function gridAreas(stream: ValueStream): GridAreas | undefined {
  const rows = stream.many((inner) => inner.string());
  return rows && areasOfRows(rows);
}

/** https://drafts.csswg.org/css-grid-2/#typedef-grid-row-start-grid-line */
function gridLine(stream: ValueStream): GridLine | undefined {
  if (stream.accept("auto")) return { kind: "auto", count: 0, name: "" };
  const startsWithSpan = stream.accept("span");
  const parts = stream.anyOrder({ integer, name: (inner) => inner.customIdent(RESERVED_LINE_NAMES) });
  if (!parts) return undefined;
  const isSpan = startsWithSpan || stream.accept("span");
  const count = Math.max(-MAX_TRACKS, Math.min(MAX_TRACKS, parts.integer ?? 1));
  if (count === 0 || (isSpan && count < 0)) return undefined;
  return { kind: isSpan ? "span" : parts.integer === undefined ? "area" : "line", count, name: parts.name ?? "" };
}

function gridAutoFlow(stream: ValueStream): GridAutoFlow | undefined {
  const parts = stream.anyOrder({ axis: oneOf("row", "column"), dense: oneOf("dense") });
  return parts && (parts.dense ? `${parts.axis ?? "row"}-dense` : parts.axis);
}

export const GRID_SYNTAXES = {
  trackList: keywordOr("none", { tracks: [], lineNames: [[]] }, (stream) =>
    stream.accept("subgrid") ? subgrid(stream) : trackList(stream),
  ),
  autoTracks: (stream: ValueStream) => stream.many(trackSize),
  gridAreas: keywordOr("none", { rows: 0, columns: 0, areas: [] }, gridAreas),
  gridLine,
  gridAutoFlow,
};
