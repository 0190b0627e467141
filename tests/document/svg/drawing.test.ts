import { describe, expect, test } from "vitest";
import { expectSamePicture, openPage } from "../../support/page";
import { boxes, RESET, svg, svgFile } from "./markup";

const SMALL = { width: 120, height: 120, tolerance: 2 };
const SQUARE = '<rect width="10" height="10" fill="green"/>';
const FULL = 'width="100" height="100" fill="green"';

describe("inline", () => {
  test.each([
    [
      "percentages measure the viewport",
      '<rect x="10%" y="1em" width="50%" height="0.25in" fill="green"/>',
      "10 16 50 24",
    ],
    [
      "a rule outranks an attribute",
      '<style>rect{fill:green;x:5px;width:20px}</style><rect x="50" width="5" height="5" fill="red"/>',
      "5 0 20 5",
    ],
    ["paint and colour are inherited", '<g fill="currentColor"><path color="green" d="M0 0h9v9H0z"/></g>', "0 0 9 9"],
    [
      "the even-odd rule leaves a hole",
      '<path fill="green" fill-rule="evenodd" d="M0 0h30v9H0zM10 0h10v9H10z"/>',
      "0 0 10 9",
      "20 0 10 9",
    ],
    [
      "a square cap and a mitre reach half a width",
      '<path d="M10 10h20v20" fill="none" stroke="green" stroke-width="4" stroke-linecap="square"/>',
      "8 8 24 4",
      "28 8 4 24",
    ],
    [
      "dashes are measured by pathLength",
      '<path d="M0 5h40" pathLength="4" stroke-dasharray="1 2" stroke="green" stroke-width="2"/>',
      "0 4 10 2",
      "30 4 10 2",
    ],
    [
      "a non-scaling stroke keeps its width",
      '<path d="M0 1h2" transform="scale(10)" vector-effect="non-scaling-stroke" stroke="green" stroke-width="2"/>',
      "0 9 20 2",
    ],
    [
      "paint-order puts the fill on top",
      '<rect x="4" y="4" width="9" height="9" fill="green" stroke="#fff" stroke-width="4" paint-order="stroke"/>',
      "4 4 9 9",
    ],
    [
      "transforms nest",
      `<g transform="translate(50 10)"><g transform="rotate(90) scale(2 1)">${SQUARE}</g></g>`,
      "40 10 10 20",
    ],
    [
      "a CSS transform can turn about the fill box",
      '<rect x="20" y="20" width="20" height="10" fill="green" style="rotate:90deg;transform-origin:center;transform-box:fill-box"/>',
      "25 15 10 20",
    ],
    [
      "an inner viewport aligns and clips",
      `<svg x="10" width="40" height="20" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMid"><rect ${FULL}/></svg>`,
      "30 0 20 20",
    ],
    [
      "a copy inherits from its use",
      '<defs fill="red"><rect id="a" width="9" height="9"/></defs><use href="#a" x="20" fill="green"/>',
      "20 0 9 9",
    ],
    [
      "a symbol takes its use's size",
      `<symbol id="a" viewBox="0 0 10 10">${SQUARE}</symbol><use xlink:href="#a" width="30" height="30"/>`,
      "0 0 30 30",
    ],
    [
      "a use that leads back to itself draws nothing more",
      `<g id="a">${SQUARE}<use href="#a" x="20"/></g>`,
      "0 0 10 10",
    ],
    [
      "a gradient spans the bounding box and has a template",
      '<linearGradient id="a"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient><linearGradient id="b" href="#a" x2="0" y2="1"/><rect y="10" width="9" height="80" fill="url(#b)"/>',
      "0 10 9 80 linear-gradient(red,blue)",
    ],
    [
      "a missing paint server has a fallback",
      '<rect width="9" height="9" fill="url(#no) green"/><rect x="20" width="9" height="9" fill="url(#no)"/>',
      "0 0 9 9",
    ],
    [
      "a pattern repeats",
      `<pattern id="a" width="20" height="20" patternUnits="userSpaceOnUse">${SQUARE}</pattern><rect x="5" width="30" height="15" fill="url(#a)"/>`,
      "5 0 5 10",
      "20 0 10 10",
    ],
    [
      "a marker turns and scales with the stroke",
      '<marker id="a" orient="auto" overflow="visible"><rect width="5" height="2" fill="context-stroke"/></marker><path d="M20 0v20" stroke="green" stroke-width="2" stroke-opacity="0" marker-end="url(#a)"/>',
      "16 20 4 10",
    ],
    [
      "a clip path is the union of its shapes",
      `<clipPath id="a">${SQUARE}<rect x="20" width="5" height="5" fill="none"/></clipPath><rect ${FULL} clip-path="url(#a)"/>`,
      "0 0 10 10",
      "20 0 5 5",
    ],
    [
      "a clip path can measure the bounding box",
      `<clipPath id="a" clipPathUnits="objectBoundingBox"><path d="M.1 0h.2v.5h-.2z"/></clipPath><rect ${FULL} clip-path="url(#a)"/>`,
      "10 0 20 50",
    ],
    ["a basic shape clips", `<rect ${FULL} style="clip-path:inset(10px 50% 80px 5px)"/>`, "5 10 45 10"],
    [
      "a mask goes by luminance",
      `<mask id="a"><rect width="20" height="9" fill="#fff"/><rect width="5" height="9"/></mask><rect ${FULL} mask="url(#a)"/>`,
      "5 0 15 9",
    ],
    ["a group fades as one", `<g opacity=".5">${SQUARE}${SQUARE}</g>`, "0 0 10 10 #00800080"],
    [
      "a filter floods, offsets and merges",
      `<filter id="a" width="9"><feFlood flood-color="blue"/><feComposite in2="SourceAlpha" operator="in"/><feOffset dx="20"/><feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge></filter><g filter="url(#a)">${SQUARE}</g>`,
      "0 0 10 10",
      "20 0 10 10 blue",
    ],
    [
      "a drop shadow lies behind",
      `<filter id="a" width="9"><feDropShadow dx="20" dy="0" stdDeviation="0"/></filter><g filter="url(#a)">${SQUARE}</g>`,
      "0 0 10 10",
      "20 0 10 10 black",
    ],
    [
      "a switch takes the first that applies",
      `<switch><rect ${FULL} systemLanguage="fr"/>${SQUARE}<rect ${FULL}/></switch>`,
      "0 0 10 10",
    ],
    [
      "what is hidden can hold what is not",
      `<g visibility="hidden"><rect ${FULL}/><g visibility="visible">${SQUARE}</g></g><rect ${FULL} display="none"/>`,
      "0 0 10 10",
    ],
  ])("%s", (_, content, ...expected) => expectSamePicture(svg(content), boxes(...expected), SMALL));

  test("a drawing is clipped to its content box, unless its overflow is visible", async () => {
    const wide = '<rect x="-5" width="200" height="5" fill="green"/>';
    await expectSamePicture(svg(wide, 'style="padding:10px"'), boxes("10 10 100 5"), SMALL);
    await expectSamePicture(svg(wide, 'style="padding:10px;overflow:visible"'), boxes("5 10 200 5"), SMALL);
  });

  test("a drawing of many parts is whole at any scale", async () => {
    const places = Array.from({ length: 100 }, (_, index) => [(index % 10) * 10, Math.floor(index / 10) * 10]);
    const rects = places.map(([x, y]) => `<rect x="${x}" y="${y}" width="5" height="5"/>`).join("");
    const reference = boxes(...places.map(([x, y]) => `${x + 2} ${y} 5 5`));
    await expectSamePicture(svg(`<g fill="green" transform="translate(2)">${rects}</g>`), reference, {
      ...SMALL,
      scale: 2,
    });
  });

  test.each([
    ["", [300, 150]],
    ['viewBox="0 0 4 1"', [400, 100]],
    ['viewBox="0 0 4 1" height="2em"', [128, 32]],
    ['width="50%" height="20"', [200, 20]],
    ['width="40" height="20" style="width:80px;height:auto"', [80, 40]],
  ])("the size of <svg %s>", async (attributes, size) => {
    expect((await openPage(`${RESET}<svg id="a" ${attributes}></svg>`)).box("a").slice(2)).toEqual(size);
  });

  test("a symbol can come from a hidden drawing, or from a file of the same origin", async () => {
    const symbol = '<symbol id="a"><rect width="10" height="10"/></symbol>';
    const files = { "icons.svg": svgFile(symbol) };
    const uses = '<g fill="green"><use href="#a"/><use x="20" href="icons.svg#a"/></g>';
    await expectSamePicture(`<div hidden><svg>${symbol}</svg></div>${svg(uses)}`, boxes("0 0 10 10", "20 0 10 10"), {
      ...SMALL,
      files,
    });
    const { warnings } = await openPage(svg('<use href="https://other.test/icons.svg#a"/>'), { files });
    expect(warnings).toEqual([expect.stringContaining("only from the page's own origin")]);
  });

  test("an author is told what is not drawn", async () => {
    const { ignored } = await openPage(
      svg(
        '<foreignObject/><filter id="a"><feTurbulence/></filter><rect width="5" height="5" filter="url(#a)"><animate/></rect>',
      ),
    );
    expect(ignored.map((line) => line.split(" ").at(-1)).sort()).toEqual(["animate", "feTurbulence", "foreignObject"]);
  });
});

describe("on a CSS box", () => {
  const defs = (content: string) => `<svg width="0" height="0">${content}</svg>`;
  const box = (style: string) =>
    `${RESET}<div style="margin-left:10px;width:40px;height:20px;background:green;${style}"></div>`;

  test.each([
    ["path() clips", box("clip-path:path('M5 0h10v10H5z')"), "15 0 10 10"],
    [
      "a <clipPath> clips",
      box("clip-path:url(#a)") +
        defs('<clipPath id="a" clipPathUnits="objectBoundingBox"><rect x=".5" width="1" height=".5"/></clipPath>'),
      "30 0 20 10",
    ],
    [
      "a <mask> masks",
      box("mask:url(#a)") + defs('<mask id="a"><rect width="9" height="9" fill="#fff"/></mask>'),
      "10 0 9 9",
    ],
    [
      "a clip and a mask image both apply",
      box("clip-path:path('M0 0h99v5H0z');mask:linear-gradient(red 0 0) 0 0/8px no-repeat"),
      "10 0 8 5",
    ],
    ["a missing <clipPath> does nothing", box("clip-path:url(#a)"), "10 0 40 20"],
  ])("%s", (_, markup, expected) => expectSamePicture(markup, boxes(expected), SMALL));
});

describe("text", () => {
  const line = (html: string, style = "") =>
    `${RESET}<div style="font:20px/22px Arial;width:100px;${style}">${html}</div>`;
  const text = (content: string, attributes = "") =>
    svg(`<text y="18" font-family="Arial" font-size="20" ${attributes}>${content}</text>`);

  test.each([
    [
      "white space collapses across spans",
      text(' To \n<tspan fill="red"> be</tspan> '),
      line('To <font color="red">be</font>'),
    ],
    [
      "an anchor places a chunk",
      text("End", 'x="100" text-anchor="end" style="font-family:Courier"'),
      line("End", "text-align:right;font:20px/25px Courier"),
    ],
    ["a position starts a new chunk", text('a<tspan x="0" dy="22">b</tspan>'), line("a<br>b")],
    [
      "a baseline can be the top",
      svg('<text y="-.1" dominant-baseline="text-before-edge" style="font:20px Arial">Top</text>'),
      line("Top"),
    ],
    ["right-to-left runs are reordered", text("a אבג b"), line("a אבג b", "height:0")],
    [
      "a straight path is a line",
      svg('<path id="a" d="M0 18h99"/><text style="font:20px Arial"><textPath href="#a">On</textPath></text>'),
      line("On"),
    ],
  ])("%s", (_, markup, reference) => expectSamePicture(markup, reference, SMALL));
});

describe("images", () => {
  const HALF = '<rect width="50%" height="100%" fill="green"/>';
  const files = {
    "sized.svg": svgFile('<rect width="10" height="10" fill="green"/>', 'width="20" height="10"'),
    "fluid.svg": svgFile(`<style>rect{fill:green!important}</style>${HALF}`),
    "ratio.svg": svgFile(
      `<view id="left" viewBox="0 0 1 1"/><rect width="1" height="1" fill="green"/>`,
      'viewBox="0 0 2 1"',
    ),
    "nosy.svg": svgFile(`${SQUARE}<image href="fluid.svg" width="50" height="50"/>`),
  };
  const background = (value: string) => `<div style='width:40px;height:20px;${value}'></div>`;

  test.each([
    ["one with a size stretches", '<img src="sized.svg" width="40" height="30">', "0 0 20 30"],
    [
      "one with none is laid out for its box, in its own styles",
      '<style>rect{fill:red}</style><img src="fluid.svg" width="40" height="30">',
      "0 0 20 30",
    ],
    ["one with a viewBox keeps its ratio", '<img src="ratio.svg" width="40" height="40">', "0 10 20 20"],
    ["a fragment chooses a view", '<img src="ratio.svg#left" width="40">', "0 0 40 40"],
    ["a background repeats", background("background:url(sized.svg)"), "0 0 10 20", "20 0 10 20"],
    [
      "a data: URL masks",
      background(`background:green;mask:url("data:image/svg+xml,${encodeURIComponent(files["fluid.svg"])}")`),
      "0 0 20 20",
    ],
    ["an <image> fits its box", svg('<image href="ratio.svg" x="10" width="40" height="40"/>'), "10 10 20 20"],
    ["one loads no other file", '<img src="nosy.svg">', "0 0 10 10"],
  ])("%s", (_, markup, ...expected) => expectSamePicture(RESET + markup, boxes(...expected), { ...SMALL, files }));

  test("a file that is no drawing gets one line", async () => {
    const { warnings } = await openPage('<img src="a.svg">', { files: { "a.svg": "<svg></svg>" } });
    expect(warnings).toEqual([expect.stringContaining("a.svg: its root is not <svg> in the SVG namespace")]);
  });
});
