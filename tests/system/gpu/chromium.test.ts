import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { bundleForBrowser } from "../../../build/bundle";
import { projectRoot } from "../../../build/project";
import { staticFiles } from "../../../demo/static-files";
import { launchChromium } from "../../support/chromium";
import { Picture } from "../../support/picture";
import { serve } from "../../support/server";
import { CAROUSEL, EFFECT_PAGES, expectAlike, GPU_COMPOSITORS } from "./pages";

const PATIENCE = { timeout: 60_000, interval: 200 };
const folder = mkdtempSync(join(tmpdir(), "vitrine-gpu-"));
let browser: Browser;

const HOST = `<!doctype html><link rel=icon href=data:,><body style="margin: 0"><canvas width=640 height=480 style="display: block"></canvas>
<script type=module>
  import { createView } from "./index.js";
  const compositor = location.search.slice(1) || undefined;
  window.view = createView(document.querySelector("canvas"), { compositor, onWarning: console.error });
</script>`;

/** A view in a browser is live, so each animation is held where it starts, or half a second into the carousel's fade. */
const HELD = "<style>* { animation-play-state: paused !important }</style>";
const MID_FADE = `<style>figure, img { animation-delay: -0.5s !important }</style>`;

beforeAll(async () => {
  [browser] = await Promise.all([launchChromium(), bundleForBrowser(folder, { index: "shell/index.browser.ts" })]);
  for (const pages of ["tests/compositor/pages", "demo/pages"])
    cpSync(join(projectRoot, pages), join(folder, pages), { recursive: true });
  writeFileSync(join(folder, "index.html"), HOST);
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function openView(compositor = ""): Promise<Page> {
  const tab = await browser.newPage({ viewport: { width: 640, height: 480 } });
  const errors: string[] = [];
  tab.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  tab.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(async () => {
    await tab.close();
    expect(errors).toEqual([]);
  });
  await tab.goto(`${await serve(staticFiles(folder, true))}?${compositor}`);
  await tab.waitForFunction("window.view");
  return tab;
}

const statsOf = (tab: Page) => tab.evaluate<{ compositor: string; frames: number }>("view.stats()");
const canvasOf = async (tab: Page) => Picture.fromPng(await tab.screenshot());

/** Gives the view's own screenshot, once the canvas shows the same. */
async function show(tab: Page, page: string): Promise<Picture> {
  const style = JSON.stringify(page === CAROUSEL ? HELD + MID_FADE : HELD);
  const png = await tab.evaluate<Uint8Array>(`(async (url) => {
    await view.load(url, { html: (await (await fetch(url)).text()) + ${style} });
    return view.screenshot();
  })(new URL("${page}", location))`);
  const picture = Picture.fromPng(png);
  await expect.poll(async () => (await canvasOf(tab)).differences(picture, 2), PATIENCE).toBe(0);
  return picture;
}

test("both GPU compositors draw every effect and the carousel on a canvas as software does", async () => {
  const wanted = new Map<string, Picture>();
  for (const compositor of ["software", ...GPU_COMPOSITORS]) {
    const tab = await openView(compositor);
    for (const page of [...EFFECT_PAGES, CAROUSEL]) {
      const picture = await show(tab, page);
      const software = wanted.get(page);
      if (software) expectAlike(picture, software, `${page} on ${compositor}`);
      else wanted.set(page, picture);
    }
    expect((await statsOf(tab)).compositor).toBe(compositor);
    await tab.evaluate("view.close()");
  }
});

test("with no compositor named, a view passes over the emulated GPU", async () => {
  const tab = await openView();
  await show(tab, EFFECT_PAGES[0]);
  expect((await statsOf(tab)).compositor).toBe("software");
});

/** Each waits in the compositor's worker for its API to be used, and loses the context or device there and then. */
const LOSSES = {
  webgl: ["WebGLRenderingContext", "drawElements", `getExtension("WEBGL_lose_context").loseContext()`],
  webgpu: ["GPUDevice", "createCommandEncoder", "destroy()"],
};

test.each(GPU_COMPOSITORS)("the picture comes back after %s is lost in the middle of a frame", async (compositor) => {
  const tab = await openView(compositor);
  const [first, second] = EFFECT_PAGES;
  const wanted = await show(tab, first);
  await show(tab, second);

  const [owner, method, lose] = LOSSES[compositor];
  const worker = tab.workers().find((candidate) => candidate.url().includes("compositor-thread"));
  await worker?.evaluate(`{
    const original = ${owner}.prototype.${method};
    ${owner}.prototype.${method} = function (...values) {
      ${owner}.prototype.${method} = original;
      this.${lose};
      self.wasLost = true;
      return original.apply(this, values);
    };
  }`);
  expect((await show(tab, first)).differences(wanted)).toBe(0);
  expect([await worker?.evaluate("self.wasLost"), (await statsOf(tab)).compositor]).toEqual([true, compositor]);
});
