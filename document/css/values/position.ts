import type { LengthPair } from "../generated/computed-values";
import { FULL, HALF, type LengthPercentage, NO_PERCENT, subtractLengths } from "./length";
import { lengthPercentage } from "./numeric";
import type { Parser, ValueStream } from "./value-stream";

export const CENTER: LengthPair = { x: HALF, y: HALF };

type Edges = readonly [start: string, end: string];
const HORIZONTAL: Edges = ["left", "right"];
const VERTICAL: Edges = ["top", "bottom"];

function keywordOn([start, end]: Edges): Parser<LengthPercentage> {
  const meanings = { [start]: NO_PERCENT, center: HALF, [end]: FULL };
  return (stream) => stream.lookUp(meanings);
}

function singleOn(edges: Edges): Parser<LengthPercentage> {
  const keyword = keywordOn(edges);
  return (stream) => keyword(stream) ?? lengthPercentage(stream);
}

function offsetFrom(edges: Edges): Parser<LengthPercentage> {
  return (stream) => {
    const edge = stream.keyword(edges);
    const offset = edge ? lengthPercentage(stream) : undefined;
    return offset === undefined || edge === edges[0] ? offset : subtractLengths(FULL, offset);
  };
}

function eitherOf(first: Parser<LengthPercentage>, second: Parser<LengthPercentage>): Parser<LengthPercentage> {
  return (stream) => stream.optional(first) ?? second(stream);
}

/** One way to write a position: a parser for each axis that is given, in the order in which they come. */
export type PositionForm = readonly (readonly ["x" | "y", Parser<LengthPercentage>])[];

function inBothOrders(x: Parser<LengthPercentage>, y: Parser<LengthPercentage>): PositionForm[] {
  const form: PositionForm = [
    ["x", x],
    ["y", y],
  ];
  return [form, form.toReversed()];
}

/** With one value or two. */
export const SHORT_FORMS: readonly PositionForm[] = [
  inBothOrders(singleOn(HORIZONTAL), singleOn(VERTICAL))[0],
  inBothOrders(keywordOn(HORIZONTAL), keywordOn(VERTICAL))[1],
  [["x", singleOn(HORIZONTAL)]],
  [["y", keywordOn(VERTICAL)]],
];

const FOUR_VALUE_FORMS = inBothOrders(offsetFrom(HORIZONTAL), offsetFrom(VERTICAL));

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-bg-position, which also has forms with three values. */
export const BACKGROUND_FORMS: readonly PositionForm[] = [
  ...FOUR_VALUE_FORMS,
  ...inBothOrders(offsetFrom(HORIZONTAL), keywordOn(VERTICAL)),
  ...inBothOrders(keywordOn(HORIZONTAL), offsetFrom(VERTICAL)),
  ...SHORT_FORMS,
];

/** Reads the first form that fits, with `read` for each of its axes. */
export function readPosition<T>(
  stream: ValueStream,
  forms: readonly PositionForm[],
  read: (parser: Parser<LengthPercentage>) => T | undefined,
): { x?: T; y?: T } | undefined {
  for (const form of forms) {
    const found = stream.optional(() => {
      const axes: { x?: T; y?: T } = {};
      for (const [axis, parser] of form) {
        axes[axis] = read(parser);
        if (axes[axis] === undefined) return undefined;
      }
      return axes;
    });
    if (found) return found;
  }
  return undefined;
}

export function positionIn(forms: readonly PositionForm[]): Parser<LengthPair> {
  return (stream) => {
    const axes = readPosition(stream, forms, (parser) => parser(stream));
    return axes && { x: axes.x ?? HALF, y: axes.y ?? HALF };
  };
}

/** https://drafts.csswg.org/css-values-4/#position */
export const position = positionIn([...FOUR_VALUE_FORMS, ...SHORT_FORMS]);

export const positionX = eitherOf(offsetFrom(HORIZONTAL), singleOn(HORIZONTAL));
export const positionY = eitherOf(offsetFrom(VERTICAL), singleOn(VERTICAL));

/** `at <position>` */
export function atPosition(stream: ValueStream): LengthPair | undefined {
  return stream.accept("at") ? position(stream) : undefined;
}
