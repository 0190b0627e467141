import { RECORDS } from "../../../document/css/properties/table/records";
import type { TypeName } from "../../../document/css/properties/table/schema";
import { pascalCase } from "./names";

const SCALARS: Readonly<Record<string, readonly [type: string, read: string]>> = {
  flag: ["bool", "words.int() !== 0"],
  int: ["i32", "words.int()"],
  number: ["f32", "words.float()"],
  pixels: ["f32", "words.float()"],
  lineWidth: ["LayoutUnit", "words.int()"],
  text: ["string", "words.text()"],
  Color: ["u32", "<u32>words.int()"],
  Length: ["Length", "Length.read(words)"],
};

/** Only a record stays optional in the core, and a matrix is a list there. */
function simplify(type: TypeName): TypeName {
  const required = type.replace("?", "");
  return required in RECORDS ? type : required.replace("matrix", "number[]");
}

function functionSuffix(type: TypeName): string {
  return pascalCase(type).replaceAll("[]", "List").replace("?", "OrNull");
}

/** Writes the AssemblyScript that declares, reads and compares values of the schema's types. */
export class CoreTypes {
  /** The lists and optional records met so far. */
  private readonly wrappers = new Set<TypeName>();

  declare(name: TypeName): string {
    const type = simplify(name);
    if (type.endsWith("?")) return `${type.slice(0, -1)} | null`;
    if (type.endsWith("[]")) return `${this.declare(type.slice(0, -2))}[]`;
    return SCALARS[type]?.[0] ?? type;
  }

  read(name: TypeName): string {
    const type = simplify(name);
    if (this.isWrapper(type)) return `read${functionSuffix(type)}(words)`;
    return type in RECORDS ? `${type}.read(words)` : (SCALARS[type]?.[1] ?? "words.int()");
  }

  equal(name: TypeName, a: string, b: string): string {
    const type = simplify(name);
    if (this.isWrapper(type)) return `equal${functionSuffix(type)}(${a}, ${b})`;
    return type in RECORDS || type === "Length" ? `${a}.equals(${b})` : `${a} === ${b}`;
  }

  /** The functions that the code written so far calls. */
  functions(): string {
    let source = "";
    // The set grows as a list of lists is visited.
    for (const type of this.wrappers) source += type.endsWith("?") ? this.optional(type) : this.list(type);
    return source;
  }

  private isWrapper(type: TypeName): boolean {
    if (!/[?\]]$/.test(type)) return false;
    this.wrappers.add(type);
    return true;
  }

  private optional(type: TypeName): string {
    const declared = this.declare(type);
    return `
function read${functionSuffix(type)}(words: WordReader): ${declared} {
  return words.int() ? ${this.read(type.slice(0, -1))} : null;
}

function equal${functionSuffix(type)}(a: ${declared}, b: ${declared}): bool {
  return a === null || b === null ? a === b : a.equals(b);
}
`;
  }

  private list(type: TypeName): string {
    const declared = this.declare(type);
    const item = type.slice(0, -2);
    return `
function read${functionSuffix(type)}(words: WordReader): ${declared} {
  const list = new Array<${this.declare(item)}>(words.int());
  for (let i = 0; i < list.length; i++) list[i] = ${this.read(item)};
  return list;
}

function equal${functionSuffix(type)}(a: ${declared}, b: ${declared}): bool {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!(${this.equal(item, "a[i]", "b[i]")})) return false;
  return true;
}
`;
  }
}
