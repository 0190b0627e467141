import type { Declaration } from "../css/properties/declarations";
import type { Declarations } from "../css/rules/declaration-block";
import type { ComputedStyle } from "./computed/computed-style";
import type { CascadedBlock, StyleComputer, StyleSubject } from "./computed/style-computer";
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

/** Of lists of rules, and of styles. A full cache starts again. */
const MAX_ENTRIES = 20_000;

/** The entries that apply to an element, lowest priority first. Equal lists are one node of a tree of prefixes. */
export class MatchedRules {
  extensions: Map<CascadeEntry, MatchedRules> | null = null;
  /** What the list computed to, by circumstances. */
  styles: Map<number | string, ComputedStyle> | null = null;
  private cascaded: CascadedBlock[] | null = null;
  private hasContent: boolean | undefined;
  private hasInherit: boolean | undefined;
  private attributes: readonly string[] | undefined;

  constructor(
    readonly pseudoElement: string,
    private readonly entry: CascadeEntry | null = null,
    private readonly prefix: MatchedRules | null = null,
  ) {}

  get isEmpty(): boolean {
    return this.entry === null;
  }

  /** Most sheets have a rule for every `::before` and `::after`, and few of those have content. */
  get declaresContent(): boolean {
    this.hasContent ??= this.blocks.some(({ declarations }) => declarations.some(({ name }) => name === "content"));
    return this.hasContent;
  }

  /** Whether it takes from its parent something that is not inherited by default. */
  get inheritsExplicitly(): boolean {
    this.hasInherit ??= this.blocks.some(({ declarations }) => declarations.some(inheritsExplicitly));
    return this.hasInherit;
  }

  /** Those that `attr()` asks for. */
  get attributeNames(): readonly string[] {
    this.attributes ??= this.blocks.flatMap(({ declarations }) => attributeNamesOf(declarations));
    return this.attributes;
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
}

function inheritsExplicitly({ property, value }: Declaration): boolean {
  const mayInherit = value.kind === "inherit" || (value.kind === "pending" && value.template.mayInherit);
  return mayInherit && !(property && "group" in property && property.group.isInherited);
}

function attributeNamesOf(declarations: readonly Declaration[]): string[] {
  const names: string[] = [];
  for (const { value } of declarations) if (value.kind === "pending") names.push(...value.template.attributeNames);
  return names;
}

/** Importance reverses the order of origins and of layers. */
function byImportantPriority(a: CascadedBlock, b: CascadedBlock): number {
  const rankOf = ({ layer }: CascadedBlock): number => (layer === STYLE_ATTRIBUTE_LAYER.rank ? layer : -layer);
  return b.origin - a.origin || rankOf(a) - rankOf(b);
}

/** Elements that match the same rules under the same parent style share a style, which is computed once. */
export class StyleCache {
  computedCount = 0;
  private roots = new Map<string, MatchedRules>();
  private listCount = 0;
  private styledLists: MatchedRules[] = [];
  private styleCount = 0;

  constructor(private readonly computer: StyleComputer) {}

  emptyList(pseudoElement: string): MatchedRules {
    if (this.listCount > MAX_ENTRIES) this.forgetRules();
    let root = this.roots.get(pseudoElement);
    if (!root) {
      root = new MatchedRules(pseudoElement);
      this.roots.set(pseudoElement, root);
    }
    return root;
  }

  extend(list: MatchedRules, entry: CascadeEntry): MatchedRules {
    list.extensions ??= new Map();
    let extension = list.extensions.get(entry);
    if (!extension) {
      extension = new MatchedRules(list.pseudoElement, entry, list);
      list.extensions.set(entry, extension);
      this.listCount++;
    }
    return extension;
  }

  styleFor(list: MatchedRules, parent: ComputedStyle | null, subject: StyleSubject): ComputedStyle {
    if (!parent) return this.compute(list, parent, subject);
    const key = circumstancesOf(list.inheritsExplicitly ? parent.id : parent.heritageId, parent, subject);
    let style = list.styles?.get(key);
    if (!style) {
      if (++this.styleCount > MAX_ENTRIES) this.forgetStyles();
      style = this.compute(list, parent, subject);
      if (!list.styles) this.styledLists.push(list);
      list.styles ??= new Map();
      list.styles.set(key, style);
    }
    return style;
  }

  /** For when something else that styles depend on has changed: the viewport, the fonts or the root's style. */
  forgetStyles(): void {
    for (const list of this.styledLists) list.styles = null;
    this.styledLists = [];
    this.styleCount = 0;
  }

  forgetRules(): void {
    // Elements still hold lists, and must not hold every list that extends them.
    const pending = [...this.roots.values()];
    for (let list = pending.pop(); list; list = pending.pop()) {
      for (const extension of list.extensions?.values() ?? []) pending.push(extension);
      list.extensions = null;
    }
    this.roots = new Map();
    this.listCount = 0;
    this.forgetStyles();
  }

  private compute(list: MatchedRules, parent: ComputedStyle | null, subject: StyleSubject): ComputedStyle {
    this.computedCount++;
    return this.computer.compute(list.blocks, parent, subject);
  }
}

function circumstancesOf(
  parentId: number,
  parent: ComputedStyle,
  { layoutParent, isReplaced, container, attributes }: StyleSubject,
): number | string {
  const key = parentId * 2 + Number(isReplaced);
  if (layoutParent === parent && !container && !attributes) return key;
  return `${key} ${layoutParent?.heritageId} ${container?.width} ${container?.height} ${JSON.stringify([...(attributes?.values() ?? [])])}`;
}
