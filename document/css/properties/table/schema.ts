/**
 * The name of a computed value's type: a scalar below, or a key of `KEYWORDS`, `FLAGS` or `RECORDS`. `[]` after it
 * makes a list, and `?` lets it be absent, which the core reads as null for a record and as zero or empty otherwise.
 *
 * | Scalar      | TypeScript          | AssemblyScript                                  |
 * |-------------|---------------------|-------------------------------------------------|
 * | `flag`      | boolean             | bool                                            |
 * | `int`       | number              | i32                                             |
 * | `number`    | number              | f32                                             |
 * | `pixels`    | CSS pixels          | f32 device pixels                               |
 * | `lineWidth` | CSS pixels          | LayoutUnit, snapped to whole device pixels      |
 * | `matrix`    | 16 numbers          | f32[] by columns, for device pixels             |
 * | `text`      | string              | string                                          |
 * | `Color`     | may be currentcolor | u32, with currentcolor resolved                 |
 * | `Length`    | in CSS pixels       | in device pixels                                |
 */
export type TypeName = string;

/** The stages that must run again when a property changes. */
export const CHANGES = ["composite", "paint", "layers", "overflow", "layout", "text", "attach"] as const;
export type Change = (typeof CHANGES)[number];

export interface LonghandEntry {
  readonly type: TypeName;
  /** The name of its parser, where the type alone does not say how it is written. */
  readonly syntax?: string;
  /** As CSS text. */
  readonly initial: string;
  /** Where it is not the group's. */
  readonly change?: Change;
  /** A line width is zero in the core while this property is `none` or `hidden`. */
  readonly styledBy?: string;
  /** Computed from other properties; no style sheet can name it. */
  readonly derived?: true;
}

/** Properties that tend to be set together. Styles share whole groups. */
export interface GroupEntry {
  readonly inherited: boolean;
  /** Absent for a group that the core never sees. */
  readonly change?: Change;
  readonly longhands: Readonly<Record<string, LonghandEntry>>;
}

export type GroupTable = Readonly<Record<string, GroupEntry>>;

export const SIDES = ["top", "right", "bottom", "left"] as const;
export const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"] as const;

/** One longhand for each of `parts`, which takes the place of `*` in its name and in `styledBy`. */
export function each(parts: readonly string[], name: string, entry: LonghandEntry): Record<string, LonghandEntry> {
  return Object.fromEntries(
    parts.map((part) => [name.replace("*", part), { ...entry, styledBy: entry.styledBy?.replace("*", part) }]),
  );
}
