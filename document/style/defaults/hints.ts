import { asciiLowerCase } from "../../css/syntax/ascii";
import { serializeString } from "../../css/syntax/serialize";
import { namedColor } from "../../css/values/color/named";
import type { Element } from "../../dom/element";
import { parseDimension, parseNonNegativeInteger } from "../../dom/microsyntaxes";

/** A property and its value, as CSS text. */
export type Hint = readonly [property: string, value: string];

/** What one attribute of an element stands for. */
export type HintRule = (value: string, element: Element) => readonly Hint[];

export type HintRules = Readonly<Record<string, HintRule>>;

/** Gives each of the properties what `convert` makes of the attribute, unless that is nothing. */
export function mapsTo(convert: (value: string) => string | null | undefined, ...properties: string[]): HintRule {
  return (text) => {
    const value = convert(text);
    return value ? properties.map((property) => [property, value]) : [];
  };
}

export function byKeyword(meanings: Readonly<Record<string, Readonly<Record<string, string>>>>): HintRule {
  return (value) => {
    const keyword = asciiLowerCase(value);
    return Object.hasOwn(meanings, keyword) ? Object.entries(meanings[keyword]) : [];
  };
}

export function pixels(value: string): string | null {
  const count = parseNonNegativeInteger(value);
  return count === null ? null : `${count}px`;
}

export function nonZeroDimension(value: string): string | null {
  const dimension = parseDimension(value);
  return dimension && Number.parseFloat(dimension) > 0 ? dimension : null;
}

export function imageUrl(value: string): string | null {
  return value.trim() ? `url(${serializeString(value.trim())})` : null;
}

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-colour-value */
export function legacyColor(value: string): string | null {
  const text = asciiLowerCase(value.trim());
  if (value === "" || text === "transparent") return null;
  if (/^#[\da-f]{3}$/.test(text) || namedColor(text, { isDark: () => false }) !== undefined) return text;
  const digits = text
    .slice(0, 128)
    .replace(/^#/, "")
    .replace(/[^\da-f]/g, "0");
  const length = Math.max(1, Math.ceil(digits.length / 3));
  const padded = digits.padEnd(3 * length, "0");
  let channels = [0, 1, 2].map((index) => padded.slice(index * length, (index + 1) * length).slice(-8));
  while (channels[0].length > 2 && channels.every((channel) => channel[0] === "0")) {
    channels = channels.map((channel) => channel.slice(1));
  }
  return `#${channels.map((channel) => channel.slice(0, 2).padStart(2, "0")).join("")}`;
}
