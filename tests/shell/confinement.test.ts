import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { builtPath } from "../../build/built";
import { vitrine } from "../support/command";
import { makeFolder } from "../support/folder";
import { Picture } from "../support/picture";
import { serve } from "../support/server";
import { openView } from "./scripts/open-view";

const RED_BOX = `<rect id="a" width="9" height="9" fill="red"/>`;
const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${content}</svg>`;
const REPORT = `.then(() => document.body.style.background = "red", (error) => console.log(error.message))`;
const FILES = {
  "a.css": "body { background: red }",
  "a.svg": svg(RED_BOX),
  "a.js": `globalThis.document ? (document.body.style.background = "red") : postMessage(1)`,
  "a.ttf": readFileSync(builtPath("fonts/Cousine_400Regular.ttf")),
  "a.html": `<body bgcolor=red>`,
};

/** Each way to a file, as a page that shows red if it gets one from the folder at `to`. */
const ROUTES: Record<string, (to: string) => string> = {
  "a style sheet": (to) => `<link rel=stylesheet href="${to}a.css">`,
  "an import": (to) => `<style>@import "${to}a.css";</style>`,
  "an image": (to) => `<img src="${to}a.svg">`,
  "a background under a base": (to) => `<base href="${to}"><body style="background: url(a.svg)">`,
  "an SVG's image": (to) => svg(`<image href="${to}a.svg" width="9" height="9"/>`),
  "an SVG's use": (to) => svg(`<use href="${to}a.svg#a"/>`),
  "a font": (to) =>
    `<style>@font-face { font-family: a; src: url(${to}a.ttf) }</style>
    <div style="font: 50px a, serif; width: calc(100 * (1ch - 28px)); background: red">a</div>`,
  "a script": (to) => `<body><script src="${to}a.js"></script>`,
  "a module": (to) => `<body><script type=module src="${to}a.js"></script>`,
  "a worker": (to) =>
    `<body><script>new Promise((onmessage, onerror) => Object.assign(new Worker("${to}a.js"), { onmessage, onerror }))${REPORT}</script>`,
  fetch: (to) => `<body><script>fetch("${to}a.css")${REPORT}</script>`,
  XMLHttpRequest: (to) =>
    `<body><script>new Promise((onload, onerror) => {
      const request = Object.assign(new XMLHttpRequest(), { onload, onerror });
      request.open("GET", "${to}a.css");
      request.send();
    })${REPORT}</script>`,
  "a navigation": (to) => `<script>location.replace("${to}a.html")</script>`,
};

async function openVisitor() {
  const view = await openView();
  return async (page: string) => {
    view.lines.length = 0;
    await view.load(page, { trust: true });
    const isRed = Picture.fromPng(await view.screenshot()).count("#ff0000") > 0;
    return isRed ? "read" : view.lines.length > 0 ? "refused" : "refused in silence";
  };
}

test("a local page reads its root by every route, and nothing outside by any", async () => {
  const visit = await openVisitor();
  const ways = ["inside/", "../", "link/", "LINK/", "file:"];
  const copies = Object.entries(FILES).map(([name, file]) => [`site/inside/${name}`, file]);
  const folder = makeFolder({ ...FILES, ...Object.fromEntries(copies) });
  symlinkSync(folder, join(folder, "site/link"));
  for (const [route, markup] of Object.entries(ROUTES)) {
    const outcomes = [];
    for (const way of ways) {
      writeFileSync(join(folder, "site/index.html"), markup(way === "file:" ? `${pathToFileURL(folder)}/` : way));
      outcomes.push(await visit(join(folder, "site")));
    }
    expect.soft(outcomes, route).toEqual(["read", "refused", "refused", "refused", "refused"]);
  }
});

test("a remote page reads no local file by any route, nor through a redirect", async () => {
  const visit = await openVisitor();
  const folder = pathToFileURL(makeFolder(FILES));
  let markup = "";
  const origin = await serve(({ url }, response) => {
    if (url === "/") response.writeHead(200, { "content-type": "text/html" }).end(markup);
    else response.writeHead(302, { location: folder + url.replace("/moved", "") }).end();
  });
  for (const [route, write] of Object.entries(ROUTES)) {
    for (const to of [`${folder}/`, "/moved/"]) {
      markup = write(to);
      expect.soft(await visit(origin), `${route} to ${to}`).toBe("refused");
    }
  }
});

test("an SVG file reads no file through an external entity", async () => {
  const folder = makeFolder({
    "secret.txt": "classified",
    "site/a.svg": `<!DOCTYPE svg [<!ENTITY a SYSTEM "../secret.txt">]>${svg("<style>&a;</style>")}`,
  });
  const view = await openView();
  await view.load(join(folder, "site/a.svg"), { trust: true });
  expect(await view.evaluate("document.documentElement.textContent")).toBe("");
  expect(view.lines).toEqual([expect.stringContaining("undefined entity")]);
});

test("a canvas gives up another origin's image only where its server agrees", async () => {
  const images = await serve(({ url, headers }, response) => {
    const allowed = { "/all": "*", "/asker": headers.origin ?? "" }[url];
    response.writeHead(200, allowed ? { "access-control-allow-origin": allowed } : {}).end(FILES["a.svg"]);
  });
  const origin = await serve(({ url }, response) => {
    if (url === "/moved") response.writeHead(302, { location: `${images}/none` }).end();
    else response.end(url === "/own" ? FILES["a.svg"] : "<script></script>");
  });
  const view = await openView();
  await view.load(origin, { trust: true });
  const read = (src: string, crossOrigin: string | null) =>
    view.evaluate(`(async () => {
      const image = Object.assign(new Image(), ${JSON.stringify({ crossOrigin, src })});
      await image.decode();
      const context = document.createElement("canvas").getContext("2d");
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, 1, 1).data[0];
    })().catch((error) => error.name)`);
  for (const [src, mode, outcome] of [
    ["/own", null, 255],
    ["/own", "anonymous", 255],
    [`${images}/all`, "anonymous", 255],
    [`${images}/asker`, "", 255],
    [`${images}/all`, null, "SecurityError"],
    ["/moved", null, "SecurityError"],
    [`${images}/none`, "anonymous", "EncodingError"],
    ["/moved", "anonymous", "EncodingError"],
    [`${images}/asker`, "use-credentials", "EncodingError"],
  ] as const)
    expect.soft(await read(src, mode), `${src} as ${mode}`).toBe(outcome);
});

test("a page's text neither starts a line of the log nor a header", async () => {
  const heads: string[] = [];
  const origin = await serve(({ url, rawHeaders }, response) => {
    heads.push(...rawHeaders.filter((_, index) => index % 2 === 0));
    response.end(
      url !== "/"
        ? ""
        : `<script>
        const text = "a\\r\\nInjected: \\x1b[2J";
        console.log(text);
        document.cookie = "c=" + text;
        history.pushState(null, "", "?" + text);
        for (const init of [{ headers: { a: text } }, { method: text }, { referrer: text }, {}]) fetch("/" + text, init).catch(() => {});
        throw new Error(text);
      </script>`,
    );
  });
  const { stderr } = await vitrine(["render", origin, "--trust", "-o", "out.png"], makeFolder());
  expect(stderr).toMatch(/^(vitrine: \P{Cc}*\n){3,}$/u);
  expect(heads.filter((name) => /^(host|injected)$/i.test(name)).join()).toMatch(/^host(,host)+$/i);
});

test("credentials stay out of every line, and follow no redirect to another origin", async () => {
  const received: unknown[] = [];
  const other = await serve(({ headers }, response) => {
    received.push(headers.authorization ?? headers["x-key"] ?? headers.referer.match(/hunter2/));
    response.writeHead(404).end();
  });
  const origin = await serve(({ url }, response) => {
    if (url === "/moved") return void response.writeHead(302, { location: other }).end();
    if (url === "/throws.js") return void response.end("throw new Error('thrown')");
    if (url !== "/") return void response.writeHead(404).end();
    response.end(`<link rel=stylesheet href=${secret}/a.css><img src=${secret}/moved><video src=${secret}/a.mp4></video>
      <style>@font-face { font-family: a; src: url(${secret}/a.ttf) } p { font-family: a }</style><p>a
      <script src=${secret}/throws.js></script><script src=${secret}/moved></script>
      <script type=module src=${secret}/a.js></script>
      <script>fetch("/moved", { headers: { authorization: "hunter2" } }); console.log("${secret}"); new WebSocket("${secret.replace("http", "ws")}")</script>`);
  });
  const secret = origin.replace("//", "//sign:hunter2@");
  const pages = [secret, `${secret}/gone`, secret.replace("hunter2", "hunter2#")];
  const options = ["--trust", "--verbose", "--header", "X-Key: hunter2", "--out-dir", "."];
  const { stdout, stderr } = await vitrine(["render", ...pages, ...options], makeFolder());
  for (const name of ["a.css", "a.ttf", "a.mp4", "a.js", "thrown", "gone", "not a valid URL"])
    expect.soft(stderr).toContain(name);
  expect(stdout + stderr).not.toContain("hunter2");
  expect(received).toEqual([null, null, null]);
});
