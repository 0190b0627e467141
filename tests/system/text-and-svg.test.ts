import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { builtPath } from "../../build/built";
import { projectRoot } from "../../build/project";
import { nodeFontFiles } from "../../document/text/fonts/font-files.node";
import { Typeface } from "../../document/text/fonts/typeface";
import { openFonts } from "../document/text/font-fixtures";
import { launchChromium } from "../support/chromium";
import { vitrine } from "../support/command";
import { makeFolder } from "../support/folder";
import { likeness } from "../support/likeness";
import { installPackages } from "../support/packages";
import { Picture } from "../support/picture";

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium([
    "--disable-lcd-text",
    "--font-render-hinting=none",
    "--enable-font-subpixel-positioning",
  ]);
});
afterAll(() => browser.close());

async function likenessOf(page: string): Promise<number> {
  const tab = await browser.newPage({ viewport: { width: 800, height: 560 } });
  await tab.goto(pathToFileURL(page).href);
  await tab.evaluate("document.fonts.ready");
  const wanted = Picture.fromPng(await tab.screenshot());
  await tab.close();
  const file = join(makeFolder(), "page.png");
  expect(await vitrine(["render", page, "--size", "800x560", "-o", file], projectRoot)).toMatchObject({
    status: 0,
    stderr: "",
  });
  return likeness(Picture.fromPng(readFileSync(file)), wanted);
}

test("Arabic, Hindi, Japanese, Thai and emoji look as they do in Chromium", async () => {
  expect(await likenessOf(join(projectRoot, "tests/system/pages/languages.html"))).toBeGreaterThan(96);
});

test("colour and variable web fonts look as they do in Chromium", async () => {
  const folder = installPackages(
    "twemoji-colr-font@15.0.3",
    "@infolektuell/noto-color-emoji@0.2.0",
    "@fontsource-variable/inter@5.3.2",
  );
  copyFileSync(join(projectRoot, "tests/system/pages/web-fonts.html"), join(folder, "index.html"));
  expect(await likenessOf(join(folder, "index.html"))).toBeGreaterThan(98);
});

test("SVG looks as it does in Chromium", async () => {
  expect(await likenessOf(join(projectRoot, "tests/system/pages/svg.html"))).toBeGreaterThan(98);
});

test.each([
  ["noto sans cjk jp", 0x99c5],
  ["noto color emoji", 0x1f686],
])("a glyph of %s is drawn from a small part of its file", (family, codePoint) => {
  const { fonts, store } = openFonts();
  const face = nodeFontFiles(builtPath("fonts"))
    .listSystemFaces?.(family)
    .find(({ families }) => families[0] === family);
  const { file, index } = face ?? expect.unreachable("the font is not installed");
  let bytesRead = 0;
  const readInto = (target: Uint8Array, offset: number) => {
    bytesRead += target.length;
    file.readInto(target, offset);
  };
  const typeface = new Typeface(store.harfBuzz, { length: file.length, readInto }, index);
  const instance = fonts.glyphs.instanceOf(typeface, { coordinates: [], emboldening: 0, isSlanted: false });
  expect(fonts.glyphs.glyphOf(instance, typeface.glyphFor(codePoint)).ink.right).toBeGreaterThan(0.9);
  expect(bytesRead).toBeLessThan(file.length / 4);
});
