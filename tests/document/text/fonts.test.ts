import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compress } from "woff2-encoder";
import { matchFaces } from "../../../document/text/fonts/face-matching";
import { boundsOf, embolden, extentInBand } from "../../../document/text/glyphs/outline";
import { bundled, dejaVu, font, openFonts, packagePath, shape } from "./font-fixtures";

const MONO = dejaVu("SansMono");
const MONO_ADVANCE = (16 * 1233) / 2048;
const rule = (url: string, more = {}) => ({ family: "Web", sources: [{ url }], ...more });

function toWoff(sfnt: Buffer) {
  const count = sfnt.readUInt16BE(4);
  const header = Buffer.alloc(44 + 20 * count);
  header.write("wOFF");
  sfnt.copy(header, 4, 0, 4);
  header.writeUInt16BE(count, 12);
  header.writeUInt32BE(sfnt.length + 4, 16);
  let end = header.length;
  const tables = Array.from({ length: count }, (_, index) => {
    const [tag, checksum, offset, length] = [0, 4, 8, 12].map((at) => sfnt.readUInt32BE(12 + 16 * index + at));
    const table = sfnt.subarray(offset, offset + length);
    const packed = deflateSync(table);
    const stored = packed.length < length ? packed : table;
    for (const [field, value] of [tag, end, stored.length, length, checksum].entries()) {
      header.writeUInt32BE(value, 44 + 20 * index + 4 * field);
    }
    end += stored.length;
    return stored;
  });
  return Buffer.concat([header, ...tables]);
}

describe("installed fonts", () => {
  test.each([
    ["Helvetica", 16, 18],
    ["Arial", 20, 23],
    ["Times New Roman", 12, 15],
    ["Courier", 32, 37],
  ])("a normal line of %s at %dpx is as high as in Chromium", (family, size, expected) => {
    expect(openFonts().fonts.unitsOf(font(family, { size })).lineSpacing).toBe(expected);
  });

  test("plain text reads one file and leaves the system's fonts alone", async () => {
    const { fonts, reads } = openFonts();
    await shape(fonts, "Café – 5 €", font("system-ui, Unknown", { weight: 600 }));
    expect(reads).toEqual(["Arimo_700Bold.ttf"]);
  });

  test("a family that the system lacks is looked for once, at whatever sizes", async () => {
    const { fonts, reads } = openFonts();
    for (const size of [12, 14, 16]) await shape(fonts, "Gate", font("Unknown, serif", { size }));
    expect(reads.filter((read) => read === "system fonts")).toHaveLength(1);
  });

  test("common symbols show on a device with no fonts", async () => {
    const { glyphs } = await shape(openFonts().fonts, "✓★→●\ue000");
    expect(new Set(glyphs.map(({ id }) => id)).size).toBe(5);
  });

  test("a family of the system is found by name and weight", async () => {
    const { fonts } = openFonts({}, [packagePath("dejavu-fonts-ttf")]);
    expect((await shape(fonts, "i", font("Unknown, dejavu sans MONO"))).width).toBeCloseTo(MONO_ADVANCE);
    const { primary } = fonts.selectionOf(fonts.intern(font("DejaVu Serif", { weight: 700 })));
    expect(primary?.instance.typeface.traits).toMatchObject({ weight: [700, 700], stretch: [100, 100] });
  });

  test("a character that no bundled font has comes from the system", async () => {
    const mathematicalA = "\u{1d49c}";
    const faces = async (folders: string[]) =>
      (await shape(openFonts({}, folders).fonts, `a${mathematicalA}`)).glyphs.map(({ face }) => face);
    expect(await faces([])).toEqual([0, 0]);
    expect(await faces([packagePath("dejavu-fonts-ttf")])).toEqual([0, 1]);
  });

  test.each([
    [400, [300, 500, 700], 500],
    [400, [300, 600], 300],
    [500, [400, 600], 400],
    [600, [500, 900], 900],
    [300, [100, 400], 100],
  ])("weight %d among %j takes %d", (weight, offered, expected) => {
    const family = offered.map((value) => ({
      traits: { weight: [value, value], stretch: [100, 100], style: "normal" } as const,
    }));
    expect(matchFaces(family, font("Web", { weight })).map(({ traits }) => traits.weight[0])).toEqual([expected]);
  });
});

describe("web fonts", () => {
  test.each([
    ["TrueType", async () => MONO],
    ["WOFF", async () => toWoff(MONO)],
    ["WOFF2", () => compress(bundled("Cousine_400Regular.ttf"))],
  ])("%s loads", { timeout: 60_000 }, async (_, make) => {
    const { fonts, warnings } = openFonts({ file: await make() });
    fonts.setFontFaces([rule("file")]);
    expect((await shape(fonts, "i", font("web"))).width).toBeCloseTo(MONO_ADVANCE, 1);
    expect(warnings).toEqual([]);
  });

  test("a missing or damaged source gets one line, and the next is tried", async () => {
    const { fonts, warnings, reads } = openFonts({
      cut: toWoff(MONO).subarray(0, 60),
      page: Buffer.from("<html>".repeat(20)),
    });
    const sources = [{ url: "old", format: "embedded-opentype" }, { url: "gone" }, { url: "cut" }, { url: "page" }];
    fonts.setFontFaces([{ family: "Web", sources: [...sources, { local: "Courier New Bold" }] }]);
    await shape(fonts, "i", font("Web"));
    expect(warnings).toEqual([
      "Cannot load the font gone: not found",
      "Cannot load the font cut: a damaged WOFF file",
      "Cannot load the font page: not a font, or a damaged one",
    ]);
    expect(reads).toEqual(["gone", "cut", "page", "Cousine_700Bold.ttf"]);
  });

  test("only the files whose unicode-range the text needs are fetched", async () => {
    const { fonts, reads } = openFonts({ latin: MONO, greek: MONO, cyrillic: MONO });
    const ranges = { latin: [0, 0xff], greek: [0x370, 0x3ff], cyrillic: [0x400, 0x4ff] };
    fonts.setFontFaces(Object.entries(ranges).map(([url, range]) => rule(url, { unicodeRanges: [range] })));
    expect((await shape(fonts, "a β", font("Web"))).width).toBeCloseTo(3 * MONO_ADVANCE);
    expect(reads).toEqual(["latin", "greek"]);
  });

  test("bold and italic are synthesized unless the rule or the style forbids it", async () => {
    const variationOf = async (descriptors: object, description: object) => {
      const { fonts } = openFonts({ file: MONO });
      fonts.setFontFaces([rule("file", descriptors)]);
      const id = fonts.intern(font("Web", { weight: 700, style: "italic", ...description }));
      await fonts.settled();
      return fonts.selectionOf(id).primary?.instance.variation;
    };
    const plain = { emboldening: 0, isSlanted: false };
    expect(await variationOf({}, {})).toMatchObject({ emboldening: expect.closeTo(0.019, 2), isSlanted: true });
    expect(await variationOf({ weight: [700, 700], style: "italic" }, {})).toMatchObject(plain);
    expect(await variationOf({}, { synthesizesWeight: false, synthesizesStyle: false })).toMatchObject(plain);
  });

  test("a closed page leaves nothing in HarfBuzz's memory", async () => {
    const { openPage, store } = openFonts({ file: MONO });
    const visit = async () => {
      const fonts = openPage();
      fonts.setFontFaces([rule("file")]);
      await shape(fonts, "Departures", font("Web"));
      fonts.dispose();
      return store.harfBuzz.c.memory.buffer.byteLength;
    };
    await visit();
    const warm = await visit();
    for (let page = 0; page < 100; page++) expect(await visit()).toBe(warm);
  });

  test("new rules retire the glyphs of the old ones", async () => {
    const { fonts } = openFonts({ file: MONO });
    const { glyphs } = await shape(fonts, "ab", font("Web"));
    fonts.setFontFaces([rule("file")]);
    expect(fonts.takeChange()).toBe(true);
    expect(fonts.takeGlyphs().oldestLiveId).toBeGreaterThan(glyphs[1].id);
    fonts.setFontFaces([rule("file")]);
    expect(fonts.takeChange()).toBe(false);
  });
});

describe("outlines", () => {
  test.each([
    ["clockwise", [0, 0, 0, 10, 10, 10, 10, 0, 0, 0]],
    ["anticlockwise", [0, 0, 10, 0, 10, 10, 0, 10, 0, 0]],
  ])("emboldening grows a contour that runs %s", (_, points) => {
    const outline = [{ points, degrees: [1, 1, 1, 1] }];
    embolden(outline, 1);
    expect(boundsOf(outline)).toEqual({ left: -1, top: -1, right: 11, bottom: 11 });
  });

  test("an underline meets only the ink in its band", () => {
    const triangle = [{ points: [0, 0, 10, 0, 5, 10, 0, 0], degrees: [1, 1, 1] }];
    expect(extentInBand(triangle, 4, 6)).toEqual([2, 8]);
    expect(extentInBand(triangle, 10, 12)).toBeNull();
  });
});
