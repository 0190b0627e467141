import { type Declaration, parseDeclaration } from "../properties/declarations";
import { containsBadToken } from "../syntax/component-value";
import { parseDeclarations } from "../syntax/parse-declarations";
import { serialize } from "../syntax/serialize";
import type { SheetSource } from "./sheet-source";

export interface Declarations {
  readonly normal: readonly Declaration[];
  readonly important: readonly Declaration[];
}

/** Declarations that stay text until something asks for them, which for most rules of a large sheet is never. */
export class DeclarationBlock {
  private parsed: Declarations | null = null;

  constructor(
    private readonly source: SheetSource,
    private readonly text = source.text,
    private readonly offset = 0,
  ) {}

  get declarations(): Declarations {
    this.parsed ??= this.parse();
    return this.parsed;
  }

  private parse(): Declarations {
    const { source } = this;
    const parsed = { normal: [] as Declaration[], important: [] as Declaration[] };
    for (const { name, values, important, offset } of parseDeclarations(this.text)) {
      const ignored = (what: "property" | "value"): void =>
        source.ignore(what, what === "property" ? name : `${name}: ${serialize(values)}`, this.offset + offset);
      if (containsBadToken(values)) {
        ignored("value");
        continue;
      }
      const longhands = parseDeclaration(name, values, { baseUrl: source.baseUrl, quirks: source.isQuirky, ignored });
      if (longhands) parsed[important ? "important" : "normal"].push(...longhands);
    }
    return parsed;
  }
}
