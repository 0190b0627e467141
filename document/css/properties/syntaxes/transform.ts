import type { TransformOperation, TransformOrigin } from "../../generated/computed-values";
import type { LengthPercentage } from "../../values/length";
import { angle, factor, length, lengthPercentage, nonNegativeLength, number, strictAngle } from "../../values/numeric";
import { positionIn, SHORT_FORMS } from "../../values/position";
import { keywordOr, mapped, oneOf, type Parser, type ValueStream } from "../../values/value-stream";

function translation(x: LengthPercentage, y: LengthPercentage, z?: number): TransformOperation {
  return { kind: "translate", x, y, z: z ?? 0, is3d: z !== undefined };
}

function scaling(x: number, y: number, z?: number): TransformOperation {
  return { kind: "scale", numbers: [x, y, z ?? 1], is3d: z !== undefined };
}

function rotation(degrees: number, axis?: readonly number[]): TransformOperation {
  return { kind: "rotate", numbers: [...(axis ?? [0, 0, 1]), degrees], is3d: axis !== undefined };
}

function skewing(x: number, y: number): TransformOperation {
  return { kind: "skew", numbers: [x, y] };
}

type Arguments<Parsers> = { [Index in keyof Parsers]: Parsers[Index] extends Parser<infer T> ? T : never };

/** A function's arguments, of which those past `required` may be left out. */
function taking<const Parsers extends readonly Parser<unknown>[]>(
  parsers: Parsers,
  make: (...values: Arguments<Parsers>) => TransformOperation,
  required: number = parsers.length,
): Parser<TransformOperation> {
  return (stream) => {
    let index = 0;
    const values = stream.commaList((inner) => parsers[index++]?.(inner));
    return values && values.length >= required ? make(...(values as unknown as Arguments<Parsers>)) : undefined;
  };
}

/** A depth under a pixel is drawn as one: https://drafts.csswg.org/css-transforms-2/#perspective-property */
const depth = keywordOr(
  "none",
  0,
  mapped(nonNegativeLength, (pixels) => Math.max(1, pixels)),
);

const AXES = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** https://drafts.csswg.org/css-transforms-2/#transform-functions */
const FUNCTIONS: Readonly<Record<string, Parser<TransformOperation>>> = {
  translate: taking([lengthPercentage, lengthPercentage], (x, y) => translation(x, y ?? 0), 1),
  translatex: taking([lengthPercentage], (x) => translation(x, 0)),
  translatey: taking([lengthPercentage], (y) => translation(0, y)),
  translatez: taking([length], (z) => translation(0, 0, z)),
  translate3d: taking([lengthPercentage, lengthPercentage, length], translation),
  scale: taking([factor, factor], (x, y) => scaling(x, y ?? x), 1),
  scalex: taking([factor], (x) => scaling(x, 1)),
  scaley: taking([factor], (y) => scaling(1, y)),
  scalez: taking([factor], (z) => scaling(1, 1, z)),
  scale3d: taking([factor, factor, factor], scaling),
  rotate: taking([angle], (degrees) => rotation(degrees)),
  rotatex: taking([angle], (degrees) => rotation(degrees, AXES.x)),
  rotatey: taking([angle], (degrees) => rotation(degrees, AXES.y)),
  rotatez: taking([angle], (degrees) => rotation(degrees)),
  rotate3d: taking([number, number, number, angle], (x, y, z, degrees) => rotation(degrees, [x, y, z])),
  skew: taking([angle, angle], (x, y) => skewing(x, y ?? 0), 1),
  skewx: taking([angle], (x) => skewing(x, 0)),
  skewy: taking([angle], (y) => skewing(0, y)),
  matrix: taking(Array<Parser<number>>(6).fill(number), (a, b, c, d, e, f) => ({
    kind: "matrix",
    matrix: [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1],
  })),
  matrix3d: taking(Array<Parser<number>>(16).fill(number), (...matrix) => ({ kind: "matrix", matrix, is3d: true })),
  perspective: taking([depth], (z) => ({ kind: "perspective", z, is3d: true })),
};

/** https://drafts.csswg.org/css-transforms-2/#individual-transforms */
function translate(stream: ValueStream): TransformOperation | undefined {
  const offsets = stream.many(lengthPercentage, 2);
  return offsets && translation(offsets[0], offsets[1] ?? 0, length(stream) || undefined);
}

function scale(stream: ValueStream): TransformOperation | undefined {
  const factors = stream.many(factor, 3);
  return factors && scaling(factors[0], factors[1] ?? factors[0], factors[2] === 1 ? undefined : factors[2]);
}

function rotate(stream: ValueStream): TransformOperation | undefined {
  const parts = stream.anyOrder({ degrees: strictAngle, axis: (inner) => inner.lookUp(AXES) ?? inner.many(number, 3) });
  if (parts?.degrees === undefined || (parts.axis && parts.axis.length !== 3)) return undefined;
  return rotation(parts.degrees, parts.axis);
}

const originOnPlane = positionIn(SHORT_FORMS);

function transformOrigin(stream: ValueStream): TransformOrigin | undefined {
  const point = originOnPlane(stream);
  return point && { ...point, z: length(stream) ?? 0 };
}

export const TRANSFORM_SYNTAXES = {
  transform: keywordOr("none", [], (stream) => stream.many((inner) => inner.callAny(FUNCTIONS))),
  translate: keywordOr("none", null, translate),
  rotate: keywordOr("none", null, rotate),
  scale: keywordOr("none", null, scale),
  transformOrigin,
  transformBox: oneOf("content-box", "border-box", "fill-box", "stroke-box", "view-box"),
  perspective: depth,
};
