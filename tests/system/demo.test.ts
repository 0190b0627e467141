import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { buildDemo } from "../../demo/build";
import { staticFiles } from "../../demo/static-files";
import { launchChromium } from "../support/chromium";
import { Picture } from "../support/picture";
import { serve } from "../support/server";

const PATIENCE = { timeout: 120_000, interval: 250 };
const folder = mkdtempSync(join(tmpdir(), "vitrine-demo-"));
let browser: Browser;

beforeAll(async () => {
  [browser] = await Promise.all([launchChromium(), buildDemo(folder)]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function openDemo({ isIsolated = true, width = 920 } = {}) {
  const page = await browser.newPage({ viewport: { width, height: 640 } });
  page.setDefaultTimeout(PATIENCE.timeout);
  onTestFinished(() => page.close());
  const errors: string[] = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(await serve(staticFiles(folder, isIsolated)));
  await page.locator("#tree li").first().waitFor();
  const expectNoErrors = async () => expect([...errors, await page.locator("#message").textContent()]).toEqual([""]);
  return { page, expectNoErrors };
}

const choose = (page: Page, name: string) => page.getByRole("radio", { name, exact: true }).check();
const screenOf = async (page: Page) => Picture.fromPng(await page.locator("#screen canvas").screenshot());

async function centreOf(page: Page): Promise<string> {
  const picture = await screenOf(page);
  return picture.at(picture.width >> 1, picture.height >> 1);
}

async function type(page: Page, html: string, css: string): Promise<void> {
  await choose(page, "Edit");
  await page.getByLabel("CSS").fill(css);
  await page.getByLabel("HTML").fill(html);
}

async function expectMotion(page: Page): Promise<void> {
  const before = await screenOf(page);
  await expect.poll(async () => (await screenOf(page)).differences(before), PATIENCE).toBeGreaterThan(100);
}

test.each(["Software", "WebGL", "WebGPU"])("%s animates, plays video and redraws what is typed", async (compositor) => {
  const { page, expectNoErrors } = await openDemo();
  await choose(page, compositor);
  await choose(page, "Effects");
  await page.locator("#tree li", { hasText: "video" }).waitFor();
  await expectMotion(page);

  await type(page, "<!doctype html><video src=waves.webm autoplay loop></video>", "video { width: 90vw }");
  await page.locator("#tree li").nth(2).waitFor({ state: "detached" });
  await expect.poll(() => centreOf(page), PATIENCE).not.toBe("#ffffff");
  await expectMotion(page);

  await type(page, "<p>", "html { background: #123456 }");
  await expect.poll(() => centreOf(page), PATIENCE).toBe("#123456");
  expect(await page.getByRole("radio", { name: compositor }).isChecked()).toBe(true);
  await expectNoErrors();
});

test("without cross-origin isolation it draws images, and scrolls by the wheel", async () => {
  const { page, expectNoErrors } = await openDemo({ isIsolated: false });
  expect(await page.evaluate("crossOriginIsolated")).toBe(false);
  await type(
    page,
    "<!doctype html><div></div><img src=thumb-1.jpg>",
    "div { height: 100vh; background: lime } img { width: 100%; height: 100vh }",
  );
  await expect.poll(() => centreOf(page), PATIENCE).toBe("#00ff00");
  await page.locator("#screen canvas").hover();
  await page.mouse.wheel(0, 2000);
  await expect.poll(() => centreOf(page), PATIENCE).not.toMatch(/#00ff00|#ffffff/);
  await expectNoErrors();
});

/** Runs in the demo's page: blocks the page's thread, and counts the pictures that show while that is stuck. */
async function countPicturesWhileBlocked(): Promise<number> {
  const [button, time] = [document.getElementById("block"), document.getElementById("page-time")];
  const copy = new OffscreenCanvas(160, 90).getContext("2d", { willReadFrequently: true });
  const pictures = new Set<string>();
  for (button.click(); button.hasAttribute("disabled"); await new Promise((wake) => setTimeout(wake, 200))) {
    if (time.textContent !== "stuck") continue;
    copy.drawImage(document.querySelector("#screen canvas"), 0, 0, 160, 90);
    pictures.add(copy.getImageData(0, 0, 160, 90).data.join());
  }
  return pictures.size;
}

test("the animation goes on while the page's thread is blocked", async () => {
  const { page, expectNoErrors } = await openDemo();
  await expect.poll(() => page.evaluate(countPicturesWhileBlocked), PATIENCE).toBeGreaterThan(2);
  await expectNoErrors();
});

test("a typed-in page runs its script, and takes clicks and keys", async () => {
  const { page, expectNoErrors } = await openDemo();
  const script = `<input oninput="document.body.style.background = value"><script>document.body.style.background = "red"</script>`;
  await type(page, `<!doctype html>${script}`, "input { width: 90vw; height: 20vh }");
  await expect.poll(() => centreOf(page), PATIENCE).toBe("#ff0000");
  await page.locator("#screen canvas").click({ position: { x: 50, y: 20 } });
  await page.keyboard.type("lime");
  await expect.poll(() => centreOf(page), PATIENCE).toBe("#00ff00");
  await expectNoErrors();
});

test("a node lights up, the layers part, damage flashes, and the page's text stays text", async () => {
  const { page, expectNoErrors } = await openDemo();
  await type(
    page,
    `<!doctype html><div id="<img/src=x>">Text needs a tile</div>`,
    "div { position: fixed; inset: 20%; background: blue; will-change: transform }",
  );
  await expect.poll(() => centreOf(page), PATIENCE).toBe("#0000ff");
  const still = await screenOf(page);

  await choose(page, "Buffers");
  const row = page.locator("#tree li", { hasText: "<img/src=x>" });
  await expect.poll(() => row.textContent(), PATIENCE).toMatch(/GraphicsLayer.*[1-9][\d.]* [KM]B.*will-change/);
  await row.hover();
  await expect.poll(() => centreOf(page), PATIENCE).not.toBe("#0000ff");
  await page.locator("h1").hover();
  await expect.poll(() => centreOf(page), PATIENCE).toBe("#0000ff");

  await page.getByRole("slider").fill("1");
  await expect.poll(async () => (await screenOf(page)).differences(still), PATIENCE).toBeGreaterThan(1000);
  await page.getByRole("slider").fill("0");

  await type(
    page,
    "<!doctype html><div></div>",
    "@keyframes a { to { scale: 2 } } div { position: fixed; inset: 40%; background: blue; animation: a 9s infinite }",
  );
  await page.getByRole("switch").check();
  await expect.poll(() => centreOf(page), PATIENCE).not.toBe("#0000ff");
  await expectNoErrors();
});

test("at a phone's width nothing overflows, and the canvas follows a resize", async () => {
  const { page, expectNoErrors } = await openDemo({ width: 360 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  await page.setViewportSize({ width: 700, height: 640 });
  const sizeGap = () =>
    page.locator("#screen canvas").evaluate((canvas: HTMLCanvasElement) => canvas.width - canvas.clientWidth);
  await expect.poll(sizeGap, PATIENCE).toBe(0);
  await expectNoErrors();
});
