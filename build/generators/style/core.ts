import { GROUP_TABLE } from "../../../document/css/properties/table/groups";
import { FLAGS, KEYWORDS, wordsOf } from "../../../document/css/properties/table/keywords";
import { RECORDS } from "../../../document/css/properties/table/records";
import { CHANGES, type GroupEntry, type TypeName } from "../../../document/css/properties/table/schema";
import { CoreTypes } from "./core-types";
import { camelCase, pascalCase } from "./names";

const CORE_GROUPS = Object.entries(GROUP_TABLE).filter(([, group]) => group.change);

const IMPORTS = `import { LayoutUnit } from "../../geometry/layout-unit";
import { WordReader } from "../../memory/word-reader";
import { Length } from "../length";
import { ${[...Object.keys(KEYWORDS), ...Object.keys(FLAGS), "StyleChange"].join(", ")} } from "./keywords";
`;

function enumOf(name: string, members: string[]): string {
  return `export enum ${name} {\n${members.map((member) => `  ${member},\n`).join("")}}\n`;
}

function bitsOf(name: string, words: readonly string[]): string {
  return enumOf(name, ["None = 0", ...words.map((word, bit) => `${pascalCase(word)} = ${1 << bit}`)]);
}

export function keywordsSource(): string {
  return [
    ...Object.entries(KEYWORDS).map(([name, words]) => enumOf(name, wordsOf(words).map(pascalCase))),
    ...Object.entries(FLAGS).map(([name, words]) => bitsOf(name, wordsOf(words))),
    bitsOf("StyleChange", CHANGES),
  ].join("\n");
}

function classOf(name: string, fields: [string, TypeName][], types: CoreTypes, method: string, base?: string): string {
  return `
export class ${name}${base ? ` extends ${base}` : ""} {
  constructor(${fields.map(([field, type]) => `\n    readonly ${field}: ${types.declare(type)},`).join("")}
  ) {${base ? " super(); " : ""}}

  static read(words: WordReader): ${name} {
    return new ${name}(${fields.map(([, type]) => types.read(type)).join(", ")});
  }

  ${method}
}
`;
}

export function recordsSource(): string {
  const types = new CoreTypes();
  const classes = Object.entries(RECORDS).map(([name, record]) => {
    const fields = Object.entries(record);
    const equal = fields.map(([field, type]) => types.equal(type, `this.${field}`, `other.${field}`)).join(" && ");
    return classOf(name, fields, types, `equals(other: ${name}): bool {\n    return ${equal};\n  }`);
  });
  return IMPORTS + classes.join("") + types.functions();
}

function groupClassOf(name: string, group: GroupEntry, types: CoreTypes): string {
  const longhands = Object.entries(group.longhands);
  const comparisons = longhands.map(([longhand, { type, change = group.change }]) => {
    const equal = types.equal(type, `this.${camelCase(longhand)}`, `old.${camelCase(longhand)}`);
    return `    if (!(${equal})) change |= StyleChange.${pascalCase(`${change}`)};\n`;
  });
  const method = `differenceFrom(old: ${name}): StyleChange {
    let change = StyleChange.None;\n${comparisons.join("")}    return change;\n  }`;
  const fields = longhands.map(([longhand, { type }]): [string, TypeName] => [camelCase(longhand), type]);
  return classOf(name, fields, types, method, "StyleGroup");
}

function gettersOf(group: string, { longhands }: GroupEntry, types: CoreTypes): string {
  return Object.entries(longhands)
    .map(([name, { type }]) => {
      const field = camelCase(name);
      return `\n  @inline get ${field}(): ${types.declare(type)} {\n    return this.${group}Group.${field};\n  }`;
    })
    .join("");
}

export function groupsSource(): string {
  const types = new CoreTypes();
  const forEachGroup = (write: (field: string, className: string, group: GroupEntry, kind: number) => string): string =>
    CORE_GROUPS.map(([name, group], kind) => write(`${name}Group`, `${pascalCase(name)}Group`, group, kind)).join("");
  return `${IMPORTS}import { ${Object.keys(RECORDS).join(", ")} } from "./records";

export class StyleGroup {}
${forEachGroup((_, name, group) => groupClassOf(name, group, types))}
export function readGroup(kind: i32, words: WordReader): StyleGroup {
  switch (kind) {${forEachGroup((_, name, __, kind) => `\n    case ${kind}: return ${name}.read(words);`)}
  }
  return unreachable();
}

export class StyleGroups {${forEachGroup((field, name) => `\n  protected ${field}: ${name} = changetype<${name}>(0);`)}

  readGroups(words: WordReader, groups: Map<i32, StyleGroup>): void {${forEachGroup(
    (field, name) => `\n    this.${field} = changetype<${name}>(groups.get(words.int()));`,
  )}
  }

  protected inherit(parent: StyleGroups, initial: StyleGroups): void {${forEachGroup(
    (field, _, { inherited }) => `\n    this.${field} = ${inherited ? "parent" : "initial"}.${field};`,
  )}
  }

  /** A bit for each kind of change. Only the properties' own bits are set: layout does not set paint. */
  differenceFrom(old: StyleGroups): StyleChange {
    let change = StyleChange.None;${forEachGroup(
      (field) => `\n    if (this.${field} !== old.${field}) change |= this.${field}.differenceFrom(old.${field});`,
    )}
    return change;
  }
${CORE_GROUPS.map(([name, group]) => gettersOf(name, group, types)).join("")}
}
${types.functions()}`;
}
