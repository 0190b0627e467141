import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { EFFECT_PAGES, EFFECTS_FOLDER, EFFECTS_SIZE, openEffectPage } from "../compositor/effect-pages";
import { launchChromium } from "../support/chromium";
import { likeness } from "../support/likeness";
import { Picture } from "../support/picture";

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

test.each(EFFECT_PAGES)("the software compositor draws %s as Chromium does", async (name) => {
  const tab = await browser.newPage({ viewport: EFFECTS_SIZE });
  await tab.goto(new URL(name, EFFECTS_FOLDER).href);
  await tab.evaluate(
    "for (const animation of document.getAnimations()) { animation.pause(); animation.currentTime = 0 }",
  );
  const wanted = Picture.fromPng(await tab.screenshot());
  await tab.close();
  expect(likeness(await (await openEffectPage(name)).screenshot(), wanted)).toBeGreaterThanOrEqual(97);
});
