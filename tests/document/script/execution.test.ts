import { expect, test } from "vitest";
import { expectValues, linesOf, openScripted } from "./scripted-page";

const log = (text: string) => `console.log(${JSON.stringify(text)})`;

test("scripts run in HTML's order", async () => {
  const files = { "block.js": log("block"), "defer.js": log("defer"), "module.js": log("module") };
  const markup = `<script defer src=defer.js></script><script type=module src=module.js></script>
    <script type=module>${log("inline module")}</script><script src=block.js></script>
    <script>${log("inline")}; Promise.resolve().then(() => ${log("microtask")});
      document.addEventListener("DOMContentLoaded", () => console.log("ready", document.readyState));
      onload = (event) => console.log("load", document.readyState, event.target === document);</script>
    <script nomodule>${log("nomodule")}</script><script type=text/template>${log("data")}</script><script>${log("last")}</script>`;
  expect(await linesOf(markup, { files })).toEqual([
    ...["block", "inline", "microtask", "last", "defer", "module", "inline module"],
    ...["ready interactive", "load complete true"],
  ]);
});

test("a script sees the document only as far as the parser has got", async () => {
  const count = `<script>console.log(document.querySelectorAll("p").length, document.currentScript.tagName)</script>`;
  expect(await linesOf(`<p></p>${count}<p></p>${count}<noscript><p></p></noscript>${count}`)).toEqual([
    "1 SCRIPT",
    "2 SCRIPT",
    "2 SCRIPT",
  ]);
});

test("a script waits for the style sheets before it", async () => {
  const markup = `<link rel=stylesheet href=a.css><p></p><script>console.log(document.querySelector("p").offsetWidth)</script>`;
  expect(await linesOf(markup, { files: { "a.css": "p { width: 7px }" } })).toEqual(["7"]);
});

test("document.write inserts at the parser's place, also around a script that it writes", async () => {
  const page = await openScripted(
    `<body>1<script>document.write("2<script src=a.js><\\/script>4"); document.write("<b>5"); document.write("</b>")</script>6`,
    { files: { "a.js": `document.write("3")` } },
  );
  expect(await page.run("document.body.innerText")).toBe("123456");
});

test("an inserted script runs once, and one from innerHTML never", async () => {
  const files = { "a.js": "order.push('a')", "b.js": "order.push('b')" };
  const page = await openScripted(
    `<body><script>
      const order = [];
      const add = (fields) => document.body.appendChild(Object.assign(document.createElement("script"), fields));
      document.body.append(add({ text: "order.push('inline')" }));
      order.push("after");
      add({ src: "a.js", async: false, onload: () => order.push("loaded") });
      add({ src: "b.js", async: false });
      document.body.insertAdjacentHTML("beforeend", "<script>order.push('never')<\\/script>");
    </script>`,
    { files },
  );
  expect(await page.run("order")).toEqual(["inline", "after", "a", "loaded", "b"]);
});

test("modules resolve through import maps, share instances, and may be cyclic", async () => {
  const files = {
    "lib/a.js": `import { b } from "./b.js"; export const a = () => "a" + b(); console.log("a runs", import.meta.url);`,
    "lib/b.js": `import "lib/a.js"; import name from "name"; export const b = () => name;`,
    "scoped.js": `export default "scoped"`,
    "plain.js": `export default await Promise.resolve("plain")`,
    "data.json": `{ "n": 1 }`,
  };
  const map = { imports: { "lib/": "./lib/", name: "./plain.js" }, scopes: { "./lib/": { name: "./scoped.js" } } };
  const markup = `<script type=importmap>${JSON.stringify(map)}</script><script type=module>
    import { a } from "lib/a.js"; import name from "name"; import data from "./data.json" with { type: "json" };
    console.log(a(), name, data.n, (await import("./lib/a.js")).a === a);</script>`;
  expect(await linesOf(markup, { files })).toEqual(["a runs https://vitrine.test/lib/a.js", "ascoped plain 1 true"]);
});

test("import() works in a classic script, and rejects for what it cannot load", async () => {
  const markup = `<script>import("./a.js").then(({ a }) => console.log(a)).then(() => import("bare")).catch((error) => console.log(error instanceof TypeError))</script>`;
  expect(await linesOf(markup, { files: { "a.js": "export const a = 1" } })).toEqual(["1", "true"]);
});

test("an error is reported with its file and line, and the page goes on", async () => {
  const files = { "a.js": "\n\nnull.x", "syntax.js": "\nlet let", "module.js": "\n\n\nexport export" };
  const markup = `<p>\n<script>\nmissing()</script><script src=a.js></script><script src=syntax.js></script>
    <script src=gone.js onerror="console.log('onerror')"></script><script type=module src=module.js></script>
    <script>Promise.reject(new RangeError("late"))</script><script>${log("goes on")}</script>`;
  expect(await linesOf(markup, { files })).toEqual([
    "https://vitrine.test/index.html:3:1: Uncaught ReferenceError: missing is not defined",
    expect.stringMatching(/^https:\/\/vitrine.test\/a.js:3:\d+: Uncaught TypeError/),
    expect.stringMatching(/^https:\/\/vitrine.test\/syntax.js:2: Uncaught SyntaxError/),
    "Cannot load the script https://vitrine.test/gone.js: no such file",
    "onerror",
    expect.stringMatching(/index.html:5:\d+: Uncaught \(in promise\) RangeError: late$/),
    "goes on",
    expect.stringMatching(/^https:\/\/vitrine.test\/module.js:4:\d+: Uncaught SyntaxError/),
  ]);
});

test("a page can deal with its own errors", async () => {
  const markup = `<script>
    onerror = (message, file, line, column, error) => (console.log(line, error.name), true);
    onunhandledrejection = (event) => (console.log(event.reason), false);
    Promise.reject("why"); missing()</script>`;
  expect(await linesOf(markup)).toEqual(["4 ReferenceError", "why"]);
});

test("the global object is a browser's, and its values are of the page's realm", async () => {
  await expectValues(
    `<p id=clock></p><form name=login><input name=user></form><script>var a = 1; let b = 2; function Map() {}</script>`,
    [
      [
        "[typeof process, typeof require, typeof Buffer, typeof global, typeof setImmediate]",
        Array(5).fill("undefined"),
      ],
      [`import("node:fs").catch((error) => error.name)`, "TypeError"],
      ["[window, self, top, parent, document.defaultView].every((one) => one === globalThis)", true],
      ["[window instanceof Window, window instanceof EventTarget, String(window)]", [true, true, "[object Window]"]],
      [
        "[window.a, window.b, b, clock.localName, login.user.name, document.login === login]",
        [1, undefined, 2, "p", "user", true],
      ],
      ["[clock instanceof Object, clock.getAttributeNames() instanceof Array]", [true, true]],
      [
        "[Object.groupBy([1, 2, 3], (n) => n % 2)[1], [...new Set([1, 2]).symmetricDifference(new Set([2, 3]))]]",
        [
          [1, 3],
          [1, 3],
        ],
      ],
      ["const { promise, resolve } = Promise.withResolvers(); resolve(1); Array.fromAsync([promise])", [1]],
      ["new TextEncoder().encode('a') instanceof Uint8Array", true],
      ["new Response('{}').json().then((value) => value.constructor === Object)", true],
      ["try { new URL('no') } catch (error) { error instanceof TypeError }", true],
      [
        "[errorOf(() => new Node()), errorOf(() => clock.appendChild('text')), errorOf(() => clock.setAttribute('a'))]",
        Array(3).fill("TypeError"),
      ],
      ["['indexedDB' in window, 'serviceWorker' in navigator, 'loading' in new Image()]", [false, false, false]],
    ],
  );
});

test("one page's changes to the Web APIs do not reach the next", async () => {
  await openScripted("<script>Element.prototype.mark = Array.prototype.mark = 1</script>");
  await expectValues("", [["[document.body.mark, [].mark]", [undefined, undefined]]]);
});

test("handler attributes see the element, its form and the document", async () => {
  const page = await openScripted(
    `<body onload="console.log(this === window)"><form><input name=a value=7><button type=button onclick="console.log(type, a.value, title === '', event.type); return false">`,
  );
  expect(
    await page.run(`document.querySelector("button").dispatchEvent(new Event("click", { cancelable: true }))`),
  ).toBe(false);
  expect(page.lines).toEqual(["true", "button 7 true click"]);
});

test("scripts run in XHTML and in SVG", async () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" onload="console.log(evt.type)"><script>console.log(document.documentElement.tagName)</script></svg>`;
  expect(await linesOf(svg, { name: "a.svg" })).toEqual(["svg", "load"]);
  expect(await linesOf(`<svg><script>${log("inline")}</script></svg>`)).toEqual(["inline"]);
});

test("the console formats its values", async () => {
  const markup = `<p id=a class=b></p><script>console.warn("%s is %d%c!", "x", 4.5, "red", { a: [1, "b"], m: new Map([[1, a]]) }, null)</script>`;
  expect((await openScripted(markup)).embedder.logs).toEqual([
    { level: "warn", text: `x is 4! {a: [1, "b"], m: Map {1 => <p#a.b>}} null` },
  ]);
});

test("the embedder and the page exchange messages", async () => {
  const page = await openScripted(
    `<script>onmessage = ({ data }) => vitrine.postMessage({ double: data.n * 2, isOwn: data instanceof Object })</script>`,
  );
  page.page.scripts?.receiveMessage({ n: 21 });
  await page.update();
  expect(page.embedder.messages).toEqual([{ double: 42, isOwn: true }]);
  await expect(page.run("null.x")).rejects.toThrow(/^TypeError: Cannot read/);
});
