import { Blend, FilterKind } from "../../core-wasm/display-list/vocabulary";
import { COMMIT_RECORDS, type FieldType, type RecordSchema } from "../../layers/commit/schema";
import type { GeneratedFiles } from "../generate";

/** How one type of field is declared and written in AssemblyScript, and typed and read in TypeScript. */
interface Encoding {
  declare(name: string, initial: number): string;
  write(value: string): string;
  readonly type: string;
  readonly read: string;
}

const floats = (count: number): Encoding => ({
  declare: (name) => `${name}: StaticArray<f32> | null = null;`,
  write: (value) => `this.floats(${value}, ${count});`,
  type: "readonly number[] | null",
  read: `words.floats(${count})`,
});

const node = (tree: string): Encoding => ({
  declare: (name) => `${name}: i32 = 0;`,
  write: (value) => `out.int(${value});`,
  type: "number",
  read: `words.node("${tree}")`,
});

/** An enum object maps both ways, so it has two keys for each keyword. */
const keyword = (keywords: object): Encoding => ({
  declare: (name) => `${name}: u32 = 0;`,
  write: (value) => `out.int(${value});`,
  type: "number",
  read: `words.keyword(${Object.keys(keywords).length / 2})`,
});

const ENCODINGS: Record<FieldType, Encoding> = {
  bits: {
    declare: (name) => `${name}: u32 = 0;`,
    write: (v) => `out.int(${v});`,
    type: "number",
    read: "words.bits()",
  },
  bool: {
    declare: (name) => `${name}: bool = false;`,
    write: (value) => `out.int(${value} ? 1 : 0);`,
    type: "boolean",
    read: "words.bits() !== 0",
  },
  float: {
    declare: (name, initial) => `${name}: f32 = ${initial};`,
    write: (value) => `out.float(finite(${value}));`,
    type: "number",
    read: "words.float()",
  },
  rect: {
    declare: (name) => `${name}: CommitRect | null = null;`,
    write: (value) => `this.rect(${value});`,
    type: "Rect",
    read: "words.rect()",
  },
  words: {
    declare: (name) => `${name}: usize = 0;\n  ${name}Length: i32 = 0;`,
    write: (value) => `out.int(${value}Length);\n    out.append(${value}, ${value}Length);`,
    type: "Int32Array",
    read: "words.run()",
  },
  blend: keyword(Blend),
  filterKind: keyword(FilterKind),
  radii: floats(8),
  matrix: floats(16),
  transform: node("transform"),
  clip: node("clip"),
  scroll: node("scroll"),
  effect: node("effect"),
};

const RECORDS = Object.entries(COMMIT_RECORDS);
const typeName = (record: string): string => `${record[0].toUpperCase()}${record.slice(1)}Record`;
const comment = (about: string | undefined, indent: string): string => (about ? `${indent}/** ${about} */\n` : "");

function members(record: RecordSchema, declare: (name: string, encoding: Encoding, initial: number) => string): string {
  return Object.entries(record.fields)
    .map(([name, [type, about, initial = 0]]) => `${comment(about, "  ")}  ${declare(name, ENCODINGS[type], initial)}`)
    .join("\n");
}

function writerMethod([name, record]: [string, RecordSchema], tag: number): string {
  const lines = ["const out = this.words;", `out.int(${tag});`];
  for (const [field, [type]] of Object.entries(record.fields)) lines.push(ENCODINGS[type].write(`record.${field}`));
  if (name === "structure") lines.push("this.transforms = this.clips = this.scrolls = this.effects = 0;");
  if (record.adds) lines.push(`return ++this.${record.adds}s;`);
  const signature = `${name}(record: ${typeName(name)}): ${record.adds ? "i32" : "void"}`;
  return `${comment(record.about, "  ")}  ${signature} {\n    ${lines.join("\n    ")}\n  }`;
}

function writer(): string {
  const classes = RECORDS.map(
    ([name, record]) =>
      `export class ${typeName(name)} {\n${members(record, (field, encoding, initial) => encoding.declare(field, initial))}\n}`,
  );
  return `import { WordWriter } from "../../memory/word-writer";

export class CommitRect {
  x: f32 = 0;
  y: f32 = 0;
  width: f32 = 0;
  height: f32 = 0;
}

${classes.join("\n\n")}

/** Extreme styles overflow a float, and the receiver would refuse the whole commit for it. */
function finite(value: f32): f32 {
  return isNaN(value) ? 0 : min<f32>(max<f32>(value, -1e30), 1e30);
}

export class CommitWriter {
  readonly words: WordWriter = new WordWriter();
  private transforms: i32 = 0;
  private clips: i32 = 0;
  private scrolls: i32 = 0;
  private effects: i32 = 0;

${RECORDS.map(writerMethod).join("\n\n")}

  private rect(rect: CommitRect | null): void {
    this.words.float(rect ? finite(rect.x) : 0);
    this.words.float(rect ? finite(rect.y) : 0);
    this.words.float(rect ? max<f32>(finite(rect.width), 0) : 0);
    this.words.float(rect ? max<f32>(finite(rect.height), 0) : 0);
  }

  private floats(values: StaticArray<f32> | null, count: i32): void {
    this.words.int(values ? 1 : 0);
    if (values) for (let i = 0; i < count; i++) this.words.float(finite(values[i]));
  }
}
`;
}

function readerCase([name, record]: [string, RecordSchema], tag: number): string {
  const fields = Object.entries(record.fields).map(([field, [type]]) => `${field}: ${ENCODINGS[type].read}`);
  const steps = [`visitor.${name}({ ${fields.join(", ")} });`];
  if (name === "structure") steps.push("words.startTrees();");
  if (record.adds) steps.push(`words.addNode("${record.adds}");`);
  return `    case ${tag}:\n      ${steps.join("\n      ")}\n      return;`;
}

function reader(): string {
  const interfaces = RECORDS.map(
    ([name, record]) =>
      `${comment(record.about, "")}export interface ${typeName(name)} {
${members(record, (field, encoding) => `readonly ${field}: ${encoding.type};`)}\n}`,
  );
  return `import type { Rect } from "../../geometry/rect";
import { type CommitWords, InvalidCommit } from "../commit-words";

${interfaces.join("\n\n")}

export interface CommitVisitor {
${RECORDS.map(([name]) => `  ${name}(record: ${typeName(name)}): void;`).join("\n")}
}

export function readRecord(words: CommitWords, visitor: CommitVisitor): void {
  const tag = words.bits();
  switch (tag) {
${RECORDS.map(readerCase).join("\n")}
  }
  throw new InvalidCommit(\`no record has the tag \${tag}\`);
}
`;
}

export function generate(): GeneratedFiles {
  return {
    "core-wasm/paint/generated/commit-writer.ts": writer(),
    "layers/commit/generated/records.ts": reader(),
  };
}
