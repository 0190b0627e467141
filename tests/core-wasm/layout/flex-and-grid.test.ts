import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzing } from "../../support/fuzzing";
import { flatten, openPage, type TestPage } from "../../support/page";

const DEPTH = 30;
const layoutsOf = ({ page }: TestPage): number => page.tree.exports.countLayouts();

async function restyle(page: TestPage, id: string, style: string): Promise<number> {
  const before = layoutsOf(page);
  page.page.document.getElementById(id)?.setAttribute("style", style);
  await page.update();
  return layoutsOf(page) - before;
}

/** Those that need a trial layout of an item before its final one. */
const NESTINGS = {
  "rows in columns": ["display:flex", "display:flex;flex-direction:column"],
  "flexible columns with a minimum": ["display:flex;flex-direction:column;flex:1;min-height:50%;padding:1px"],
  "wrapping rows": ["display:flex;flex-wrap:wrap;flex:auto;padding:1px"],
  "wrapping columns": ["display:flex;flex-flow:column wrap;max-height:900px"],
  "rows aligned by baselines": ["display:flex;align-items:baseline"],
  "percentage heights": ["display:flex;height:90%", "display:grid;height:90%", "display:flex;flex-direction:column"],
  "flexible rows": ["display:grid;grid-template:auto 1fr/1fr auto;padding:1px"],
  "centred grids": ["display:grid;place-items:center"],
  "grids in flex boxes": ["display:grid;grid-template-columns:auto auto", "display:flex;padding:1%"],
  subgrids: ["display:grid;grid-template:subgrid/subgrid;grid-area:span 2/span 2;padding:1px"],
  "column subgrids": ["display:grid;grid-template-columns:subgrid;grid-column:span 2;padding:1px"],
};

async function layoutsOfNest(styles: string[], innermost = ""): Promise<number> {
  const levels = Array.from({ length: DEPTH }, (_, depth) => `<div style="${styles[depth % styles.length]}">a b`);
  return layoutsOf(await openPage(levels.join("") + innermost));
}

test.each([
  "display:grid;aspect-ratio:1;height:90%",
  "display:flex;flex:1;min-height:min-content",
  "display:flex;flex-flow:column wrap;max-height:900px;aspect-ratio:1",
])(`a nest whose every trial asks for new sizes is cut short: %s`, async (style) => {
  expect(await layoutsOfNest([`${style};padding:1px`], `<canvas style="height:50%"></canvas>`)).toBeLessThan(
    DEPTH ** 3,
  );
});

test.each(Object.entries(NESTINGS))(`%s, nested ${DEPTH} deep, stay far from exponential`, async (_, styles) => {
  const layouts = await layoutsOfNest(styles);
  expect(layouts).toBeGreaterThan(DEPTH);
  expect(layouts).toBeLessThan(2 * DEPTH ** 2);
});

describe.each([
  "display:flex;flex-wrap:wrap",
  "display:flex;flex-direction:column",
  "display:grid;grid-template-columns:repeat(4,1fr)",
])("in %s", (container) => {
  const ITEMS = 20;
  const item = (id: string) =>
    `<div style="width:90px"><div id=${id}>text</div>${"<div>more</div>".repeat(ITEMS)}</div>`;
  const markup = `<div style="${container}">${Array.from({ length: ITEMS }, (_, at) => item(`item${at}`)).join("")}</div>`;

  test("an item that grows does not lay out the insides of the others", async () => {
    const page = await openPage(markup);
    const [, top] = page.box("item19");
    expect(await restyle(page, "item5", "height:80px")).toBeLessThan(ITEMS);
    expect(page.box("item19")[1]).toBeGreaterThan(top);
  });
});

test("a change beside a subgrid that leaves its tracks alone does not lay it out", async () => {
  const row = `<div style="display:grid;grid-template-columns:subgrid;grid-column:1/3"><div>name</div><div>value</div></div>`;
  const page = await openPage(
    `<div style="display:grid;grid-template-columns:auto auto"><div id=a></div>${row.repeat(20)}</div>`,
  );
  expect(await restyle(page, "a", "height:30px")).toBeLessThan(10);
});

test("a layout after changes equals a first one", async () => {
  const style = fc
    .tuple(
      fc.constantFrom("", ...Object.values(NESTINGS).flat()),
      fc.constantFrom(
        "",
        "width:60px",
        "height:70px",
        "min-height:40%",
        "margin:auto",
        "align-self:end",
        "order:1",
        "gap:9px",
      ),
    )
    .map((parts) => parts.join(";"));
  const boxes = fc.array(fc.record({ style, next: fc.option(style, { freq: 2 }), closes: fc.nat(2) }), {
    minLength: 6,
  });
  const rectsOf = (page: TestPage) => flatten(page.tree()).map(({ rect }) => rect);
  const holds = fc.asyncProperty(boxes, async (all) => {
    const markupOf = (styles: string[]) =>
      all.map(({ closes }, at) => `<div id=b${at} style="${styles[at]}">a bc${"</div>".repeat(closes)}`).join("");
    const page = await openPage(markupOf(all.map((box) => box.style)));
    for (const [at, { next }] of all.entries()) if (next !== null) await restyle(page, `b${at}`, next);
    const fresh = await openPage(markupOf(all.map((box) => box.next ?? box.style)));
    expect(rectsOf(page)).toEqual(rectsOf(fresh));
  });
  await fc.assert(holds, fuzzing(20));
});

describe("the limit on tracks", () => {
  const grid = (style: string, items: string) =>
    openPage(`<body style="margin:0"><div id=grid style="display:grid;width:max-content;${style}">${items}</div>`);

  test.each([
    ["a repetition", "grid-template-columns:repeat(2000000000,1px)", ""],
    ["an automatic repetition", "grid-template-columns:repeat(auto-fill,1px);min-width:20000px", "grid-column:1/-1"],
    ["a line", "grid-auto-columns:1px", "grid-column:1/2000000000"],
    ["a span", "grid-auto-columns:1px", "grid-column:span 2000000000"],
    ["a line from the end", "grid-auto-columns:1px", "grid-column:-2000000000/-1"],
  ])("cuts %s to 10,000", async (_, style, placement) => {
    const page = await grid(style, `<div id=item style="${placement || "grid-column:1/-1"}"></div>`);
    expect(page.box("item")[2]).toBeGreaterThanOrEqual(9_999);
    expect(page.box("item")[2]).toBeLessThanOrEqual(10_000);
  });

  test("keeps items that each span the most tracks within 100,000 rows", async () => {
    const page = await grid("grid-auto-rows:1px", `<div style="grid-area:span 10000/span 10000"></div>`.repeat(30));
    expect(page.box("grid")[3]).toBe(100_000);
  });

  test("leaves a long list a row for each item", async () => {
    expect((await grid("grid-auto-rows:1px", "<div></div>".repeat(12_000))).box("grid")[3]).toBe(12_000);
  });
});
