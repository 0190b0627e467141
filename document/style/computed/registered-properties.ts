import { hasReferences, Variable } from "../../css/properties/substitution";
import type { PropertyRule } from "../../css/rules/rules";
import type { ComponentValue } from "../../css/syntax/component-value";
import { StandaloneContext } from "../../css/values/standalone";
import { matchesSyntax, parseSyntax, type Syntax } from "../../css/values/syntax-strings";
import { UNITS } from "../../css/values/units";
import type { ValueContext } from "../../css/values/value-context";

/** https://drafts.css-houdini.org/css-properties-values-api-1/#at-property-rule */
export interface Registration {
  readonly syntax: Syntax;
  readonly inherits: boolean;
  readonly initial: Variable | undefined;
}

export type Registry = ReadonlyMap<string, Registration>;

function register({ syntax: text, inherits, initialValue }: PropertyRule): Registration | undefined {
  const syntax = parseSyntax(text);
  if (syntax === undefined) return undefined;
  const isValid = initialValue ? !hasReferences(initialValue) && matchesSyntax(syntax, initialValue) : syntax === null;
  return isValid ? { syntax, inherits, initial: initialValue ? new Variable(initialValue) : undefined } : undefined;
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
  if (!matchesSyntax(syntax, variable.values, probe)) return undefined;
  return probe.wasConsulted
    ? new Variable(variable.values.map((value) => withAbsoluteLengths(value, context)))
    : variable;
}
