import { expect, test } from "vitest";
import { Element } from "../../../document/dom/element";
import { SVG_NAMESPACE } from "../../../document/dom/namespaces";
import { openPage, render, type TestPage } from "../../support/page";
import { RESET, svg, svgFile } from "./markup";

const SMALL = { width: 120, height: 220 };
const find = ({ page }: TestPage, id: string) => page.document.getElementById(id) ?? expect.unreachable();

const gradient = (color: string) => `<linearGradient id="g"><stop id="s" stop-color="${color}"/></linearGradient>`;
const rect = (attributes: string) => `<rect width="10" height="10" ${attributes}/>`;
const hidden = (content: string) => `<svg style="display:none">${content}</svg>`;

test.each<[string, string, (page: TestPage) => void, string]>([
  [
    "an attribute",
    svg(`<g>${rect('id="a"')}</g>`),
    (page) => find(page, "a").setAttribute("x", "20"),
    svg(rect('x="20"')),
  ],
  [
    "a path",
    svg('<path id="a" d="M0 0h5v5"/>'),
    (page) => find(page, "a").setAttribute("d", "M0 0h9v9"),
    svg('<path d="M0 0h9v9"/>'),
  ],
  [
    "the viewBox",
    svg(rect(""), 'id="a"'),
    (page) => find(page, "a").setAttribute("viewBox", "0 0 20 20"),
    svg(rect(""), 'viewBox="0 0 20 20"'),
  ],
  [
    "an inherited colour",
    `<div id="a">${svg(rect('fill="currentColor"'))}</div>`,
    (page) => find(page, "a").setAttribute("style", "color:red"),
    svg(rect('fill="red"')),
  ],
  [
    "the size",
    svg('<rect width="50%" height="5"/>', 'id="a"'),
    (page) => find(page, "a").setAttribute("style", "width:40px"),
    svg('<rect width="20" height="5"/>'),
  ],
  [
    "a group's transform",
    svg(`<g id="a">${rect("") + rect('y="20"')}</g>`),
    (page) => find(page, "a").setAttribute("transform", "translate(5)"),
    svg(rect('x="5"') + rect('x="5" y="20"')),
  ],
  ["a removal", svg(rect('id="a"') + rect('x="20"')), (page) => find(page, "a").remove(), svg(rect('x="20"'))],
  [
    "a move to another drawing",
    svg(rect('id="a"')) + svg("", 'id="b"'),
    (page) => find(page, "b").append(find(page, "a")),
    svg("") + svg(rect("")),
  ],
  [
    "text",
    svg('<text y="20"><tspan id="a">a</tspan></text>'),
    (page) => Object.assign(find(page, "a").firstChild ?? {}, { data: "b" }),
    svg('<text y="20">b</text>'),
  ],
  [
    "a gradient in a hidden drawing",
    hidden(gradient("red")) + svg(rect('fill="url(#g)"')),
    (page) => find(page, "s").setAttribute("stop-color", "blue"),
    svg(rect('fill="blue"')),
  ],
  [
    "a box's <clipPath>",
    `${RESET}<div style="height:50px;background:#000;clip-path:url(#c)"></div>${svg(`<clipPath id="c">${rect('id="a"')}</clipPath>`)}`,
    (page) => find(page, "a").setAttribute("x", "20"),
    svg(rect('x="20"')),
  ],
  [
    "an id",
    svg(gradient("red") + rect('fill="url(#h)"')),
    (page) => find(page, "g").setAttribute("id", "h"),
    svg(rect('fill="red"')),
  ],
  [
    "an element that a use was waiting for",
    svg('<defs id="a"/><use href="#b" fill="red"/>'),
    (page) => {
      const attributes = Object.entries({ id: "b", d: "M0 0h10v10H0" }).map(([name, value]) => ({ name, value }));
      find(page, "a").append(new Element(page.page.document, SVG_NAMESPACE, "path", attributes));
    },
    svg(rect('fill="red"')),
  ],
])("a change of %s shows", async (_, before, change, after) => {
  // Large enough to come in parts.
  const options = { ...SMALL, scale: 2 };
  const page = await openPage(before, options);
  const [first, wanted] = [await page.screenshot(), await render(after, options)];
  change(page);
  expect(first.differences(wanted)).toBeGreaterThan(0);
  expect((await page.screenshot()).differences(wanted)).toBe(0);
});

test("CSS animates a shape", async () => {
  const style = "<style>rect{animation:a 1s linear}@keyframes a{to{translate:40px;fill:#c80000}}</style>";
  const page = await openPage(style + svg(rect("")), SMALL);
  await page.setTime(500);
  expect((await page.screenshot()).differences(await render(svg(rect('x="20" fill="#640000"')), SMALL))).toBe(0);
});

test("moving one mark of a chart builds its group, and records and sends only the mark, and a still chart nothing", async () => {
  const marks = Array.from(
    { length: 500 },
    (_, index) => `<circle id="m${index}" cx="${index % 300}" cy="${index / 4}" r="2"/>`,
  );
  const opened = await openPage(`${RESET}<svg id="chart"><g>${marks.join("")}</g></svg>`);
  const { page } = opened;
  const scene = page.drawings.engine?.drawingOf(find(opened, "chart")).scene ?? expect.unreachable();
  const counts = () => [scene.builtCount, page.tree.exports.countRecordedChunks(), page.tree.exports.countSentChunks()];
  const before = counts();
  find(opened, "m250").setAttribute("cy", "9");
  await opened.update();
  expect(counts().map((count, index) => count - before[index])).toEqual([2, 1, 1]);
  expect(page.updateRendering()).toBeNull();
});

test("a removed drawing frees its images", async () => {
  const opened = await openPage(svg('<image href="a.svg"/>', 'id="a"'), { files: { "a.svg": svgFile(rect("")) } });
  const { engine } = opened.page.drawings;
  expect(engine?.vectorImage(1)).toBeDefined();
  find(opened, "a").remove();
  await opened.update();
  expect(engine?.vectorImage(1)).toBeUndefined();
});

const levels = (count: number, level: (id: string, below: string) => string) =>
  Array.from({ length: count }, (_, index) => level(`n${index + 1}`, `#n${index}`)).join("");

test.each([
  [
    "uses that multiply",
    `<defs><g id="n0"/>${levels(30, (id, below) => `<g id="${id}">${`<use href="${below}"/>`.repeat(4)}</g>`)}</defs><use href="#n30"/>`,
    "100000 elements",
  ],
  [
    "a chain of uses",
    `<defs>${levels(500, (id, below) => `<use id="${id}" href="${below}"/>`)}</defs><use href="#n500"/>`,
    "128 levels",
  ],
  [
    "markers that multiply",
    `${levels(12, (id, below) => `<marker id="${id}" overflow="visible"><path d="M0 0${"h1v1".repeat(20)}" marker-mid="url(${below})"/></marker>`)}<path d="M900 0h1h1" marker-mid="url(#n12)"/>`,
    "16 MB for an SVG drawing",
  ],
])("%s reach a limit, and what came before is drawn", async (_, content, limit) => {
  const page = await openPage(svg(rect('fill="green"') + content, 'overflow="visible"'), SMALL);
  expect(page.warnings).toEqual([expect.stringContaining(limit)]);
  expect((await page.screenshot()).count("#008000")).toBe(100);
});
