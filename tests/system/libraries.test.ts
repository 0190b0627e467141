import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { projectRoot } from "../../build/project";
import { openView } from "../shell/scripts/open-view";
import { launchChromium } from "../support/chromium";
import { likeness } from "../support/likeness";
import { installPackages } from "../support/packages";
import { Picture } from "../support/picture";
import { serve } from "../support/server";
import { APPS } from "./apps/apps";
import { chromiumVisitor, SIZE, type Step, siteOf, type Visitor, vitrineVisitor } from "./visitors";

let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium([
    "--disable-gpu",
    "--disable-lcd-text",
    "--font-render-hinting=none",
    "--enable-font-subpixel-positioning",
  ]);
});

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser?.close());

async function tour(visitor: Visitor, steps: Step[]) {
  await visitor.wait();
  const first = await visitor.screenshot();
  for (const step of steps) await step(visitor);
  return {
    first,
    last: await visitor.screenshot(),
    words: await visitor.evaluate("document.body.innerText.match(/\\S+/g)"),
  };
}

test.each(Object.entries(APPS))("an app on %s looks as in Chromium, before and after it is used", async (name, app) => {
  const origin = await serve(siteOf(join(projectRoot, "tests/system/apps"), installPackages(...app.packages)));
  const url = `${origin}/${app.path ?? `${name}.html`}`;
  const view = await openView(SIZE);
  await view.load(url, { trust: true });
  const [ours, theirs] = await Promise.all([
    tour(vitrineVisitor(view), app.steps),
    tour(await chromiumVisitor(browser, url), app.steps),
  ]);
  expect(view.lines).toEqual([]);
  expect(ours.words).toEqual(theirs.words);
  expect(ours.last.differences(ours.first), "pixels that the steps change").toBeGreaterThan(100);
  expect(likeness(ours.first, theirs.first)).toBeGreaterThanOrEqual(95);
  expect(likeness(ours.last, theirs.last)).toBeGreaterThanOrEqual(95);
});

/** Two of them move in every frame, so all stop after so many. */
const STOP_FRAMES = `<script>{ const request = requestAnimationFrame; let left = 30; requestAnimationFrame = (callback) => left-- > 0 && request(callback); }</script>`;
const SCREEN = { width: 1920, height: 1080 };
const TIME = 2500;

test.each(["carousel", "dashboard", "departures", "directory", "menu", "sprites"])(
  "the scene %s looks as in Chromium at the same time",
  async (name) => {
    const folder = join(projectRoot, "demo/pages");
    const markup = readFileSync(join(folder, `${name}.html`), "utf8").replace("<script>", `${STOP_FRAMES}<script>`);
    const files = siteOf(folder, folder);
    const url = await serve((request, response) =>
      request.url === "/" ? response.setHeader("content-type", "text/html").end(markup) : files(request, response),
    );
    const view = await openView(SCREEN);
    await view.load(url, { trust: true });
    await view.advance(TIME);

    const page = await browser.newPage({ viewport: SCREEN });
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.goto(url);
    await page.clock.runFor(TIME);
    await page.evaluate(
      `for (const animation of document.getAnimations()) { animation.pause(); animation.currentTime = ${TIME}; }`,
    );
    const wanted = Picture.fromPng(await page.screenshot());
    expect(view.lines).toEqual([]);
    expect(likeness(Picture.fromPng(await view.screenshot()), wanted)).toBeGreaterThanOrEqual(95);
  },
);
