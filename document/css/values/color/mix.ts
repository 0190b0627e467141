import type { ValueStream } from "../value-stream";
import { convert, HUE_CHANNELS, mapChannels, type PreciseColor, SPACE_NAMES, type SpaceName } from "./spaces";

const HUE_ARCS = ["shorter", "longer", "increasing", "decreasing"] as const;

export interface MixingMethod {
  readonly space: SpaceName;
  readonly arc?: (typeof HUE_ARCS)[number];
}

/** https://drafts.csswg.org/css-color-4/#color-interpolation-method */
export function mixingMethod(stream: ValueStream): MixingMethod | undefined {
  const space = stream.accept("in") ? stream.keyword(SPACE_NAMES) : undefined;
  if (!space) return undefined;
  const arc = space in HUE_CHANNELS ? stream.keyword(HUE_ARCS) : undefined;
  return !arc || stream.accept("hue") ? { space, arc } : undefined;
}

/** https://drafts.csswg.org/css-color-4/#hue-interpolation */
function hueDistance(from: number, to: number, arc: MixingMethod["arc"]): number {
  const forwards = (((to - from) % 360) + 360) % 360;
  if (arc === "increasing") return forwards;
  if (arc === "decreasing") return forwards && forwards - 360;
  if (forwards === 180) return to > from ? 180 : -180;
  if (arc === "longer") return forwards > 180 ? forwards : forwards === 0 ? 360 : forwards - 360;
  return forwards > 180 ? forwards - 360 : forwards;
}

function orElse(value: number, fallback: number): number {
  return Number.isNaN(value) ? fallback : value;
}

/** https://drafts.csswg.org/css-color-4/#interpolation, with premultiplied alpha. */
export function mix(
  from: PreciseColor,
  to: PreciseColor,
  progress: number,
  { space, arc }: MixingMethod,
): PreciseColor {
  const [a, b] = [convert(from, space), convert(to, space)];
  const weightA = orElse(a.alpha, orElse(b.alpha, 1)) * (1 - progress);
  const weightB = orElse(b.alpha, orElse(a.alpha, 1)) * progress;
  const alpha = weightA + weightB;
  const channels = mapChannels(a.channels, (channel, index) => {
    const start = orElse(channel, b.channels[index]);
    const end = orElse(b.channels[index], channel);
    if (index === HUE_CHANNELS[space]) return start + hueDistance(start, end, arc) * progress;
    return alpha === 0 ? start + (end - start) * progress : (start * weightA + end * weightB) / alpha;
  });
  return { space, channels, alpha };
}
