import type { ComputedStyle } from "./computed/computed-style";
import { isPatch, type Patch } from "./computed/patches";
import type { StyleComputer, StyleSubject } from "./computed/style-computer";
import { type CascadeEntry, MatchedRules, STYLE_ATTRIBUTE_LAYER } from "./matched-rules";

/** Of lists of rules, and of styles. A full cache starts again. */
const MAX_ENTRIES = 10_000;

/** Elements that match the same rules under the same parent style share a style, which is computed once. */
export class StyleCache {
  computedCount = 0;
  private roots = new Map<string, MatchedRules>();
  private listCount = 0;
  private extendedLists: MatchedRules[] = [];
  private styledLists: MatchedRules[] = [];
  private styleCount = 0;

  constructor(private readonly computer: StyleComputer) {}

  emptyList(pseudoElement: string): MatchedRules {
    let root = this.roots.get(pseudoElement);
    if (!root) {
      root = new MatchedRules(pseudoElement);
      this.roots.set(pseudoElement, root);
    }
    return root;
  }

  extend(list: MatchedRules, entry: CascadeEntry): MatchedRules {
    // What a script moves has other values in each frame, and a patch costs less than keeping them.
    if (patchesOf(list, entry)) return new MatchedRules(list.pseudoElement, entry, list);
    if (this.listCount > MAX_ENTRIES) this.forgetRules();
    if (!list.extensions) this.extendedLists.push(list);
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
    const patches = list.prefix && list.entry && patchesOf(list.prefix, list.entry);
    if (patches) return this.computer.patch(this.styleFor(list.prefix, parent, subject), patches);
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
    for (const list of this.extendedLists) list.extensions = null;
    this.extendedLists = [];
    this.roots = new Map();
    this.listCount = 0;
    this.forgetStyles();
  }

  private compute(list: MatchedRules, parent: ComputedStyle | null, subject: StyleSubject): ComputedStyle {
    this.computedCount++;
    return this.computer.compute(list.blocks, parent, subject);
  }
}

/** The declarations of a `style` attribute, if they can be written over the style of the rules before it. */
function patchesOf(before: MatchedRules, { layer, block }: CascadeEntry): readonly Patch[] | null {
  if (layer !== STYLE_ATTRIBUTE_LAYER || !before.takesPatches) return null;
  const { normal, important } = block.declarations;
  return important.length === 0 && normal.every(isPatch) ? normal : null;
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
