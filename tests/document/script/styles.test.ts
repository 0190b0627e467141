import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { builtPath } from "../../../build/built";
import { expectValues, openScripted } from "./scripted-page";

test("inline styles are read and written by property", () =>
  expectValues("<div id=a style='COLOR: red; margin: 1px 2px'></div>", [
    [
      "[a.style.color, a.style.marginLeft, a.style['margin-top'], a.style[0], a.style.top, a.style.odd]",
      ["red", "2px", "1px", "color", "", undefined],
    ],
    [
      `a.style = "width: 0"; a.style.height = 5; a.style.cssFloat = "left"; a.style.setProperty("--x", "1", "important"); a.getAttribute("style")`,
      "width: 0px; float: left; --x: 1 !important;",
    ],
    [
      `a.setAttribute("style", "top: 1px"); a.style.top = null; [a.style.length, "webkitTransform" in a.style, "odd" in a.style]`,
      [0, true, false],
    ],
    [
      `a.style.padding = "1em"; const style = getComputedStyle(a); [style.paddingTop, style.getPropertyValue("width"), errorOf(() => (style.top = 0))]`,
      ["16px", "352px", "NoModificationAllowedError"],
    ],
    [`[CSS.supports("display", "grid"), CSS.supports("(odd: 1)"), CSS.escape("1a")]`, [true, false, "\\31 a"]],
  ]));

test("rules are read, inserted, changed and deleted", () =>
  expectValues(
    "<style id=css>p { width: 1px } @media (width > 0) { p { height: 2px } }</style><p id=p></p><script>const { sheet } = css</script>",
    [
      [
        "[...document.styleSheets[0].cssRules].map(({ cssText, type }) => [type, cssText])",
        [
          [1, "p { width: 1px; }"],
          [4, "@media (width > 0) {\n  p { height: 2px; }\n}"],
        ],
      ],
      [`sheet.insertRule("#p { width: 3px }", sheet.cssRules.length); p.offsetWidth`, 3],
      [
        `sheet.cssRules[1].cssRules[0].style.height = "4px"; sheet.deleteRule(2); [p.offsetWidth, p.offsetHeight]`,
        [1, 4],
      ],
      [
        `[errorOf(() => sheet.insertRule("::-moz-odd {}")), errorOf(() => sheet.deleteRule(9))]`,
        ["SyntaxError", "IndexSizeError"],
      ],
      ["sheet.disabled = true; p.offsetWidth", 384],
      [`css.textContent = "p { width: 5px }"; [p.offsetWidth, css.sheet.cssRules.length]`, [5, 1]],
    ],
  ));

test("boxes, drawings and matrices are measured", () =>
  expectValues(
    `<body style="margin: 0"><div id=a style="position: relative; margin: 10px; border: 1px solid; width: 100px; height: 50px; overflow: auto"><p id=b style="margin: 5px; height: 200px; translate: 3px"></p></div>
     <svg id=svg width=100 height=100 viewBox="0 0 50 50" style="display: block"><rect id=r x=5 width=10 height=20 transform="translate(1 2) scale(2)"/></svg>`,
    [
      [
        "[b.offsetLeft, b.offsetParent.id, b.getBoundingClientRect().left, a.clientWidth, a.scrollHeight, document.documentElement.clientHeight]",
        [5, "a", 19, 100, 210, 300],
      ],
      ["a.scrollTo({ top: 1e9 }); [a.scrollTop, document.elementFromPoint(30, 30).id]", [160, "b"]],
      [
        "[r.getBBox().height, r.x.baseVal.value, r.getTotalLength(), r.transform.baseVal.consolidate().matrix.e]",
        [20, 5, 60, 1],
      ],
      [
        "const { x, y } = new DOMPoint(5, 0).matrixTransform(r.getScreenCTM()); [x, y, r.getBoundingClientRect().x]",
        [22, 76, 22],
      ],
      [
        `const matrix = new DOMMatrix("translate(10px, 5px) scale(2)"); [String(matrix), matrix.inverse().e, matrix.translate(0, 0, 1).is2D]`,
        ["matrix(2, 0, 0, 2, 10, 5)", -5, false],
      ],
    ],
  ));

test("a canvas is drawn on, read back and shown", async () => {
  const page = await openScripted(`<body style="margin: 0"><canvas id=a width=20 height=20></canvas><script>
    const context = a.getContext("2d"); const gradient = context.createLinearGradient(0, 0, 20, 0);
    for (const offset of [0, 1]) gradient.addColorStop(offset, "lime");
    context.fillStyle = gradient; context.fill(new Path2D("M0 0H10V10H0Z"))</script>`);
  expect(
    await page.run(
      "[context === a.getContext('2d'), context.fillStyle === gradient, context.canvas.id, ...context.getImageData(0, 0, 1, 1).data]",
    ),
  ).toEqual([true, true, "a", 0, 255, 0, 255]);
  expect((await page.screenshot()).ink).toBe(100);
  expect(
    await page.run(
      "try { context.arc(0, 0, -1, 0, 0) } catch (error) { [error instanceof DOMException, error.name, a.getContext('webgl')] }",
    ),
  ).toEqual([true, "IndexSizeError", null]);
  await page.run("a.width = a.width");
  expect((await page.screenshot()).ink).toBe(0);
});

test("a font that a script adds is used, once it has loaded", () =>
  expectValues(
    `<span id=a style="font: 10px Added, serif">iiiii</span>`,
    [
      [
        `new FontFace("Added", "url(mono.ttf)").load().then((face) => document.fonts.add(face).ready).then(() => a.offsetWidth)`,
        30,
      ],
      [`new FontFace("Gone", "url(gone.ttf)").load().catch(({ name }) => name)`, "NetworkError"],
    ],
    { files: { "mono.ttf": readFileSync(builtPath("fonts/Cousine_400Regular.ttf")) } },
  ));

test("blobs, storage and clones keep their data", () =>
  expectValues("", [
    [
      `const blob = new Blob(["é", new Uint8Array([33])], { type: "Text/Plain" }); Promise.all([blob.size, blob.type, blob.slice(2).text(), fetch(URL.createObjectURL(blob)).then((reply) => reply.text())])`,
      [3, "text/plain", "!", "é!"],
    ],
    [
      `new Promise((resolve) => Object.assign(new FileReader(), { onload: ({ target }) => resolve(target.result) }).readAsDataURL(new File(["a"], "a", { type: "x/y" })))`,
      "data:x/y;base64,YQ==",
    ],
    [
      `localStorage.a = 1; localStorage.setItem("b", null); delete localStorage.a; [Object.keys(localStorage), localStorage.b, sessionStorage.length]`,
      [["b"], "null", 0],
    ],
    [
      `const value = { date: new Date(5), file: new File([], "n") }; value.set = new Set([value]); const copy = structuredClone(value); [copy.set.has(copy), +copy.date, copy.file.name, errorOf(() => structuredClone(document))]`,
      [true, 5, "n", "DataCloneError"],
    ],
    [`crypto.subtle.digest("SHA-1", new Uint8Array()).then((digest) => new Uint8Array(digest)[0])`, 0xda],
  ]));
