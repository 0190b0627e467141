import { expect, test, vi } from "vitest";
import { serve } from "../../support/server";
import { openView } from "./open-view";

/** Any code that runs asks its server for /ran/NAME. */
const ran = (name: string) => `fetch('/ran/${name}')`;
const ROUTES = {
  element: `<script>${ran("element")}</script>`,
  file: `<script src="/code?file"></script>`,
  module: `<script type=module>${ran("module")}</script>`,
  handler: `<img src=/broken onerror="${ran("handler")}">`,
  url: `<a href="javascript:${ran("url")}" style="position: fixed; inset: 0"></a>`,
  svg: `<svg><script>${ran("svg")}</script></svg>`,
  worker: `<script>new Worker("/code?worker")</script>`,
};
/** These never run, even in a trusted page. */
const INERT = `<img src=/image.svg><meta http-equiv=refresh content="0; javascript:${ran("refresh")}">`;

async function site(pages: Record<string, string> = {}) {
  const runs: string[] = [];
  const origin = await serve(({ url = "" }, response) => {
    const [path, query] = url.split("?");
    if (path.startsWith("/ran/")) runs.push(path.slice(5));
    if (path === "/code") response.end(ran(query));
    else if (path === "/redirect") response.writeHead(302, { location: query }).end();
    else if (path === "/image.svg")
      response
        .setHeader("content-type", "image/svg+xml")
        .end(`<svg xmlns="http://www.w3.org/2000/svg" onload="${ran("image")}"><script>${ran("image")}</script></svg>`);
    else response.end(path === "/" ? Object.values(ROUTES).join("") + INERT : (pages[path] ?? ""));
  });
  return { origin, runs };
}

async function tap(view: Awaited<ReturnType<typeof openView>>): Promise<void> {
  for (const phase of ["down", "up"] as const) await view.sendInput({ type: "pointer", phase, x: 70, y: 50 });
  await view.advance(100);
}

test("with trust every route runs a script, and without it none does", async () => {
  const [{ origin, runs }, view] = await Promise.all([site(), openView()]);
  for (const path of ["/", "/image.svg"]) {
    await view.load(origin + path);
    await tap(view);
    await expect(view.evaluate("1")).rejects.toThrow();
  }
  expect(runs).toEqual([]);
  expect(view.lines.filter((line) => line.includes("--trust"))).toHaveLength(2);
  await view.load(origin, { trust: true });
  await tap(view);
  expect(runs.sort()).toEqual(Object.keys(ROUTES).sort());
});

test("trust does not follow a redirect, a link or a script to another origin, unless that is trusted too", async () => {
  const other = await site();
  const own = await site({
    "/link": `<a href="${other.origin}" style="position: fixed; inset: 0"></a>`,
    "/script": `<script>onclick = () => (location = "${other.origin}")</script>`,
  });
  const visit = async (view: Awaited<ReturnType<typeof openView>>, path: string) => {
    await view.load(own.origin + path, { trust: true });
    await tap(view).catch(() => {});
    await vi.waitFor(() => expect(view.url).toBe(`${other.origin}/`), 20_000);
    await tap(view);
  };
  const view = await openView();
  for (const path of [`/redirect?${other.origin}`, "/link", "/script"]) await visit(view, path);
  expect(other.runs).toEqual([]);
  await visit(await openView({ trustOrigins: [other.origin] }), "/link");
  expect(other.runs).toContain("element");
});
