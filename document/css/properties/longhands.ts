import type { ComputedValues } from "../generated/computed-values";
import { parseComponentValues } from "../syntax/parse-values";
import { color } from "../values/color/color";
import { integer, length, lineWidth, number } from "../values/numeric";
import { StandaloneContext } from "../values/standalone";
import { listOf, type Parser, type ParserTable, parseWhole } from "../values/value-stream";
import { ALIGNMENT_SYNTAXES } from "./syntaxes/alignment";
import { ANIMATION_SYNTAXES } from "./syntaxes/animation";
import { BORDER_SYNTAXES } from "./syntaxes/border";
import { BOX_SYNTAXES } from "./syntaxes/box";
import { CONTENT_SYNTAXES } from "./syntaxes/content";
import { EFFECT_SYNTAXES } from "./syntaxes/effects";
import { FILL_SYNTAXES } from "./syntaxes/fill";
import { FONT_SYNTAXES } from "./syntaxes/font";
import { GRID_SYNTAXES } from "./syntaxes/grid";
import { keywordOf } from "./syntaxes/keyword";
import { SVG_SYNTAXES } from "./syntaxes/svg";
import { TEXT_SYNTAXES } from "./syntaxes/text";
import { TRANSFORM_SYNTAXES } from "./syntaxes/transform";
import { GROUP_TABLE } from "./table/groups";
import type { LonghandEntry, TypeName } from "./table/schema";

export type LonghandName = keyof ComputedValues;

export interface Longhand {
  readonly name: LonghandName;
  readonly entry: LonghandEntry;
  /** Among all longhands. */
  readonly index: number;
  readonly group: Group;
  /** In its group. */
  readonly slot: number;
  readonly parse: Parser<unknown>;
  readonly initial: unknown;
}

export interface Group {
  readonly index: number;
  readonly isInherited: boolean;
  readonly isInCore: boolean;
  readonly longhands: readonly Longhand[];
}

const SYNTAXES: ParserTable = {
  ...ALIGNMENT_SYNTAXES,
  ...ANIMATION_SYNTAXES,
  ...BORDER_SYNTAXES,
  ...BOX_SYNTAXES,
  ...CONTENT_SYNTAXES,
  ...EFFECT_SYNTAXES,
  ...FILL_SYNTAXES,
  ...FONT_SYNTAXES,
  ...GRID_SYNTAXES,
  ...SVG_SYNTAXES,
  ...TEXT_SYNTAXES,
  ...TRANSFORM_SYNTAXES,
};

const SCALAR_SYNTAXES: ParserTable = {
  int: integer,
  number,
  "number?": number,
  pixels: length,
  lineWidth,
  text: (stream) => stream.string(),
  Color: color,
};

function parserOfType(type: TypeName): Parser<unknown> {
  return type.endsWith("[]") ? listOf(parserOfType(type.slice(0, -2))) : (SCALAR_SYNTAXES[type] ?? keywordOf(type));
}

const byName = new Map<string, Longhand>();

export const LONGHANDS: ReadonlyMap<string, Longhand> = byName;

export const GROUPS: readonly Group[] = Object.values(GROUP_TABLE).map(({ inherited, change, longhands }, index) => {
  const members: Longhand[] = [];
  const group = { index, isInherited: inherited, isInCore: change !== undefined, longhands: members };
  for (const [name, entry] of Object.entries(longhands)) {
    const parse = entry.syntax ? SYNTAXES[entry.syntax] : parserOfType(entry.type);
    const initial = parseWhole(parse, parseComponentValues(entry.initial), new StandaloneContext());
    members.push({
      name: name as LonghandName,
      entry,
      index: byName.size,
      group,
      slot: members.length,
      parse,
      initial,
    });
    byName.set(name, members[members.length - 1]);
  }
  return group;
});

export function longhandNamed(name: string): Longhand {
  const longhand = byName.get(name);
  if (!longhand) throw new Error(`${name} is not in the table of properties`);
  return longhand;
}
