import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openSketchpad, STRIPES } from "../document/canvas/kit";
import { SKETCHES } from "../document/canvas/sketches";
import { launchChromium } from "../support/chromium";
import { Picture } from "../support/picture";

let browser: Browser;
const pictures = new Map<string, Picture>();

beforeAll(async () => {
  browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 100, height: 100 } });
  for (const [name, sketch] of Object.entries(SKETCHES)) {
    await page.setContent(`<body style="margin: 0"><canvas width=100 height=100 style="display: block"></canvas>
      <img hidden src="data:image/png;base64,${Buffer.from(STRIPES).toString("base64")}">`);
    await page.evaluate(`{
      const contextOf = (canvas) => canvas.getContext("2d", { willReadFrequently: true });
      const make = (width, height) => contextOf(Object.assign(document.createElement("canvas"), { width, height }));
      Object.values({ ${sketch} })[0](contextOf(document.querySelector("canvas")), { Path2D, make, stripes: document.images[0] });
    }`);
    pictures.set(name, Picture.fromPng(await page.screenshot()));
  }
});

afterAll(() => browser?.close());

test.each(Object.entries(SKETCHES))(
  "%s: a canvas draws as Chromium's does, but for some edge pixels",
  async (name, sketch) => {
    const { opened, context, kit } = await openSketchpad();
    sketch(context, kit);
    const [drawn, wanted] = [await opened.screenshot(), pictures.get(name) as Picture];
    expect(wanted.ink).toBeGreaterThan(500);
    expect(drawn.differences(wanted, 48)).toBeLessThan(name === "text" ? 300 : 80);
    expect(drawn.differences(wanted, 8)).toBeLessThan(name === "text" ? 1300 : 500);
  },
);
