import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { builtPath } from "../../build/built";
import { projectRoot } from "../../build/project";
import { launchChromium } from "../support/chromium";
import { installPackages } from "../support/packages";
import { serve } from "../support/server";
import { APPS } from "./apps/apps";
import { siteOf } from "./visitors";

const HOST = `<canvas width=400 height=300></canvas><script type=module>
  import { createView } from "/vitrine/index.js";
  window.lines = [];
  window.view = createView(document.querySelector("canvas"), { compositor: "software", onConsole: (_, text) => lines.push(text) });
</script>`;

let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser?.close());

async function openHost(packages: string[] = []): Promise<Page> {
  const apps = siteOf(join(projectRoot, "tests/system/apps"), packages.length > 0 ? installPackages(...packages) : "");
  const build = siteOf(builtPath("browser"), "");
  const origin = await serve((request, response) => {
    if (request.url === "/") response.setHeader("content-type", "text/html").end(HOST);
    else if (request.url?.startsWith("/vitrine/"))
      build(Object.assign(request, { url: request.url.slice("/vitrine".length) }), response);
    else apps(request, response);
  });
  const page = await browser.newPage();
  await page.goto(origin);
  return page;
}

test("in the browser build, classic scripts share one global scope, and see nothing of their worker", async () => {
  const html = `<p id=clock onclick="console.log(later(), this.id)"></p>
    <script>var a = 1; let b = 2; function sum() { return a + b + c; } (function () { this.d = 4; })()</script>
    <script>const c = 3; b = 20; function later() { return sum() + window.a + d; } clock.click()</script>
    <script>console.log(typeof importScripts, typeof indexedDB, self === window, Function("return this")() === window, new Function("return document.title")());
missing()</script><script type=module>console.log("module")</script><script nomodule>console.log("fallback")</script>`;
  const page = await openHost();
  await page.evaluate(`view.load(location.origin + "/page.html", { html: ${JSON.stringify(html)}, trust: true })`);
  expect(await page.evaluate("lines")).toEqual([
    "29 clock",
    "undefined undefined true true ",
    expect.stringMatching(/page.html:5:1: Uncaught ReferenceError: missing is not defined/),
    "fallback",
    expect.stringMatching(/modules do not run in the browser build/),
  ]);
  await page.close();
});

test.each(["react", "vue", "jquery"])("an app on %s runs in the browser build", async (name) => {
  const page = await openHost(APPS[name].packages);
  await page.evaluate(`view.load(location.origin + "/${name}.html", { trust: true })`);
  const orders = () =>
    page.evaluate(`view.evaluate("[...document.querySelectorAll('li')].map((item) => item.textContent)")`);
  await expect.poll(orders, { timeout: 60_000 }).toEqual(["Soup", "Salad"]);
  expect(await page.evaluate("lines")).toEqual([]);
  await page.close();
});
