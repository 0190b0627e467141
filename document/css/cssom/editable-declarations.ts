import { ALIASES } from "../properties/aliases";
import { type Declaration, parseDeclaration } from "../properties/declarations";
import { LOGICAL_LONGHANDS } from "../properties/logical";
import { LONGHANDS } from "../properties/longhands";
import { SHORTHANDS } from "../properties/shorthands/shorthands";
import { hasReferences, isCustomPropertyName } from "../properties/substitution";
import type { Declarations } from "../rules/declaration-block";
import { asciiLowerCase } from "../syntax/ascii";
import { type ComponentValue, containsBadToken, isDelim } from "../syntax/component-value";
import { parseDeclarations } from "../syntax/parse-declarations";
import { parseComponentValues } from "../syntax/parse-values";
import { serialize, serializeIdentifier } from "../syntax/serialize";
import { hexColor } from "../values/color/named";
import { shorthandText } from "./shorthand-text";
import { colorText, numberText } from "./value-text";

/** The physical longhands that a style sheet can name. */
export const LONGHAND_NAMES: readonly string[] = [...LONGHANDS].flatMap(([name, { entry }]) =>
  entry.derived || name.startsWith("-internal-") ? [] : name,
);

export const PROPERTY_NAMES: readonly string[] = [
  ...LONGHAND_NAMES,
  ...LOGICAL_LONGHANDS.keys(),
  ...SHORTHANDS.keys(),
  ...ALIASES.keys(),
];

/** Where a bare zero is a length. */
const TAKES_LENGTHS =
  /^(?!line-height|tab-size)(margin|padding|inset|border(?!-image)|outline|background-(position|size)|(box|text)-shadow|text-indent|font-size|flex-basis|(transform|perspective)-origin|translate|(.*-)?(top|right|bottom|left|width|height|size|gap|spacing)$)/;

/** One declaration as it was written, which may be a shorthand. */
interface Entry {
  readonly name: string;
  readonly text: string;
  readonly isImportant: boolean;
  readonly longhands: readonly Declaration[];
}

export function canonicalName(written: string): string {
  const name = written.startsWith("--") ? written : asciiLowerCase(written);
  return ALIASES.get(name) ?? name;
}

/** https://drafts.csswg.org/cssom/#css-declaration-blocks, as a script reads and changes one. */
export class EditableDeclarations {
  private entries: Entry[] = [];

  constructor(
    text: string,
    private readonly baseUrl: string,
  ) {
    for (const { name, values, important } of parseDeclarations(text)) {
      const entry = this.parse(canonicalName(name), values, important);
      if (entry && (important || !this.priorityOf(name))) this.add(entry);
    }
  }

  get text(): string {
    return this.entries
      .map(({ name, text, isImportant }) => `${serializeIdentifier(name)}: ${text}${isImportant ? " !important" : ""};`)
      .join(" ");
  }

  /** What parsing `text` would give. */
  get declarations(): Declarations {
    const declarations = { normal: [] as Declaration[], important: [] as Declaration[] };
    for (const { isImportant, longhands } of this.entries)
      declarations[isImportant ? "important" : "normal"].push(...longhands);
    return declarations;
  }

  /** Of the longhands and custom properties. */
  get names(): string[] {
    return [...new Set(this.entries.flatMap(({ longhands }) => longhands.map(({ name }) => name)))];
  }

  /** Empty when it is not set. */
  get(written: string): string {
    const name = canonicalName(written);
    const entry = this.lastSetting(longhandsOf(name));
    if (entry?.name === name) return entry.text;
    if (SHORTHANDS.has(name)) return shorthandText(name, (longhand) => this.get(longhand));
    const declaration = entry?.longhands.find((each) => each.name === name);
    return declaration ? declaredText(declaration) : "";
  }

  priorityOf(written: string): "important" | "" {
    return longhandsOf(canonicalName(written)).every((name) => this.lastSetting([name])?.isImportant)
      ? "important"
      : "";
  }

  /** Returns whether anything changed. A value that is invalid changes nothing, and an empty one removes. */
  set(written: string, value: string, isImportant = false): boolean {
    if (value === "") return this.remove(written);
    const name = canonicalName(written);
    const entry = this.parse(name, parseComponentValues(value), isImportant);
    const old = this.lastSetting(longhandsOf(name));
    if (!entry || (old?.name === name && old.text === entry.text && old.isImportant === isImportant)) return false;
    if (old?.name === name && old.isImportant === isImportant) this.entries[this.entries.indexOf(old)] = entry;
    else this.add(entry);
    return true;
  }

  /** Returns whether anything changed. */
  remove(written: string): boolean {
    const names = longhandsOf(canonicalName(written));
    if (!this.lastSetting(names)) return false;
    this.entries = this.entries.flatMap((entry) => without(entry, names));
    return true;
  }

  private parse(name: string, values: readonly ComponentValue[], isImportant: boolean): Entry | null {
    const longhands = containsBadToken(values) ? null : parseDeclaration(name, values, { baseUrl: this.baseUrl });
    return longhands && { name, text: specifiedText(name, values), isImportant, longhands };
  }

  /** A shorthand that it overrides only in part stays whole, unless its importance would then win. */
  private add(added: Entry): void {
    const names = longhandsOf(added.name);
    const isKept = ({ isImportant, longhands }: Entry): boolean =>
      isImportant <= added.isImportant && longhands.some(({ name }) => !names.includes(name));
    this.entries = [...this.entries.flatMap((entry) => (isKept(entry) ? entry : without(entry, names))), added];
  }

  /** The entry that has the last word on any of these longhands. */
  private lastSetting(names: readonly string[]): Entry | undefined {
    const setting = this.entries.filter(({ longhands }) => longhands.some(({ name }) => names.includes(name)));
    return setting.findLast(({ isImportant }) => isImportant && names.length === 1) ?? setting.at(-1);
  }
}

function longhandsOf(name: string): readonly string[] {
  return SHORTHANDS.get(name)?.longhands ?? [name];
}

/** What is left of an entry, as longhands if it was a shorthand. One with `var()` in it cannot be taken apart. */
function without(entry: Entry, names: readonly string[]): Entry[] {
  const left = entry.longhands.filter(({ name }) => !names.includes(name));
  if (left.length === entry.longhands.length) return [entry];
  return left
    .filter(({ value }) => value.kind !== "pending")
    .map((declaration) => ({
      ...entry,
      name: declaration.name,
      text: declaredText(declaration),
      longhands: [declaration],
    }));
}

function declaredText({ name, value }: Declaration): string {
  if (value.kind === "pending") return "";
  return "tokens" in value ? specifiedText(name, value.tokens) : value.kind;
}

/** https://drafts.csswg.org/cssom/#serializing-css-values */
function specifiedText(name: string, values: readonly ComponentValue[]): string {
  return isCustomPropertyName(name) || hasReferences(values)
    ? serialize(values)
    : tidyText(values, TAKES_LENGTHS.test(name));
}

function tidyText(values: readonly ComponentValue[], zeroIsLength: boolean): string {
  const texts = values.map((value) => {
    if (value.type === "number") return numberText(value.value) + (zeroIsLength && value.value === 0 ? "px" : "");
    if (value.type === "percentage") return `${numberText(value.value)}%`;
    if (value.type === "dimension") return numberText(value.value) + value.unit;
    if (value.type === "hash") return colorText(hexColor(value.value) ?? 0);
    if (value.type !== "function") return serialize([value]);
    return `${value.name.replace(/(?<=^(translate|scale|rotate|skew))[xyz]$/, (axis) => axis.toUpperCase())}(${tidyText(value.values, value.name.startsWith("translate"))})`;
  });
  return texts.map((text, index) => (index === 0 || isDelim(values[index], ",") ? text : ` ${text}`)).join("");
}
