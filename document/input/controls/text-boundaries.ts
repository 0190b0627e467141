export type Unit = "grapheme" | "word";
export type Direction = 1 | -1;

const segmenters: Partial<Record<Unit, Intl.Segmenter>> = {};

function segmentsOf(text: string, granularity: Unit): Intl.Segments {
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  return segmenters[granularity].segment(text);
}

/** The next boundary that way. Spaces and punctuation on the way to a word are passed over. */
export function boundaryFrom(text: string, offset: number, unit: Unit, direction: Direction): number {
  const segments = segmentsOf(text, unit);
  for (;;) {
    const passed = segments.containing(direction > 0 ? offset : offset - 1);
    if (!passed) return offset;
    offset = passed.index + (direction > 0 ? passed.segment.length : 0);
    if (unit === "grapheme" || passed.isWordLike) return offset;
  }
}

export function wordAround(text: string, offset: number): [start: number, end: number] {
  const word = segmentsOf(text, "word").containing(Math.min(offset, text.length - 1));
  return word ? [word.index, word.index + word.segment.length] : [offset, offset];
}

export function paragraphAround(text: string, offset: number): [start: number, end: number] {
  const end = text.indexOf("\n", offset);
  return [text.slice(0, offset).lastIndexOf("\n") + 1, end < 0 ? text.length : end];
}
