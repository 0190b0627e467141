import { nonNegativeNumber } from "../../values/numeric";
import { mapped, oneOf, type ValueStream } from "../../values/value-stream";
import { areasOfRows, lineNames, trackSize } from "../syntaxes/grid";
import {
  type Expansion,
  inAnyOrder,
  pair,
  type Shorthand,
  type ShorthandTable,
  type Tokens,
  tokens,
  tokensOf,
  withKeywords,
  zip,
} from "./shorthand";

const FLEX = ["flex-grow", "flex-shrink", "flex-basis"];

/** https://drafts.csswg.org/css-flexbox-1/#flex-property. Browsers take an omitted basis as 0%, not 0px. */
function flex(stream: ValueStream): Expansion | undefined {
  const parts = stream.anyOrder({
    factors: (inner) => inner.many(tokensOf(nonNegativeNumber), 2),
    basis: tokensOf("flex-basis"),
  });
  return parts && zip(FLEX, [parts.factors?.[0] ?? tokens("1"), parts.factors?.[1], parts.basis ?? tokens("0%")]);
}

/** https://drafts.csswg.org/css-align-3/#place-content: a baseline cannot be copied to `justify-content`. */
function placeContent(): Shorthand {
  const { longhands, expand } = pair("align-content", "justify-content");
  const withoutBaseline = (parts: Expansion): Expansion => {
    const last = parts["justify-content"]?.at(-1);
    return last?.type === "ident" && last.keyword === "baseline"
      ? { ...parts, "justify-content": tokens("start") }
      : parts;
  };
  return { longhands, expand: mapped(expand, withoutBaseline) };
}

/** https://drafts.csswg.org/css-grid-2/#placement-shorthands: a missing line copies an earlier one that is a name. */
function placement(...longhands: string[]): Shorthand {
  const line = tokensOf("grid-row-start");
  const expand = (stream: ValueStream): Expansion | undefined => {
    const lines: (Tokens | undefined)[] = [line(stream)];
    while (lines.length < longhands.length && stream.delim("/")) lines.push(line(stream));
    if (lines.includes(undefined)) return undefined;
    while (lines.length < longhands.length) {
      const earlier = lines[Math.max(0, lines.length - 2)];
      lines.push(earlier?.length === 1 && earlier[0].type === "ident" ? earlier : undefined);
    }
    return zip(longhands, lines);
  };
  return { longhands, expand };
}

const TEMPLATE = ["grid-template-rows", "grid-template-columns", "grid-template-areas"];
const trackList = tokensOf("grid-template-rows");

function rowsAndColumns(stream: ValueStream): Expansion | undefined {
  const rows = trackList(stream);
  if (!rows || !stream.delim("/"))
    return rows?.length === 1 && rows[0].type === "ident" && rows[0].keyword === "none" ? {} : undefined;
  const columns = trackList(stream);
  return columns && zip(TEMPLATE, [rows, columns]);
}

/** The names after one row and before the next are those of one line. */
function joinedNames(blocks: Tokens): Tokens {
  const values = blocks.flatMap((block) => (block.type === "block" ? block.values : []));
  return values.length > 0 ? [{ type: "block", bracket: "[", spaceBefore: true, values }] : [];
}

function pictureOfAreas(stream: ValueStream): Expansion | undefined {
  const names = (inner: ValueStream): Tokens => inner.capture(lineNames) ?? [];
  const rows = stream.many((inner) => {
    const [before, cells] = [names(inner), inner.capture((at) => at.string())?.[0]];
    return cells?.type === "string"
      ? { before, cells, size: inner.capture(trackSize), after: names(inner) }
      : undefined;
  });
  if (!rows || !areasOfRows(rows.map(({ cells }) => cells.value))) return undefined;
  const sizes = rows.flatMap(({ before, size }, index) => [
    ...joinedNames([...(rows[index - 1]?.after ?? []), ...before]),
    ...(size ?? tokens("auto")),
  ]);
  const columns = stream.optional((inner) => (inner.delim("/") ? trackList(inner) : undefined));
  if (columns?.some((value) => value.type === "function" && value.name === "repeat")) return undefined;
  return zip(TEMPLATE, [[...sizes, ...rows[rows.length - 1].after], columns, rows.map(({ cells }) => cells)]);
}

/** https://drafts.csswg.org/css-grid-2/#explicit-grid-shorthand */
function gridTemplate(stream: ValueStream): Expansion | undefined {
  return stream.optional(pictureOfAreas) ?? rowsAndColumns(stream);
}

function autoFlow(stream: ValueStream, axis: "row" | "column"): Expansion | undefined {
  const flow = stream.anyOrder({ autoFlow: oneOf("auto-flow"), dense: oneOf("dense") });
  const sizes = `grid-auto-${axis}s`;
  return (
    flow?.autoFlow && { "grid-auto-flow": tokens(`${axis} ${flow.dense ?? ""}`), [sizes]: tokensOf(sizes)(stream) }
  );
}

/** https://drafts.csswg.org/css-grid-2/#grid-shorthand */
function implicitGrid(stream: ValueStream): Expansion | undefined {
  const rows = trackList(stream);
  if (rows) {
    const flow = stream.delim("/") ? autoFlow(stream, "column") : undefined;
    return flow && { ...flow, "grid-template-rows": rows };
  }
  const flow = autoFlow(stream, "row");
  const columns = flow && stream.delim("/") ? trackList(stream) : undefined;
  return columns && { ...flow, "grid-template-columns": columns };
}

export const FLEX_AND_GRID_SHORTHANDS: ShorthandTable = {
  flex: withKeywords({ longhands: FLEX, expand: flex }, { none: ["0", "0", "auto"] }),
  "flex-flow": inAnyOrder("flex-direction", "flex-wrap"),
  gap: pair("row-gap", "column-gap"),
  "place-content": placeContent(),
  "place-items": pair("align-items", "justify-items"),
  "place-self": pair("align-self", "justify-self"),
  "grid-row": placement("grid-row-start", "grid-row-end"),
  "grid-column": placement("grid-column-start", "grid-column-end"),
  "grid-area": placement("grid-row-start", "grid-column-start", "grid-row-end", "grid-column-end"),
  "grid-template": { longhands: TEMPLATE, expand: gridTemplate },
  grid: {
    longhands: [...TEMPLATE, "grid-auto-rows", "grid-auto-columns", "grid-auto-flow"],
    expand: (stream) => stream.optional(implicitGrid) ?? gridTemplate(stream),
  },
};
