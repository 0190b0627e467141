import type { ClipPath, GeometryBox, LengthBox, LengthPair, RadialExtent } from "../../generated/computed-values";
import { elementReference } from "../../values/image";
import { addLengths, FULL, type LengthPercentage, subtractLengths } from "../../values/length";
import { lengthPercentage, nonNegativeLengthPercentage } from "../../values/numeric";
import { atPosition, CENTER } from "../../values/position";
import { keywordOr, type Parser, sidesOf, type ValueStream } from "../../values/value-stream";
import { keywordOf } from "./keyword";

type Shape = Omit<ClipPath, "box">;

const SQUARE: LengthPair = { x: 0, y: 0 };

function roundedInset(stream: ValueStream, insets: LengthBox | undefined): Shape | undefined {
  if (!stream.accept("round")) return insets && { kind: "inset", insets, radii: [SQUARE, SQUARE, SQUARE, SQUARE] };
  const corners = sidesOf(nonNegativeLengthPercentage);
  const across = corners(stream);
  const down = stream.delim("/") ? corners(stream) : across;
  if (!insets || !across || !down) return undefined;
  const radii = Object.values(across).map((x, corner) => ({ x, y: Object.values(down)[corner] }));
  return { kind: "inset", insets, radii };
}

function rect(stream: ValueStream): LengthBox | undefined {
  const edges = stream.many(keywordOr("auto", null, lengthPercentage), 4);
  if (edges?.length !== 4) return undefined;
  const [top, right, bottom, left] = edges;
  const fromEnd = (edge: LengthPercentage | null): LengthPercentage => subtractLengths(FULL, edge ?? FULL);
  return { top: top ?? 0, right: fromEnd(right), bottom: fromEnd(bottom), left: left ?? 0 };
}

function xywh(stream: ValueStream): LengthBox | undefined {
  const [left, top] = stream.many(lengthPercentage, 2) ?? [];
  const size = stream.many(nonNegativeLengthPercentage, 2);
  if (size?.length !== 2) return undefined;
  return {
    top,
    left,
    right: subtractLengths(FULL, addLengths(left, size[0])),
    bottom: subtractLengths(FULL, addLengths(top, size[1])),
  };
}

function roundShape(kind: "circle" | "ellipse"): Parser<Shape> {
  const count = kind === "circle" ? 1 : 2;
  const radius = (stream: ValueStream): [RadialExtent, LengthPercentage] | undefined => {
    const size = stream.keyword(["closest-side", "farthest-side"]) ?? nonNegativeLengthPercentage(stream);
    return size === undefined ? undefined : typeof size === "string" ? [size, 0] : ["explicit", size];
  };
  return (stream) => {
    const radii = stream.many(radius, count);
    if (radii && radii.length !== count) return undefined;
    const [extentX, radiusX] = radii?.[0] ?? ["closest-side", 0];
    const [extentY, radiusY] = radii?.[1] ?? [extentX, radiusX];
    return { kind, extentX, radiusX, extentY, radiusY, center: stream.optional(atPosition) ?? CENTER };
  };
}

/** A shape whose arguments may start with a fill rule and a comma. */
function filled(parser: Parser<Shape>): Parser<Shape> {
  return (stream) => {
    const fillRule = stream.keyword(["nonzero", "evenodd"]);
    const shape = !fillRule || stream.delim(",") ? parser(stream) : undefined;
    return shape && { ...shape, fillRule: fillRule ?? "nonzero" };
  };
}

function polygon(stream: ValueStream): Shape | undefined {
  const pairs = stream.commaList((inner) => inner.many(lengthPercentage, 2));
  if (!pairs?.every((pair) => pair.length === 2)) return undefined;
  return { kind: "polygon", points: pairs.map(([x, y]) => ({ x, y })) };
}

function path(stream: ValueStream): Shape | undefined {
  const pathData = stream.string();
  return pathData && /^\s*m/i.test(pathData) ? { kind: "path", pathData } : undefined;
}

/** https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes */
const SHAPES: Readonly<Record<string, Parser<Shape>>> = {
  inset: (stream) => roundedInset(stream, sidesOf(lengthPercentage)(stream)),
  rect: (stream) => roundedInset(stream, rect(stream)),
  xywh: (stream) => roundedInset(stream, xywh(stream)),
  circle: roundShape("circle"),
  ellipse: roundShape("ellipse"),
  polygon: filled(polygon),
  path: filled(path),
};

const geometryBox = keywordOf("GeometryBox", {}, ["text", "no-clip"]) as Parser<GeometryBox>;

/** https://drafts.csswg.org/css-masking-1/#the-clip-path */
export function clipPath(stream: ValueStream): ClipPath | undefined {
  const reference = elementReference(stream);
  if (reference !== undefined) return { kind: "reference", box: "border-box", reference };
  const parts = stream.anyOrder({ shape: (inner) => inner.callAny(SHAPES), box: geometryBox });
  return parts && { kind: "box", ...parts.shape, box: parts.box ?? "border-box" };
}
