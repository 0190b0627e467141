import type { ExtendedAttribute, IDLTypeDescription } from "webidl2";
import type { Idl } from "./specifications";

const PRIMITIVES: Readonly<Record<string, string>> = {
  DOMString: "string",
  USVString: "string",
  ByteString: "string",
  CSSOMString: "string",
  boolean: "boolean",
  short: "long",
  long: "long",
  "unsigned short": "unsigned",
  "unsigned long": "unsigned",
  "long long": "number",
  "unsigned long long": "number",
  float: "finite",
  double: "finite",
  "unrestricted float": "number",
  "unrestricted double": "number",
};

/** The name of the conversion that document/script/bindings/conversions.ts applies to a value of this type. */
export function conversionOf(type: IDLTypeDescription, idl: Idl, attributes: ExtendedAttribute[] = []): string {
  const name = baseConversionOf(type, idl, [...attributes, ...type.extAttrs]);
  return name && type.nullable && !name.endsWith("?") ? `${name}?` : name;
}

function baseConversionOf(type: IDLTypeDescription, idl: Idl, attributes: ExtendedAttribute[]): string {
  if (type.union) {
    // Without Trusted Types, such a union is its string.
    const choices = type.idlType.filter(({ idlType }) => !String(idlType).startsWith("Trusted"));
    return choices.length === 1 ? conversionOf(choices[0], idl) : "";
  }
  if (typeof type.idlType !== "string") return "";
  const name = type.idlType;
  if (attributes.some((attribute) => attribute.name === "LegacyNullToEmptyString")) return "text";
  if (Object.hasOwn(PRIMITIVES, name)) return PRIMITIVES[name];
  const alias = idl.typedefs.get(name);
  if (alias) return conversionOf(alias, idl);
  if (idl.enums.has(name)) return "string";
  if (idl.dictionaries.has(name)) return "dictionary";
  if (idl.callbacks.has(name)) return "function";
  return idl.interfaces.has(name) ? name : "";
}
