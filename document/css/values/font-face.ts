import type { FontStyle } from "../../text/font-description";
import type { FontFaceRule, FontSource, NumberRange } from "../../text/font-face-rule";
import { absoluteFontWeight, FONT_SYNTAXES, familyName } from "../properties/syntaxes/font";
import { type ComponentValue, splitAt } from "../syntax/component-value";
import { serialize } from "../syntax/serialize";
import { absoluteUrl } from "./image";
import { nonNegativePercentage, strictAngle } from "./numeric";
import { StandaloneContext } from "./standalone";
import { mapped, type Parser, parseWhole, type ValueStream } from "./value-stream";

const LAST_CODE_POINT = 0x10ffff;

/** https://drafts.csswg.org/css-fonts-4/#font-face-rule. Null without a family or a source. */
export function parseFontFace(
  descriptors: ReadonlyMap<string, readonly ComponentValue[]>,
  baseUrl: string,
): FontFaceRule | null {
  const context = new StandaloneContext();
  const read = <T>(name: string, parser: Parser<T>): T | undefined =>
    parseWhole(parser, descriptors.get(name) ?? [], context, baseUrl);
  const proportion = mapped(nonNegativePercentage, (percent) => percent / 100);
  const family = read("font-family", familyName);
  const sources = splitAt(descriptors.get("src") ?? [], ",").flatMap(
    (part) => parseWhole(fontSource, part, context, baseUrl) ?? [],
  );
  if (family === undefined || sources.length === 0) return null;
  return {
    family,
    sources,
    weight: read("font-weight", rangeOf(absoluteFontWeight)),
    stretch: read("font-stretch", rangeOf(FONT_SYNTAXES.fontStretch)),
    style: read("font-style", faceStyle),
    unicodeRanges: unicodeRanges(descriptors.get("unicode-range") ?? []),
    featureSettings: read("font-feature-settings", FONT_SYNTAXES.fontFeatureSettings),
    variationSettings: read("font-variation-settings", FONT_SYNTAXES.fontVariationSettings),
    sizeAdjust: read("size-adjust", proportion),
    ascentOverride: read("ascent-override", proportion),
    descentOverride: read("descent-override", proportion),
    lineGapOverride: read("line-gap-override", proportion),
  };
}

function rangeOf(parser: Parser<number>): Parser<NumberRange> {
  return mapped(
    (stream) => stream.many(parser, 2),
    (ends) => [Math.min(...ends), Math.max(...ends)],
  );
}

function faceStyle(stream: ValueStream): FontStyle | undefined {
  const style = stream.keyword(["normal", "italic", "oblique"]);
  if (style === "oblique") stream.many(strictAngle, 2);
  return style;
}

/** https://drafts.csswg.org/css-fonts-4/#font-face-src-parsing */
function fontSource(stream: ValueStream): FontSource | undefined {
  const local = stream.call("local", familyName);
  if (local !== undefined) return { local };
  const url = absoluteUrl(stream.url() ?? "", stream.baseUrl);
  const format = stream.call("format", (inner) => inner.string() ?? inner.customIdent());
  stream.call("tech", (inner) => inner.commaList(() => inner.customIdent()));
  return url === "" ? undefined : { url, format: format?.toLowerCase() };
}

/** https://drafts.csswg.org/css-syntax-3/#urange-syntax, which is defined on the text of the tokens. */
function unicodeRanges(values: readonly ComponentValue[]): NumberRange[] | undefined {
  const ranges: NumberRange[] = [];
  for (const part of splitAt(values, ",")) {
    const match = /^u\+(?=[\da-f?]{1,6}(?:-|$))([\da-f]*)(?:(\?*)|-([\da-f]{1,6}))$/i.exec(
      serialize(part).replaceAll("/**/", ""),
    );
    if (!match) return undefined;
    const [, digits, wildcards = "", end] = match;
    const low = Number.parseInt(digits + "0".repeat(wildcards.length), 16);
    const high = Number.parseInt(end ?? digits + "f".repeat(wildcards.length), 16);
    if (low > high || low > LAST_CODE_POINT) return undefined;
    ranges.push([low, Math.min(high, LAST_CODE_POINT)]);
  }
  return ranges;
}
