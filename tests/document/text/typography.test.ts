import { expect, test } from "vitest";
import { featuresOf } from "../../../document/text/fonts/features";
import { fitToRows, isRectilinear } from "../../../document/text/glyphs/pixel-grid";
import { openPage, render } from "../../support/page";

const block = (top: number, bottom: number) => [{ points: [0, top, 1, top, 1, bottom, 0, bottom], degrees: [1, 1, 1] }];

test("a pixel font's edges go to the nearest rows, unless a stroke would vanish", () => {
  const [thick, thin] = [block(-0.8, 0.2), block(-0.51, -0.49)];
  for (const outline of [thick, thin]) fitToRows(outline, 16);
  expect([thick, thin]).toEqual([block(-13 / 16, 3 / 16), block(-0.51, -0.49)]);
  expect([thick, [{ points: [0, 0, 1, 1, 1, 0], degrees: [1, 1] }]].map(isRectilinear)).toEqual([true, false]);
});

test("alternates take their features from @font-feature-values of the same family", async () => {
  const { page } = await openPage(`<style>
    @font-feature-values Arial { @styleset { round: 1 12 } @swash { long: 2 } @character-variant { g: 7 3 } }
    @font-feature-values Other { @ornaments { leaf: 1 } }
  </style><p id="p" style="font-family:Arial;font-variant:styleset(round, absent) swash(long) character-variant(g) ornaments(leaf)">a`);
  const { description } = page.fonts.selectionOf(page.document.getElementById("p")?.style?.get("font") ?? 0);
  const features = featuresOf(description, undefined, page.fonts.featureValues, false);
  expect(features.map(({ tag, value }) => `${tag}=${value}`).join(" ")).toBe("ss01=1 ss12=1 swsh=2 cswh=2 cv07=3");
});

test("font-size-adjust can set the width of a zero", async () => {
  const page = await openPage('<span id="a" style="font:20px monospace;font-size-adjust:ch-width 1">00</span>');
  expect(page.box("a")[2]).toBeCloseTo(40, 0);
});

test("an underline stays level under raised and smaller text", async () => {
  const picture = await render(
    '<u style="font:30px Arial;color:#fff;text-decoration-color:#f00">a<sup>a<small>a</small></sup></u>',
  );
  const rows = Array.from({ length: 80 }, (_, y) => y);
  const rowsAt = (x: number) => rows.filter((y) => picture.at(x, y) === "#ff0000");
  expect(rowsAt(12)).toHaveLength(3);
  expect([rowsAt(30), rowsAt(45)]).toEqual([rowsAt(12), rowsAt(12)]);
});

test("a ruby's annotation is centred above its base, which stays on the baseline", async () => {
  const page = await openPage(
    '<div style="font:20px monospace"><span id="a">a</span><ruby><b id="base">bbbb</b><rt id="note">cc</rt></ruby></div>',
  );
  const [text, base, note] = ["a", "base", "note"].map((id) => page.box(id));
  expect([base[1], note[0] + note[2] / 2]).toEqual([text[1], expect.closeTo(base[0] + base[2] / 2, 1)]);
  expect(note[1]).toBeLessThan(base[1]);
});
