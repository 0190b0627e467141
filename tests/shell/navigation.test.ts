import type { RequestListener } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { importVitrine } from "../../build/built";
import type { View, ViewOptions } from "../../shell/index.node";
import { OriginList, parseOrigin } from "../../shell/navigation/origins";
import { makeFolder } from "../support/folder";
import { PATIENCE } from "../support/kiosk";
import { Picture } from "../support/picture";
import { serve } from "../support/server";

async function makeView(options: ViewOptions = {}) {
  const lines: string[] = [];
  const hear = (...words: string[]) => void lines.push(words.join(" "));
  const view = (await importVitrine()).createView({
    width: 80,
    height: 60,
    onWarning: hear,
    onConsole: hear,
    ...options,
  });
  onTestFinished(() => view.close());
  return { view, lines };
}

const colorOf = async (view: View) => Picture.fromPng(await view.screenshot()).at(0, 0);
const link = (href: string) => `<a href="${href}" style="position: fixed; inset: 0"></a>`;

async function tap(view: View): Promise<void> {
  for (const phase of ["down", "up"] as const) await view.sendInput({ type: "pointer", phase, x: 20, y: 20 });
}

/** `/to?URL` redirects, `/link?URL` is one big link, and any other path says its own name by a script. */
const site: RequestListener = ({ url = "" }, response) => {
  const [path, target] = url.split(/\?(.*)/);
  if (path === "/to") response.writeHead(302, { location: target }).end();
  else response.end(path === "/link" ? link(target) : `<script>console.log("ran", location.pathname)</script>`);
};

test("an origin matches itself or its subdomains, and nothing that only looks like them", () => {
  const list = new OriginList(["HTTPS://A.test:443/", "https://*.b.test"]);
  const origins = [
    "https://a.test",
    "https://x.y.b.test",
    "http://a.test",
    "https://a.test:8",
    "https://b.test",
    "https://xb.test",
    "https://x.b.test.c",
  ];
  expect(origins.filter((origin) => list.has(origin))).toEqual(origins.slice(0, 2));
  for (const text of ["a.test", "https://a.test/app", "https://*", "file:///srv"])
    expect(() => parseOrigin(text)).toThrow("not an origin");
});

test("trust covers the page's origin and the listed ones, and no link or redirect carries it further", async () => {
  const [home, listed, other] = await Promise.all([serve(site), serve(site), serve(site)]);
  const { view, lines } = await makeView({ trustOrigins: [listed] });
  await view.load(`${home}/untrusted`);
  await expect(view.evaluate("1")).rejects.toThrow("not trusted");
  for (const origin of [home, listed, other]) {
    await view.load(`${home}/to?${origin}/redirected`, { trust: true });
    await view.load(`${home}/link?${origin}/linked`, { trust: true });
    await tap(view);
    expect(view.url).toBe(`${origin}/linked`);
  }
  const [skipped, ran] = [expect.stringContaining("--trust"), ["log ran /redirected", "log ran /linked"]];
  expect(lines).toEqual([skipped, ...ran, ...ran, skipped, skipped]);
});

test("a link leads neither past the allowed origins, even by a redirect, nor from the web to a file", async () => {
  const [home, other] = await Promise.all([serve(site), serve(site)]);
  const file = pathToFileURL(join(makeFolder({ "a.html": "" }), "a.html"));
  const { view, lines } = await makeView({ allowOrigins: [] });
  for (const target of [other, `/to?${other}`, file]) {
    await view.load(`${home}/link?${target}`);
    await tap(view);
    expect(view.url).toBe(`${home}/link?${target}`);
  }
  expect(lines).toEqual(
    [/not an allowed origin/, /not an allowed origin/, /may not read local files/].map((cause) =>
      expect.stringMatching(cause),
    ),
  );
});

test("a live view shows the old page until the new one has all that it needs, and has a history", async () => {
  let sendSheet: (() => void) | undefined;
  const origin = await serve(({ url }, response) => {
    if (url === "/look.css")
      sendSheet = () =>
        response
          .setHeader("content-type", "text/css")
          .setHeader("cache-control", "max-age=99")
          .end("html { background: blue }");
    else
      response.end(
        url === "/" ? `<html style="background: red">${link("/next")}` : "<link rel=stylesheet href=look.css>",
      );
  });
  const { view } = await makeView({ backend: "headless" });
  await view.load(origin);
  await tap(view);
  await expect.poll(() => sendSheet, PATIENCE).toBeDefined();
  expect([await colorOf(view), view.url]).toEqual(["#ff0000", `${origin}/`]);
  sendSheet?.();
  await expect.poll(() => colorOf(view), PATIENCE).toBe("#0000ff");
  expect([await view.forward(), await view.back(), await colorOf(view)]).toEqual([false, true, "#ff0000"]);
  expect([await view.back(), await view.forward(), await colorOf(view)]).toEqual([false, true, "#0000ff"]);
});

test("pages that lead on at once are followed, as far as a limit", async () => {
  const folder = makeFolder({
    "a.html": `<script>location.replace("b.html")</script>`,
    "b.html": `<script>location.replace("c.html")</script>`,
    "c.html": `<html style="background: lime">`,
    "loop.html": "<script>location.reload()</script>",
  });
  const { view, lines } = await makeView();
  await view.load(join(folder, "a.html"), { trust: true });
  expect([await colorOf(view), await view.back()]).toEqual(["#00ff00", false]);
  await view.load(join(folder, "loop.html"), { trust: true });
  expect(lines).toEqual([expect.stringContaining("limit of 20 redirects")]);
});

test("storage and cookies outlive a page, and stay with their origin", async () => {
  const [one, other] = await Promise.all([serve(site), serve(({ headers }, response) => response.end(headers.cookie))]);
  const { view } = await makeView();
  await view.load(one, { trust: true });
  await view.evaluate(
    `localStorage.a = 1; sessionStorage.b = 2; document.cookie = "c=3"; document.cookie = "d=4; path=/else"`,
  );
  await view.reload();
  expect(await view.evaluate("[localStorage.a, sessionStorage.b, document.cookie]")).toEqual(["1", "2", "c=3"]);
  await view.load(other, { trust: true });
  expect(await view.evaluate("localStorage.length + sessionStorage.length")).toBe(0);
});

test("an embedder sends input, evaluates scripts and exchanges messages", async () => {
  const messages: unknown[] = [];
  const { view, lines } = await makeView({ scale: 2, onMessage: (data) => messages.push(data) });
  const script = `
    onclick = (event) => vitrine.postMessage([event.clientX, event.clientY]);
    onkeydown = (event) => console.warn(event.key, event.code);
    addEventListener("message", ({ data }) => vitrine.postMessage(data.celsius * 2));`;
  await view.load(makeFolder({ "index.html": `<script>${script}</script>` }), { trust: true });
  await tap(view);
  await view.sendInput({ type: "key", phase: "down", key: "q" });
  await view.postMessage({ celsius: 21 });
  expect(await view.evaluate("Promise.resolve({ width: innerWidth })")).toEqual({ width: 80 });
  await expect(view.evaluate("missing()")).rejects.toThrow("missing is not defined");
  await expect(view.sendInput({ type: "pointer", phase: "down", x: Number.NaN, y: 0 })).rejects.toThrow(
    "must be numbers",
  );
  expect([messages, lines]).toEqual([[[20, 20], 42], ["warn q KeyQ"]]);
});

test("a page that hangs costs its own thread, and the next page gets a new one", async () => {
  const folder = makeFolder({ "next.html": `<html style="background: lime">` });
  const { view } = await makeView({ backend: "headless" });
  await view.load(join(folder, "next.html"), { trust: true });
  await view.evaluate("setTimeout(() => { for (;;); }), 0");
  await view.load(join(folder, "next.html"));
  expect(await colorOf(view)).toBe("#00ff00");
});
