import type { Declaration } from "../css/properties/declarations";
import { flowOf } from "../css/properties/logical";
import type { ComputedStyle } from "../style/computed/computed-style";
import { isPatch } from "../style/computed/patches";
import type { CascadedBlock, StyleComputer, StyleSubject } from "../style/computed/style-computer";

/** What the cascade made of one element or pseudo-element, and from what. */
export interface StyleRequest {
  /** Without animations. */
  readonly base: ComputedStyle;
  /** The style that it had until now, if it had one. */
  readonly previous: ComputedStyle | null;
  readonly rules: { readonly blocks: readonly CascadedBlock[]; readonly takesPatches: boolean };
  readonly parent: ComputedStyle | null;
  readonly subject: StyleSubject;
  /** Whether the compositor could move it. It cannot move a part of an SVG drawing. */
  readonly hasOwnLayer: boolean;
}

/** Animations count as the author's for `revert`, and as a layer of their own for `revert-layer`. */
const ANIMATION_RANK = { origin: 1, layer: Number.POSITIVE_INFINITY };

/** https://drafts.csswg.org/css-cascade-5/#cascade-origin: `below` yields to `!important`, and `above` does not. */
export function computeWith(
  computer: StyleComputer,
  { base, rules, parent, subject }: StyleRequest,
  below: readonly Declaration[],
  above: readonly Declaration[] = [],
): ComputedStyle {
  const added = [...below, ...above];
  if (parent && rules.takesPatches && added.every(isPatch)) return computer.patch(base, added);
  const { blocks } = rules;
  const all = [
    ...blocks.filter(({ isImportant }) => !isImportant),
    { ...ANIMATION_RANK, declarations: below },
    ...blocks.filter(({ isImportant }) => isImportant),
    { ...ANIMATION_RANK, declarations: above },
  ];
  return computer.compute(all, parent, subject);
}

export function physicalName({ name, property }: Pick<Declaration, "name" | "property">, style: ComputedStyle): string {
  return property && "physical" in property
    ? property.physical(flowOf(style.get("writing-mode"), style.get("direction"))).name
    : name;
}

export function importantProperties({ rules, base }: StyleRequest): Set<string> {
  const important = rules.blocks.flatMap(({ isImportant, declarations }) => (isImportant ? declarations : []));
  return new Set(important.map((declaration) => physicalName(declaration, base)));
}

/** The item of a list-valued `animation-*` or `transition-*` property for the name at `index`. */
export function itemAt<T>(list: readonly T[], index: number): T {
  return list[index % list.length];
}
