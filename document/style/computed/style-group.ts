import { GROUPS, type Group } from "../../css/properties/longhands";

/** The computed values of one group of longhands, by slot. Immutable and interned. */
export interface StyleGroup {
  readonly id: number;
  readonly kind: Group;
  readonly values: readonly unknown[];
}

const objectKeys = new WeakMap<object, string>();

/** An image's id stands for its URL, which as `data:` can be very long. */
function withoutUrls(field: string, value: unknown): unknown {
  return field === "url" ? undefined : value;
}

function keyOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  let key = objectKeys.get(value);
  if (key === undefined) {
    key = JSON.stringify(value, withoutUrls);
    objectKeys.set(value, key);
  }
  return key;
}

export function areEqualValues(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && keyOf(a) === keyOf(b));
}

export const INITIAL_GROUPS: readonly StyleGroup[] = GROUPS.map((kind) => ({
  id: kind.index,
  kind,
  values: kind.longhands.map(({ initial }) => initial),
}));

export class GroupInterner {
  private readonly groups = new Map<string, StyleGroup>();
  private nextId = GROUPS.length;

  /** Keeps `values` if they are new. */
  intern(kind: Group, values: readonly unknown[]): StyleGroup {
    const initial = INITIAL_GROUPS[kind.index];
    let key = "";
    for (let slot = 0; slot < values.length; slot++) {
      if (!areEqualValues(values[slot], initial.values[slot]))
        key += `${kind.longhands[slot].index}:${keyOf(values[slot])};`;
    }
    if (key === "") return initial;
    let group = this.groups.get(key);
    if (!group) {
      group = { id: this.nextId++, kind, values };
      this.groups.set(key, group);
    }
    return group;
  }

  keepOnly(live: ReadonlySet<StyleGroup>): void {
    for (const [key, group] of this.groups) if (!live.has(group)) this.groups.delete(key);
  }
}
