import { type Name, requiredNames } from "../../css/selectors/required-names";
import {
  type Compound,
  isSiblingCombinator,
  type Selector,
  Simple,
  type SimpleSelector,
} from "../../css/selectors/selector";
import { asciiLowerCase } from "../../css/syntax/ascii";
import type { Element, ElementState } from "../../dom/element";

/** Whose styles may change when something about an element does. */
export enum Reach {
  None = 0,
  Self = 1 << 0,
  Descendants = 1 << 1,
  /** With everything below them. */
  LaterSiblings = 1 << 2,
  EarlierSiblings = 1 << 3,
  /** The elements whose `:has()` looked this way. */
  Anchors = 1 << 4,
}

/** In lower case: `#id`, `.class`, `<type`, or an attribute's name. Or else a state. */
export type Trait = string | ElementState;

/** What a change of some traits can affect. */
export class Extent {
  reach = Reach.None;
  /** Sets of traits: only a descendant with one of them is affected. Null if any may be. */
  descendants: ReadonlySet<Trait>[] | null = [];

  static of(reach: Reach): Extent {
    return new Extent().add(reach, null);
  }

  add(reach: Reach, descendants: ReadonlySet<Trait> | null): this {
    this.reach |= reach;
    if (reach & Reach.Descendants) this.descendants = (descendants && this.descendants?.concat([descendants])) || null;
    return this;
  }
}

/** What the selectors that mention one trait, with one guard, have in common. */
interface Mentions {
  reach: Reach;
  /** As `Extent.descendants`. */
  descendants: Set<Trait> | null;
}

const PREFIXES = { [Simple.Id]: "#", [Simple.Class]: ".", [Simple.Type]: "<", [Simple.Attribute]: "" };
const UNGUARDED = "";

function traitOf({ kind, lowerName }: Name): string {
  return PREFIXES[kind] + lowerName;
}

export function traitsOf({ localName, id, classes, attributes }: Element): string[] {
  return [`<${localName}`, `#${id}`, ...classes.map((name) => `.${name}`), ...attributes.map(({ name }) => name)].map(
    asciiLowerCase,
  );
}

/** For each trait that the selectors mention, how far a change of it reaches. */
export class SelectorReach {
  /** By trait, then by guard: another trait that the element must have, as `.menu` is for the state in `.menu:hover`. */
  private readonly mentions = new Map<Trait, Map<string, Mentions>>();

  constructor(selectors: readonly Selector[]) {
    for (const selector of selectors) {
      const subjects = selector.target ? null : (requiredNames(selector.subject)?.map(traitOf) ?? null);
      for (const simple of selector.target ?? [])
        this.addSimple(simple, Reach.Self, [UNGUARDED], { subjects, seen: new Map() });
      this.add(selector, selector.target ? Reach.Descendants : Reach.Self, { subjects, seen: new Map() });
    }
  }

  extend(extent: Extent, element: Element, trait: Trait): void {
    const byGuard = this.mentions.get(typeof trait === "string" ? asciiLowerCase(trait) : trait);
    if (!byGuard) return;
    for (const guard of [UNGUARDED, ...traitsOf(element)]) {
      const mentions = byGuard.get(guard);
      if (mentions) extent.add(mentions.reach, mentions.descendants);
    }
  }

  private add(selector: Selector, reach: Reach, walk: Walk): void {
    const seen = walk.seen.get(selector) ?? Reach.None;
    if ((seen & reach) === reach) return;
    walk.seen.set(selector, seen | reach);
    let current = reach;
    for (let compound: Compound | null = selector.subject; compound; compound = compound.left) {
      const guards = requiredNames(compound)?.map(traitOf) ?? [UNGUARDED];
      for (const simple of compound.simples) this.addSimple(simple, current, guards, walk);
      const step = isSiblingCombinator(compound.combinator) ? Reach.LaterSiblings : Reach.Descendants;
      // What an inner selector's subject reaches, its ancestors and siblings reach through it.
      current = (reach & Reach.Anchors) | step;
    }
  }

  private addSimple(simple: SimpleSelector, reach: Reach, guards: readonly string[], walk: Walk): void {
    if ("lowerName" in simple) {
      // A guard must still be there after the change, and two names can go at once.
      if (simple.kind !== Simple.Type)
        this.note(traitOf(simple), reach, guards.every((guard) => guard[0] === "<") ? guards : [UNGUARDED], walk);
    } else if (simple.kind === Simple.PseudoClass) {
      for (const trait of simple.pseudoClass.reads)
        this.note(trait, reach, typeof trait === "string" ? [UNGUARDED] : guards, walk);
    } else if (simple.kind === Simple.Nth && typeof simple.among !== "string") {
      const siblings = Reach.EarlierSiblings | Reach.LaterSiblings;
      for (const selector of simple.among) this.add(selector, reach | siblings, walk);
    } else if ("selectors" in simple) {
      const inner =
        simple.kind === Simple.Has ? Reach.Anchors : simple.kind === Simple.HostContext ? Reach.Descendants : reach;
      for (const selector of simple.selectors) this.add(selector, inner, walk);
    }
  }

  private note(trait: Trait, reach: Reach, guards: readonly string[], { subjects }: Walk): void {
    const byGuard = this.mentions.get(trait) ?? new Map<string, Mentions>();
    this.mentions.set(trait, byGuard);
    for (const guard of guards) {
      const mentions = byGuard.get(guard) ?? { reach, descendants: new Set<Trait>() };
      byGuard.set(guard, mentions);
      mentions.reach |= reach;
      if (!(reach & Reach.Descendants)) continue;
      if (!subjects || reach & Reach.Anchors) mentions.descendants = null;
      for (const subject of subjects ?? []) mentions.descendants?.add(subject);
    }
  }
}

/** Through one selector and all those inside it. */
interface Walk {
  /** Traits of which the outermost selector's subject has one. */
  readonly subjects: readonly string[] | null;
  /** Nested rules share their parents' selectors, and each need be walked only once for a reach. */
  readonly seen: Map<Selector, Reach>;
}
