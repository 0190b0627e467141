import type { Declaration } from "../css/properties/declarations";
import type { Declarations } from "../css/rules/declaration-block";
import type { ComputedStyle } from "./computed/computed-style";
import { resistsPatches } from "./computed/patches";
import type { CascadedBlock } from "./computed/style-computer";
import { applicableDeclarations } from "./restricted-properties";

export enum Origin {
  UserAgent,
  Author,
}

/** A block of declarations with its place in the cascade. */
export interface CascadeEntry {
  readonly block: { readonly declarations: Declarations };
  readonly origin: Origin;
  readonly layer: { readonly rank: number };
}

/** A `style` attribute outranks every layer, whether it is important or not. */
export const STYLE_ATTRIBUTE_LAYER = { rank: 2 ** 30 };
export const PRESENTATIONAL_LAYER = { rank: -1 };

const NO_NAMES: readonly string[] = [];

/** The entries that apply to an element, lowest priority first. Equal lists are one node of a tree of prefixes. */
export class MatchedRules {
  extensions: Map<CascadeEntry, MatchedRules> | null = null;
  /** What the list computed to, by circumstances. */
  styles: Map<number | string, ComputedStyle> | null = null;
  /** Most sheets have a rule for every `::before` and `::after`, and few of those have content. */
  declaresContent: boolean;
  /** Whether it takes from its parent something that is not inherited by default. */
  inheritsExplicitly: boolean;
  takesPatches: boolean;
  /** Those that `attr()` asks for. */
  attributeNames: readonly string[];
  private cascaded: CascadedBlock[] | null = null;

  constructor(
    readonly pseudoElement: string,
    readonly entry: CascadeEntry | null = null,
    readonly prefix: MatchedRules | null = null,
  ) {
    this.declaresContent = prefix?.declaresContent ?? false;
    this.inheritsExplicitly = prefix?.inheritsExplicitly ?? false;
    this.takesPatches = prefix?.takesPatches ?? pseudoElement === "";
    this.attributeNames = prefix?.attributeNames ?? NO_NAMES;
    if (!entry) return;
    const { normal, important } = entry.block.declarations;
    for (const declaration of normal) this.note(declaration, false);
    for (const declaration of important) this.note(declaration, true);
  }

  get isEmpty(): boolean {
    return this.entry === null;
  }

  get withoutStyleAttribute(): MatchedRules {
    return this.entry?.layer === STYLE_ATTRIBUTE_LAYER ? (this.prefix ?? this) : this;
  }

  /** https://drafts.csswg.org/css-cascade-5/#cascade-sort */
  get blocks(): readonly CascadedBlock[] {
    if (!this.cascaded) {
      const entries: CascadeEntry[] = [];
      for (let list: MatchedRules | null = this; list?.entry; list = list.prefix) entries.push(list.entry);
      const normal = this.blocksOf(entries.reverse(), "normal");
      this.cascaded = [...normal, ...this.blocksOf(entries, "important").sort(byImportantPriority)];
    }
    return this.cascaded;
  }

  private blocksOf(entries: readonly CascadeEntry[], importance: "normal" | "important"): CascadedBlock[] {
    const blocks: CascadedBlock[] = [];
    for (const { block, origin, layer } of entries) {
      const all = block.declarations[importance];
      const declarations = origin === Origin.UserAgent ? all : applicableDeclarations(all, this.pseudoElement);
      if (declarations.length > 0)
        blocks.push({ declarations, origin, layer: layer.rank, isImportant: importance === "important" });
    }
    return blocks;
  }

  private note(declaration: Declaration, isImportant: boolean): void {
    const { name, value } = declaration;
    this.declaresContent ||= name === "content";
    this.inheritsExplicitly ||= inheritsExplicitly(declaration);
    this.takesPatches &&= !resistsPatches(declaration, isImportant);
    if (value.kind === "pending" && value.template.attributeNames.length > 0) {
      this.attributeNames = [...new Set([...this.attributeNames, ...value.template.attributeNames])];
    }
  }
}

function inheritsExplicitly({ property, value }: Declaration): boolean {
  const mayInherit = value.kind === "inherit" || (value.kind === "pending" && value.template.mayInherit);
  return mayInherit && !(property && "group" in property && property.group.isInherited);
}

/** Importance reverses the order of origins and of layers. */
function byImportantPriority(a: CascadedBlock, b: CascadedBlock): number {
  const rankOf = ({ layer }: CascadedBlock): number => (layer === STYLE_ATTRIBUTE_LAYER.rank ? layer : -layer);
  return b.origin - a.origin || rankOf(a) - rankOf(b);
}
