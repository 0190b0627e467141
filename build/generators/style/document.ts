import { parserOf } from "../../../document/css/properties/syntaxes/syntaxes";
import { GROUP_TABLE } from "../../../document/css/properties/table/groups";
import { FLAGS, KEYWORDS, wordsOf } from "../../../document/css/properties/table/keywords";
import { RECORDS } from "../../../document/css/properties/table/records";
import type { TypeName } from "../../../document/css/properties/table/schema";
import { parseComponentValues } from "../../../document/css/syntax/parse-values";
import { StandaloneContext } from "../../../document/css/values/standalone";
import { parseWhole } from "../../../document/css/values/value-stream";

const LONGHANDS = Object.values(GROUP_TABLE).flatMap((group) => Object.entries(group.longhands));

const SCALARS: Readonly<Record<string, string>> = {
  flag: "boolean",
  int: "number",
  number: "number",
  pixels: "number",
  lineWidth: "number",
  matrix: "readonly number[]",
  text: "string",
  Color: "Color",
  Length: "Length",
};

function typeOf(name: TypeName): string {
  if (name.endsWith("?")) return `${typeOf(name.slice(0, -1))} | null`;
  if (name.endsWith("[]")) return `ReadonlyArray<${typeOf(name.slice(0, -2))}>`;
  return SCALARS[name] ?? (name in KEYWORDS || name in FLAGS || name in RECORDS ? name : `DocumentTypes.${name}`);
}

function unionOf(words: string): string {
  return wordsOf(words)
    .map((word) => `"${word}"`)
    .join(" | ");
}

function interfaceOf(name: string, fields: Readonly<Record<string, TypeName>>): string {
  const lines = Object.entries(fields).map(
    ([field, type]) => `  readonly ${field}${type.endsWith("?") ? "?" : ""}: ${typeOf(type.replace("?", ""))};\n`,
  );
  return `export interface ${name} {\n${lines.join("")}}`;
}

/** Types alone, so that the table can be read before this is generated. */
export function computedValuesSource(): string {
  return [
    'import type { Color } from "../values/color/color";',
    'import type * as DocumentTypes from "../values/document-types";',
    'import type { Length } from "../values/length";',
    ...Object.entries(KEYWORDS).map(([name, words]) => `export type ${name} = ${unionOf(words)};`),
    ...Object.entries(FLAGS).map(([name, words]) => `export type ${name} = ReadonlyArray<${unionOf(words)}>;`),
    ...Object.entries(RECORDS).map(([name, fields]) => interfaceOf(name, fields)),
    "export interface ComputedValues {",
    ...LONGHANDS.map(([name, { type }]) => `  readonly "${name}": ${typeOf(type)};`),
    "}\n",
  ].join("\n");
}

/** Parsed here, since doing it as a page's thread starts would run every parser while it is cold. */
export function initialValuesSource(): string {
  const lines = LONGHANDS.map(([name, entry]) => {
    const value = parseWhole(parserOf(entry), parseComponentValues(entry.initial), new StandaloneContext());
    if (value === undefined) throw new Error(`The initial value of ${name} does not parse`);
    return `  "${name}": ${JSON.stringify(value)},\n`;
  });
  return `import type { ComputedValues } from "./computed-values";

export const INITIAL_VALUES: ComputedValues = {\n${lines.join("")}};\n`;
}
