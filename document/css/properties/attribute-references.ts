import { type ComponentValue, isKeyword, splitAt } from "../syntax/component-value";
import { parseComponentValues } from "../syntax/parse-values";
import { serialize } from "../syntax/serialize";
import { matchesSyntax, parseSyntax } from "../values/syntax-strings";
import { UNITS } from "../values/units";

/** An attribute is looked up as a variable with this before its name, which no custom property has. */
export const ATTRIBUTE_PREFIX = "@";

/** Whether these are the arguments of an `attr()`, less its fallback. */
export function isAttributeReference([name, type, surplus]: readonly ComponentValue[]): boolean {
  const isType =
    !type || type.type === "ident" || (type.type === "function" ? type.name === "type" : serialize([type]) === "%");
  return name?.type === "ident" && isType && !surplus;
}

export function attributeNamesIn(values: readonly ComponentValue[]): string[] {
  return values.flatMap((value) => {
    if (!("values" in value)) return [];
    const [name] = value.values;
    const isReference = value.type === "function" && value.name === "attr" && name?.type === "ident";
    return [...(isReference ? [name.value] : []), ...attributeNamesIn(value.values)];
  });
}

/** https://drafts.csswg.org/css-values-5/#attr-substitution. Undefined where the fallback is wanted. */
export function castAttribute(
  text: ComponentValue | undefined,
  reference: readonly ComponentValue[],
): readonly ComponentValue[] | undefined {
  const [[, type], fallback] = splitAt(reference, ",");
  if (text?.type !== "string")
    return type || fallback ? undefined : [{ type: "string", value: "", spaceBefore: false }];
  if (!type || isKeyword(type, "raw-string")) return [text];
  const values = parseComponentValues(text.value);
  if (type.type === "function") {
    const syntax = parseSyntax(serialize(type.values));
    // An attribute must not be able to make the page fetch anything.
    const isSafe = !/(url|image-set|var|attr|env)\(/i.test(serialize(values));
    return syntax !== undefined && isSafe && matchesSyntax(syntax, values) ? values : undefined;
  }
  const unit = type.type === "ident" ? type.keyword : "%";
  const isKnown = unit === "number" || unit === "%" || unit === "fr" || UNITS.has(unit);
  return isKnown && values.length === 1 && values[0].type === "number"
    ? parseComponentValues(values[0].text + unit.replace("number", ""))
    : undefined;
}
