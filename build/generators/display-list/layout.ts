import * as vocabulary from "../../../core-wasm/display-list/vocabulary";
import {
  type Fields,
  type FieldType,
  ITEMS,
  OPERATIONS,
  type Operation,
} from "../../../core-wasm/host/raster/display-list-table";

export interface PlacedField {
  readonly name: string;
  readonly type: FieldType;
  /** In words, from the start of its operation or item. */
  readonly offset: number;
}

export interface RecordLayout {
  readonly name: string;
  readonly fields: PlacedField[];
  readonly words: number;
}

export interface OperationLayout extends RecordLayout, Omit<Operation, "fields"> {
  readonly code: number;
}

const WORDS: Partial<Record<FieldType, number>> = { rect: 4, roundedRect: 12, matrix: 6 };

function layOut(name: string, fields: Fields, headerWords: number): RecordLayout {
  let words = headerWords;
  const placed = Object.entries(fields).map(([name, type]): PlacedField => {
    const offset = words;
    words += WORDS[type] ?? 1;
    return { name, type, offset };
  });
  return { name, fields: placed, words };
}

export const operations: OperationLayout[] = Object.entries(OPERATIONS).map(([name, operation], code) => ({
  ...operation,
  ...layOut(name, operation.fields ?? {}, 1),
  code,
}));

export const items: RecordLayout[] = Object.entries(ITEMS).map(([name, fields]) => layOut(name, fields, 0));

/** The enums that fields use, as an import list. */
export const keywordTypes: string = Object.keys(vocabulary)
  .filter((name) => name !== "PathVerb")
  .join(", ");

/** How many keywords a field's enum has, or 0 where it is no enum. */
export function keywordCount(type: FieldType): number {
  const keywords: object | undefined = (vocabulary as Record<string, object>)[type];
  return keywords ? Object.keys(keywords).length / 2 : 0;
}

export function capitalized(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}
