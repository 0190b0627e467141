import type { QuoteKeyword } from "../../css/values/document-types";
import type { ComputedStyle } from "../computed/computed-style";

const ENGLISH = "“”‘’";

/** The outer pair and the inner pair, with the languages that use them. */
const MARKS = new Map(
  Object.entries({
    "«»«»": "fr",
    "«»“”": "ca el es eu it pt-pt",
    "«»‹›": "am fa fr-ch de-ch",
    "«»‘’": "nb nn no",
    "«»„“": "be ru uk",
    "„“‚‘": "bs cs de et hr is sk sl",
    "„“„“": "bg lt",
    "„”«»": "pl ro",
    "„”»«": "hu",
    "””’’": "fi he sv",
    "”“’‘": "ar ur",
    "‘’‘’": "nl",
    "「」『』": "ja zh-hant zh-hk zh-tw",
  }).flatMap(([marks, languages]) => languages.split(" ").map((language) => [language, marks])),
);

function pairsOf(style: ComputedStyle): readonly (readonly string[])[] {
  const quotes = style.get("quotes");
  if (quotes !== "auto") return quotes;
  const [language, variant] = style.get("-internal-language").toLowerCase().split("-");
  const marks = [...(MARKS.get(`${language}-${variant}`) ?? MARKS.get(language) ?? ENGLISH)];
  return [marks.slice(0, 2), marks.slice(2)];
}

/** https://drafts.csswg.org/css-content-3/#quote-values, during a walk in tree order. */
export class QuoteNesting {
  depth = 0;

  next(keyword: QuoteKeyword, style: ComputedStyle): string {
    const opens = keyword.endsWith("open-quote");
    if (!opens && this.depth === 0) return "";
    const level = opens ? this.depth++ : --this.depth;
    const pairs = keyword.startsWith("no-") ? [] : pairsOf(style);
    return pairs[Math.min(level, pairs.length - 1)]?.[opens ? 0 : 1] ?? "";
  }
}
