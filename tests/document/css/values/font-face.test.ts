import { expect, test } from "vitest";
import { parseDeclarations } from "../../../../document/css/syntax/parse-declarations";
import { parseFontFace } from "../../../../document/css/values/font-face";

function faceOf(css) {
  return parseFontFace(
    new Map(parseDeclarations(css).map(({ name, values }) => [name, values])),
    "http://localhost/a/",
  );
}

test("sources keep their order, and one that does not parse is skipped", () => {
  const face = faceOf(
    'font-family: My Font; src: local(Plain Name), 5px, url(b.woff2) format("WOFF2"); font-weight: 900 100',
  );
  expect(face).toMatchObject({ family: "My Font", weight: [100, 900] });
  expect(face.sources).toEqual([{ local: "Plain Name" }, { url: "http://localhost/a/b.woff2", format: "woff2" }]);
});

test("unicode ranges are read from the text, whatever tokens it makes", () => {
  const face = faceOf(
    "font-family: a; src: url(a); unicode-range: U+26, u+0-7F, U+1e00-1EFF, U+4??, U+A720-a7ff, U+2E0-2E4",
  );
  expect(face.unicodeRanges.map((range) => range.map((end) => end.toString(16)).join("-"))).toEqual([
    "26-26",
    "0-7f",
    "1e00-1eff",
    "400-4ff",
    "a720-a7ff",
    "2e0-2e4",
  ]);
});

test.each(["font-family: a", "src: url(a)", "font-family: serif; src: url(a)"])("%s is no face", (css) =>
  expect(faceOf(css)).toBeNull(),
);
