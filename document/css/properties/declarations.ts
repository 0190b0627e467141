import type { ComponentValue } from "../syntax/component-value";
import { StandaloneContext } from "../values/standalone";
import { CSS_WIDE_KEYWORDS, type CssWideKeyword, parseWhole } from "../values/value-stream";
import { ALIASES } from "./aliases";
import { LOGICAL_LONGHANDS, type LogicalLonghand } from "./logical";
import { LONGHANDS, type Longhand } from "./longhands";
import { withoutQuirks, withUnit } from "./quirks";
import { SHORTHANDS } from "./shorthands/shorthands";
import { hasReferences, isCustomPropertyName, isValidTemplate, Template, Variable } from "./substitution";

export interface DeclarationSource {
  readonly baseUrl: string;
  readonly quirks?: boolean;
  /** As in SVG's presentation attributes, a number can stand for pixels. */
  readonly allowsUnitless?: boolean;
  /** Told of a property that is not supported, or of a value that is not, with the property's name. */
  ignored?(what: "property" | "value", name: string): void;
}

export type DeclaredValue =
  | { readonly kind: CssWideKeyword }
  /** The same on every element. For a custom property, it is a `Variable`. */
  | { readonly kind: "computed"; readonly value: unknown; readonly tokens: readonly ComponentValue[] }
  /** To be parsed in each element's context. */
  | { readonly kind: "contextual"; readonly tokens: readonly ComponentValue[]; readonly baseUrl: string }
  /** Has `var()` in it. The longhands of a shorthand share one template. */
  | { readonly kind: "pending"; readonly template: Template<readonly Declaration[]> };

/** Of a longhand, or of a custom property, which has no `property`. */
export interface Declaration {
  readonly name: string;
  readonly property: Longhand | LogicalLonghand | undefined;
  readonly value: DeclaredValue;
}

const INITIAL: DeclaredValue = { kind: "initial" };

/** Gives the declarations of the longhands that it sets, or null if it is invalid or not supported. */
export function parseDeclaration(
  written: string,
  values: readonly ComponentValue[],
  source: DeclarationSource,
): readonly Declaration[] | null {
  const name = ALIASES.get(written) ?? written;
  const longhands =
    SHORTHANDS.get(name)?.longhands ?? (isCustomPropertyName(name) || propertyNamed(name) ? [name] : null);
  if (!longhands) {
    source.ignored?.("property", written);
    return null;
  }
  let declarations = hasReferences(values)
    ? pendingDeclarations(name, longhands, values, source.baseUrl)
    : literalDeclarations(name, longhands, source.quirks ? withoutQuirks(name, values) : values, source.baseUrl);
  if (source.allowsUnitless)
    declarations ??= literalDeclarations(name, longhands, values.map(withUnit), source.baseUrl);
  if (!declarations) source.ignored?.("value", written);
  return declarations ?? null;
}

function propertyNamed(name: string): Longhand | LogicalLonghand | undefined {
  const longhand = LONGHANDS.get(name);
  return longhand && !longhand.entry.derived ? longhand : LOGICAL_LONGHANDS.get(name);
}

function declareAlike(longhands: readonly string[], value: DeclaredValue): Declaration[] {
  return longhands.map((name) => ({ name, property: propertyNamed(name), value }));
}

function pendingDeclarations(
  name: string,
  longhands: readonly string[],
  values: readonly ComponentValue[],
  baseUrl: string,
): Declaration[] | undefined {
  if (!isValidTemplate(values)) return undefined;
  const template = new Template(values, (substituted) => literalDeclarations(name, longhands, substituted, baseUrl));
  return declareAlike(longhands, { kind: "pending", template });
}

function literalDeclarations(
  name: string,
  longhands: readonly string[],
  values: readonly ComponentValue[],
  baseUrl: string,
): Declaration[] | undefined {
  const [first] = values;
  const kind =
    values.length === 1 && first.type === "ident" && CSS_WIDE_KEYWORDS.find((word) => word === first.keyword);
  if (kind) return declareAlike(longhands, { kind });
  if (isCustomPropertyName(name)) {
    if (!isValidTemplate(values)) return undefined;
    return declareAlike(longhands, { kind: "computed", value: new Variable(values), tokens: values });
  }
  const shorthand = SHORTHANDS.get(name);
  const expansion = shorthand ? parseWhole(shorthand.expand, values, new StandaloneContext()) : { [name]: values };
  const declarations =
    expansion && longhands.map((longhand) => declareLonghand(longhand, expansion[longhand], baseUrl));
  return declarations?.every((declaration) => declaration !== undefined) ? declarations : undefined;
}

function declareLonghand(
  name: string,
  tokens: readonly ComponentValue[] | undefined,
  baseUrl: string,
): Declaration | undefined {
  const property = propertyNamed(name);
  if (!property || !tokens) return { name, property, value: INITIAL };
  const context = new StandaloneContext();
  const value = parseWhole(property.parse, tokens, context, baseUrl);
  if (value === undefined) return undefined;
  return {
    name,
    property,
    value: context.wasConsulted ? { kind: "contextual", tokens, baseUrl } : { kind: "computed", value, tokens },
  };
}
