import type { AttributeMemberType, DictionaryType, ExtendedAttribute, FieldType, OperationMemberType } from "webidl2";
import type {
  AttributeGlue,
  EventMember,
  InterfaceGlue,
  OperationGlue,
  Reflection,
} from "../../../document/script/bindings/glue";
import type { Idl, Interface } from "./specifications";
import { conversionOf } from "./types";

/** Pages test for these to learn of features that Vitrine does not have. */
const UNSUPPORTED_ATTRIBUTES =
  /^(heading|command|autocapitalize|autocorrect|writingSuggestions|alpha|ping|blocking|integrity|sandbox|srcdoc|allow|shadowRoot|closedBy|accessKey|imageS)/;

/**
 * Events that Vitrine never fires. As on a desktop browser with a touch screen, touch events are fired and have no
 * `on…` properties: a page that finds those often listens to nothing else.
 */
const UNSUPPORTED_HANDLERS =
  /^on(touch|drag|drop|webkit|context(lost|restored)|securitypolicy|beforematch|command|cuechange|pointerraw|.*print|pageswap|pagereveal|scrollend|rejectionhandled|rtc|languagechange)/;

export function describeInterface(definition: Interface, idl: Idl, words: ReadonlySet<string>): InterfaceGlue {
  const glue: InterfaceGlue = { parent: definition.parent ?? undefined };
  if (definition.includes.length > 0) glue.includes = definition.includes;
  const operations = new Map<string, OperationMemberType[]>();
  for (const member of definition.members) {
    if (member.type === "const")
      glue.constants = { ...glue.constants, [member.name]: Number(Reflect.get(member.value, "value")) };
    else if (member.type === "iterable") glue.iterable = member.idlType.length === 1 ? "values" : "pairs";
    else if (member.type === "attribute") addAttribute(glue, member, idl, words);
    else if (member.type === "operation" && member.name && member.special !== "static" && words.has(member.name)) {
      operations.set(member.name, [...(operations.get(member.name) ?? []), member]);
    }
  }
  for (const [name, overloads] of operations)
    glue.operations = { ...glue.operations, [name]: describeOperation(overloads, idl) };
  if (definition.name.endsWith("Event") && definition.parent) glue.eventMembers = eventMembersOf(definition, idl);
  return glue;
}

function addAttribute(glue: InterfaceGlue, member: AttributeMemberType, idl: Idl, words: ReadonlySet<string>): void {
  const { name, idlType, extAttrs } = member;
  if (member.special === "stringifier") glue.stringifier = name;
  if (String(idlType.idlType).endsWith("EventHandler")) {
    if (!UNSUPPORTED_HANDLERS.test(name)) glue.handlers = [...(glue.handlers ?? []), name.slice(2)];
    return;
  }
  const reflection = UNSUPPORTED_ATTRIBUTES.test(name) ? null : reflectionOf(member);
  if (!reflection && !words.has(name)) return;
  const attribute: AttributeGlue = {
    type: member.readonly ? undefined : conversionOf(idlType, idl, extAttrs) || undefined,
    reacts: flag(extAttrs, "CEReactions"),
    replaceable: flag(extAttrs, "Replaceable"),
    forwardsTo: argumentOf(extAttrs, "PutForwards") ?? (idlType.idlType === "DOMTokenList" ? "value" : undefined),
    reflection: reflection ?? undefined,
  };
  if (!member.readonly || Object.values(attribute).some(Boolean))
    glue.attributes = { ...glue.attributes, [name]: attribute };
}

/** https://html.spec.whatwg.org/#using-reflect-via-idl-extended-attributes */
function reflectionOf({ name, idlType, extAttrs }: AttributeMemberType): Reflection | null {
  const type = `${idlType.idlType}${idlType.nullable ? "?" : ""}`;
  if (type.startsWith("SVGAnimated")) return { type, attribute: name };
  const kind = extAttrs.find((attribute) => /^Reflect(|URL|Setter|NonNegative|Positive.*)$/.test(attribute.name))?.name;
  if (!kind || idlType.generic) return null;
  const fallback = argumentOf(extAttrs, "ReflectDefault");
  return {
    type,
    attribute: argumentOf(extAttrs, kind) ?? name.toLowerCase(),
    limit: kind.slice("Reflect".length).replace("WithFallback", "") || undefined,
    fallback: fallback === undefined ? undefined : Number(fallback),
  };
}

/** Overloads convert an argument only where they agree on its type. */
function describeOperation(overloads: readonly OperationMemberType[], idl: Idl): OperationGlue {
  const lists = overloads.map((overload) => overload.arguments);
  const types = Array.from({ length: Math.max(...lists.map((list) => list.length)) }, (_, index) => {
    const choices = lists.flatMap((list) =>
      list[index] ? conversionOf(list[index].idlType, idl, list[index].extAttrs) : [],
    );
    return new Set(choices).size === 1 ? choices[0] : "";
  });
  return {
    required: Math.min(...lists.map((list) => list.filter(({ optional, variadic }) => !optional && !variadic).length)),
    types,
    variadic: lists.some((list) => list.at(-1)?.variadic) ? 1 : undefined,
    reacts: flag(overloads[0].extAttrs, "CEReactions"),
  };
}

/** The members that an event's own dictionary adds to its parent's. */
function eventMembersOf({ name, parent, members }: Interface, idl: Idl): EventMember[] {
  const fields: FieldType[] = [];
  for (let dictionary: string | null = `${name}Init`; dictionary && dictionary !== `${parent}Init`; ) {
    const parts: DictionaryType[] = idl.dictionaries.get(dictionary) ?? [];
    fields.push(...parts.flatMap((part) => part.members));
    const inherited: string | null = parts.find((part) => part.inheritance)?.inheritance ?? null;
    dictionary = inherited && !idl.interfaces.has(inherited.replace(/Init$/, "")) ? inherited : null;
  }
  const attributes = new Set(members.map((member) => (member.type === "attribute" ? member.name : "")));
  return fields
    .filter((field) => attributes.has(field.name))
    .map((field) => [field.name, conversionOf(field.idlType, idl), defaultOf(field)]);
}

function defaultOf({ default: value }: FieldType): unknown {
  if (value?.type === "number") return Number(value.value);
  if (value?.type === "string" || value?.type === "boolean") return value.value;
  return value?.type === "sequence" ? [] : null;
}

function flag(attributes: ExtendedAttribute[], name: string): 1 | undefined {
  return attributes.some((attribute) => attribute.name === name) ? 1 : undefined;
}

function argumentOf(attributes: ExtendedAttribute[], name: string): string | undefined {
  const value = attributes.find((attribute) => attribute.name === name)?.rhs?.value;
  return typeof value === "string" ? value.replaceAll('"', "") : undefined;
}
