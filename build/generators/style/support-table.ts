import { ALIASES } from "../../../document/css/properties/aliases";
import { LOGICAL_LONGHANDS } from "../../../document/css/properties/logical";
import { LONGHANDS, type Longhand } from "../../../document/css/properties/longhands";
import { SHORTHANDS } from "../../../document/css/properties/shorthands/shorthands";
import { GROUP_TABLE } from "../../../document/css/properties/table/groups";
import { FLAGS, KEYWORDS, wordsOf } from "../../../document/css/properties/table/keywords";
import { parseComponentValues } from "../../../document/css/syntax/parse-values";
import { StandaloneContext } from "../../../document/css/values/standalone";
import { parseWhole } from "../../../document/css/values/value-stream";

function codeList(names: Iterable<string>): string {
  return [...names].map((name) => `\`${name}\``).join(", ");
}

function keywordsOf({ entry, parse }: Longhand): string[] {
  const type = entry.type.replace("[]", "");
  const candidates = wordsOf(KEYWORDS[type] ?? (type === "WillChange" ? "" : (FLAGS[type] ?? "")));
  return candidates.filter((word) => parseWhole(parse, parseComponentValues(word), new StandaloneContext()));
}

function rowOf(longhand: Longhand): string {
  const { name, entry, group } = longhand;
  const change = entry.change ?? Object.values(GROUP_TABLE)[group.index].change ?? "style";
  const cells = [codeList([name]), codeList([entry.initial]), group.isInherited ? "yes" : "", change];
  return `| ${[...cells, codeList(keywordsOf(longhand))].join(" | ")} |`;
}

/** The part of `docs/css.md` that comes from the table of properties. */
export function supportTable(): string {
  const longhands = [...LONGHANDS.values()].filter(
    ({ name, entry }) => !entry.derived && !name.startsWith("-internal-"),
  );
  return [
    "### Longhands\n",
    "| Property | Initial | Inherited | A change redoes | Keywords |",
    "|---|---|---|---|---|",
    ...longhands.sort((a, b) => (a.name < b.name ? -1 : 1)).map(rowOf),
    `\n### Logical longhands\n\n${codeList([...LOGICAL_LONGHANDS.keys()].sort())}`,
    `\n### Shorthands\n\n${codeList([...SHORTHANDS.keys()].sort())}`,
    `\n### Other names\n\n${codeList([...ALIASES.keys()].sort())}\n`,
  ].join("\n");
}
