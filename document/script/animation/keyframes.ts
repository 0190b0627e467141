import { isObject } from "../bindings/conversions";
import { propertyOfAttribute } from "../css/style-declaration";

export interface Keyframe {
  /** Null where the page left it to be spaced evenly. */
  readonly offset: number | null;
  readonly computedOffset: number;
  readonly easing: string;
  /** By their names in camel case. */
  readonly values: Readonly<Record<string, string>>;
}

type Written = Readonly<Record<string, unknown>>;

/** https://drafts.csswg.org/web-animations-1/#processing-a-keyframes-argument */
export function readKeyframes(argument: unknown): Keyframe[] {
  if (!isObject(argument)) return [];
  const list =
    Symbol.iterator in argument ? Array.from(argument as Iterable<Written>) : fromIndexed(argument as Written);
  const offsets = list.map(({ offset }) => (offset === undefined || offset === null ? null : Number(offset)));
  const given = offsets.filter((offset) => offset !== null);
  if (!given.every((offset, index) => offset >= (given[index - 1] ?? 0) && offset <= 1)) {
    throw new TypeError("The offsets of keyframes must rise from 0 to 1");
  }
  const spaced = spaceEvenly(offsets);
  return list.map(({ offset: _, computedOffset: __, composite: ___, easing = "linear", ...values }, index) => ({
    offset: offsets[index],
    computedOffset: spaced[index],
    easing: `${easing}`,
    values: Object.fromEntries(
      Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]])),
    ),
  }));
}

/** From the form that has a list of values for each property. */
function fromIndexed({ offset = [], easing = [], composite: _, ...properties }: Written): Written[] {
  const byOffset = new Map<number, Record<string, unknown>>();
  for (const [name, written] of Object.entries(properties)) {
    const values = [written].flat();
    for (const [index, at] of spaceEvenly(values.map(() => null)).entries())
      byOffset.set(at, { ...byOffset.get(at), [name]: values[index] });
  }
  const [offsets, easings] = [[offset].flat(), [easing].flat()];
  return [...byOffset]
    .sort(([a], [b]) => a - b)
    .map(([at, values], index) => ({
      ...values,
      offset: offsets.length > 0 ? offsets[index] : at,
      easing: easings[index % easings.length],
    }));
}

/** https://drafts.csswg.org/web-animations-1/#compute-missing-keyframe-offsets */
function spaceEvenly(offsets: readonly (number | null)[]): number[] {
  const known = offsets.map((offset, index) => offset ?? (index === offsets.length - 1 ? 1 : index === 0 ? 0 : null));
  return known.map((offset, index) => {
    const before = known.findLastIndex((other, at) => at < index && other !== null);
    const after = known.findIndex((other, at) => at > index && other !== null);
    const [from, to] = [known[before] ?? 0, known[after] ?? 1];
    return offset ?? from + ((to - from) * (index - before)) / (after - before);
  });
}

export function declarationsOf({ values }: Keyframe): string {
  return Object.entries(values)
    .map(([name, value]) => `${propertyOfAttribute(name)}: ${value}`)
    .join("; ");
}
