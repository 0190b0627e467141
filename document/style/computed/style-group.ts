import { GROUPS, type Group, type Longhand } from "../../css/properties/longhands";

/** The computed values of one group of longhands, by slot. Immutable and interned. */
export interface StyleGroup {
  readonly id: number;
  readonly kind: Group;
  readonly values: readonly unknown[];
}

/** An image's id stands for its URL, which as `data:` can be very long. */
function withoutUrls(field: string, value: unknown): unknown {
  return field === "url" ? undefined : value;
}

function keyOf(value: unknown, { entry }: Longhand): string {
  if (typeof value === "number") return String(value);
  return entry.type.startsWith("Image") || entry.type === "Content"
    ? JSON.stringify(value, withoutUrls)
    : JSON.stringify(value);
}

/** For computed values, which are plain data. A field that is undefined is as good as absent. */
export function areEqualValues(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => areEqualValues(item, b[index]));
  const [first, second] = [a, b] as Record<string, unknown>[];
  for (const field in first) if (!areEqualValues(first[field], second[field])) return false;
  for (const field in second) if (first[field] === undefined && second[field] !== undefined) return false;
  return true;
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
        key += `${kind.longhands[slot].index}:${keyOf(values[slot], kind.longhands[slot])};`;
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
