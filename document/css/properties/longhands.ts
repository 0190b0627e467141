import type { ComputedValues } from "../generated/computed-values";
import { INITIAL_VALUES } from "../generated/initial-values";
import type { Parser } from "../values/value-stream";
import { parserOf } from "./syntaxes/syntaxes";
import { GROUP_TABLE } from "./table/groups";
import type { LonghandEntry } from "./table/schema";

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

const byName = new Map<string, Longhand>();

export const LONGHANDS: ReadonlyMap<string, Longhand> = byName;

export const GROUPS: readonly Group[] = Object.values(GROUP_TABLE).map(({ inherited, change, longhands }, index) => {
  const members: Longhand[] = [];
  const group = { index, isInherited: inherited, isInCore: change !== undefined, longhands: members };
  for (const [name, entry] of Object.entries(longhands)) {
    const parse = parserOf(entry);
    const initial = INITIAL_VALUES[name as LonghandName];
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
