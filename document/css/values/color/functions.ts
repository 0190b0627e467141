import { isKeyword } from "../../syntax/component-value";
import { evaluate } from "../calc";
import { percentage } from "../numeric";
import type { ValueStream } from "../value-stream";
import { mix, mixingMethod } from "./mix";
import { hexColor, namedColor } from "./named";
import {
  convert,
  HUE_CHANNELS,
  mapChannels,
  type PreciseColor,
  RGB_SPACES,
  type SpaceName,
  unpack,
  XYZ_SPACES,
} from "./spaces";

interface Channel {
  /** In a relative colour. */
  readonly name: string;
  /** What 100% stands for; absent for a hue. */
  readonly full?: number;
  readonly least?: number;
  readonly most?: number;
}

interface Notation {
  readonly space: SpaceName;
  readonly channels: readonly Channel[];
  /** Written numbers for one of the space's own. */
  readonly scale?: number;
  readonly allowsCommas?: boolean;
}

const HUE: Channel = { name: "h" };
const ALPHA: Channel = { name: "alpha", full: 1, least: 0, most: 1 };

function bounded(name: string, full: number): Channel {
  return { name, full, least: 0, most: full };
}

function unbounded(names: string, full: number): Channel[] {
  return [...names].map((name) => ({ name, full }));
}

const RGB: Notation = {
  space: "srgb",
  channels: [..."rgb"].map((name) => bounded(name, 255)),
  scale: 255,
  allowsCommas: true,
};
const HSL: Notation = { space: "hsl", channels: [HUE, bounded("s", 100), bounded("l", 100)], allowsCommas: true };

const NOTATIONS = new Map<string, Notation>([
  ["rgb", RGB],
  ["rgba", RGB],
  ["hsl", HSL],
  ["hsla", HSL],
  ["hwb", { space: "hwb", channels: [HUE, ...unbounded("wb", 100)] }],
  ["lab", { space: "lab", channels: [bounded("l", 100), ...unbounded("ab", 125)] }],
  ["oklab", { space: "oklab", channels: [bounded("l", 1), ...unbounded("ab", 0.4)] }],
  ["lch", { space: "lch", channels: [bounded("l", 100), { name: "c", full: 150, least: 0 }, HUE] }],
  ["oklch", { space: "oklch", channels: [bounded("l", 1), { name: "c", full: 0.4, least: 0 }, HUE] }],
]);

/** https://drafts.csswg.org/css-color-5/#color-syntax, before rounding. `current` stands for currentcolor. */
export function preciseColor(stream: ValueStream, current: number): PreciseColor | undefined {
  const next = stream.peek();
  if (next?.type !== "function") {
    const packed = stream.accept("currentcolor") ? current : simpleColor(stream);
    return packed === undefined ? undefined : unpack(packed);
  }
  return stream.call(next.name, (inner) => {
    if (next.name === "color-mix") return colorMix(inner, current);
    if (next.name === "light-dark") return lightDark(inner, current);
    return next.name === "color" || NOTATIONS.has(next.name) ? channelFunction(inner, next.name, current) : undefined;
  });
}

export function simpleColor(stream: ValueStream): number | undefined {
  const next = stream.peek();
  if (next?.type === "hash") return stream.take(hexColor(next.value));
  return next?.type === "ident" ? stream.take(namedColor(next.keyword, stream.context)) : undefined;
}

function lightDark(stream: ValueStream, current: number): PreciseColor | undefined {
  const colors = stream.commaList((inner) => preciseColor(inner, current));
  return colors?.length === 2 ? colors[stream.context.isDark() ? 1 : 0] : undefined;
}

/** https://drafts.csswg.org/css-color-5/#color-mix */
function colorMix(stream: ValueStream, current: number): PreciseColor | undefined {
  const method = stream.optional(mixingMethod);
  if (method && !stream.delim(",")) return undefined;
  const parts = stream.commaList((inner) => inner.anyOrder({ color: (at) => preciseColor(at, current), percentage }));
  if (parts?.length !== 2 || !parts[0].color || !parts[1].color) return undefined;
  const first = parts[0].percentage ?? 100 - (parts[1].percentage ?? 50);
  const second = parts[1].percentage ?? 100 - first;
  if (Math.min(first, second) < 0 || Math.max(first, second) > 100) return undefined;
  const total = first + second;
  const mixed = mix(parts[0].color, parts[1].color, total > 0 ? second / total : 0.5, method ?? { space: "oklab" });
  return { ...mixed, alpha: mixed.alpha * Math.min(1, total / 100) };
}

function predefinedNotation(stream: ValueStream): Notation | undefined {
  const space = stream.keyword(RGB_SPACES) ?? stream.keyword(XYZ_SPACES);
  return space && { space, channels: unbounded(space.startsWith("xyz") ? "xyz" : "rgb", 1) };
}

/** https://drafts.csswg.org/css-color-5/#relative-colors */
function channelNames(origin: PreciseColor, { space, channels, scale = 1 }: Notation): Map<string, number> {
  const values = convert(origin, space).channels;
  return new Map(channels.map(({ name }, i) => [name, (values[i] || 0) * scale])).set("alpha", origin.alpha || 0);
}

function channelFunction(stream: ValueStream, name: string, current: number): PreciseColor | undefined {
  const origin = stream.accept("from") ? preciseColor(stream, current) : null;
  const notation = NOTATIONS.get(name) ?? predefinedNotation(stream);
  if (origin === undefined || !notation) return undefined;
  const names = origin ? channelNames(origin, notation) : undefined;
  const read: ChannelValue[] = [];
  let hasCommas = false;
  for (const channel of notation.channels) {
    if (read.length === 1) hasCommas = stream.delim(",");
    else if (hasCommas && !stream.delim(",")) return undefined;
    const value = channelValue(stream, channel, names);
    if (!value) return undefined;
    read.push(value);
  }
  const hasAlpha = stream.delim(hasCommas ? "," : "/");
  const alpha = hasAlpha ? channelValue(stream, ALPHA, names)?.value : (origin?.alpha ?? 1);
  if (alpha === undefined) return undefined;
  if (hasCommas && (origin || Number.isNaN(alpha) || !suitsCommas(notation, read))) return undefined;
  const channels = mapChannels([0, 1, 2], (index) => read[index].value / (notation.scale ?? 1));
  return { space: notation.space, channels, alpha };
}

interface ChannelValue {
  readonly value: number;
  readonly isPercentage: boolean;
}

/** https://drafts.csswg.org/css-color-4/#color-syntax-legacy */
function suitsCommas({ space, allowsCommas }: Notation, read: readonly ChannelValue[]): boolean {
  if (!allowsCommas || read.some(({ value }) => Number.isNaN(value))) return false;
  const [first, second, third] = read.map(({ isPercentage }) => isPercentage);
  return space in HUE_CHANNELS ? second && third : first === second && second === third;
}

function channelValue(stream: ValueStream, channel: Channel, names?: Map<string, number>): ChannelValue | undefined {
  if (isKeyword(stream.peek(), "none")) return stream.take({ value: Number.NaN, isPercentage: false });
  const result = evaluate(stream.peek(), { context: stream.context, percentagesAre: "percentage", names });
  const { full, least = -1e9, most = 1e9 } = channel;
  if (result?.type !== "number" && result?.type !== (full ? "percentage" : "angle")) return undefined;
  const isPercentage = result?.type === "percentage";
  const value = ((result?.value as number) || 0) * (isPercentage && full ? full / 100 : 1);
  return stream.take({ value: Math.max(least, Math.min(most, value)), isPercentage });
}
