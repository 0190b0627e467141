import { type Compound, Simple, type SimpleSelector } from "./selector";

/** An id, a class, a type or an attribute. */
export type Name = Extract<SimpleSelector, { lowerName: string }>;

const MAX_NAMES = 32;

/** Nested rules share their parents' compounds, and would otherwise cost exponential time. */
const nestedNames = new WeakMap<Compound, readonly Name[] | null>();

/** Names of which an element that matches has at least one. Null when there are none, or too many. */
export function requiredNames({ simples }: Compound): readonly Name[] | null {
  for (const simple of simples) if ("lowerName" in simple) return [simple];
  for (const simple of simples) {
    if (simple.kind !== Simple.Is || simple.selectors.length > MAX_NAMES) continue;
    const alternatives = simple.selectors.map(({ subject }) => rememberedNames(subject));
    const names = alternatives.every((each) => each !== null) ? alternatives.flat() : null;
    if (names && names.length <= MAX_NAMES) return names;
  }
  return null;
}

function rememberedNames(compound: Compound): readonly Name[] | null {
  let names = nestedNames.get(compound);
  if (names === undefined) {
    names = requiredNames(compound);
    nestedNames.set(compound, names);
  }
  return names;
}
