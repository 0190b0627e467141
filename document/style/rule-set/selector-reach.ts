import {
  type Compound,
  isSiblingCombinator,
  type Selector,
  Simple,
  type SimpleSelector,
} from "../../css/selectors/selector";
import { asciiLowerCase } from "../../css/syntax/ascii";
import type { ElementState } from "../../dom/element";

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

/** `#id`, `.class`, an attribute's name, or a state. */
export type Trait = string | ElementState;

/** For each trait that the selectors mention, how far a change of it reaches. */
export class SelectorReach {
  private readonly reaches = new Map<Trait, Reach>();
  /** Nested rules share their parents' selectors, and each need be walked only once for a reach. */
  private readonly seen = new Map<Selector, Reach>();
  usesHas = false;

  of(trait: Trait): Reach {
    return this.reaches.get(typeof trait === "string" ? asciiLowerCase(trait) : trait) ?? Reach.None;
  }

  add(selector: Selector, reach = Reach.Self): void {
    const seen = this.seen.get(selector) ?? Reach.None;
    if ((seen & reach) === reach) return;
    this.seen.set(selector, seen | reach);
    for (const simple of selector.target ?? []) this.addSimple(simple, reach);
    let current = selector.target ? Reach.Descendants : reach;
    for (let compound: Compound | null = selector.subject; compound; compound = compound.left) {
      for (const simple of compound.simples) this.addSimple(simple, current);
      const step = isSiblingCombinator(compound.combinator) ? Reach.LaterSiblings : Reach.Descendants;
      current = (reach & Reach.Anchors) | step;
    }
  }

  private addSimple(simple: SimpleSelector, reach: Reach): void {
    if (simple.kind === Simple.Id) this.note(`#${simple.lowerName}`, reach);
    else if (simple.kind === Simple.Class) this.note(`.${simple.lowerName}`, reach);
    else if (simple.kind === Simple.Attribute) this.note(simple.lowerName, reach);
    else if (simple.kind === Simple.PseudoClass) for (const trait of simple.pseudoClass.reads) this.note(trait, reach);
    else if (simple.kind === Simple.Nth && typeof simple.among !== "string") {
      for (const selector of simple.among) this.add(selector, reach | Reach.EarlierSiblings | Reach.LaterSiblings);
    } else if ("selectors" in simple) {
      this.usesHas ||= simple.kind === Simple.Has;
      const inner =
        simple.kind === Simple.Has ? Reach.Anchors : simple.kind === Simple.HostContext ? Reach.Descendants : reach;
      for (const selector of simple.selectors) this.add(selector, inner);
    }
  }

  private note(trait: Trait, reach: Reach): void {
    this.reaches.set(trait, (this.reaches.get(trait) ?? Reach.None) | reach);
  }
}
