import type { Alignment } from "../../css/generated/computed-values";
import { longhandNamed } from "../../css/properties/longhands";
import type { PropertyRule } from "../../css/rules/rules";
import type { Size } from "../../css/values/value-context";
import type { StyleFonts } from "../../text/font-description";
import { adjustStyle } from "./adjust-style";
import type { CascadedBlock } from "./cascaded-values";
import { ComputedStyle } from "./computed-style";
import { ElementComputation, type Viewport } from "./element-computation";
import type { Patch } from "./patches";
import { type Registry, registryOf } from "./registered-properties";
import { StyleBuilder } from "./style-builder";
import { FontTable } from "./style-fonts";
import { GroupInterner, type StyleGroup } from "./style-group";
import { ImageTable, type StyleImages } from "./style-images";
import { NO_VARIABLES, ScopeInterner, type Variables } from "./variables";

export type { CascadedBlock } from "./cascaded-values";

export interface StyleEnvironment {
  readonly fonts: StyleFonts;
  readonly images: StyleImages;
  /** Read each time that it is needed. */
  readonly viewport: Viewport;
}

/** What a style depends on of the element that it is for. */
export interface StyleSubject {
  /** The nearest ancestor that is not `display: contents`. */
  readonly layoutParent: ComputedStyle | null;
  readonly isReplaced: boolean;
  /** For container units, which otherwise measure the viewport. */
  readonly container?: Size;
  /** The values of those that `attr()` asks for. */
  readonly attributes?: ReadonlyMap<string, string | null>;
}

const [DISPLAY, JUSTIFY_ITEMS] = ["display", "justify-items"].map(longhandNamed);

const HASH_FACTOR = 0x9e3779b1;
const LEAST_STYLES_TO_SWEEP = 512;

/** Computes and interns the styles of one document. */
export class StyleComputer {
  readonly initial: ComputedStyle;
  /** What `rem` measures. */
  root: ComputedStyle;
  registry: Registry = new Map();
  private readonly styles = new Map<number, ComputedStyle>();
  private readonly heritages = new Map<string, number>();
  private readonly groups = new GroupInterner();
  private readonly scopes = new ScopeInterner();
  private readonly fonts: FontTable;
  private readonly images: ImageTable;
  private nextId = 0;
  private sweepThreshold = LEAST_STYLES_TO_SWEEP;

  constructor(readonly environment: StyleEnvironment) {
    this.fonts = new FontTable(environment.fonts);
    this.images = new ImageTable(environment.images);
    const style = StyleBuilder.childOf(null, this.groups);
    style.set("font", this.fonts.idFor(style));
    this.initial = this.intern(style.finish(), NO_VARIABLES);
    this.root = this.initial;
  }

  setRegisteredProperties(rules: readonly PropertyRule[]): void {
    this.registry = registryOf(rules);
  }

  /** The block with the lowest priority comes first. A style with no parent is the root's, which `rem` then measures. */
  compute(blocks: readonly CascadedBlock[], parent: ComputedStyle | null, subject: StyleSubject): ComputedStyle {
    const { viewport } = this.environment;
    const builder = StyleBuilder.childOf(parent ?? this.initial, this.groups);
    const computation = new ElementComputation(blocks, builder, {
      parent: parent ?? this.initial,
      root: parent && this.root,
      viewport,
      container: subject.container ?? viewport,
      attributes: subject.attributes,
      registry: this.registry,
      fonts: this.fonts,
      images: this.images,
    });
    computation.run();
    adjustStyle(builder, parent && (subject.layoutParent ?? parent), subject.isReplaced);
    const style = this.intern(builder.finish(), computation.variables.finish(this.scopes));
    if (!parent) this.root = style;
    return style;
  }

  patch(style: ComputedStyle, patches: readonly Patch[]): ComputedStyle {
    const builder = StyleBuilder.copyOf(style, this.groups);
    for (const { property, value } of patches)
      builder.write(property, value.kind === "computed" ? value.value : property.initial);
    const keepsHeritage = patches.every(({ property }) => !property.group.isInherited);
    return this.intern(builder.finish(), style.variables, keepsHeritage ? style.heritageId : undefined);
  }

  /** True once the styles have grown fourfold, or their images twofold, since the last sweep. */
  get wantsSweep(): boolean {
    return this.styles.size >= this.sweepThreshold || this.images.wantsSweep;
  }

  /** Forgets every other style, with the fonts and images that only they held, and returns them. */
  sweep(used: Iterable<ComputedStyle>): ComputedStyle[] {
    const live = new Set([this.initial, this.root, ...used]);
    const dropped: ComputedStyle[] = [];
    for (const [key, style] of this.styles) {
      if (live.has(style)) continue;
      this.styles.delete(key);
      dropped.push(style);
    }
    const kept = [...live];
    const groups = new Set<StyleGroup>();
    // The ids of the initial groups are their indices, and nothing keeps those.
    for (const style of kept) for (const group of style.groups) if (group.id >= style.groups.length) groups.add(group);
    const heritages = new Set(kept.map(({ heritageId }) => heritageId));
    for (const [key, id] of this.heritages) if (!heritages.has(id)) this.heritages.delete(key);
    this.groups.keepOnly(groups);
    this.images.keepOnly(groups);
    this.fonts.keepOnly(new Set(kept.map((style) => style.get("font"))));
    this.scopes.keepOnly(kept.flatMap(({ variables }) => [variables.inherited, variables.own]));
    this.sweepThreshold = Math.max(LEAST_STYLES_TO_SWEEP, 4 * this.styles.size);
    return dropped;
  }

  /** What is inherited, and what `adjustStyle` reads of a parent. */
  private heritageIdOf(groups: readonly StyleGroup[], { inherited }: Variables): number {
    const { keyword, isLegacy } = groups[JUSTIFY_ITEMS.group.index].values[JUSTIFY_ITEMS.slot] as Alignment;
    let key = `${inherited.id} ${groups[DISPLAY.group.index].id} ${isLegacy ? keyword : ""}`;
    for (const { id, kind } of groups) if (kind.isInherited) key += ` ${id}`;
    const id = this.heritages.get(key) ?? this.nextId;
    this.heritages.set(key, id);
    return id;
  }

  private intern(groups: readonly StyleGroup[], variables: Variables, heritageId?: number): ComputedStyle {
    let hash = Math.imul(variables.inherited.id, HASH_FACTOR) ^ variables.own.id;
    for (let index = 0; index < groups.length; index++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ groups[index].id, HASH_FACTOR);
    // Small enough for V8 to keep unboxed. Styles that collide take the next free key; should a sweep free
    // an earlier one, the worst outcome is a second copy of a style.
    for (let key = hash >> 2; ; key++) {
      const known = this.styles.get(key);
      if (known?.isMadeOf(groups, variables)) return known;
      if (known) continue;
      const id = this.nextId++;
      const style = new ComputedStyle(id, groups, variables, heritageId ?? this.heritageIdOf(groups, variables));
      this.styles.set(key, style);
      return style;
    }
  }
}
