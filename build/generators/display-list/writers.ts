import { capitalized, items, keywordTypes, operations, type PlacedField } from "./layout";

/** A field's parameters, and the statements that write them. */
type FieldWriter = (field: PlacedField) => [parameters: string, statements: string];

function methods(writeField: FieldWriter, pathType: string): string {
  const join = (parts: [string, string][]): [string, string] => [
    parts.map(([parameters]) => parameters).join(", "),
    parts.map(([, statements]) => `    ${statements}\n`).join(""),
  ];
  const operationMethods = operations.map(({ name, doc, fields, tail, code, words }) => {
    const parts = fields.map(writeField);
    if (tail === "path") parts.push([`path: ${pathType}`, "this.path(path);"]);
    const [parameters, body] = join(parts);
    return `  /** ${doc} */\n  ${name}(${parameters}): void {\n    this.begin(${code}, ${words});\n${body}  }\n`;
  });
  const itemMethods = items.map(({ name, fields, words }) => {
    const [parameters, body] = join(fields.map(writeField));
    return `  add${capitalized(name)}(${parameters}): void {\n    this.extend(${words});\n${body}  }\n`;
  });
  return [...operationMethods, ...itemMethods].join("\n");
}

const assemblyScriptField: FieldWriter = ({ name, type }) => {
  const floats = (names: string[]): [string, string] => [
    names.map((name) => `${name}: f32`).join(", "),
    names.map((name) => `this.words.float(${name});`).join(" "),
  ];
  if (type === "float") return floats([name]);
  if (type === "rect") return floats(["X", "Y", "Width", "Height"].map((part) => name + part));
  if (type === "matrix") return floats([..."abcdef"]);
  if (type === "roundedRect") return [`${name}: RoundedRect`, `${name}.writeTo(this.words);`];
  const declared = { id: "i32", flag: "bool", color: "u32" }[type as string] ?? type;
  return [`${name}: ${declared}`, `this.words.int(<i32>${name});`];
};

export function assemblyScriptWriter(): string {
  return `import { WordWriter } from "../../memory/word-writer";
import { Path } from "../path";
import { RoundedRect } from "../../geometry/rounded-rect";
import { ${keywordTypes} } from "../vocabulary";

export class DisplayListWriter {
  private headerIndex: i32 = 0;
  private header: i32 = 0;

  constructor(public words: WordWriter) {}

${methods(assemblyScriptField, "Path")}
  private begin(code: i32, length: i32): void {
    this.headerIndex = this.words.length;
    this.header = code | (length << 8);
    this.words.int(this.header);
  }

  private extend(length: i32): void {
    this.header += length << 8;
    this.words.patch(this.headerIndex, this.header);
  }

  private path(path: Path): void {
    this.extend(path.floats.length);
    this.words.append(path.floats.dataStart, path.floats.length);
  }
}
`;
}

const typeScriptField: FieldWriter = ({ name, type }) => {
  if (type === "float") return [`${name}: number`, `this.float(${name});`];
  if (type === "flag") return [`${name}: boolean`, `this.int(Number(${name}));`];
  if (type === "roundedRect") return [`${name}: RoundedRect`, `this.roundedRect(${name});`];
  if (type === "rect" || type === "matrix") return [`${name}: ${capitalized(type)}`, `this.floats(${name});`];
  return [`${name}: ${type === "id" || type === "color" ? "number" : type}`, `this.int(${name});`];
};

export function typeScriptWriter(): string {
  return `import type { ${keywordTypes} } from "../../display-list/vocabulary";

export type Rect = readonly [x: number, y: number, width: number, height: number];
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export interface RoundedRect {
  readonly rect: Rect;
  /** One radius for all, or the horizontal and the vertical one of each corner, clockwise from the top left. */
  readonly radii: number | readonly number[];
}

export class DisplayListWriter {
  /** In words. */
  length = 0;
  private words = new Int32Array(64);
  private floatView = new Float32Array(this.words.buffer);
  private headerIndex = 0;

  finish(): Int32Array {
    return this.words.slice(0, this.length);
  }

${methods(typeScriptField, "ArrayLike<number>")}
  private begin(code: number, length: number): void {
    this.reserve(length);
    this.headerIndex = this.length;
    this.int(code | (length << 8));
  }

  private extend(length: number): void {
    this.reserve(length);
    this.words[this.headerIndex] += length << 8;
  }

  private reserve(length: number): void {
    if (this.length + length <= this.words.length) return;
    const grown = new Int32Array(2 * (this.length + length));
    grown.set(this.words);
    this.words = grown;
    this.floatView = new Float32Array(grown.buffer);
  }

  private int(value: number): void {
    this.words[this.length++] = value;
  }

  private float(value: number): void {
    this.floatView[this.length++] = value;
  }

  private floats(values: ArrayLike<number>): void {
    for (let i = 0; i < values.length; i++) this.float(values[i]);
  }

  private roundedRect({ rect, radii }: RoundedRect): void {
    this.floats(rect);
    for (let i = 0; i < 8; i++) this.float(typeof radii === "number" ? radii : radii[i]);
  }

  private path(path: ArrayLike<number>): void {
    this.extend(path.length);
    this.floats(path);
  }
}
`;
}
