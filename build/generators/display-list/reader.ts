import { capitalized, items, keywordTypes, type OperationLayout, operations, type PlacedField } from "./layout";

const SCALARS: Record<string, string> = { float: "f32", id: "i32", flag: "bool", color: "u32" };
const VIEWS: Record<string, string> = { rect: "RectField", roundedRect: "RoundedRectField", matrix: "MatrixField" };

function getter({ name, type, offset }: PlacedField): string {
  const result = VIEWS[type] ?? SCALARS[type] ?? type;
  const value = VIEWS[type]
    ? `changetype<${result}>(changetype<usize>(this) + ${offset * 4})`
    : `load<${type === "flag" ? "i32" : result}>(changetype<usize>(this), ${offset * 4})${type === "flag" ? " != 0" : ""}`;
  return `  @inline get ${name}(): ${result} { return ${value}; }\n`;
}

function tailGetters({ tail, words }: OperationLayout): string {
  const start = `changetype<usize>(this) + ${words * 4}`;
  if (tail === "path") return `  @inline get pathStart(): usize { return ${start}; }\n`;
  const item = items.find(({ name }) => name === tail);
  if (!item) return "";
  const type = `${capitalized(item.name)}Item`;
  return `  @inline get ${tail}Count(): i32 { return (this.wordCount - ${words}) / ${item.words}; }
  @inline get first${capitalized(item.name)}(): ${type} { return changetype<${type}>(${start}); }\n`;
}

/** Views that lie straight over a list's words, so that reading allocates nothing. */
export function assemblyScriptReader(): string {
  const itemViews = items.map(({ name, fields, words }) => {
    const type = `${capitalized(name)}Item`;
    const plus = `  @inline plus(count: i32): ${type} { return changetype<${type}>(changetype<usize>(this) + count * ${words * 4}); }\n`;
    return `@unmanaged\nexport class ${type} {\n${fields.map(getter).join("")}${plus}}\n`;
  });
  const operationViews = operations.map((operation) => {
    const members = operation.fields.map(getter).join("") + tailGetters(operation);
    return `@unmanaged\nexport class ${capitalized(operation.name)} extends Operation {\n${members}}\n`;
  });
  const opening = operations.reduce((bits, { opens, code }) => (opens ? bits | (1n << BigInt(code)) : bits), 0n);
  return `import { MatrixField, RectField, RoundedRectField } from "../fields";
import { ${keywordTypes} } from "../vocabulary";

export const enum Opcode {
${operations.map(({ name }) => `  ${capitalized(name)},\n`).join("")}}

@unmanaged
export class Operation {
  @inline get code(): Opcode { return load<u8>(changetype<usize>(this)); }
  @inline get wordCount(): i32 { return load<u32>(changetype<usize>(this)) >> 8; }
  @inline get end(): usize { return changetype<usize>(this) + (this.wordCount << 2); }
  /** Whether a \`restore\` ends it. */
  @inline get opens(): bool { return ((<u64>${opening} >> this.code) & 1) != 0; }
}

${[...itemViews, ...operationViews].join("\n")}`;
}
