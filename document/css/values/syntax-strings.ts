import { TRANSFORM_SYNTAXES } from "../properties/syntaxes/transform";
import type { ComponentValue } from "../syntax/component-value";
import { color } from "./color/color";
import { gradient } from "./gradient";
import { integer, length, lengthPercentage, number, percentage, resolution, strictAngle, time } from "./numeric";
import { StandaloneContext } from "./standalone";
import { listOf, type Parser, type ParserTable, parseWhole } from "./value-stream";

export interface SyntaxComponent {
  /** As written, without a multiplier: `<length>`, or a keyword. */
  readonly type: string;
  readonly parse: Parser<unknown>;
}

/** The alternatives; null for `*`. */
export type Syntax = readonly SyntaxComponent[] | null;

const DATA_TYPES: ParserTable = {
  "<length>": length,
  "<number>": number,
  "<percentage>": percentage,
  "<length-percentage>": lengthPercentage,
  "<color>": color,
  "<image>": (stream) => stream.url() ?? gradient(stream),
  "<url>": (stream) => stream.url(),
  "<integer>": integer,
  "<angle>": strictAngle,
  "<time>": time,
  "<resolution>": resolution,
  "<transform-function>": TRANSFORM_SYNTAXES.transform,
  "<transform-list>": TRANSFORM_SYNTAXES.transform,
  "<custom-ident>": (stream) => stream.customIdent(),
  "<string>": (stream) => stream.string(),
};

/** https://drafts.css-houdini.org/css-properties-values-api-1/#syntax-strings */
function parseSyntaxComponent(text: string): SyntaxComponent | undefined {
  const [, type, multiplier] = /^\s*(<[a-z-]+>|[\w-]+)([+#]?)\s*$/.exec(text) ?? [];
  const keyword: Parser<true> = (stream) => stream.customIdent() === type || undefined;
  const item = type?.startsWith("<") ? DATA_TYPES[type] : type && keyword;
  if (!item) return undefined;
  return { type, parse: multiplier === "#" ? listOf(item) : multiplier ? (stream) => stream.many(item) : item };
}

/** Undefined if it is malformed. */
export function parseSyntax(text: string): Syntax | undefined {
  if (text.trim() === "*") return null;
  const syntax = text.split("|").map(parseSyntaxComponent);
  return syntax.every((component) => component !== undefined) ? syntax : undefined;
}

export function matchesSyntax(
  syntax: Syntax,
  values: readonly ComponentValue[],
  context = new StandaloneContext(),
): boolean {
  return syntax?.some(({ parse }) => parseWhole(parse, values, context) !== undefined) ?? true;
}
