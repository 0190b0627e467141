import { isObject, tagOf } from "../bindings/conversions";

const MAX_DEPTH = 2;
const MAX_ITEMS = 50;

/** One line that describes any value. It calls no getter of a plain object, and never throws. */
export function inspect(value: unknown, depth = 0): string {
  try {
    return describe(value, depth);
  } catch {
    return "[object]";
  }
}

function describe(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[function ${value.name || "anonymous"}]`;
  if (!isObject(value)) return String(value);
  const tag = tagOf(value);
  if (value instanceof Error || tag === "Error" || tag === "DOMException" || tag === "RegExp" || tag === "URL")
    return String(value);
  if (tag === "Date") return (value as Date).toJSON() ?? "Invalid Date";
  if (tag.endsWith("Element")) return describeElement(value as Element);
  if (depth > MAX_DEPTH) return `[${tag}]`;
  const inner = (item: unknown): string => inspect(item, depth + 1);
  if (tag === "Map")
    return `Map {${list(value as Map<unknown, unknown>, ([key, item]) => `${inner(key)} => ${inner(item)}`)}}`;
  if (tag === "Array") return `[${list(value as unknown[], inner)}]`;
  if (tag === "Set" || (Symbol.iterator in value && "length" in value))
    return `${tag} [${list(value as unknown[], inner)}]`;
  if (tag !== "Object") return `[${tag}]`;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, { enumerable }]) => enumerable);
  return `{${list(fields, ([key, field]) => `${key}: ${field.get ? "[getter]" : inner(field.value)}`)}}`;
}

function describeElement({ localName, id, classList }: Element): string {
  return `<${[id ? `${localName}#${id}` : localName, ...classList].join(".")}>`;
}

function list<Item>(items: Iterable<Item>, format: (item: Item) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) return `${shown.join(", ")}, …`;
    shown.push(format(item));
  }
  return shown.join(", ");
}
