import { hasReferences, Variable } from "../../css/properties/substitution";
import { TRANSFORM_SYNTAXES } from "../../css/properties/syntaxes/transform";
import type { ComponentValue } from "../../css/syntax/component-value";
import { color } from "../../css/values/color/color";
import { gradient } from "../../css/values/gradient";
import {
  integer,
  length,
  lengthPercentage,
  number,
  percentage,
  resolution,
  strictAngle,
  time,
} from "../../css/values/numeric";
import { StandaloneContext } from "../../css/values/standalone";
import { UNITS } from "../../css/values/units";
import type { ValueContext } from "../../css/values/value-context";
import { listOf, type Parser, type ParserTable, parseWhole } from "../../css/values/value-stream";

/** https://drafts.css-houdini.org/css-properties-values-api-1/#at-property-rule */
export interface PropertyRule {
  readonly name: string;
  readonly syntax: string;
  readonly inherits: boolean;
  readonly initialValue: readonly ComponentValue[] | null;
}

export interface SyntaxComponent {
  /** As written, without a multiplier: `<length>`, or a keyword. */
  readonly type: string;
  readonly parse: Parser<unknown>;
}

export interface Registration {
  /** The alternatives; null for `*`. */
  readonly syntax: readonly SyntaxComponent[] | null;
  readonly inherits: boolean;
  readonly initial: Variable | undefined;
}

export type Registry = ReadonlyMap<string, Registration>;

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

function matches(
  syntax: readonly SyntaxComponent[],
  values: readonly ComponentValue[],
  context: ValueContext,
): boolean {
  return syntax.some(({ parse }) => parseWhole(parse, values, context) !== undefined);
}

function register({ syntax: text, inherits, initialValue }: PropertyRule): Registration | undefined {
  if (initialValue && hasReferences(initialValue)) return undefined;
  const initial = initialValue ? new Variable(initialValue) : undefined;
  if (text.trim() === "*") return { syntax: null, inherits, initial };
  const syntax = text.split("|").map(parseSyntaxComponent);
  if (!syntax.every((component) => component !== undefined)) return undefined;
  return initialValue && matches(syntax, initialValue, new StandaloneContext())
    ? { syntax, inherits, initial }
    : undefined;
}

/** The last valid rule for a name wins. */
export function registryOf(rules: readonly PropertyRule[]): Registry {
  const registry = new Map<string, Registration>();
  for (const rule of rules) {
    const registration = register(rule);
    if (registration) registry.set(rule.name, registration);
  }
  return registry;
}

function withAbsoluteLengths(value: ComponentValue, context: ValueContext): ComponentValue {
  if ("values" in value) return { ...value, values: value.values.map((each) => withAbsoluteLengths(each, context)) };
  const size = value.type === "dimension" ? UNITS.get(value.unit)?.size : undefined;
  if (value.type !== "dimension" || typeof size !== "object") return value;
  const pixels = value.value * context.pixelsPer(size);
  return { ...value, value: pixels, unit: "px", text: `${pixels}px` };
}

/** https://drafts.css-houdini.org/css-properties-values-api-1/#calculation-of-computed-values */
export function computeRegistered(
  { syntax }: Registration,
  variable: Variable,
  context: ValueContext,
): Variable | undefined {
  if (!syntax) return variable;
  const probe = new StandaloneContext();
  if (!matches(syntax, variable.values, probe)) return undefined;
  return probe.wasConsulted
    ? new Variable(variable.values.map((value) => withAbsoluteLengths(value, context)))
    : variable;
}
