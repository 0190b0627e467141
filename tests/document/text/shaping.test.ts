import { describe, expect, test } from "vitest";
import { BaseDirection, CaseChange, SpanFlag } from "../../../core-wasm/text/protocol";
import { WordCache } from "../../../document/text/shaping/word-cache";
import { changeCase } from "../../../document/text/unicode/case-change";
import { font, openFonts, shape } from "./font-fixtures";

const { fonts } = openFonts();

describe("shaping", () => {
  // Widths in 64ths of a pixel, from Chromium 156 with the Liberation fonts.
  test.each([
    ["Arial", 16, 6526],
    ["Arial", 13.333, 5437],
    ["Courier New", 13.333, 6655],
    ["monospace", 20, 9986],
  ])("text in %s at %dpx is as wide as in Chromium", async (family, size, expected) => {
    const { width } = await shape(fonts, "Hamburg AV fi", font(family, { size }));
    expect(Math.ceil(width * 64 - 0.01)).toBe(expected);
  });

  test("a word kerns with the space before it", async () => {
    const kerned = await shape(fonts, "x A");
    const plain = await shape(fonts, "x A", font("Arial", { kerning: false }));
    expect(kerned.glyphs[1].advance).toBeLessThan(plain.glyphs[1].advance);
  });

  test("a word that recurs is shaped once", async () => {
    const page = openFonts().fonts;
    await shape(page, "gate open ".repeat(500));
    expect(page.words.shapedCount).toBe(3);
  });

  test("spacing goes after each cluster, and word spacing after spaces alone", async () => {
    const plain = await shape(fonts, "e\u0301x y");
    const spaced = await shape(fonts, "e\u0301x y", font("Arial"), { letterSpacing: 2, wordSpacing: 10 });
    expect(spaced.width - plain.width).toBeCloseTo(4 * 2 + 10, 3);
  });

  test("Arabic letters take their joined forms", async () => {
    const joined = await shape(fonts, "ببب");
    const alone = await shape(fonts, "ب");
    expect(new Set([...joined.glyphs, ...alone.glyphs].map(({ id }) => id)).size).toBe(4);
  });

  test("small capitals are made from reduced capitals in a font that has none", async () => {
    const { glyphs } = await shape(fonts, "Aaß", font("Arial", { size: 20, variants: ["small-caps"] }));
    expect(glyphs.map(({ size }) => size)).toEqual([20, 14, 14, 14]);
    expect(glyphs[1].id).toBe(glyphs[0].id);
  });

  test("a glyph's outline is handed over once, and a space has none", async () => {
    const page = openFonts().fonts;
    await shape(page, "ab ab");
    expect(page.takeGlyphs().glyphs).toHaveLength(2);
    await shape(page, "abc", font("Arial", { size: 40 }));
    expect(page.takeGlyphs().glyphs).toHaveLength(1);
  });

  test("the word cache keeps what is in use and stays within its bound", () => {
    const cache = new WordCache<number>(10);
    cache.set("kept", 1);
    for (let i = 0; i < 1000; i++) {
      cache.set(`word ${i}`, i);
      expect(cache.get("kept")).toBe(1);
    }
    expect(cache.size).toBeLessThanOrEqual(20);
  });
});

describe("break opportunities", () => {
  test.each([
    "one |two  |three",
    "well-|known |-5 |10-|20",
    "a.example/path?|query",
    "f(x) |a)|(b",
    "10\u00a0km |“quoted” |a|—|b |1–|2",
    "hy\u00ad|phen |zero\u200b|width",
    "日|本|語|の|「文」、|で|す。",
    "ภาษา|ไทย",
    "👩‍🚀|🇯🇵|🇫🇷",
  ])("%s", async (expected) => {
    expect((await shape(fonts, expected.replaceAll("|", ""))).breaks).toBe(expected);
  });

  test.each([
    ["word-break: break-all", SpanFlag.BreakAll, "a|b|c. |d"],
    ["word-break: keep-all", SpanFlag.KeepAll, "한국어 |文章、|です"],
    ["line-break: strict", SpanFlag.StrictBreaks, "きょ|う"],
    ["line-break: normal", 0, "き|ょ|う"],
    ["line-break: anywhere", SpanFlag.BreakAnywhere, "a|.|e\u0301"],
    ["white-space: break-spaces", SpanFlag.BreakSpaces, "a | | |b"],
  ])("%s", async (_, flags, expected) => {
    expect((await shape(fonts, expected.replaceAll("|", ""), font("Arial"), { flags })).breaks).toBe(expected);
  });
});

test.each([
  ["ab אב 12", BaseDirection.LeftToRight, "00011122"],
  ["ab אב", BaseDirection.RightToLeft, "22111"],
  ["אב ab", BaseDirection.FromText, "11122"],
  ["א😀ב", BaseDirection.LeftToRight, "1111"],
])("the bidi levels of %s", async (text, direction, expected) => {
  expect((await shape(fonts, text, font("Arial"), { direction })).levels).toBe(expected);
});

test("case changes follow words and the language", () => {
  expect(changeCase("it's (a) well-known", CaseChange.Capitalize, "", " ")).toBe("It's (A) Well-Known");
  expect(changeCase("ing on", CaseChange.Capitalize, "", "o")).toBe("ing On");
  expect(changeCase("istanbul", CaseChange.Upper, "tr-TR", " ")).toBe("İSTANBUL");
  expect(changeCase("straße", CaseChange.Upper, "not a tag", " ")).toBe("STRASSE");
});
