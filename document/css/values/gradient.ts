import type { Gradient, Image } from "../generated/computed-values";
import { mixingMethod } from "./color/mix";
import { colorStops } from "./color-stops";
import type { Length } from "./length";
import { angle, anglePercentage, lengthPercentage, nonNegativeLengthPercentage } from "./numeric";
import { atPosition, CENTER, position } from "./position";
import { mapped, oneOf, type Parser, type ValueStream } from "./value-stream";

type Geometry = Omit<Gradient, "repeats" | "stops">;

interface GradientKind {
  readonly geometry: Parser<Geometry>;
  /** As it was written before the syntax settled, after `-webkit-`. */
  readonly prefixedGeometry?: Parser<Geometry>;
  readonly defaults: Geometry;
  readonly stopPosition: Parser<Length>;
}

/** `sign` is -1 where the keywords name the start, not the end. */
function sideOrCorner(stream: ValueStream, sign: number): Geometry | undefined {
  const side = stream.anyOrder({
    x: (inner) => inner.lookUp({ left: -sign, right: sign }),
    y: (inner) => inner.lookUp({ top: -sign, bottom: sign }),
  });
  if (side?.x && side.y) return { cornerX: side.x, cornerY: side.y };
  return side && { angle: side.x ? 180 - 90 * side.x : side.y === 1 ? 180 : 0 };
}

/** https://drafts.csswg.org/css-images-3/#linear-gradients */
const LINEAR: GradientKind = {
  geometry: (stream) => (stream.accept("to") ? sideOrCorner(stream, 1) : mapped(angle, (angle) => ({ angle }))(stream)),
  prefixedGeometry: (stream) => sideOrCorner(stream, -1) ?? mapped(angle, (from) => ({ angle: 90 - from }))(stream),
  defaults: { angle: 180 },
  stopPosition: lengthPercentage,
};

const shape = oneOf("circle", "ellipse");
const extent = oneOf("closest-side", "farthest-side", "closest-corner", "farthest-corner");

function endingShape(stream: ValueStream, extents: Parser<Geometry["extent"]> = extent): Geometry | undefined {
  const found = stream.anyOrder({
    shape,
    size: (inner) => extents(inner) ?? inner.many(nonNegativeLengthPercentage, 2),
  });
  if (!found) return undefined;
  const { size = "farthest-corner" } = found;
  if (typeof size === "string") return { isCircle: found.shape === "circle", extent: size };
  const isCircle = size.length === 1;
  if (found.shape === (isCircle ? "ellipse" : "circle") || (isCircle && typeof size[0] !== "number")) return undefined;
  return { isCircle, extent: "explicit", radiusX: size[0], radiusY: size[1] ?? size[0] };
}

function prefixedRadialGeometry(stream: ValueStream): Geometry | undefined {
  const center = position(stream);
  const oldExtent: typeof extent = (inner) =>
    extent(inner) ?? inner.lookUp({ contain: "closest-side", cover: "farthest-corner" } as const);
  const size = stream.optional(() => (!center || stream.delim(",") ? endingShape(stream, oldExtent) : undefined));
  return center ? { ...size, center } : size;
}

function centered(parser: Parser<Geometry>): Parser<Geometry> {
  return (stream) => {
    const geometry = stream.optional(parser);
    const center = stream.optional(atPosition);
    return center ? { ...geometry, center } : geometry;
  };
}

/** https://drafts.csswg.org/css-images-3/#radial-gradients */
const RADIAL: GradientKind = {
  geometry: centered(endingShape),
  prefixedGeometry: prefixedRadialGeometry,
  defaults: { center: CENTER, isCircle: false, extent: "farthest-corner" },
  stopPosition: lengthPercentage,
};

/** https://drafts.csswg.org/css-images-4/#conic-gradients */
const CONIC: GradientKind = {
  geometry: centered((stream) => (stream.accept("from") ? mapped(angle, (angle) => ({ angle }))(stream) : undefined)),
  defaults: { center: CENTER, angle: 0 },
  stopPosition: mapped(anglePercentage, (degrees) => ({ percent: degrees / 3.6 })),
};

const KINDS = { "linear-gradient": LINEAR, "radial-gradient": RADIAL, "conic-gradient": CONIC };

export function gradient(stream: ValueStream): Image | undefined {
  const next = stream.peek();
  const match =
    next?.type === "function" && /^(-webkit-)?(repeating-)?((?:linear|radial|conic)-gradient)$/.exec(next.name);
  if (!match) return undefined;
  const kind = match[3] as keyof typeof KINDS;
  const { geometry: standard, prefixedGeometry, defaults, stopPosition } = KINDS[kind];
  const geometry = match[1] ? prefixedGeometry : standard;
  if (!geometry) return undefined;
  return stream.call(match[0], (inner) => {
    const prelude = inner.anyOrder({ geometry, mixingMethod });
    const stops = !prelude || inner.delim(",") ? colorStops(inner, stopPosition, prelude?.mixingMethod) : undefined;
    return stops && { kind, gradient: { ...defaults, ...prelude?.geometry, repeats: match[2] !== undefined, stops } };
  });
}
