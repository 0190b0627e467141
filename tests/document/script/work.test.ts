import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../support/fuzzing";
import { openScripted, type ScriptedPage } from "./scripted-page";

/** What it takes to get from one picture to the next. */
async function workOf(opened: ScriptedPage, change: () => Promise<unknown>) {
  const count = async () => {
    await opened.screenshot();
    const { pixelsRasterized } = (await opened.compositor()).stats().work;
    return [opened.page.styles.styledCount, opened.page.tree.exports.countLayouts(), pixelsRasterized];
  };
  const before = await count();
  await change();
  const [styled, laidOut, pixels] = (await count()).map((total, index) => total - before[index]);
  return { styled, laidOut, pixels };
}

test("a tick of the departure board's clock lays out no table row, and rasterizes under 2% of the screen", async () => {
  const [board, css] = ["departures.html", "base.css"].map((name) => readFileSync(`demo/pages/${name}`, "utf8"));
  const options = { width: 1920, height: 1080, files: { "base.css": css } };
  const tick = async (markup: string) => {
    const page = await openScripted(markup, options);
    return workOf(page, () => page.setTime(1000));
  };
  const [whole, withoutRows] = [await tick(board), await tick(board.replace("cities.map", "[].map"))];
  expect(whole.laidOut).toBeGreaterThan(0);
  expect(whole.laidOut).toBe(withoutRows.laidOut);
  expect(whole.pixels).toBeGreaterThan(0);
  expect(whole.pixels).toBeLessThan(0.02 * 1920 * 1080);
});

const LISTS = {
  list: (rows: string[]) =>
    `<ul id=list>${rows.map((row) => `<li style="display: flex"><b>${row}</b><span>Floor 1</span>`).join("")}</ul>`,
  table: (rows: string[]) =>
    `<table><tbody id=list>${rows.map((row) => `<tr><td><b>${row}</b><td>Floor 1`).join("")}</table>`,
};

test.each(Object.entries(LISTS))(
  "changing one row of a %s of 2,000 restyles and lays out the inside of that row alone",
  async (_, markupOf) => {
    const change = async (count: number) => {
      const page = await openScripted(
        `<style>.new b { color: red }</style>${markupOf(Array(count).fill("Suite 100"))}<script></script>`,
      );
      return workOf(page, () =>
        page.run(`list.children[1].className = "new"; list.children[1].querySelector("b").textContent = "Suite 1"`),
      );
    };
    const [few, many] = [await change(3), await change(2000)];
    expect(many).toEqual(few);
    expect(many.styled).toBeLessThanOrEqual(4);
    expect(many.laidOut).toBeGreaterThan(0);
  },
);

test("a scroll offset that a script sets needs no style or layout", async () => {
  const page = await openScripted(
    `<div id=a style="height: 50px; overflow: auto">${"<p>text".repeat(20)}</div><script></script>`,
  );
  expect(await workOf(page, () => page.run("a.scrollTop = 30"))).toMatchObject({ styled: 0, laidOut: 0 });
});

const RULES =
  `.a { background: #fc9; padding: 3px } | .b > * { border: 2px solid teal } | .a + * { margin-left: 9px } | :nth-child(odd) { color: red }
  | .b::before { content: "b" attr(title) } | :has(> .a) { font-size: 20px } | :empty { min-height: 8px; background: navy } | .a .b { display: none }
  | li { list-style: decimal inside } | td { width: var(--w, 30px) } | [hidden] + * { font-weight: bold }`.split(
    /\s*\|\s*/,
  );
const DECLARATIONS =
  `display: flex | display: grid | display: inline | display: inline-block | display: contents | display: none | display: table-cell
  | float: right | position: absolute | position: relative | top: 7px | left: 30% | z-index: -1 | width: 60px | height: 25px | overflow: hidden
  | margin: 6px | font-size: 11px | text-align: center | white-space: nowrap | direction: rtl | visibility: hidden | background: lime
  | border-radius: 9px | box-shadow: 2px 2px 0 gray | outline: 2px solid blue | --w: 70px | flex-direction: column | columns: 2`.split(
    /\s*\|\s*/,
  );
const MARKUP = [
  "<p class=a>one <b>two</b> three</p>",
  "<span class=b>four five</span>",
  "<ul><li>six<li class=a></ul>",
  "<table><tr><td>7<td class=b>8</table>",
  "nine",
];

/** Each is given two elements and a number. */
const MUTATIONS = [
  `const [name, value] = ${JSON.stringify(DECLARATIONS)}[n % ${DECLARATIONS.length}].split(": "); one.style.setProperty(name, value)`,
  "one.style.removeProperty(one.style[0] ?? '')",
  "one.classList.toggle('ab'[n % 2])",
  "one.toggleAttribute(n % 2 ? 'hidden' : 'title')",
  `one.insertAdjacentHTML(n % 2 ? "afterbegin" : "beforeend", ${JSON.stringify(MARKUP)}[n % ${MARKUP.length}])`,
  "one.textContent = 'ten '.repeat(n % 9)",
  "one === stage || one.remove()",
  "one.contains(other) || other.prepend(one)",
  "one.append(other.cloneNode(n % 2))",
  `sheet.insertRule(${JSON.stringify(RULES)}[n % ${RULES.length}], n % (sheet.cssRules.length + 1))`,
  "sheet.cssRules.length && sheet.deleteRule(n % sheet.cssRules.length)",
];

const STAGE = `<style></style><div id=stage></div><script>
  const { sheet } = document.querySelector("style");
  const describe = (node) => node.data ?? [node.localName, [...node.attributes].map(({ name, value }) => [name, value]), [...node.childNodes].map(describe)];
  function build(description, element = document.createElement(description[0])) {
    for (const attribute of description[1]) element.setAttribute(...attribute);
    element.append(...description[2].map((child) => (typeof child === "string" ? child : build(child))));
    return element;
  }</script>`;

test("after each random mutation of the DOM and of styles, the frame equals a fresh render of the same document", async () => {
  const size = { width: 240, height: 240 };
  const mutation = fc.tuple(
    fc.constantFrom(MUTATIONS[0], MUTATIONS[0], ...MUTATIONS),
    fc.nat(99),
    fc.nat(99),
    fc.nat(999),
  );
  const check = async (mutations: [string, number, number, number][]) => {
    const page = await openScripted(STAGE, size);
    await page.run(
      `stage.innerHTML = ${JSON.stringify(MARKUP.join(""))}; ${JSON.stringify(RULES.slice(0, 4))}.forEach((rule) => sheet.insertRule(rule))`,
    );
    expect((await page.screenshot()).ink).toBeGreaterThan(0);
    for (const [source, first, second, n] of mutations) {
      await page.run(
        `{ const all = [stage, ...stage.querySelectorAll("*")], one = all[${first} % all.length], other = all[${second} % all.length], n = ${n}; ${source} }`,
      );
      const [tree, css] = (await page.run(
        "[describe(stage), [...sheet.cssRules].map(({ cssText }) => cssText).join('')]",
      )) as [unknown, string];
      const fresh = await openScripted(
        `${STAGE.replace("<style>", `<style>${css}`)}<script>build(${JSON.stringify(tree)}, stage)</script>`,
        size,
      );
      expect((await page.screenshot()).differences(await fresh.screenshot())).toBe(0);
      await fresh.close();
    }
    await page.close();
  };
  await fc.assert(
    fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 16, size: "max" }), check),
    fuzzing(4),
  );
});
