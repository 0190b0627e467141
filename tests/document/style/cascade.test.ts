import { describe, expect, test } from "vitest";
import { BLACK, GREEN, RED, styledPage } from "./styled-page";

const BODY = '<main class="outer"><section class="limit"><p id="p" class="a" data-width="40">x</p></section></main>';

test.each([
  ["specificity beats order", "p.a { color: green } p { color: red }"],
  ["importance beats specificity", "p { color: green !important } #p { color: red }"],
  ["unlayered rules beat layers", "p { color: green } @layer a { #p { color: red } }"],
  ["layers rank as first declared", "@layer a, b; @layer b { p { color: green } } @layer a { #p { color: red } }"],
  ["importance reverses layers", "@layer a { p { color: green !important } } #p { color: red !important }"],
  ["a layer outranks its sublayers", "@layer a { p { color: green } @layer b { #p { color: red } } }"],
  ["revert-layer finds the layer below", "@layer a { p { color: green } } p { color: red; color: revert-layer }"],
  ["a nested rule is relative", "main { .a { color: green } > .a { color: red } }"],
  ["& can stand anywhere", "p { main & { color: green } }"],
  ["declarations follow nested rules", "p { color: red; @media screen { color: red } color: green }"],
  ["@supports asks the parser", "@supports (display: grid) and (not (display: none none)) { p { color: green } }"],
  ["@supports does not forgive", "@supports not selector(:is(p, :unknown)) { p { color: green } }"],
  ["media ranges", "@media (300px < width <= 400px) and (orientation: landscape) { p { color: green } }"],
  [
    "an unknown media keyword is neither true nor false",
    "p { color: green } @media not (hover: often) { p { color: red } }",
  ],
  [
    "@scope stops at its limit",
    "@scope (.outer) { p { color: green } } @scope (.outer) to (.limit) { #p { color: red } }",
  ],
  ["@scope adds no specificity", "@scope (main.outer) { p { color: red } } main p { color: green }"],
  ["one bad selector drops its rule", "p { color: green } p, p:unknown { color: red }"],
  [
    "a registered property has its initial value",
    "@property --c { syntax: '<color>'; inherits: false; initial-value: green } main { --c: red } p { color: var(--c) }",
  ],
])("%s", async (_, css) => {
  expect((await styledPage(`<style>${css}</style>${BODY}`)).value("p", "color")).toBe(GREEN);
});

test("a style attribute beats rules, and loses to important ones", async () => {
  const page = await styledPage(
    '<style>#p { color: red; width: 1px !important }</style><p id=p style="color: green; width: 2px">',
  );
  expect([page.value("p", "color"), page.value("p", "width")]).toEqual([GREEN, "1px"]);
});

test("attr() gives each element its own typed value, or the fallback", async () => {
  const page = await styledPage(`<style>p { width: attr(w px, 5px); color: attr(c type(<color>), red) }</style>
    <p id=a w=40 c=green><p id=b w=50 c=12><p id=c w=wide>`);
  expect(["a", "b", "c"].map((id) => page.value(id, "width"))).toEqual(["40px", "50px", "5px"]);
  expect(["a", "b"].map((id) => page.value(id, "color"))).toEqual([GREEN, RED]);
});

test("presentational attributes lose to any rule, and cannot smuggle in declarations", async () => {
  const page = await styledPage(`<style>@layer a { :where(#b) { color: green } }</style>
    <font id=a color=chucknorris face="x; width: 1px" size=+2></font><font id=b color=red></font>`);
  expect(["color", "font-size", "width"].map((name) => page.value("a", name))).toEqual([
    "rgb(192, 0, 0)",
    "24px",
    "auto",
  ]);
  expect(page.value("b", "color")).toBe(GREEN);
});

describe("container queries", () => {
  const markup = `<style>main { container: page / inline-size } section { container-type: inline-size; width: 50% }
    p { width: 10cqw } @container (width < 150px) { p { color: red } } @container page (width > 500px) { p { color: green } }</style>${BODY}`;

  test("ask the nearest container, or the one that they name", async () => {
    const page = await styledPage(markup, { width: 416 });
    expect([page.value("p", "color"), page.value("p", "width")]).toEqual([BLACK, "20px"]);
    await page.resize(216, 300);
    expect([page.value("p", "color"), page.value("p", "width")]).toEqual([RED, "10px"]);
    await page.resize(616, 300);
    expect(page.value("p", "color")).toBe(GREEN);
  });

  test("come to rest", async () => {
    expect(await (await styledPage(markup)).restyledBy(() => {})).toBe(0);
  });
});

describe("style sheets", () => {
  test("imports come before their sheet, relative to it, and under their conditions", async () => {
    const files = {
      "css/a.css": '@import "b.css" layer(base); @import "c.css" print; p { color: green }',
      "css/b.css": '@import "a.css"; #p { color: red; width: 7px }',
      "css/c.css": "#p { width: 8px }",
    };
    const page = await styledPage(`<link rel=stylesheet href=css/a.css>${BODY}`, { files });
    expect([page.value("p", "color"), page.value("p", "width"), page.warnings]).toEqual([GREEN, "7px", []]);
  });

  test("imports stop at a limit", async () => {
    const page = await styledPage(`<style>${'@import "a.css";'.repeat(300)}</style>`, { files: { "a.css": "" } });
    expect(page.warnings).toEqual(["Reached the limit of 256 imports for a style sheet"]);
  });

  test("a missing one costs one line", async () => {
    const page = await styledPage(`<link rel=stylesheet href=no.css><style>p { color: green }</style>${BODY}`);
    expect([page.value("p", "color"), page.warnings.length]).toEqual([GREEN, 1]);
  });

  test("media queries follow the viewport", async () => {
    const page = await styledPage(`<style media="(min-width: 500px)">p { color: green }</style>${BODY}`);
    expect(page.value("p", "color")).toBe(BLACK);
    await page.resize(500, 300);
    expect(page.value("p", "color")).toBe(GREEN);
  });

  test("an edit lasts until the element's own text changes", async () => {
    const page = await styledPage(`<style id=s>p { color: red }</style>${BODY}`);
    page.page.styles.sheets.edit(page.byId("s"), () => "p { color: green }");
    expect(page.value("p", "color")).toBe(GREEN);
    page.byId("s").firstChild.data = "p { color: black }";
    expect(page.value("p", "color")).toBe(BLACK);
  });

  test("what is ignored is listed once, with its place", async () => {
    const files = { "a.css": "p {\n  zoomed: 1;\n  color: 3;\n  zoomed: 2 }\np:unknown {}\n@unknown {}" };
    const { ignored } = await styledPage("<link rel=stylesheet href=a.css><p><iframe></iframe>", { files });
    expect(ignored.map((line) => line.replace("https://vitrine.test/", "")).sort()).toEqual([
      "a.css:2: ignored the property zoomed",
      "a.css:3: ignored the value color: 3",
      "a.css:5: ignored the selector p:unknown",
      "a.css:6: ignored the at-rule @unknown",
      "index.html: ignored the element iframe",
    ]);
  });
});

test("rules nested as deep as the limit, each with several selectors, match in linear time", async () => {
  const css = `${"div, .a, .b { ".repeat(60)} & & p { color: red } ${"}".repeat(60)} p { color: green }`;
  const page = await styledPage(`<style>${css}</style>${'<div class="a b">'.repeat(50)}<p id=p>`);
  expect(page.value("p", "color")).toBe(GREEN);
});

test("rules nested past the limit are dropped, with a line that says so", async () => {
  const page = await styledPage(`<style>${"@media all { ".repeat(70)} p { color: red }</style>${BODY}`);
  expect(page.value("p", "color")).toBe(BLACK);
  expect(page.warnings).toEqual([expect.stringContaining("limit of 64 nested rules")]);
});
