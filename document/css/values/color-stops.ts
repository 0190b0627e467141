import type { ColorStop } from "../generated/computed-values";
import type { ComponentValue } from "../syntax/component-value";
import { type Color, color, TRANSPARENT } from "./color/color";
import { preciseColor } from "./color/functions";
import { type MixingMethod, mix } from "./color/mix";
import { HUE_CHANNELS, type PreciseColor, pack } from "./color/spaces";
import type { Length } from "./length";
import type { Parser, ValueStream } from "./value-stream";

/** A hint has no colour. */
interface WrittenStop {
  readonly color?: Color;
  readonly token?: ComponentValue;
  readonly positions: readonly Length[];
}

const MODERN_FUNCTIONS = ["lab", "lch", "oklab", "oklch", "color", "color-mix"];

/** https://drafts.csswg.org/css-images-4/#color-stop-syntax */
export function colorStops(
  stream: ValueStream,
  position: Parser<Length>,
  method?: MixingMethod,
): ColorStop[] | undefined {
  const written = stream.commaList((inner) => writtenStop(inner, position));
  if (!written || !hintsLieBetweenStops(written)) return undefined;
  const isModern = written.some(({ token }) => token?.type === "function" && MODERN_FUNCTIONS.includes(token.name));
  const mixing = method ?? { space: isModern ? "oklab" : "srgb" };
  let previous: PreciseColor | undefined;
  const stops = written.flatMap(({ color, token, positions }): ColorStop[] => {
    if (color === undefined || !token) return [{ color: TRANSPARENT, position: positions[0], isHint: true }];
    // The colours on the way to or from currentcolor are not known yet, so that stretch is drawn in sRGB.
    const isMixed = mixing.space !== "srgb" && typeof color === "number";
    const precise = isMixed ? stream.within([token], (inner) => preciseColor(inner, TRANSPARENT)) : undefined;
    const via = previous && precise && colorsBetween(previous, precise, mixing);
    previous = precise;
    return positions.map((position, index) => ({ color, position, via: index === 0 ? via : undefined }));
  });
  return stops.length === 1 ? [stops[0], stops[0]] : stops;
}

function writtenStop(stream: ValueStream, position: Parser<Length>): WrittenStop | undefined {
  const token = stream.peek();
  const stopColor = color(stream);
  const positions = stream.many(position, stopColor === undefined ? 1 : 2);
  if (stopColor === undefined) return positions && { positions };
  return { color: stopColor, token, positions: positions ?? ["auto"] };
}

function hintsLieBetweenStops(stops: readonly WrittenStop[]): boolean {
  return stops.every((stop, index) => stop.token || (stops[index - 1]?.token && stops[index + 1]?.token));
}

/** Enough that straight lines between them in sRGB follow the curve to about one level in 255. */
function colorsBetween(from: PreciseColor, to: PreciseColor, method: MixingMethod): number[] {
  const steps = method.space in HUE_CHANNELS ? 32 : 16;
  return Array.from({ length: steps - 1 }, (_, index) => pack(mix(from, to, (index + 1) / steps, method)));
}
